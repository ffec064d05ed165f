// Builds shapes that are cut from thick card: two flat faces and an edge.

import type { Triple } from "../../../src/math/shapes.ts";
import { circle, type Kit, neighbours, type Paint, type Pair } from "../kit.ts";

/** Moves a shape that was drawn facing the player. It must not mirror. */
export type Place = (corner: Triple) => Triple;

export const AS_DRAWN: Place = (corner) => corner;

/** Stands a shape along z, so that its +x points forward. */
export const LENGTHWAYS: Place = ([x, y, z]) => [-z, y, x];

/** Lays a shape flat, so that its +y points forward and its front faces up. */
export const FLAT: Place = ([x, y, z]) => [x, -z, y];

export const CUT_EDGE: Paint = ["card", "flute"];

/** Points on an arc about (x, y), between two angles in turns. They are rounded so that they compress well. */
export function arc([x, y]: Pair, radius: number, segments: number, from: number, to: number): Pair[] {
  const rounded = (value: number): number => Math.round(value * 16) / 16;
  return circle(radius, segments, from, to).map(([dx, dy]) => [rounded(x + dx), rounded(y + dy)]);
}

/** One flat face at depth `z`. Its outline runs anticlockwise, and every point is in sight of the first. */
export function decal(kit: Kit, outline: readonly Pair[], z: number, paint: Paint, place = AS_DRAWN): void {
  kit.fan(
    outline.map(([x, y]) => place([x, y, z])),
    paint,
  );
}

/** A decal on both sides of something `depth` thick. Lettering on a rectangle reads from either side. */
export function bothSides(
  kit: Kit,
  outline: readonly Pair[],
  depth: number,
  paint: Paint,
  place = AS_DRAWN,
): void {
  const reversed = outline.toReversed();
  // A quad's print starts at its first corner, and a fan must keep its first point.
  const start = outline.length === 4 && typeof paint !== "string" ? 2 : -1;
  decal(kit, outline, -depth / 2, paint, place);
  decal(kit, [...reversed.slice(start), ...reversed.slice(0, start)], depth / 2, paint, place);
}

/** A closed piece of card, centred on z = 0. */
export function card(
  kit: Kit,
  outline: readonly Pair[],
  depth: number,
  paint: Paint,
  edge: Paint = CUT_EDGE,
  place = AS_DRAWN,
): void {
  bothSides(kit, outline, depth, paint, place);
  for (const [a, b] of neighbours(outline, true)) {
    const corners: Triple[] = [
      [...a, depth / 2],
      [...b, depth / 2],
      [...b, -depth / 2],
      [...a, -depth / 2],
    ];
    kit.face(corners.map(place), edge);
  }
}
