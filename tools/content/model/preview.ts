// Draws an imported model for `npm run models -- --check`, with a small z-buffer rasteriser, so that no
// browser or GPU is needed. It shows flat colours, fold lines and colliders, but not prints.

import sharp from "sharp";
import { type Colour, channel, PAPER } from "../../../src/city/palette.ts";
import type { Solid } from "../../../src/city/plan.ts";
import { type Point, point } from "../../../src/math/shapes.ts";
import { faceNormal } from "../../../src/streaming/face.ts";
import type { Model } from "../../../src/streaming/model.ts";
import { boundsOf } from "./triangle.ts";

/** Orthographic views, from left to right. Angles are in radians. */
const VIEWS = [
  { name: "as the player approaches it", yaw: 0, pitch: 0, showsColliders: false },
  { name: "from above and to the right", yaw: 0.6, pitch: 0.45, showsColliders: false },
  { name: "from behind, with its colliders", yaw: 0.6 + Math.PI, pitch: 0.45, showsColliders: true },
] as const;

export const VIEW_NAMES = VIEWS.map(({ name }) => name);

const VIEW_PIXELS = 480;
const SUPERSAMPLING = 2;
const SIDE = VIEW_PIXELS * SUPERSAMPLING;

/** The share of a view that the model fills. */
const FILL = 0.88;
const BACKGROUND = 0xdfe9f0;
const COLLIDER_COLOUR = 0xff00c8;
const FOLD_BRIGHTNESS = 0.6;

/** In pixels. It keeps a fold line in front of its own face. */
const LINE_DEPTH_BIAS = 3;

/** Points are in pixels, with y downwards and z away from the viewer. */
class Canvas {
  readonly rgb = Buffer.alloc(
    SIDE * SIDE * 3,
    Buffer.from([0, 1, 2].map((index) => channel(BACKGROUND, index))),
  );
  private readonly depths = new Float32Array(SIDE * SIDE).fill(Infinity);

  triangle(a: Point, b: Point, c: Point, colour: Colour, brightness: number): void {
    const edge = (from: Point, to: Point, x: number, y: number): number =>
      (to.x - from.x) * (y - from.y) - (to.y - from.y) * (x - from.x);
    const area = edge(a, b, c.x, c.y);
    const { x0, y0, x1, y1 } = boundsOf([a, b, c]);
    for (let y = Math.ceil(y0); y <= y1; y++) {
      for (let x = Math.ceil(x0); x <= x1; x++) {
        const s = edge(c, a, x, y) / area;
        const t = edge(a, b, x, y) / area;
        if (s >= 0 && t >= 0 && s + t <= 1)
          this.plot(x, y, a.z + (b.z - a.z) * s + (c.z - a.z) * t, colour, brightness);
      }
    }
  }

  line(from: Point, to: Point, colour: Colour, brightness: number, depthBias: number): void {
    const steps = Math.ceil(Math.hypot(to.x - from.x, to.y - from.y)) || 1;
    for (let step = 0; step <= steps; step++) {
      const at = (axis: keyof Point): number => from[axis] + ((to[axis] - from[axis]) * step) / steps;
      for (const [right, down] of [
        [0, 0],
        [1, 0],
        [0, 1],
      ] as const)
        this.plot(
          Math.floor(at("x")) + right,
          Math.floor(at("y")) + down,
          at("z") - depthBias,
          colour,
          brightness,
        );
    }
  }

  private plot(x: number, y: number, depth: number, colour: Colour, brightness: number): void {
    const pixel = y * SIDE + x;
    if (depth > (this.depths[pixel] ?? -Infinity)) return;
    this.depths[pixel] = depth;
    for (let index = 0; index < 3; index++) this.rgb[pixel * 3 + index] = channel(colour, index) * brightness;
  }
}

/** Closed loops that outline a collider: a box's sides, or an ellipsoid's three main sections. */
function outline({ round, x, y, z, half }: Solid): Point[][] {
  const [corners, radius] = round ? [32, 1] : [4, Math.SQRT2];
  return [0, 1, 2].flatMap((turn) =>
    (round ? [0] : [-1, 1]).map((offset) =>
      Array.from({ length: corners }, (_, corner) => {
        const angle = (2 * Math.PI * (corner + 0.5)) / corners;
        const unit = [offset, radius * Math.cos(angle), radius * Math.sin(angle)];
        const along = (axis: number): number => unit[(axis + turn) % 3] ?? 0;
        return point(x + half.x * along(0), y + half.y * along(1), z + half.z * along(2));
      }),
    ),
  );
}

function drawView({ faces }: Model, colliders: readonly Solid[], view: (typeof VIEWS)[number]): Buffer {
  const { sin, cos } = Math;
  const rotate = ({ x, y, z }: Point): Point => {
    const forward = z * cos(view.yaw) - x * sin(view.yaw);
    const up = y * cos(view.pitch) + forward * sin(view.pitch);
    return point(x * cos(view.yaw) + z * sin(view.yaw), -up, forward * cos(view.pitch) - y * sin(view.pitch));
  };
  const loops = view.showsColliders ? colliders.flatMap(outline) : [];
  const box = boundsOf([...faces.flatMap(({ corners }) => corners), ...loops.flat()].map(rotate));
  const scale = (FILL * SIDE) / (Math.max(box.x1 - box.x0, box.y1 - box.y0) || 1);
  const project = (at: Point): Point => {
    const { x, y, z } = rotate(at);
    return point(
      SIDE / 2 + (x - (box.x0 + box.x1) / 2) * scale,
      SIDE / 2 + (y - (box.y0 + box.y1) / 2) * scale,
      z * scale,
    );
  };

  const canvas = new Canvas();
  for (const { corners, colour: own, tinted, folds, detail } of faces) {
    const worldNormal = point();
    faceNormal(corners, worldNormal);
    const normal = rotate(worldNormal);
    if (normal.z >= 0 || detail === "far") continue;
    // A face that looks straight at the viewer has its exact colour.
    const brightness = Math.min(1, 0.7 - 0.3 * normal.z - 0.2 * normal.y - 0.1 * normal.x);
    const colour = tinted ? PAPER.red : own;
    const [a, b, c, d] = [project(corners[0]), project(corners[1]), project(corners[2]), project(corners[3])];
    canvas.triangle(a, b, c, colour, brightness);
    canvas.triangle(a, c, d, colour, brightness);
    [a, b, c, d].forEach((from, edge, all) => {
      if (folds & (1 << edge))
        canvas.line(from, all[edge + 1] ?? a, colour, brightness * FOLD_BRIGHTNESS, LINE_DEPTH_BIAS);
    });
  }
  for (const loop of loops) {
    loop.map(project).forEach((from, index, all) => {
      canvas.line(from, all[(index + 1) % all.length] ?? from, COLLIDER_COLOUR, 1, Infinity);
    });
  }
  return canvas.rgb;
}

/** A PNG of the views side by side. */
export function drawPreview(model: Model, colliders: readonly Solid[]): Promise<Buffer> {
  const views = VIEWS.map((view) => drawView(model, colliders, view));
  const rowBytes = SIDE * 3;
  const rows = Array.from({ length: SIDE }, (_, row) =>
    views.map((rgb) => rgb.subarray(row * rowBytes, (row + 1) * rowBytes)),
  );
  return sharp(Buffer.concat(rows.flat()), { raw: { width: SIDE * views.length, height: SIDE, channels: 3 } })
    .resize({ height: VIEW_PIXELS })
    .png()
    .toBuffer();
}
