// A mesh builder for the model recipes, with boxes, beams, lathed shapes and colliders. It works in the
// game's space: x right, y up, z forward.
// A face lists its corners anticlockwise as seen from outside, starting at the bottom left.

import { type ColourName, PAPER } from "../../src/city/palette.ts";
import type { Solid } from "../../src/city/plan.ts";
import { ALL_OVER, type Print, repeats } from "../../src/city/prints.ts";
import { point, type Triple } from "../../src/math/shapes.ts";

/** A colour, or "tint" for the colour that each placed copy is given, optionally with a print. */
export type Paint = ColourName | "tint" | readonly [ColourName | "tint", Print];

export type Pair = readonly [number, number];
export type Detail = "all" | "near" | "far";

type Caps = "from" | "to" | "both";

export const ORIGIN: Triple = [0, 0, 0];
export const SIDES = [-1, 1] as const;

/** No camera is nearer the ground than this many metres. */
export const LOWEST_EYE = 2.5;

const SQUARE: readonly Pair[] = [
  [-1, -1],
  [1, -1],
  [1, 1],
  [-1, 1],
];

const WHOLE_TILE: readonly Pair[] = [
  [0, 0],
  [1, 0],
  [1, -1],
  [0, -1],
];

/** One side of a deck, from bow to stern, as fractions of its width and length. */
const HULL = {
  far: [
    [0.5, 0.2],
    [0.42, -0.5],
  ],
  near: [
    [0.32, 0.36],
    [0.5, 0.16],
    [0.48, -0.4],
    [0.3, -0.5],
  ],
} as const;

export interface KitFace {
  corners: Triple[];
  uvs: Pair[];
  colour: number;
  tinted: boolean;
  print: Print;
  detail: Detail;
}

export const minus = (a: Triple, b: Triple): Triple => [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
export const dot = (a: Triple, b: Triple): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
export const along = (from: Triple, step: Triple, by: number): Triple => [
  from[0] + step[0] * by,
  from[1] + step[1] * by,
  from[2] + step[2] * by,
];
export const unit = (a: Triple): Triple => along([0, 0, 0], a, 1 / Math.hypot(...a));
export const cross = (a: Triple, b: Triple): Triple => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];

/** Pairs each item with the next one, and the last with the first if `closed`. */
export function neighbours<T>(items: readonly T[], closed = false): [T, T][] {
  const pairs = items.map((item, index): [T, T] => [item, items[(index + 1) % items.length] ?? item]);
  return closed ? pairs : pairs.slice(0, -1);
}

/** Points on a circle, or on an arc between two angles in turns. */
export function circle(radius: number, count: number, from = 0, to = 1): Pair[] {
  const whole = to - from === 1;
  return Array.from({ length: whole ? count : count + 1 }, (_, index) => {
    const angle = (from + ((to - from) * index) / count) * 2 * Math.PI;
    return [radius * Math.cos(angle), radius * Math.sin(angle)];
  });
}

export function disc([x, y]: Pair, radius: number, corners = 8): Pair[] {
  return circle(radius, corners).map(([dx, dy]) => [x + dx, y + dy]);
}

export function rectangle(x0: number, y0: number, x1: number, y1: number): Pair[] {
  return [
    [x0, y0],
    [x1, y0],
    [x1, y1],
    [x0, y1],
  ];
}

export class Kit {
  readonly faces: KitFace[] = [];
  readonly solids: Solid[] = [];
  /** Steps in a metre and in a repeat of a print, for a model whose faces the usual rounding would bend. */
  grid?: { position: number; uv: number };

  constructor(public detail: Detail = "all") {}

  /** The faces that `build` adds belong to one level of detail (LOD). */
  only(detail: Detail, build: () => void): void {
    this.detail = detail;
    build();
    this.detail = "all";
  }

