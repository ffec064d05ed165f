// The solid shapes of blocks and props, in city space. Collisions and baked shadows both start here.

import { type Box, type Point, point, setPoint } from "../math/shapes.ts";
import { cosTurns, sinTurns } from "../math/trig.ts";
import type { Block, Prop, Solid } from "./plan.ts";

/** A pyramid counts as this many stacked boxes, each inside it. */
const PEAK_STEPS = 3;

/** Takes a point of a model into the city. */
export function placeOnProp(prop: Prop, x: number, y: number, z: number, out: Point): Point {
  const sin = sinTurns(prop.turns) * prop.scale;
  const cos = cosTurns(prop.turns) * prop.scale;
  const across = prop.mirrored ? -x : x;
  return setPoint(
    out,
    prop.x + across * cos + z * sin,
    prop.y + y * prop.scale,
    prop.z - across * sin + z * cos,
  );
}

export function propSolids(prop: Prop, modelSolids: readonly Solid[]): Solid[] {
  const sideways = Math.abs(Math.round(prop.turns * 4)) % 2 === 1;
  return modelSolids.map(({ round, x, y, z, half }) => ({
    round,
    ...placeOnProp(prop, x, y, z, point()),
    half: point(
      (sideways ? half.z : half.x) * prop.scale,
      half.y * prop.scale,
      (sideways ? half.x : half.z) * prop.scale,
    ),
  }));
}

function slice({ x0, z0, x1, z1 }: Box, y0: number, y1: number, width: number): Solid {
  return {
    round: false,
    x: (x0 + x1) / 2,
    y: (y0 + y1) / 2,
    z: (z0 + z1) / 2,
    half: point((width * (x1 - x0)) / 2, (y1 - y0) / 2, (width * (z1 - z0)) / 2),
  };
}

export function blockSolids(block: Block): Solid[] {
  const solids = [slice(block, block.grounded ? 0 : block.y0, block.y1, 1)];
  for (let step = 1; block.peak && step <= PEAK_STEPS; step++) {
    const share = step / (PEAK_STEPS + 1);
    solids.push(slice(block, block.grounded ? 0 : block.y1, block.y1 + block.peak.height * share, 1 - share));
  }
  return solids;
}
