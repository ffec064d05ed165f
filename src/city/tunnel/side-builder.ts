// Collects the panels and props of one side of one row of the subway. Planners work in corridor coordinates, as
// if on the right, with z from the row's near edge. The builder mirrors the left side and follows the route.

import type { Random } from "../../math/random.ts";
import type { Triple } from "../../math/shapes.ts";
import { CHUNK } from "../grid.ts";
import { SLICE } from "../lots/sweep.ts";
import { type Colour, PAPER } from "../palette.ts";
import type { Lot, PanelCorner, Prop } from "../plan.ts";
import { PRINT_SIZES, type Print } from "../prints.ts";
import type { Offset, Tunnel } from "./tunnel.ts";

export type Paint = readonly [Colour, Print];

/** A line that runs along the row. */
export type Edge = (z: number) => Offset;

type Four<T> = readonly [T, T, T, T];
type Uv = readonly [number, number];

const ALL_EDGES = 0b1111;
const WHOLE_PRINT: Four<Uv> = [
  [0, 1],
  [1, 1],
  [1, 0],
  [0, 0],
];

export class SideBuilder {
  /** The world z of the row's near edge. */
  readonly start: number;
  private readonly walls = new Map<number, number>();

  constructor(
    readonly tunnel: Tunnel,
    readonly row: number,
    readonly side: number,
    readonly random: Random,
    private readonly lot: Lot,
  ) {
    this.start = row * CHUNK;
  }

  /** The distance to the wall, which is straight between two cuts. */
  wall(z: number): number {
    const past = z % SLICE;
    if (past > 0)
      return this.wall(z - past) + ((this.wall(z - past + SLICE) - this.wall(z - past)) * past) / SLICE;
    const wall = this.walls.get(z) ?? this.tunnel.wall(this.start + z, this.side);
    this.walls.set(z, wall);
    return wall;
  }

  /** The height of the street above the track bed. */
  street(z: number): number {
    return -this.tunnel.route.y(this.start + z);
  }

  /** A quad that shows its print once. Corners run anticlockwise from the bottom left. */
  quad(corners: Four<Triple>, paint: Paint, folds = ALL_EDGES): void {
    // The left side's print is flipped back, so that its lettering reads the right way.
    const uv = (index: 0 | 1 | 2 | 3): Uv => [this.side * WHOLE_PRINT[index][0], WHOLE_PRINT[index][1]];
    this.add(corners, [uv(0), uv(1), uv(2), uv(3)], paint, folds);
  }

  /** A quad across the row at `z`, which faces the oncoming plane (`facing` -1) or away from it (1). */
  across(z: number, facing: number, outline: Four<Offset>, paint: Paint, folds = ALL_EDGES): void {
    const [width, height] = PRINT_SIZES[paint[1]];
    const [a, b, c, d] = outline;
    const wound: Four<Offset> = facing < 0 ? outline : [d, c, b, a];
    this.add(
      mapFour(wound, ([out, up]) => [out, up, z]),
      mapFour(wound, ([out, up]) => [out / width, -up / height]),
      paint,
      folds,
    );
  }

  /**
   * A surface along the row. It faces up if `to` is farther out than `from`, and the centre line if `to` is
   * higher. Its print repeats at its own size, along z and from edge to edge.
   */
  strip(from: Edge, to: Edge, paint: Paint, z0 = 0, z1 = CHUNK, folds = 0): void {
    const [length, width] = PRINT_SIZES[paint[1]];
    const span = ([x0, y0]: Offset, [x1, y1]: Offset): number =>
      Math.sqrt((x1 - x0) * (x1 - x0) + (y1 - y0) * (y1 - y0)) / width;
    for (let near = z0; near < z1; near += SLICE) {
      const far = Math.min(z1, near + SLICE);
      const [a, b, c, d] = [from(near), to(near), to(far), from(far)];
      const [u0, u1] = [near / length, far / length];
      this.add(
        [
          [...a, near],
          [...b, near],
          [...c, far],
          [...d, far],
        ],
        [
          [u0, 0],
          [u0, -span(a, b)],
          [u1, -span(d, c)],
          [u1, 0],
        ],
        paint,
        folds,
      );
    }
  }

  prop(model: string, [out, up, z]: Triple, overrides: Partial<Prop> = {}): void {
    this.lot.props.push({
      model,
      ...this.tunnel.route.toWorld(this.side * out, up, this.start + z),
      turns: 0,
      scale: 1,
      mirrored: this.side < 0,
      colour: PAPER.red,
      role: "scenery",
      ...overrides,
    });
  }

  private add(corners: Four<Triple>, uvs: Four<Uv>, [colour, print]: Paint, folds: number): void {
    const { route } = this.tunnel;
    const corner = (index: 0 | 1 | 2 | 3): PanelCorner => {
      const [out, up, along] = corners[index];
      const z = this.start + along;
      return { x: route.x(z) + this.side * out, y: route.y(z) + up, z, u: uvs[index][0], v: uvs[index][1] };
    };
    const isLeft = this.side < 0;
    this.lot.panels.push({
      corners: isLeft
        ? [corner(1), corner(0), corner(3), corner(2)]
        : [corner(0), corner(1), corner(2), corner(3)],
      colour,
      print,
      role: "scenery",
      folds: isLeft ? (folds & 0b0101) | ((folds & 0b0010) << 2) | ((folds & 0b1000) >> 2) : folds,
    });
  }
}

function mapFour<From, const To>([a, b, c, d]: Four<From>, convert: (item: From) => To): Four<To> {
  return [convert(a), convert(b), convert(c), convert(d)];
}

export function straight(out: number, up: number): Edge {
  return () => [out, up];
}
