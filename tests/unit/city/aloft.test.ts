// Checks the scenery that comes with a skyline: the tower under the dive, the updraught's fan and the gulls.

import { expect, test } from "vitest";
import { fanHub, riseStart } from "../../../src/city/aloft/updraught.ts";
import { planSmallMovers } from "../../../src/city/ambient-movers.ts";
import type { City } from "../../../src/city/city.ts";
import { CHUNK, rowAt } from "../../../src/city/grid.ts";
import type { Panel } from "../../../src/city/plan.ts";
import type { Phase } from "../../../src/city/route/stretches.ts";
import { type Point, point } from "../../../src/math/shapes.ts";
import { faceNormal } from "../../../src/streaming/face.ts";
import { LAP, realCity } from "../flight/placements.ts";

const CITIES = ["a", "b", "c"].map(realCity);

const rowsIn = ({ route }: City, phase: Phase): number[] =>
  LAP.filter((row) => route.row(row).phase === phase);

/** The panels of each tower on the first lap. The street's own lie on the ground. */
function diveTowers(city: City): Panel[][] {
  const dives = rowsIn(city, "dive");
  const firstRows = dives.filter((row) => !dives.includes(row - 1));
  expect(firstRows).toHaveLength(2);
  return firstRows.map((first) =>
    [-1, 0, 1, 2, 3]
      .flatMap((row) => city.lotBeside(first + row, 0).panels)
      .filter(({ corners, print }) => corners[0].y > 1 && print !== "clock"),
  );
}

test("the dive's tower is closed", () => {
  for (const panels of CITIES.flatMap(diveTowers)) {
    expect(panels.length).toBeGreaterThan(100);
    // The outward normals of a closed surface, weighted by area, add up to nothing.
    const [sum, normal] = [point(), point()];
    for (const { corners } of panels) {
      const area = faceNormal(corners, normal);
      for (const axis of ["x", "y", "z"] as const) sum[axis] += area * normal[axis];
    }
    expect(Math.hypot(sum.x, sum.y, sum.z)).toBeLessThan(0.01);
  }
});

test("the dive's tower lies just under the corridor, and clears the traffic", () => {
  for (const city of CITIES) {
    const height = ({ y, z }: Point): number => y - city.route.y(z);
    for (const panels of diveTowers(city)) {
      const corners = panels.flatMap((panel) => panel.corners);
      for (const z of new Set(corners.map((corner) => corner.z)))
        expect(Math.max(...corners.filter((corner) => corner.z === z).map(height))).toBeCloseTo(0.5);
      expect(Math.min(...corners.map(({ y }) => y))).toBeGreaterThanOrEqual(6);
    }
  }
});

test("each rise has a fan on two legs, under the corridor", () => {
  for (const city of CITIES) {
    const starts = new Set(LAP.flatMap((row) => riseStart(city.route, row) ?? []));
    expect(starts.size).toBe(2);
    for (const start of starts) {
      const hub = fanHub(city.route, start, point());
      const legs = city.lotBeside(rowAt(hub.z), 0).blocks.filter(({ z0, z1 }) => z0 < hub.z && hub.z < z1);
      expect(legs.map(({ x0 }) => Math.sign(x0 - hub.x))).toEqual([-1, 1]);
      for (const { y1, z0 } of legs) {
        expect(y1).toBeGreaterThan(hub.y);
        expect(y1).toBeLessThan(city.route.y(z0));
      }
    }
  }
});

test("aloft, harmless birds stay under the corridor, and the street is alive only where it is near", () => {
  for (const city of CITIES) {
    const aloft = rowsIn(city, "skyline").flatMap((row) => planSmallMovers(city, row));
    const birds = aloft.filter(({ model }) => model === "bird");
    expect(birds.length).toBeGreaterThan(0);
    expect(birds.filter(({ y, z }) => y > city.route.y(z))).toEqual([]);
    expect(aloft.filter(({ y }) => y === 0)).toEqual([]);
    const low = [...rowsIn(city, "rise"), ...rowsIn(city, "dive")].filter(
      (row) => city.route.y((row + 0.5) * CHUNK) < 20,
    );
    expect(low).toHaveLength(4);
    for (const row of low) expect(planSmallMovers(city, row).some(({ y }) => y === 0)).toBe(true);
  }
});
