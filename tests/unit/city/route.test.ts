import { describe, expect, test } from "vitest";
import { City } from "../../../src/city/city.ts";
import { DISTRICT_NAMES } from "../../../src/city/districts.ts";
import { CHUNK, rowAt } from "../../../src/city/grid.ts";
import { LAP_ROWS, MAX_ROUTE_COLUMN } from "../../../src/city/route/lap.ts";
import { type Route, seededRoute } from "../../../src/city/route/route.ts";
import { STRETCHES } from "../../../src/city/route/stretches.ts";
import { NEUTRAL_COMMAND, packCommand } from "../../../src/flight/command.ts";
import { EVENT } from "../../../src/flight/events.ts";
import { catalogue, createFlight } from "../flight/fixtures.ts";

const range = (count: number, step = 1) => Array.from({ length: count }, (_, index) => index * step);
const FIRST_8_KM = range(2000, 4);
const shareOf = (test: (z: number) => boolean) => FIRST_8_KM.filter(test).length / FIRST_8_KM.length;
const degreesAt = (route: Route, z: number) => Math.abs(Math.atan(route.slopeX(z)) * 180) / Math.PI;
const sectionsOf = (route: Route, lap: number) => [
  ...new Set(range(LAP_ROWS).map((row) => route.section(lap * LAP_ROWS + row))),
];

describe("on 300 seeds, the first 8 km", () => {
  const routes = range(300).map(seededRoute);

  test("reach a heading of 20°, and are at 8° or more for 30% of the way", () => {
    for (const route of routes) {
      expect(Math.max(...FIRST_8_KM.map((z) => degreesAt(route, z)))).toBeGreaterThanOrEqual(20);
      expect(shareOf((z) => degreesAt(route, z) >= 8)).toBeGreaterThanOrEqual(0.3);
    }
  });

  test("are 20–30% skyline, with or without the slopes at its ends", () => {
    for (const route of routes) {
      expect(shareOf((z) => route.y(z) >= 120)).toBeGreaterThanOrEqual(0.2);
      expect(shareOf((z) => route.stretch(rowAt(z)) === "skyline")).toBeLessThanOrEqual(0.3);
    }
  });
});

test("every lap has all seven districts in the street, a tunnel, forks and set pieces, in a changing order", () => {
  const orders = new Set();
  const shapes = new Set();
  for (const seed of range(20))
    for (const lap of [0, 1, 500]) {
      const route = seededRoute(seed);
      const sections = sectionsOf(route, lap);
      const street = sections
        .filter(({ stretch }) => stretch === "street")
        .map(({ district }) => district.name);
      const pacing = sections.map((section) => section.pacing).join("");
      expect(street.toSorted()).toEqual(DISTRICT_NAMES.toSorted());
      expect(sections.filter(({ stretch }) => stretch === "tunnel")).toHaveLength(1);
      expect([pacing.length, pacing.match(/F--/g)?.length, pacing.match(/S--/g)?.length]).toEqual([
        LAP_ROWS,
        3,
        3,
      ]);
      orders.add(sections.map(({ stretch, district }) => stretch + district.name).join());
      shapes.add(sections.map(({ firstRow }) => route.column(firstRow)).join());
    }
  expect(Math.min(orders.size, shapes.size)).toBeGreaterThan(55);
});

test("the centre line, the floor and the cross-section are smooth, from one lap into the next", () => {
  for (const route of range(5).map(seededRoute)) {
    const worst = { rate: 0, curvature: 0, slopeError: 0, x: 0 };
    for (const z of range(2 * LAP_ROWS * CHUNK)) {
      for (const name of ["x", "y", "halfWidth", "ceiling"]) {
        const [before, here, after] = [z - 1, z, z + 1].map((at) => route[name](at));
        worst.rate = Math.max(worst.rate, Math.abs(after - here));
        worst.curvature = Math.max(worst.curvature, Math.abs(after - 2 * here + before));
      }
      const slopeErrors = [
        route.slopeX(z) - (route.x(z + 0.5) - route.x(z - 0.5)),
        route.slopeY(z) - (route.y(z + 0.5) - route.y(z - 0.5)),
      ];
      worst.slopeError = Math.max(worst.slopeError, ...slopeErrors.map(Math.abs));
      worst.x = Math.max(worst.x, Math.abs(route.x(z)));
    }
    expect(worst.rate).toBeLessThan(1.35);
    expect(worst.curvature).toBeLessThan(0.025);
    expect(worst.slopeError).toBeLessThan(0.004);
    expect(worst.x).toBeLessThanOrEqual(MAX_ROUTE_COLUMN * CHUNK);
  }
});

test("in the street, no design for a straight row is next to a bend", () => {
  for (const route of range(50).map(seededRoute))
    for (const row of range(2 * LAP_ROWS)) {
      const { stretch, firstRow, pacing } = route.section(row);
      if (stretch === "street" && route.isNearBend(row) && !route.bends(row))
        expect(pacing[row - firstRow]).toBe(".");
    }
});

describe("a flight round a lap", () => {
  const flyLap = (command: number, each: (flight) => void) => {
    const flight = createFlight(new City({ seed: "a" }, catalogue), { immortal: true });
    while (flight.plane.z < LAP_ROWS * CHUNK) {
      flight.step(command);
      each(flight);
    }
  };

  test("follows the route by itself, and is 120 m up within 25 s", () => {
    let [offCentre, secondsToSkyline] = [0, Infinity];
    flyLap(NEUTRAL_COMMAND, ({ plane, city, tally }) => {
      offCentre = Math.max(offCentre, Math.abs(plane.x + plane.routeX - city.route.x(plane.z)));
      if (plane.routeY >= 120) secondsToSkyline = Math.min(secondsToSkyline, tally.seconds);
    });
    expect(offCentre).toBe(0);
    expect(secondsToSkyline).toBeLessThan(25);
  });

  test("stays inside a cross-section that narrows, and uses all of one that widens", () => {
    let [outside, widest] = [0, 0];
    flyLap(packCommand(1, 1, false), ({ plane, city }) => {
      const { halfWidth, ceiling } = city.route.crossSection(plane.z);
      outside = Math.max(outside, plane.x - halfWidth, plane.y - ceiling);
      widest = Math.max(widest, plane.x);
    });
    expect(outside).toBeLessThan(0.5);
    expect(widest).toBeCloseTo(STRETCHES.skyline.halfWidth);
  });

  test("announces each change of stretch once", () => {
    const heard = [];
    const names = ["rise", "skyline", "dive", "entry", "tunnel", "exit", "district"];
    flyLap(NEUTRAL_COMMAND, ({ events }) => heard.push(...names.filter((name) => events & EVENT[name])));
    expect(heard.join(" ")).toMatch(/^((rise skyline dive|entry tunnel exit|district)( |$)){10}$/);
    expect(heard.filter((name) => name === "district")).toHaveLength(DISTRICT_NAMES.length);
  });
});

test.each(["skyline", "tunnel"])("a design for the %s is previewed there, whole", (stretch) => {
  const design = catalogue.designs.find((each) => each.stretch === stretch && each.rows > 1);
  const city = new City({ seed: "a", preview: design.name }, catalogue);
  const rows = range(design.rows).map((part) => city.layout(2 + part));
  expect([city.route.stretch(2), city.route.y(100)]).toEqual([stretch, STRETCHES[stretch].level]);
  expect(rows.flatMap(({ blocks, props, hazards }) => [...blocks, ...props, ...hazards])).toHaveLength(
    design.things.length,
  );
});
