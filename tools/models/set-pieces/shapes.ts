// Shapes that the street's set pieces share, built from the Kit's faces.

import type { Triple } from "../../../src/math/shapes.ts";
import { circle, Kit, neighbours, ORIGIN, type Paint, type Pair } from "../kit.ts";

type Paints = Paint | ((side: number, ring: number) => Paint);

/** Adds the faces that `build` makes, with each corner moved by `move`, which must not mirror them. */
export function transformed(kit: Kit, move: (corner: Triple) => Triple, build: (part: Kit) => void): void {
  const part = new Kit(kit.detail);
  build(part);
  kit.faces.push(...part.faces.map((face) => ({ ...face, corners: face.corners.map(move) })));
}

/** An ellipsoid. */
export function blob(kit: Kit, [x, y, z]: Triple, radii: Triple, paint: Paints, sides = 8, rings = 4): void {
  transformed(
    kit,
    (corner) => [x + corner[0] * radii[0], y + corner[1] * radii[1], z + corner[2] * radii[2]],
    (part) => part.lathe(ORIGIN, circle(1, rings, -0.25, 0.25), sides, paint),
  );
}

/** An ellipsoid with a collider, which is as large as the flat faces allow. */
export function solidBlob(
  kit: Kit,
  centre: Triple,
  radii: Triple,
  paint: Paints,
  sides = 8,
  rings = 4,
): void {
  blob(kit, centre, radii, paint, sides, rings);
  kit.hitBall(centre, radii[0] * 0.92, radii[1] * 0.92, radii[2] * 0.92);
}

/** A closed tube that tapers from one radius to another, between two points at depth `z`. It has colliders. */
export function limb(
  kit: Kit,
  from: Pair,
  to: Pair,
  z: number,
  [r0, r1]: Pair,
  paint: Paints,
  sides = 6,
): void {
  const length = Math.hypot(to[0] - from[0], to[1] - from[1]);
  const [dx, dy] = [(to[0] - from[0]) / length, (to[1] - from[1]) / length];
  const place = ([across, along, depth]: Triple): Triple => [
    from[0] + across * dy + along * dx,
    from[1] - across * dx + along * dy,
    z + depth,
  ];
  const profile: Pair[] = [
    [0, -r0 / 2],
    [r0, 0],
    [r1, length],
    [0, length + r1 / 2],
  ];
  transformed(kit, place, (part) => part.lathe(ORIGIN, profile, sides, paint));
  const spheres = Math.ceil(length / Math.max(1.6, Math.min(r0, r1) * 1.2));
  for (let index = 0; index < spheres; index++) {
    const t = (index + 0.5) / spheres;
    kit.hitBall(place([0, t * length, 0]), 0.9 * (r0 + (r1 - r0) * t));
  }
}

/** A convex outline with a thickness, whose edge shows the cut card. */
export function slab(
  kit: Kit,
  outline: readonly Pair[],
  z: number,
  depth: number,
  paint: Paint,
  edge: Paint = ["card", "flute"],
): void {
  const [front, back] = [z - depth / 2, z + depth / 2];
  kit.flat(outline, front, paint, -1);
  kit.flat(outline, back, paint, 1);
  for (const [a, b] of neighbours(outline, true))
    kit.face(
      [
        [...a, back],
        [...b, back],
        [...b, front],
        [...a, front],
      ],
      edge,
    );
}

/** The outline of a window with a round top. */
export function archOutline(x: number, radius: number, sill: number, spring: number): Pair[] {
  const top = circle(radius, 4, 0, 0.5).map(([dx, dy]): Pair => [x + dx, spring + dy]);
  return [[x - radius, sill], [x + radius, sill], ...top];
}

/** A double-sided flat ring, or part of one, between two lists of points that run anticlockwise. */
export function band(
  kit: Kit,
  inner: readonly Pair[],
  outer: readonly Pair[],
  z: number,
  paint: (index: number) => Paint,
): void {
  const outerEdges = neighbours(outer);
  neighbours(inner).forEach(([a, b], index) => {
    const [c, d] = outerEdges[index] ?? [a, b];
    kit.cutout([a, c, d, b], z, paint(index));
  });
}

/** A thin rope with three sides and no collider. It runs upwards. */
export function rope(kit: Kit, from: Triple, to: Triple, width: number, paint: Paint): void {
  const shifted = ([x, y, z]: Triple, dx: number, dz: number): Triple => [x + dx, y, z + dz];
  const corners = circle(width / 2, 3);
  for (const [a, b] of neighbours(corners, true))
    kit.face([shifted(from, ...a), shifted(from, ...b), shifted(to, ...b), shifted(to, ...a)], paint);
  kit.face(
    corners.map((at) => shifted(to, ...at)),
    paint,
  );
  kit.face(corners.map((at) => shifted(from, ...at)).toReversed(), paint);
}

/** A suspension bridge's flat-topped stone tower, with two pointed arches in each wall above the deck. */
export function gothicTower(kit: Kit, x: number, [width, height, depth]: Triple, deck: number): void {
  kit.box([x, 0, 0], [width, deck, depth], ["earth", "bricks"]);
  kit.box([x, deck, 0], [width, height - deck - 5, depth], ["earth", "gothic"]);
  kit.box([x, height - 5, 0], [width + 2.5, 2, depth + 2.5], "sand");
  kit.box([x, height - 3, 0], [width + 0.5, 3, depth + 0.5], ["earth", "bricks"], "sand");
}
