// Computes the world-space collision shapes of blocks and props. Colliders and baked shadows are both built
// from these.

import { type Box, type Point, point, setPoint } from "../math/shapes.ts";
import { cosTurns, sinTurns } from "../math/trig.ts";
import type { Block, Prop, Solid } from "./plan.ts";

/** A pyramid roof is approximated by this many boxes, each inscribed in it. */
const PEAK_STEPS = 3;

/** Transforms a point from the prop's model space to world space, and writes it to `out`. */
export function modelToWorld(prop: Prop, x: number, y: number, z: number, out: Point): Point {
  const sin = sinTurns(prop.turns) * prop.scale;
  const cos = cosTurns(prop.turns) * prop.scale;
  const localX = prop.mirrored ? -x : x;
  return setPoint(
    out,
    prop.x + localX * cos + z * sin,
    prop.y + y * prop.scale,
    prop.z - localX * sin + z * cos,
  );
}

export function propSolids(prop: Prop, modelSolids: readonly Solid[]): Solid[] {
  const swapsAxes = Math.abs(Math.round(prop.turns * 4)) % 2 === 1;
  return modelSolids.map(({ round, x, y, z, half }) => ({
    round,
    ...modelToWorld(prop, x, y, z, point()),
    half: point(
      (swapsAxes ? half.z : half.x) * prop.scale,
      half.y * prop.scale,
      (swapsAxes ? half.x : half.z) * prop.scale,
    ),
  }));
}

function boxSolid({ x0, z0, x1, z1 }: Box, y0: number, y1: number, footprintScale: number): Solid {
  return {
    round: false,
    x: (x0 + x1) / 2,
    y: (y0 + y1) / 2,
    z: (z0 + z1) / 2,
    half: point((footprintScale * (x1 - x0)) / 2, (y1 - y0) / 2, (footprintScale * (z1 - z0)) / 2),
  };
}

export function blockSolids(block: Block): Solid[] {
  const solids = [boxSolid(block, block.grounded ? 0 : block.y0, block.y1, 1)];
  for (let step = 1; block.peak && step <= PEAK_STEPS; step++) {
    const t = step / (PEAK_STEPS + 1);
    solids.push(boxSolid(block, block.grounded ? 0 : block.y1, block.y1 + block.peak.height * t, 1 - t));
  }
  return solids;
}
