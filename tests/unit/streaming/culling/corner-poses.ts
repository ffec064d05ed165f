// Poses at the limits of where a camera can go: the corners and the middle of the corridor, looking every way.

import { rowAt } from "../../../../src/city/grid.ts";
import { blockSolids } from "../../../../src/city/solids.ts";
import { placeOnRoute } from "../../../../src/render/camera/route-pose.ts";
import { createPose } from "../../../../src/render/view.ts";

/** Each is a yaw from the route's heading, and a pitch, in radians. */
export const LOOKS = {
  ahead: [0, 0.1],
  left: [-Math.PI / 2, 0],
  right: [Math.PI / 2, 0],
  back: [Math.PI, 0],
  down: [0, 1.4],
};

/** Each is a place in the cross-section: across from -1 to 1, and up from 0 to 1. */
const PLACES = [
  [-1, 0],
  [1, 1],
  [0, 0.5],
  [1, 0],
  [-1, 1],
];

/** In metres: the corridor's floor, and how far the chase camera rises above its ceiling. */
const [FLOOR, ABOVE] = [2.5, 3.7];

/** In metres. The near plane cuts into anything closer. */
const CLEARANCE = 2.5;

function isClear(city, { x, y, z }) {
  const lots = [-2, -1, 0, 1].flatMap((ahead) =>
    [-1, 0, 1].map((offset) => city.lotBeside(rowAt(z) + ahead, offset)),
  );
  return !lots
    .flatMap(({ blocks, props }) => [
      ...blocks.flatMap(blockSolids),
      ...props.flatMap((prop) => city.solidsOf(prop)),
    ])
    .some(
      (solid) =>
        Math.abs(x - solid.x) < solid.half.x + CLEARANCE &&
        Math.abs(y - solid.y) < solid.half.y + CLEARANCE &&
        Math.abs(z - solid.z) < solid.half.z + CLEARANCE,
    );
}

/** The pose at one of the places, chosen by any whole number. It moves towards the middle until it is clear. */
export function cornerPose(city, z, place, look) {
  const { route } = city;
  const [across, up] = PLACES[place % PLACES.length];
  const [yaw, pitch] = LOOKS[look];
  const height = route.ceiling(z) + ABOVE - FLOOR;
  for (let reach = 1; reach > 0; reach -= 1 / 8) {
    const x = 0.93 * route.halfWidth(z) * across * reach;
    const y = FLOOR + height * (0.5 + (up - 0.5) * reach);
    const pose = placeOnRoute(route, { ...createPose(), x, y, z, yaw, fovScale: 1.26 }, createPose());
    if (isClear(city, pose)) return { ...pose, pitch: look === "ahead" ? pose.pitch + pitch : pitch };
  }
  return cornerPose(city, z + 1, place + 1, look);
}