  /** Three or four corners in one plane. Repeated corners are dropped. Without `ownUvs` the print fills the face. */
  face(given: readonly Triple[], paint: Paint, ownUvs?: Pair[]): void {
    const corners = neighbours(given, true).flatMap(([a, b]) =>
      Math.hypot(...minus(a, b)) > 1e-6 ? [a] : [],
    );
    const [a, b, c] = corners;
    if (!a || !b || !c) return;
    const [name, print] = typeof paint === "string" ? [paint, "plain" as const] : paint;
    const right = unit(minus(b, a));
    const up = unit(minus(minus(c, a), along([0, 0, 0], right, dot(minus(c, a), right))));
    const coordinate = (axis: 0 | 1, direction: Triple, corner: Triple): number => {
      const all = corners.map((each) => dot(each, direction));
      const length = Math.max(...all) - Math.min(...all);
      const share = (dot(corner, direction) - Math.min(...all)) / length;
      return share * repeats(print, axis, length);
    };
    // An all-over print may be distorted, and the same few numbers on every face compress to almost nothing.
    const uvs = ALL_OVER.includes(print)
      ? WHOLE_TILE.slice(0, corners.length)
      : corners.map((corner): Pair => [coordinate(0, right, corner), -coordinate(1, up, corner)]);
    const tinted = name === "tint";
    this.faces.push({
      corners,
      uvs: ownUvs ?? uvs,
      print,
      tinted,
      colour: tinted ? 0xffffff : PAPER[name],
      detail: this.detail,
    });
  }

  /** A double-sided face. */
  sheet(corners: readonly Triple[], paint: Paint): void {
    this.face(corners, paint);
    this.back(corners, paint);
  }

  /** A flat polygon whose corners are all in sight of the first. */
  fan(corners: readonly Triple[], paint: Paint): void {
    for (let index = 1; index < corners.length - 1; index += 2)
      this.face([...corners.slice(0, 1), ...corners.slice(index, index + 3)], paint);
  }

  /** One side of a flat polygon at depth `z`, facing -z or +z. Its outline is an anticlockwise fan. */
  flat(outline: readonly Pair[], z: number, paint: Paint, facing: 1 | -1): void {
    const corners = outline.map(([x, y]): Triple => [x, y, z]);
    for (let index = 1; index < corners.length - 1; index += 2) {
      const part = [...corners.slice(0, 1), ...corners.slice(index, index + 3)];
      if (facing < 0) this.face(part, paint);
      else this.back(part, paint);
    }
  }

  /** A double-sided flat polygon at depth `z`. */
  cutout(outline: readonly Pair[], z: number, paint: Paint): void {
    for (const facing of SIDES) this.flat(outline, z, paint, facing);
  }

  /**
   * A box standing on `base`, which is the middle of its underside. `taper` narrows its top.
   * One whose base is from 0 to `LOWEST_EYE` is taken to rest on something, and has no underside.
   */
  box(
    base: Triple,
    [width, height, depth]: Triple,
    paint: Paint,
    top: Paint = paint,
    taper: Pair = [1, 1],
  ): void {
    const ring = (y: number, [sx, sz]: Pair): Triple[] =>
      SQUARE.map(([x, z]) => [base[0] + (x * sx * width) / 2, y, base[2] + (z * sz * depth) / 2]);
    const [low, high] = [ring(base[1], [1, 1]), ring(base[1] + height, taper)];
    this.band(low, high, () => paint);
    this.face(high, top);
    if (base[1] > LOWEST_EYE || base[1] < 0) this.underside(base, [width, depth], top);
  }

  /** A rectangle that faces down. */
  underside([x, y, z]: Triple, [width, depth]: Pair, paint: Paint): void {
    this.face(
      SQUARE.map(([s, t]): Triple => [x + (s * width) / 2, y, z + (t * depth) / 2]).toReversed(),
      paint,
    );
  }

  /** A box with a collider. */
  solidBox(base: Triple, size: Triple, paint: Paint, top: Paint = paint): void {
    this.box(base, size, paint, top);
    this.hitBox(base, size);
  }

  /** A square tube. Its print runs along it. It is open, except at the ends that `caps` names. */
  beam(from: Triple, to: Triple, thickness: number, paint: Paint, caps?: Caps): void {
    const axis = unit(minus(to, from));
    const side = unit(cross(axis, Math.abs(axis[2]) > 0.9 ? [1, 0, 0] : [0, 0, 1]));
    const other = cross(side, axis);
    const corner = (end: Triple, [s, t]: Pair): Triple =>
      along(along(end, side, (s * thickness) / 2), other, (t * thickness) / 2);
    for (const [a, b] of neighbours(SQUARE, true))
      this.face([corner(from, b), corner(to, b), corner(to, a), corner(from, a)], paint);
    const cap = (end: Triple): Triple[] => SQUARE.map((at) => corner(end, at));
    const colour = typeof paint === "string" ? paint : paint[0];
    if (caps === "from" || caps === "both") this.face(cap(from).toReversed(), colour);
    if (caps === "to" || caps === "both") this.face(cap(to), colour);
  }

