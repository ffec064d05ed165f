// Flies the autopilot round laps, and casts rays from the chase camera through the baked faces behind the plane.

import { expect, test } from "vitest";
import { FlightDriver } from "../../../src/app/run/flight-driver.ts";
import { CHUNK, columnAt, columnLeft, rowAt } from "../../../src/city/grid.ts";
import { LAP_ROWS } from "../../../src/city/route/lap.ts";
import { Autopilot } from "../../../src/flight/autopilot.ts";
import { BoundedCache } from "../../../src/math/bounded-cache.ts";
import { point } from "../../../src/math/shapes.ts";
import { DEFAULT_KNOBS } from "../../../src/quality/knobs.ts";
import { NEAR_FADE } from "../../../src/render/near-fade.ts";
import { View } from "../../../src/render/view.ts";
import { bakeCell } from "../../../src/streaming/bake/bake-cell.ts";
import { ROLE_CODES, STEPS_PER_METRE, VERTEX_BYTES } from "../../../src/streaming/bake/cell-writer.ts";
import { createFlight } from "../flight/fixtures.ts";
import { cityOf, models } from "../streaming/fixture.ts";

/** What is this many metres nearer the camera than the plane's middle has been passed. */
const PASSED = 2.5;

/** Points all over the screen, from -1 to 1. */
const GRID = Array.from({ length: 72 }, (_, index) => [
  ((index % 6) + 0.5) / 3 - 1,
  (Math.floor(index / 6) + 0.5) / 6 - 1,
]);

/** A cell's large faces, as the vertex shader decodes them. */
function facesOf(city, row, column) {
  const { vertices, parts } = bakeCell(city, models, { level: 0, row, column });
  const shorts = new Int16Array(vertices.buffer);
  return parts.flatMap(({ firsts, largeEnd, passable }) =>
    Array.from({ length: largeEnd - firsts.at(-1) }, (_, offset) => {
      const face = firsts.at(-1) + offset;
      const metres = (corner, field) =>
        shorts[((face * 4 + corner) * VERTEX_BYTES) / 2 + field] / STEPS_PER_METRE;
      const corners = [0, 1, 2, 3].map((at) =>
        point(metres(at, 0) + columnLeft(column), metres(at, 1), metres(at, 2) + row * CHUNK),
      );
      const z0 = metres(0, 3) + row * CHUNK;
      const zs = corners.map(({ z }) => z);
      return {
        corners,
        z0,
        span: [Math.min(...zs), Math.max(...zs)],
        isObstacle: vertices[face * 4 * VERTEX_BYTES + 19] === ROLE_CODES.obstacle,
        run: passable.find(({ bounds, first, end }) => bounds.z0 === z0 && face >= first && face < end),
      };
    }),
  );
}

/** The depth at which the ray through (x, y, 1) in view space meets the front of a triangle, or Infinity. */
function hitDepth(x, y, a, b, c) {
  const side = (p, q) => x * (p.y * q.z - p.z * q.y) + y * (p.z * q.x - p.x * q.z) + p.x * q.y - p.y * q.x;
  const [u, v, w] = [side(b, c), side(c, a), side(a, b)];
  const depth = (u * a.z + v * b.z + w * c.z) / (u + v + w);
  return Math.min(u, v, w) >= 0 && depth > 1 ? depth : Infinity;
}

/** How much of a ray is blocked before it reaches `depth`, from 0 to 1. */
function blocked({ frustum, nearFade }, faces, x, y, depth) {
  const { eye, right, up, forward } = frustum;
  let clear = 1;
  for (const face of faces) {
    const [a, b, c, d] = face.inView;
    const hit = Math.min(hitDepth(x, y, a, b, c), hitDepth(x, y, a, c, d));
    if (hit >= depth) continue;
    const at = ["x", "y", "z"].map(
      (axis) => eye[axis] + hit * (x * right[axis] + y * up[axis] + forward[axis]),
    );
    const opacity = nearFade.opacityAt(...at);
    if (!nearFade.reaches(face)) return 1;
    if (opacity > 0)
      expect(face.run && !nearFade.hides(face.run.bounds), "the blended pass draws it").toBe(true);
    clear *= 1 - opacity;
  }
  return 1 - clear;
}

test.each([
  ["e", 9 / 20],
  ["a", 2],
])(
  "on a lap of seed %s, nothing passed hides the plane or fills the screen",
  { timeout: 60_000 },
  (seed, aspect) => {
    const city = cityOf(seed);
    const flight = createFlight(city);
    const driver = new FlightDriver(flight, new Autopilot(flight));
    const cells = new BoundedCache(8, (key) => facesOf(city, key >> 5, (key & 31) - 16));
    const view = new View();
    const worst = { plane: 0, screen: 0, planeAt: 0, screenAt: 0 };
    while (flight.plane.z < LAP_ROWS * CHUNK && !flight.crashedInto) {
      driver.advance(0.1);
      const { pose, focus } = driver;
      view.aim(pose, DEFAULT_KNOBS.fieldOfView, aspect);
      view.nearFade.update(focus.plane);
      const keys = new Set([pose, focus.plane].map(({ x, z }) => rowAt(z) * 32 + columnAt(x) + 16));
      const faces = [...keys]
        .flatMap((key) => cells.get(key))
        .filter(({ span }) => span[1] > pose.z && span[0] < focus.plane.z + 4);
      for (const face of faces)
        face.inView = face.corners.map((corner) => view.frustum.toViewSpace({ ...corner }));
      const obstacles = faces.filter(({ isObstacle }) => isObstacle);
      const { x, y, z } = view.frustum.toViewSpace({ ...focus.plane });
      // The plane is drawn over whatever is still fading beside it, which `readable.spec.ts` checks.
      const plane = blocked(view, faces, x / z, y / z, z - NEAR_FADE.from - NEAR_FADE.over);
      let screen = 0;
      for (const [across, up] of GRID)
        screen +=
          blocked(view, obstacles, across * view.halfWidth, up * view.halfHeight, z - PASSED) / GRID.length;
      if (plane > worst.plane) Object.assign(worst, { plane, planeAt: flight.plane.z });
      if (screen > worst.screen) Object.assign(worst, { screen, screenAt: flight.plane.z });
    }
    expect(flight.crashedInto).toBeNull();
    expect(worst.plane, `the plane's cover at ${worst.planeAt} m`).toBeLessThan(0.2);
    expect(worst.screen, `the screen's cover at ${worst.screenAt} m`).toBeLessThan(0.2);
  },
);
