// Test fixtures: cities with given chunk designs on given rows, and no obstacles on any other row.

import * as v from "valibot";
import { type Design, designSchema } from "../../../src/city/chunk-design.ts";
import { layOut, type Side } from "../../../src/city/chunk-layout.ts";
import { City } from "../../../src/city/city.ts";
import { DISTRICTS, type District, type DistrictName } from "../../../src/city/districts.ts";
import type { Layout } from "../../../src/city/plan.ts";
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
  side?: Side;
  district?: DistrictName;
}

export class FixtureCity extends City {
  private readonly fixtureLayouts = new BoundedCache(Infinity, (row) => {
    const { design: chosen = EMPTY, side = 1 } = this.fixtureRows[row] ?? {};
    return layOut(chosen, row, side, new Random(this.seed, row));
  });

  /** The seed determines the hazards' phases, the position jitter and the generated buildings. */
  constructor(
    private readonly fixtureRows: readonly FixtureRow[],
    seed = "staged",
  ) {
    super({ seed }, catalogue);
  }

  override district(row: number): District {
    return DISTRICTS[(this.fixtureRows[row] ?? this.fixtureRows.at(row < 0 ? 0 : -1))?.district ?? "river"];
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