  /** A beam with colliders. They are a chain of spheres, because a box collider cannot slant or rotate. */
  solidBeam(from: Triple, to: Triple, thickness: number, paint: Paint, caps?: Caps): void {
    this.beam(from, to, thickness, paint, caps);
    const span = minus(to, from);
    const spheres = Math.ceil(Math.hypot(...span) / Math.max(thickness, 1.6));
    for (let index = 0; index < spheres; index++)
      this.hitBall(along(from, span, (index + 0.5) / spheres), thickness / 2);
  }

  /** A surface of revolution from [radius, height] pairs, bottom first, about y, or about x if `lying`. */
  lathe(
    centre: Triple,
    profile: readonly Pair[],
    sides: number,
    paint: Paint | ((side: number, ring: number) => Paint),
    lying = false,
  ): void {
    const rings = profile.map(([radius, height]) =>
      circle(radius, sides, 0.5 / sides, 1 + 0.5 / sides)
        .slice(0, sides)
        .map(([s, t]) => along(centre, lying ? [height, -s, t] : [s, height, t], 1)),
    );
    neighbours(rings).forEach(([low, high], ring) => {
      this.band(low, high, (side) => (typeof paint === "function" ? paint(side, ring) : paint));
    });
  }

  /** A hull, bow forward: a pointed deck that narrows to the waterline. Up close it is rounded, and shows its card. */
  hull([width, height, length]: Triple, paint: Paint, deck: Paint): void {
    const ring = (starboard: readonly Pair[], y: number, narrow: number): Triple[] =>
      [[0, 0.5] as const, ...starboard.map(([x, z]): Pair => [-x, z]), ...starboard.toReversed()].map(
        ([x, z]) => [x * width * narrow, y, z * length * (0.5 + narrow / 2)],
      );
    this.only("far", () => {
      const rim = ring(HULL.far, height, 1);
      this.band(ring(HULL.far, -0.4, 0.78), rim, () => paint);
      this.fan(rim, deck);
    });
    this.only("near", () => {
      const [strake, rim] = [ring(HULL.near, height * 0.86, 1), ring(HULL.near, height, 1)];
      this.band(ring(HULL.near, -0.4, 0.78), strake, () => paint);
      this.band(strake, rim, () => ["card", "flute"]);
      this.fan(rim, deck);
    });
  }

  hitBox(base: Triple, [width, height, depth]: Triple): void {
    const half = point(width / 2, height / 2, depth / 2);
    this.solids.push({ round: false, x: base[0], y: base[1] + half.y, z: base[2], half });
  }

  hitBall(centre: Triple, x: number, y = x, z = x): void {
    this.solids.push({ round: true, ...point(...centre), half: point(x, y, z) });
  }

  /** The other side of a face. It is split along the same diagonal, so the two coincide even if they are bent. */
  private back(corners: readonly Triple[], paint: Paint): void {
    const count = this.faces.length;
    this.face(corners.toReversed(), paint);
    const face = this.faces[count];
    if (face?.corners.length !== 4) return;
    face.corners.push(...face.corners.splice(0, 1));
    face.uvs.push(...face.uvs.splice(0, 1));
  }

  /** Joins two rings of points with quads. */
  private band(low: Triple[], high: Triple[], paint: (side: number) => Paint): void {
    const tops = neighbours(high, true);
    neighbours(low, true).forEach(([a, b], side) => {
      const [d, c] = tops[side] ?? [a, b];
      this.face([a, b, c, d], paint(side));
    });
  }
}

export type Recipes = Record<string, (kit: Kit) => void>;

export function striped(first: Paint, second: Paint): (side: number) => Paint {
  return (side) => (side % 2 ? second : first);
}
