// Casts rays into the plan, to find what a camera would see without drawing it.

import type { City } from "../../../../src/city/city.ts";
import { columnAt, rowAt } from "../../../../src/city/grid.ts";
import type { Lot, Panel, Solid } from "../../../../src/city/plan.ts";
import { blockSolids } from "../../../../src/city/solids.ts";
import { type Point, point } from "../../../../src/math/shapes.ts";
import type { View } from "../../../../src/render/view.ts";

export interface Hit {
  distance: number;
  /** A prop's model, a panel's print, or "building". */
  what: string;
}

export interface Casting {
  pixels: number;
  /** Anything farther than this many metres is hidden. */
  limit: number;
}

/** A ray looks up the lot under it this often, in metres. */
const STRIDE = 8;

const solidsByLot = new WeakMap<Lot, (Solid & Pick<Hit, "what">)[]>();

function solidsOf(city: City, lot: Lot): (Solid & Pick<Hit, "what">)[] {
  const solids = solidsByLot.get(lot) ?? [
    ...lot.blocks.flatMap(blockSolids).map((solid) => ({ ...solid, what: "building" })),
    ...lot.props.flatMap((prop) => city.solidsOf(prop).map((solid) => ({ ...solid, what: prop.model }))),
  ];
  solidsByLot.set(lot, solids);
  return solids;
}

function distanceToSolid(from: Point, direction: Point, solid: Solid): number {
  let [enter, leave] = [0, Infinity];
  for (const axis of ["x", "y", "z"] as const) {
    const middle = (solid[axis] - from[axis]) / direction[axis];
    const half = Math.abs(solid.half[axis] / direction[axis]);
    enter = Math.max(enter, middle - half);
    leave = Math.min(leave, middle + half);
  }
  return enter <= leave ? enter : Infinity;
}

/** The upward faces at street level that cover a point. */
export function groundAt(city: City, x: number, z: number): Panel[] {
  const covers = ({ corners }: Panel): boolean =>
    corners.every((a, index) => {
      const b = corners[(index + 1) % 4] ?? a;
      return a.y === 0 && (b.x - a.x) * (z - a.z) - (b.z - a.z) * (x - a.x) >= 0;
    });
  return [-1, 0, 1].flatMap((by) => city.lot(rowAt(z), columnAt(x) + by).panels.filter(covers));
}

function cast(city: City, from: Point, direction: Point, { limit }: Casting): Hit | null {
  const toGround = direction.y < 0 ? -from.y / direction.y : Infinity;
  let [nearest, what] = [Math.min(limit, toGround), ""];
  let last: Lot | null = null;
  for (let along = 0; along < nearest + STRIDE; along += STRIDE) {
    const [row, column] = [rowAt(from.z + direction.z * along), columnAt(from.x + direction.x * along)];
    const lot = city.lot(row, column);
    if (lot === last) continue;
    last = lot;
    for (const solid of solidsOf(city, lot)) {
      const distance = distanceToSolid(from, direction, solid);
      if (distance < nearest) [nearest, what] = [distance, solid.what];
    }
  }
  if (what) return { distance: nearest, what };
  if (toGround > limit) return null;
  const [ground] = groundAt(city, from.x + direction.x * toGround, from.z + direction.z * toGround);
  return ground ? { distance: toGround, what: ground.print } : null;
}

/** What each pixel shows. The camera's small roll is ignored. */
export function castView(city: City, view: View, casting: Casting): (Hit | null)[] {
  const { pixels } = casting;
  const { pose, halfWidth, halfHeight } = view;
  const across = Math.round(Math.sqrt((pixels * halfWidth) / halfHeight));
  const down = Math.round(pixels / across);
  return Array.from({ length: across * down }, (_, index) => {
    const right = halfWidth * ((2 * ((index % across) + 0.5)) / across - 1);
    const up = halfHeight * ((2 * (Math.floor(index / across) + 0.5)) / down - 1);
    const y = up * Math.cos(pose.pitch) - Math.sin(pose.pitch);
    const ahead = up * Math.sin(pose.pitch) + Math.cos(pose.pitch);
    const x = right * Math.cos(pose.yaw) + ahead * Math.sin(pose.yaw);
    const z = ahead * Math.cos(pose.yaw) - right * Math.sin(pose.yaw);
    const length = Math.hypot(x, y, z);
    return cast(city, pose, point(x / length, y / length, z / length), casting);
  });
}
