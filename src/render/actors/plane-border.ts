// Gives the player's plane a border like a sticker's: white, then cobalt. Nothing in the city has one, so the plane
// stands out in every paper and against any background. Each band is the plane's silhouette, drawn several times
// behind it, and shifted a little each way across the screen.

import { PAPER } from "../../city/palette.ts";
import { type Point, point, setPoint } from "../../math/shapes.ts";
import { TURN } from "../../math/trig.ts";
import { type Instance, type InstanceList, ROLES } from "../instances/instance.ts";

export interface BorderStyle {
  /** In metres: how far each band reaches from the plane's edge, and how far it is behind the plane. */
  bands: readonly { colour: number; width: number; behind: number }[];
  copies: number;
}

const IN_FLIGHT: BorderStyle = {
  bands: [
    { colour: 0xffffff, width: 0.05, behind: 0.5 },
    { colour: PAPER.cobalt, width: 0.115, behind: 1 },
  ],
  copies: 6,
};

const ray = point();

/** `plane` is the instance that was just listed for the plane. This overwrites it. */
export function addPlaneBorder(
  list: InstanceList,
  plane: Instance,
  eye: Point,
  { bands, copies } = IN_FLIGHT,
): void {
  const { x, y, z } = setPoint(ray, plane.x - eye.x, plane.y - eye.y, plane.z - eye.z);
  const [level, length] = [Math.hypot(x, z), Math.hypot(x, y, z)];
  const { scale } = plane;
  plane.role = ROLES.unlit;
  plane.paperStyle = 0;
  for (const { colour, width, behind } of bands) {
    // Scaling about the eye moves the silhouette back without changing how it looks.
    const distance = 1 + behind / length;
    plane.colour = colour;
    plane.scale = scale * distance;
    for (let copy = 0; copy < copies; copy++) {
      const angle = ((copy + 0.5) / copies) * TURN;
      const [across, up] = [(width * Math.cos(angle)) / level, (width * Math.sin(angle)) / length];
      const back = (up * y) / level;
      plane.x = eye.x + (x + across * z - back * x) * distance;
      plane.y = eye.y + (y + up * level) * distance;
      plane.z = eye.z + (z - across * x - back * z) * distance;
      list.add(plane);
    }
  }
}
