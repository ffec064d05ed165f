// Checks that the path planner can fly every chunk design, and every pair of consecutive designs, at top
// speed.

import { expect, test } from "vitest";
import type { Design } from "../../../src/city/chunk-design.ts";
import { DISTRICT_NAMES, type DistrictName } from "../../../src/city/districts.ts";
import { CHUNK } from "../../../src/city/grid.ts";
import { placeCollider } from "../../../src/city/hazard-movement.ts";
import { CollisionWorld } from "../../../src/flight/collision-world.ts";
import { planPath, SEGMENT_LENGTH } from "../../../src/flight/path-planner.ts";
import { spawnPlane } from "../../../src/flight/plane-physics.ts";
import { STANDARD_TUNING } from "../../../src/flight/tuning.ts";
import { point, setPoint, sweepBox, sweepEllipsoid } from "../../../src/math/shapes.ts";
import { catalogue, design, FixtureCity, type FixtureRow } from "./fixtures.ts";

const { topSpeed } = STANDARD_TUNING;

/** A tuning that holds the plane at top speed, even in a climb. */
const TOP_SPEED_TUNING = { ...STANDARD_TUNING, startSpeed: topSpeed, lateSpeed: topSpeed, heightTrade: 0 };

/** Each seed gives the moving obstacles different phases. */
const SEEDS = ["a", "b", "c"];
const SIDES = [1, -1] as const;
const EMPTY = design({ beat: "rest" });

function canFly(rows: FixtureRow[], seed: string): boolean {
  const collisionWorld = new CollisionWorld(new FixtureCity(rows, seed));
  const search = { segments: (rows.length * CHUNK) / SEGMENT_LENGTH, margin: 0.3 };
  return [30, 600].some(
    (budget) =>
      planPath(collisionWorld, spawnPlane(collisionWorld.city.route, 0, TOP_SPEED_TUNING), TOP_SPEED_TUNING, {
        ...search,
        budget,
      }).complete,
  );
}

/**
 * A district's designs. Those with only stars are replaced by one empty design, as they cannot block a
 * route.
 */
function designsOf(district: DistrictName): Design[] {
  const candidates = catalogue.designs.filter(({ districts }) => districts.includes(district));
  return [EMPTY, ...candidates.filter(({ things, vents }) => things.length + vents.length > 0)];
}

function unflyable(first: FixtureRow, second: FixtureRow): string[] {
  const runUp = { ...first, design: EMPTY };
  return SIDES.flatMap((side) =>
    SIDES.flatMap((other) =>
      SEEDS.filter((seed) => !canFly([runUp, { ...first, side }, { ...second, side: other }], seed)).map(
        (seed) => `${first.design.name} (${side}) then ${second.design.name} (${other}), seed ${seed}`,
      ),
    ),
  );
}

test.each(DISTRICT_NAMES)("every pair of consecutive designs in %s can be flown at top speed", (district) => {
  const designs = designsOf(district);
  const failures = designs.flatMap((first) =>
    designs.flatMap((second) => {
      const beats = [first.beat, second.beat];
      // Skip pairs that cannot occur: the schedule always puts a rest before and after a landmark.
      if (beats.includes("landmark") && !beats.includes("rest")) return [];
      return unflyable({ design: first, district }, { design: second, district });
    }),
  );
  expect(failures).toEqual([]);
});

test.each(DISTRICT_NAMES)(
  "each design that can end %s can be flown into every other district",
  (district) => {
    const last = designsOf(district).filter(({ beat }) => beat === "easy" || beat === "hard");
    const failures = DISTRICT_NAMES.filter((next) => next !== district).flatMap((next) =>
      last.flatMap((chosen) =>
        SIDES.filter((side) => {
          const rows = [
            { design: EMPTY, district },
            { design: chosen, district, side },
            { design: EMPTY, district: next },
          ];
          return !canFly(rows, next);
        }).map((side) => `${chosen.name} (${side}) into ${next}`),
      ),
    );
    expect(failures).toEqual([]);
  },
);

test("the planner fails at a wall, and at a zigzag too sharp for the speed", () => {
  const wall = (width: number, x: number, z: number): object => ({ block: [width, 60, 2], at: [x, 0, z] });
  for (const things of [[wall(60, 0, 24)], [wall(40, -10, 10), wall(40, 10, 38)]]) {
    expect(canFly([{ design: EMPTY }, { design: design({ things }) }], "a")).toBe(false);
  }
});

test("no star or power-up is ever inside a collider", () => {
  const [centre, offset, noMotion] = [point(), point(), point()];
  const blocked = new Set<string>();
  for (const chosen of catalogue.designs) {
    for (const district of chosen.districts) {
      for (const seed of SEEDS) {
        const city = new FixtureCity([{ design: chosen, district }], seed);
        const places = [...city.layout(0).stars, ...(chosen.powerUp ? [point(...chosen.powerUp)] : [])];
        const collisionWorld = new CollisionWorld(city);
        for (const place of places) {
          for (const collider of collisionWorld.around(place.z)) {
            const ticks = collider.hazard ? Math.abs(collider.hazard.movement.seconds) * 60 : 1;
            for (let tick = 0; tick < ticks && Math.abs(collider.z - place.z) < collider.half.z; tick += 5) {
              placeCollider(collider, tick, centre);
              setPoint(offset, place.x - centre.x, place.y - centre.y, place.z - centre.z);
              if ((collider.round ? sweepEllipsoid : sweepBox)(offset, noMotion, collider.half))
                blocked.add(chosen.name);
            }
          }
        }
      }
    }
  }
  expect([...blocked]).toEqual([]);
});
