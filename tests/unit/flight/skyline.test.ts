// Checks what is particular to the skyline's designs: they leave no place to park, the camera gets through
// their set pieces, and those hide nothing.

import { describe, expect, test } from "vitest";
import type { Design } from "../../../src/city/chunk-design.ts";
import type { City } from "../../../src/city/city.ts";
import { CHUNK } from "../../../src/city/grid.ts";
import type { Collider } from "../../../src/city/plan.ts";
import { SIGHT_DISTANCE } from "../../../src/city/route/route.ts";
import { Autopilot } from "../../../src/flight/autopilot.ts";
import { CollisionWorld } from "../../../src/flight/collision/collision-world.ts";
import { type Point, point } from "../../../src/math/shapes.ts";
import { ChaseCamera } from "../../../src/render/camera/chase-camera.ts";
import { parked } from "../../../tools/pilots/fly.ts";
import { catalogue, createFlight, FixtureCity, flyTo } from "./fixtures.ts";
import { LAP, realCity, rowsOf, SIDES, TOP_SPEED_TUNING } from "./placements.ts";
import { crossesSolid } from "./sight-lines.ts";

const SHOWPIECES = catalogue.designs.filter(({ stretch, rows }) => stretch === "skyline" && rows > 1);

/** The camera must stay this many metres from a collider, which is the distance to its near plane. */
const CAMERA_CLEARANCE = 1;

/** A design that starts at row 2, after a run-up. */
function staged(design: Design, side: 1 | -1): City {
  const runUp = { design: { ...design, rows: 1, things: [], stars: [] }, district: "midtown" as const };
  return new FixtureCity([runUp, runUp, ...rowsOf(design, "midtown", side)]);
}

function fixedColliders(city: City): Collider[] {
  const world = new CollisionWorld(city);
  return [...new Set([2, 3, 4].flatMap((row) => world.colliders(row)))].filter(({ hazard }) => !hazard);
}

describe.each(SHOWPIECES)("$name", (design) => {
  test("lets the camera through behind a plane that follows the stars", () => {
    for (const side of SIDES) {
      for (const options of [{}, { tuning: TOP_SPEED_TUNING }]) {
        const city = staged(design, side);
        const boxes = fixedColliders(city).filter(({ round }) => !round);
        const flight = createFlight(city, options);
        const [pilot, camera] = [new Autopilot(flight), new ChaseCamera(flight)];
        const { pose } = camera;
        camera.update(flight.plane, Infinity, false);
        let nearest = Infinity;
        flyTo(flight, 6 * CHUNK, () => {
          camera.update(flight.plane, 1 / 60, false);
          for (const box of boxes) {
            const gaps = (["x", "y", "z"] as const).map(
              (axis) => Math.abs(pose[axis] - box[axis]) - box.half[axis],
            );
            nearest = Math.min(nearest, Math.max(...gaps));
          }
          return pilot.command();
        });
        expect(flight.crashedInto).toBeNull();
        expect(nearest).toBeGreaterThan(CAMERA_CLEARANCE);
      }
    }
  });

  test("shows the first thing in the plane's way from 1.5 s before it", () => {
    const city = staged(design, 1);
    const colliders = fixedColliders(city);
    const front = ({ z, half }: Collider): number => z - half.z;
    const hidden: Point[] = [];
    for (let x = -26; x <= 26; x += 2) {
      for (let y = 3; y <= 45; y += 2) {
        const at = (z: number): Point => city.route.toWorld(x, y, z);
        const inTheWay = colliders.filter((each) => crossesSolid(at(0), at(6 * CHUNK), each));
        const [first] = inTheWay.sort((a, b) => front(a) - front(b));
        if (!first) continue;
        const eye = city.route.toWorld(0.93 * x, y + 3.7, front(first) - SIGHT_DISTANCE);
        const others = colliders.filter(({ obstacle }) => obstacle !== first.obstacle);
        const centre = point(first.x, first.y, front(first));
        const isSeen = (target: Point): boolean => !others.some((each) => crossesSolid(eye, target, each));
        if (![at(front(first)), centre].some(isSeen)) hidden.push(point(x, y, front(first) - 2 * CHUNK));
      }
    }
    expect(hidden).toEqual([]);
  });

  test("is behind the camera 1.5 s before the next obstacle", () => {
    const end = Math.max(...fixedColliders(staged(design, 1)).map(({ z, half }) => z + half.z)) - 2 * CHUNK;
    const starts = catalogue.designs
      .filter(({ stretch, rows }) => stretch === "skyline" && rows === 1)
      .flatMap((next) => {
        const colliders = new CollisionWorld(staged(next, 1)).colliders(2).filter(({ obstacle }) => obstacle);
        return colliders.map(({ z, half }) => z - half.z - 2 * CHUNK);
      });
    // A rest follows it.
    expect((design.rows + 1) * CHUNK + Math.min(...starts) - SIGHT_DISTANCE).toBeGreaterThan(end);
  });
});

test("a plane that is parked anywhere usually crashes within three rows of obstacles", () => {
  const runs = Array.from({ length: 24 }, (_, seed) => {
    const city = realCity(`${seed}`);
    const hasObstacles = (row: number): boolean =>
      city.route.stretch(row) === "skyline" &&
      city.layout(row).props.length + city.layout(row).hazards.length > 0;
    const first = LAP.find(hasObstacles) ?? 0;
    const third = LAP.slice(first, first + 10).filter(hasObstacles)[2] ?? 0;
    return { city, start: (first - 2) * CHUNK, end: (third + 1) * CHUNK };
  });
  const fractions = [0, 1, 2, 3, 4, 5, 6].map((step) => step / 6);
  const safe = fractions.flatMap((across) =>
    fractions.flatMap((up) => {
      const crashes = runs.filter(({ city, start, end }) => {
        const flight = createFlight(city, { start });
        flyTo(flight, end, parked(across, up, false)(flight));
        return flight.crashedInto;
      });
      return crashes.length > runs.length / 2 ? [] : [{ across, up, crashes: crashes.length }];
    }),
  );
  expect(safe).toEqual([]);
});
