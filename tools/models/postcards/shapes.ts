// Shapes that the postcards' models share. Most have a hole for the plane to fly into.

import { point, type Triple } from "../../../src/math/shapes.ts";
import { Kit, ORIGIN, type Paint, type Pair, SIDES } from "../kit.ts";

/** The distance from an octagon's centre to its sides, as a share of that to its corners. */
const APOTHEM = Math.cos(Math.PI / 8);

/** Pairs up a list of numbers. */
export function pairs(...numbers: number[]): Pair[] {
  return numbers.flatMap((first, index): Pair[] => (index % 2 ? [] : [[first, numbers[index + 1] ?? 0]]));
}

/** A surface of revolution about z, from [radius, z] pairs. It faces outwards where z rises, and inwards where it falls. */
export function tube(
  kit: Kit,
  [x, y]: Pair,
  profile: readonly Pair[],
  paint: (side: number, ring: number) => Paint,
): void {
  const lying = new Kit();
  lying.lathe(ORIGIN, profile, 8, paint, true);
  for (const face of lying.faces)
    kit.faces.push({ ...face, corners: face.corners.map(([a, b, c]): Triple => [x - c, y + b, a]) });
}

/** Colliders for the wall of a `tube`. */
export function hitTube(kit: Kit, [x, y]: Pair, [inner, outer]: Pair, [from, to]: Pair): void {
  const add = (across: number, up: number, halfWidth: number, halfHeight: number): void => {
    const half = point(halfWidth, halfHeight, (to - from) / 2);
    kit.solids.push({ round: false, x: x + across, y: y + up, z: (from + to) / 2, half });
  };
  const [middle, half, side] = [
    (APOTHEM * (inner + outer)) / 2,
    (APOTHEM * (outer - inner)) / 2,
    0.45 * outer,
  ];
  for (const sign of SIDES) {
    add(sign * middle, 0, half, side);
    add(0, sign * middle, side, half);
    for (const up of SIDES) add(sign * middle * Math.SQRT1_2, up * middle * Math.SQRT1_2, half, half);
  }
}

/** A box with a collider and all six faces, from its extent on each axis. */
export function slab(
  kit: Kit,
  [x0, x1]: Pair,
  [y0, y1]: Pair,
  [z0, z1]: Pair,
  paint: Paint,
  top = paint,
): void {
  const base: Triple = [(x0 + x1) / 2, y0, (z0 + z1) / 2];
  const lifted = new Kit();
  lifted.box([base[0], -1, base[2]], [x1 - x0, y1 - y0, z1 - z0], paint, top);
  for (const face of lifted.faces)
    kit.faces.push({ ...face, corners: face.corners.map(([x, y, z]): Triple => [x, y + y0 + 1, z]) });
  kit.hitBox(base, [x1 - x0, y1 - y0, z1 - z0]);
}

/** A wall that is centred on x = 0, with a rectangular hole between two heights. */
export function pierced(
  kit: Kit,
  halfWidth: number,
  [bottom, top]: Pair,
  z: Pair,
  hole: Triple,
  paint: Paint,
): void {
  const [halfHole, sill, lintel] = hole;
  slab(kit, [-halfWidth, halfWidth], [bottom, sill], z, paint);
  slab(kit, [-halfWidth, halfWidth], [lintel, top], z, paint);
  slab(kit, [-halfWidth, -halfHole], [sill, lintel], z, paint);
  slab(kit, [halfHole, halfWidth], [sill, lintel], z, paint);
}

/** The bright rim that marks an opening to land in. It stands just in front of `z`. */
export function rim(kit: Kit, [halfHole, sill, lintel]: Triple, z: number, width = 1): void {
  const frame = new Kit();
  pierced(
    frame,
    halfHole + width,
    [sill - width, lintel + width],
    [z - 0.6, z - 0.05],
    [halfHole, sill, lintel],
    ["lime", "glow"],
  );
  kit.faces.push(...frame.faces);
}
