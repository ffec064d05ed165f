// Adds close-up detail to walls in the finest LOD: glue tabs, tape, shop fronts, awnings and posters. Most
// pieces are decals: quads offset slightly from the wall. None has a collider.

import { rowAt } from "../../city/grid.ts";
import { ACCENTS, blend, type Colour, PAPER, WALLS } from "../../city/palette.ts";
import type { Block } from "../../city/plan.ts";
import { POSTERS, type Print, repeats, SHOPS } from "../../city/prints.ts";
import type { Route } from "../../city/route/route.ts";
import type { Random } from "../../math/random.ts";
import { lerp } from "../../math/scalar.ts";
import { type Point, point } from "../../math/shapes.ts";
import type { CellWriter } from "./cell-writer.ts";
import { distanceBetween, type Quad, texturedFace } from "./quads.ts";

/**
 * Only walls within this many metres of the corridor's centre line are seen closely enough to be decorated.
 */
const TRIM_RANGE = 75;
/** Walls within this many metres of the centre line face the street, and get shops and posters. */
const STREET_RANGE = { straight: 26, nearBend: 34 } as const;

/** Glue tabs and tape stop at this height in metres, because the plane never flies higher. */
const TRIM_MAX_HEIGHT = 62;

const SHOP_HEIGHT = 4.6;

/** A point in a wall's own space, in metres: from its left edge, from its base, and out from its surface. */
type WallPoint = readonly [across: number, up: number, out?: number];

class Wall {
  readonly width: number;
  readonly height: number;

  constructor(
    private readonly writer: CellWriter,
    private readonly quad: Quad,
  ) {
    this.width = distanceBetween(quad[0], quad[1]);
    this.height = quad[3].y - quad[0].y;
  }

  /**
   * Adds a quad to the wall, `normalOffset` metres off it. Overlapping decals use different offsets to avoid
   * z-fighting.
   */
  addDecal(
    [a, b, c, d]: readonly [WallPoint, WallPoint, WallPoint, WallPoint],
    normalOffset: number,
    colour: Colour,
    print: Print,
  ): void {
    const quad: Quad = [
      this.toWorld(a, normalOffset),
      this.toWorld(b, normalOffset),
      this.toWorld(c, normalOffset),
      this.toWorld(d, normalOffset),
    ];
    const hinge = Math.min(...quad.map(({ y }) => y));
    this.writer.add(texturedFace(quad, colour, print), "decoration", hinge, true);
    // Its back shows past the wall's edge, and under an awning. Walls are twisted, so both sides share a diagonal.
    this.writer.add(
      texturedFace([quad[2], quad[1], quad[0], quad[3]], colour, "plain"),
      "decoration",
      hinge,
      true,
    );
  }

  /** Adds a rectangular decal, given its centre and size, rotated by `tilt` radians. */
  addRectDecal(
    [x, y]: WallPoint,
    width: number,
    height: number,
    tilt: number,
    normalOffset: number,
    colour: Colour,
    print: Print,
  ): void {
    const [sin, cos] = [Math.sin(tilt), Math.cos(tilt)];
    const corner = (dx: number, dy: number): WallPoint => [
      x + (dx * width * cos - dy * height * sin) / 2,
      y + (dx * width * sin + dy * height * cos) / 2,
    ];
    this.addDecal([corner(-1, -1), corner(1, -1), corner(1, 1), corner(-1, 1)], normalOffset, colour, print);
  }

  private toWorld([across, up, out = 0]: WallPoint, normalOffset: number): Point {
    const [a, b, c, d] = this.quad;
    const [s, t] = [across / this.width, up / this.height];
    const mixed = (axis: keyof Point): number =>
      lerp(lerp(a[axis], b[axis], s), lerp(d[axis], c[axis], s), t);
    const lift = (out + normalOffset) / this.width;
    return point(mixed("x") + (b.z - a.z) * lift, mixed("y"), mixed("z") - (b.x - a.x) * lift);
  }
}

/** Adds a column of trapezoid tabs down one edge of a wall, like the glue tabs at a paper model's corner. */
function addGlueTabs(wall: Wall, block: Block, onRight: boolean): void {
  const height = Math.min(wall.height - 1, TRIM_MAX_HEIGHT - block.y0);
  const count = Math.round(height / (block.finish === "house" ? 4 : 7));
  const pitch = height / count;
  const depth = pitch * 0.2;
  const colour = blend(block.colour, PAPER.cream, 0.6);
  for (let tab = 0; tab < count; tab++) {
    const [low, high] = [(tab + 0.1) * pitch, (tab + 0.9) * pitch];
    const edge = wall.width;
    if (onRight)
      wall.addDecal(
        [
          [edge - depth, low + depth],
          [edge, low],
          [edge, high],
          [edge - depth, high - depth],
        ],
        0.1,
        colour,
        "plain",
      );
    else
      wall.addDecal(
        [
          [0, low],
          [depth, low + depth],
          [depth, high - depth],
          [0, high],
        ],
        0.1,
        colour,
        "plain",
      );
  }
}

