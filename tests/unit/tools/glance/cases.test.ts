import { describe, expect, it } from "vitest";
import { readUrlParams } from "../../../../src/app/boot/url-params.ts";
import { placeAtStart } from "../../../../src/app/run/start-position.ts";
import { City } from "../../../../src/city/city.ts";
import { rowAt } from "../../../../src/city/grid.ts";
import { placeCollider } from "../../../../src/city/hazard-movement.ts";
import type { Collider } from "../../../../src/city/plan.ts";
import { NEUTRAL_COMMAND } from "../../../../src/flight/command.ts";
import type { Flight } from "../../../../src/flight/flight.ts";
import { point } from "../../../../src/math/shapes.ts";
import { type Case, findCases, queryOf } from "../../../../tools/glance/cases.ts";
import { differences } from "../../../../tools/glance/stills.ts";
import { catalogue, createFlight } from "../../flight/fixtures.ts";

const cases = findCases(catalogue, "test", 40);
const hits = cases.filter(({ kind }) => kind === "hit");
const passes = cases.filter(({ kind }) => kind !== "hit");

/** Flies a case from its URL, as the page does, until `after` ticks past the still. */
function fly(found: Case, after: number, onTick?: (flight: Flight) => void): Flight {
  const params = readUrlParams(queryOf(found), []);
  const flight = createFlight(new City({ seed: params.seed ?? "" }, catalogue), { start: params.start ?? 0 });
  placeAtStart(flight, params);
  for (let tick = 0; tick < found.tick + after; tick++) {
    flight.step(NEUTRAL_COMMAND);
    onTick?.(flight);
  }
  return flight;
}

function tally(group: readonly Case[], keyOf: (found: Case) => string): Record<string, number> {
  const counts: Record<string, number> = {};
  for (const key of group.map(keyOf)) counts[key] = (counts[key] ?? 0) + 1;
  return counts;
}

/** Metres from the nose to the front of the collider's obstacle, `after` ticks past the still. */
function noseToFront(found: Case, { obstacle, z }: Collider, after: number): number {
  const { plane, collisionWorld } = fly(found, after);
  const parts = collisionWorld
    .colliders(rowAt(z))
    .filter((each) => JSON.stringify(each.obstacle) === JSON.stringify(obstacle));
  const fronts = parts.map((each) => placeCollider(each, plane.tick, plane.z, point()).z - each.half.z);
  return Math.min(...fronts) - plane.z - 0.6;
}

describe("a set of glance cases", () => {
  it("has as many hits as passes in each stretch at each hour, and on moving obstacles", () => {
    for (const group of [hits, passes]) {
      expect(tally(group, ({ stretch, hour }) => `${stretch} ${hour}`)).toEqual({
        ...{ "street day": 5, "skyline day": 3, "tunnel day": 2 },
        ...{ "street night": 5, "skyline night": 3, "tunnel night": 2 },
      });
      expect(group.filter(({ isMoving }) => isMoving)).toHaveLength(8);
    }
    expect(Object.values(tally(passes, ({ kind }) => kind)).sort()).toEqual([6, 7, 7]);
  });

  it("is shuffled, with a city for each case, and is repeated only by its own seed", () => {
    expect(new Set(cases.map(({ seed }) => seed)).size).toBe(40);
    expect(new Set(cases.filter((_, index) => index % 2 === 0).map(({ kind }) => kind === "hit")).size).toBe(
      2,
    );
    expect(findCases(catalogue, "a", 2)).toEqual(findCases(catalogue, "a", 2));
    expect(findCases(catalogue, "a", 2)).not.toEqual(findCases(catalogue, "b", 2));
  });

  it("flies level and clear to each still, in its stretch", () => {
    for (const found of cases) {
      const flight = fly(found, 0, ({ collisionWorld, plane, tuning }) =>
        expect(collisionWorld.hit(plane, tuning, 1.5)).toBeNull(),
      );
      expect(flight.plane).toMatchObject({ x: found.x, y: found.y, z: found.distance, vx: 0, vy: 0 });
      expect(flight.city.route.stretch(rowAt(found.distance))).toBe(found.stretch);
      expect(flight.tally.powerUps).toBe(0);
    }
  });

  it("crashes in each hit, at varied depths, into an obstacle whose front is 0.7 s away", () => {
    for (const found of hits) {
      const { crashedInto, tornWing } = fly(found, 54);
      if (!crashedInto) throw new Error(`${queryOf(found)} does not crash`);
      expect(tornWing).toBe(0);
      expect(noseToFront(found, crashedInto, 41)).toBeGreaterThan(0);
      expect(noseToFront(found, crashedInto, 42)).toBeLessThanOrEqual(0);
    }
    expect(hits.filter(({ gap }) => gap > -1.5).length).toBeGreaterThan(2);
    expect(hits.filter(({ gap }) => gap < -2.5).length).toBeGreaterThan(2);
  });

  it("keeps 1.5 m from everything in each pass, and would touch 4 m to the side that it names", () => {
    for (const found of passes) {
      let isNear = false;
      fly(found, 72, ({ collisionWorld, plane, tuning }) => {
        expect(collisionWorld.hit(plane, tuning, 1.5)).toBeNull();
        if (plane.tick < found.tick + 42 || plane.tick > found.tick + 54) return;
        for (let shift = -4; shift <= 4; shift += 0.25) {
          const dy = found.kind === "over" ? -Math.abs(shift) : Math.abs(shift);
          const moved = found.kind === "beside" ? { x: plane.x + shift } : { y: plane.y + dy };
          isNear ||= collisionWorld.hit({ ...plane, ...moved }, tuning) !== null;
        }
      });
      expect(isNear, queryOf(found)).toBe(true);
    }
  });

  it("names what a page flew differently", () => {
    for (const found of cases) {
      const page = { ...found, screen: "flying", plane: { x: found.x, y: found.y, rolling: false } } as const;
      expect(differences(found, page)).toEqual([]);
      expect(differences(found, { ...page, tick: 61 })).toEqual(["tick is 61 in the page and 60 in Node"]);
    }
  });
});
