import { describe, expect, it } from "vitest";
import { City } from "../../../src/city/city.ts";
import { DISTRICT_NAMES } from "../../../src/city/districts.ts";
import { rowAt } from "../../../src/city/grid.ts";
import { PostcardCity } from "../../../src/postcards/postcard-city.ts";
import { PostcardFlight } from "../../../src/postcards/postcard-flight.ts";
import { postcardPilot } from "../../../src/postcards/postcard-pilot.ts";
import { findFaults, flyRecorded, readRecordedFlights } from "../../../tools/postcards/recorded-flights.ts";
import { catalogue, library, postcards, warnings } from "./fixtures.ts";

const recorded = readRecordedFlights();

it("has three postcards for each district, at three different hours, and no warning", () => {
  expect(postcards.map(({ district }) => district)).toEqual(
    DISTRICT_NAMES.flatMap((name) => [name, name, name]),
  );
  expect(new Set(postcards.map(({ district, hour }) => district + hour)).size).toBe(21);
  expect(new Set(postcards.map(({ landing }) => landing.name)).size).toBe(21);
  expect(warnings).toEqual([]);
});

it("keeps its own models out of the catalogue, and uses every one", () => {
  const things = postcards.flatMap(({ course }) => course.placements.flatMap(({ design }) => design.things));
  const used = new Set(things.map((thing) => "model" in thing && thing.model));
  expect(
    Object.keys(library.ownModels).filter((name) => name in catalogue.solids || !used.has(name)),
  ).toEqual([]);
});

describe.each(postcards)("postcard $number, $title", (postcard) => {
  const city = new PostcardCity(postcard, catalogue);

  it("gives every stamp to its recorded flights, in 40 to 90 s; if not, run npm run postcards", () => {
    const flights = (recorded[postcard.id] ?? []).map((text) => flyRecorded(text, city));
    expect(findFaults(city, flights)).toEqual([]);
  });

  it("is landed by the autopilot, from 400 m out", () => {
    const flight = new PostcardFlight(city, { start: postcard.landing.z - 400, immortal: true });
    const pilot = postcardPilot(flight);
    while (!flight.outcome) flight.step(pilot.command());
    expect(flight.outcome).toBe("landed");
  });

  it("is the same city when the worker builds it from a copy of the spec", () => {
    const copy = new City(structuredClone(city.spec), catalogue);
    const row = rowAt(postcard.landing.z);
    expect(copy.lotBeside(row, 0)).toEqual(city.lotBeside(row, 0));
    expect(copy.lotBeside(row + 30, 1)).toEqual(city.lotBeside(row + 30, 1));
  });
});
