// Turns the camera all round planes in real cities, and checks each place against the colliders and the planned surfaces.

import { describe, expect, test } from "vitest";
import { rowAt } from "../../../../src/city/grid.ts";
import { Random } from "../../../../src/math/random.ts";
import { point, sweepBox, sweepEllipsoid } from "../../../../src/math/shapes.ts";
import { distanceToSolid, solidsNear } from "../../../../src/render/actors/impact-camera.ts";
import { CameraRoom } from "../../../../src/render/photo/camera-room.ts";
import { DISTANCE, OrbitCamera } from "../../../../src/render/photo/orbit-camera.ts";
import { createFlight } from "../../flight/fixtures.ts";
import { cityOf, models } from "../../streaming/fixture.ts";
import { project } from "../actors/project.ts";

/** How far the corners of the near plane are from the camera, in metres. */
const NEAR_CORNER = 1.24;

const minus = (a, b) => point(a.x - b.x, a.y - b.y, a.z - b.z);
const dot = (a, b) => a.x * b.x + a.y * b.y + a.z * b.z;
const cross = (a, b) => point(a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x);
const length = (a) => Math.sqrt(dot(a, a));

/** The Möller–Trumbore test, for the segment from `from` to `from + step`. */
function crosses(from, step, [a, b, c]) {
  const [ab, ac, start] = [minus(b, a), minus(c, a), minus(from, a)];
  const [p, q] = [cross(step, ac), cross(start, ab)];
  const [u, v, t] = [dot(start, p), dot(step, q), dot(ac, q)].map((each) => each / dot(ab, p));
  return u >= 0 && v >= 0 && u + v <= 1 && t >= 0 && t <= 1;
}

/** The ground, a tunnel's lining, and the walls that follow a bend. */
function surfacesNear(city, z) {
  return [-1, 0, 1]
    .flatMap((row) => [-1, 0, 1].flatMap((column) => city.lotBeside(rowAt(z) + row, column).panels))
    .flatMap(({ corners: [a, b, c, d] }) => [
      [a, b, c],
      [a, c, d],
    ]);
}

function cameraAt(city, subject) {
  const room = new CameraRoom({ city, models, subject, tick: 0, radius: DISTANCE.max });
  return new OrbitCamera(room, point(subject.x, subject.y + 3, subject.z - 12));
}

/** Places all over the corridor, a third of them hard against its sides, floor or ceiling. */
function* placesIn(city, stretch) {
  const random = new Random(city.seed);
  const share = () => Math.max(0, Math.min(1, random.range(-0.25, 1.25)));
  for (let z = 30, count = 0; count < 24; z += stretch === "street" ? 173 : 47) {
    if (city.route.stretch(rowAt(z)) !== stretch) continue;
    const { halfWidth, floor, ceiling } = city.route.crossSection(z);
    const subject = city.route.toWorld(halfWidth * (2 * share() - 1), floor + (ceiling - floor) * share(), z);
    const solids = solidsNear(createFlight(city, { start: z }), subject, DISTANCE.max + 2);
    if (solids.some((solid) => distanceToSolid(solid, subject) < 0.5)) continue;
    count++;
    yield { subject, solids, random };
  }
}

describe.each(["street", "skyline", "tunnel"])("in the %s", (stretch) => {
  test("the camera is clear of every solid and surface, and has the plane in the middle of its view", () => {
    const faults = [];
    const distances = [];
    for (const city of ["a", "b"].map(cityOf)) {
      for (const { subject, solids, random } of placesIn(city, stretch)) {
        const camera = cameraAt(city, subject);
        const surfaces = surfacesNear(city, subject.z);
        for (let turn = 0; turn < 12; turn++) {
          camera.turn(0.55, random.spread(1.2));
          camera.zoom(2 ** random.range(-2.5, 1.5));
          const { pose } = camera;
          const sight = minus(pose, subject);
          const beyond = 1 + 1 / length(sight);
          const throughCamera = point(sight.x * beyond, sight.y * beyond, sight.z * beyond);
          const onScreen = project(pose, 1, subject);
          const checks = {
            "in a solid": solids.some((solid) => distanceToSolid(solid, pose) < NEAR_CORNER),
            hidden: solids.some((solid) =>
              (solid.round ? sweepEllipsoid : sweepBox)(minus(subject, solid), sight, solid.half),
            ),
            "behind a surface": surfaces.some((triangle) => crosses(subject, throughCamera, triangle)),
            "too near": length(sight) < DISTANCE.min - 1e-6,
            "off centre": Math.hypot(onScreen.x, onScreen.y) > 0.001,
          };
          for (const [fault, isSo] of Object.entries(checks))
            if (isSo) faults.push(`${city.spec.seed} ${subject.z} m, turn ${turn}: ${fault}`);
          distances.push(length(sight));
        }
      }
    }
    expect(faults).toEqual([]);
    // It does not pass by staying close.
    expect(distances.filter((distance) => distance > 15).length).toBeGreaterThan(distances.length / 8);
  });
});

test("the camera moves in at a wall, and backs out again once it has turned past", () => {
  const city = cityOf("a");
  const subject = city.route.toWorld(14, 12, 20);
  const camera = cameraAt(city, subject);
  const distances = Array.from({ length: 4 }, () => {
    camera.turn(Math.PI / 2, 0);
    return Math.round(length(minus(camera.pose, subject)));
  });
  expect(distances).toEqual([12, 12, 7, 12]);
});