function addShop(wall: Wall, random: Random): void {
  const print = random.pick(SHOPS);
  const width = wall.width - 0.6;
  wall.addRectDecal(
    [wall.width / 2, SHOP_HEIGHT / 2],
    width,
    SHOP_HEIGHT,
    0,
    0.16,
    random.pick(WALLS),
    print,
  );
  const bays = repeats(print, 0, width);
  for (let bay = 0; bay < bays; bay++) {
    if (random.chance(0.3)) continue;
    const [left, right] = [0.6 + (bay * width) / bays, ((bay + 1) * width) / bays];
    const colour = random.pick([PAPER.red, PAPER.teal, PAPER.blue, PAPER.pine]);
    wall.addDecal(
      [
        [left, 2.4, 1.5],
        [right, 2.4, 1.5],
        [right, 3.15],
        [left, 3.15],
      ],
      0.2,
      colour,
      "stripes",
    );
    wall.addDecal(
      [
        [left, 2, 1.5],
        [right, 2, 1.5],
        [right, 2.4, 1.5],
        [left, 2.4, 1.5],
      ],
      0.2,
      colour,
      "stripes",
    );
  }
}

function addSigns(wall: Wall, random: Random): void {
  const width = wall.width - 2.4;
  wall.addRectDecal([wall.width / 2, 6.8], width, 3.6, 0, 0.25, PAPER.yellow, "tonight");
  for (let y = 15; y < wall.height - 6.5; y += 11) {
    const centre: WallPoint = [wall.width / 2 + random.spread(0.6), y];
    const tilt = random.spread(0.04);
    wall.addRectDecal(centre, width, 10, tilt, 0.2, PAPER.yellow, "plain");
    wall.addRectDecal(
      centre,
      width - 1,
      9,
      tilt,
      0.3,
      random.pick([...ACCENTS, PAPER.magenta]),
      random.pick(POSTERS),
    );
  }
}

export function decorateWall(
  writer: CellWriter,
  block: Block,
  quad: Quad,
  isFront: boolean,
  random: Random,
  route: Route,
): void {
  const centreLine = route.x((block.z0 + block.z1) / 2);
  const offset = Math.min(Math.abs(quad[0].x - centreLine), Math.abs(quad[1].x - centreLine));
  const streetRange = route.isNearBend(rowAt(block.z0)) ? STREET_RANGE.nearBend : STREET_RANGE.straight;
  if (offset > TRIM_RANGE || block.y0 > TRIM_MAX_HEIGHT - 8) return;
  const wall = new Wall(writer, quad);
  const onStreet = offset < streetRange && block.y0 === 0;
  const height = Math.min(wall.height, TRIM_MAX_HEIGHT - block.y0);

  if (isFront) addGlueTabs(wall, block, block.x0 + block.x1 < 2 * centreLine);
  if (onStreet && block.print !== "corrugated") addShop(wall, random);
  if (onStreet && block.finish === "theatre") addSigns(wall, random);
  else if (onStreet && height > 20 && random.chance(0.3)) {
    const centre: WallPoint = [wall.width / 2, random.range(12, height - 7)];
    const width = Math.min(13, wall.width - 3);
    wall.addRectDecal(
      centre,
      width,
      width * 0.7,
      random.spread(0.06),
      0.2,
      random.pick(ACCENTS),
      random.pick(POSTERS),
    );
    wall.addRectDecal(
      [centre[0], centre[1] + width * 0.35],
      4,
      1.4,
      random.spread(0.3),
      0.3,
      PAPER.straw,
      "tape",
    );
  }
  const length = block.finish === "house" ? 4.2 : 7.5;
  for (let left = height; left > 0 && height > 9; left -= 28) {
    if (!random.chance(0.55)) continue;
    const centre: WallPoint = [
      random.range(length / 2, wall.width - length / 2),
      random.range(6.5, height - length / 2),
    ];
    wall.addRectDecal(centre, length, length * 0.32, random.spread(0.7), 0.36, PAPER.straw, "tape");
  }
}
