// Test fixtures: cities with given chunk designs on given rows, and no obstacles on any other row.

import * as v from "valibot";
import { type Design, designSchema } from "../../../src/city/chunk-design.ts";
import { layOut, type Side } from "../../../src/city/chunk-layout.ts";
import { City } from "../../../src/city/city.ts";
import { DISTRICTS, type DistrictName } from "../../../src/city/districts.ts";
import type { Layout } from "../../../src/city/plan.ts";
import { levelRow } from "../../../src/city/route/lap.ts";
import { Route } from "../../../src/city/route/route.ts";
import type { Transition } from "../../../src/city/route/transition.ts";
import { type Command, NEUTRAL_COMMAND } from "../../../src/flight/command.ts";
import { Flight, type FlightOptions } from "../../../src/flight/flight.ts";
import { STANDARD_TUNING } from "../../../src/flight/tuning.ts";
import { BoundedCache } from "../../../src/math/bounded-cache.ts";
import { Random } from "../../../src/math/random.ts";
import { loadCatalogue } from "../../../tools/content/catalogue.ts";

export const catalogue = await loadCatalogue();

export function design(parts: object = {}): Design {
  const whole = { districts: ["river"], beat: "easy", things: [], stars: [], ...parts };
  return { ...v.parse(designSchema, whole), name: "fixture" };
}

const EMPTY = design();

export interface FixtureRow {
  design: Design;
  /** Which row of the design this is. */
  part?: number;
  side?: Side;
  district?: DistrictName;
}

/** Gives a row's centre line. The default is straight. */
export type FixtureBend = (row: number) => Transition;

function fixtureRoute(rows: readonly FixtureRow[], bend?: FixtureBend): Route {
  const { stretch } = rows.find(({ design: each }) => each.stretch !== "street")?.design ?? EMPTY;
  const pacing = rows
    .map(({ design: { beat } }) => (beat === "set-piece" ? "S" : beat === "fork" ? "F" : "."))
    .join("");
  const routeRows = new BoundedCache(Infinity, (row) => {
    const district = DISTRICTS[(rows[row] ?? rows.at(row < 0 ? 0 : -1))?.district ?? "river"];
    return { ...levelRow({ stretch, district, firstRow: 0, pacing }), ...(bend && { x: bend(row) }) };
  });
  return new Route((row) => routeRows.get(row));
}

export class FixtureCity extends City {
  private readonly fixtureLayouts = new BoundedCache(Infinity, (row) => {
    const { design: chosen = EMPTY, side = 1, part = 0 } = this.fixtureRows[row] ?? {};
    return layOut(chosen, { route: this.route, row, part, side }, new Random(this.seed, row - part));
  });

  /** The seed determines the hazards' phases, the position jitter and the generated buildings. */
  constructor(
    private readonly fixtureRows: readonly FixtureRow[],
    seed = "staged",
    bend?: FixtureBend,
  ) {
    super({ seed }, catalogue, fixtureRoute(fixtureRows, bend));
  }

  override layout(row: number): Layout {
    return this.fixtureLayouts.get(row);
  }
}

export function createFlight(city: City, options: Partial<FlightOptions> = {}): Flight {
  return new Flight(city, { start: 0, immortal: false, tuning: STANDARD_TUNING, ...options });
}

/**
 * A flight over the river, with no buildings near. Each entry of `rows` gives the fields of one row's
 * design.
 */
export function fixtureFlight(rows: object[], options: Partial<FlightOptions> = {}): Flight {
  return createFlight(new FixtureCity(rows.map((parts) => ({ design: design(parts) }))), options);
}

/** Flies until the plane reaches `z` or crashes, and returns the union of every tick's event flags. */
export function flyTo(flight: Flight, z: number, command: () => Command = () => NEUTRAL_COMMAND): number {
  let events = 0;
  while (flight.plane.z < z && !flight.crashedInto) {
    flight.step(command());
    events |= flight.events;
  }
  return events;
}
