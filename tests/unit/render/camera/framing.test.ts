// Flies the real physics from places all over a lap, and checks what the chase camera shows on each shape of screen.

import { expect, test } from "vitest";
import { TICK_RATE } from "../../../../src/city/grid.ts";
import { packCommand } from "../../../../src/flight/command.ts";
import { PLANES } from "../../../../src/flight/plane-kinds.ts";
import { spawnPlane, stepPlane, worldPosition } from "../../../../src/flight/plane-physics.ts";
import { DEFAULT_KNOBS } from "../../../../src/quality/knobs.ts";
import { ChaseCamera } from "../../../../src/render/camera/chase-camera.ts";
import { View } from "../../../../src/render/view.ts";
import { createFlight } from "../../flight/fixtures.ts";
import { realCity } from "../../flight/placements.ts";

const ASPECTS = [9 / 32, 9 / 20, 1, 16 / 9, 32 / 9];
const STICKS = [-1, 0, 1].flatMap((x) => [-1, 0, 1].map((y) => packCommand(x, y, false)));

/** Each is a place in the cross-section: across from -1 to 1, and up from 0 to 1. */
const PLACES = [
  [0, 0.5],
  [-0.4, 0.7],
  [1, 1],
  [-1, 0],
  [0.3, 0.1],
];

const city = realCity("a");
const view = new View();

/** From -1 to 1 across the screen, and up it. */
function onScreen(position) {
  const { x, y, z } = view.frustum.toViewSpace({ ...position });
  return { x: x / z / view.halfWidth, y: y / z / view.halfHeight };
}

function chase(flight, z, [across, up]) {
  const { halfWidth, floor, ceiling } = city.route.crossSection(z);
  const plane = {
    ...spawnPlane(city.route, z, flight.tuning),
    x: across * halfWidth,
    y: floor + up * (ceiling - floor),
  };
  const camera = new ChaseCamera(flight);
  // With reduced motion the view is at its narrowest.
  camera.update(plane, Infinity, true);
  return { plane, pose: camera.pose };
}

function reachOf(plane, tuning) {
  return STICKS.flatMap((command) => {
    const probe = { ...plane };
    return Array.from({ length: 1.5 * TICK_RATE }, () => {
      stepPlane(probe, command, tuning, city.route);
      return worldPosition(probe);
    }).filter((_, tick) => tick % 3 === 2);
  });
}

test.each(PLANES)("wherever the $name can steer to in 1.5 s is on every shape of screen", ({ id }) => {
  const flight = createFlight(city, { plane: id });
  const worst = { extent: 0, where: "" };
  for (let z = 0; z < 8000; z += id === "dart" ? 31 : 173) {
    for (const place of PLACES) {
      const { plane, pose } = chase(flight, z, place);
      const reach = reachOf(plane, flight.tuning);
      for (const aspect of ASPECTS) {
        view.aim(pose, DEFAULT_KNOBS.fieldOfView, aspect);
        const extent = Math.max(...reach.map(onScreen).flatMap(({ x, y }) => [Math.abs(x), Math.abs(y)]));
        if (extent > worst.extent)
          Object.assign(worst, { extent, where: `z ${z}, at ${place}, aspect ${aspect}` });
      }
    }
  }
  expect(worst.extent, worst.where).toBeLessThanOrEqual(1);
});

test("in portrait the plane is low on the screen, with its course rising from it", () => {
  const { plane, pose } = chase(createFlight(city), 100, PLACES[0]);
  view.aim(pose, DEFAULT_KNOBS.fieldOfView, 9 / 20);
  const { y } = onScreen(plane);
  expect(y).toBeLessThan(-0.25);
  expect(y).toBeGreaterThan(-0.45);
  const ahead = onScreen({ ...plane, z: plane.z + 28 });
  expect(ahead.x).toBeCloseTo(0);
  expect(ahead.y - y).toBeGreaterThan(0.08);
  expect(ahead.y - y).toBeLessThan(0.18);
});
