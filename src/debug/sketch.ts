// Draws lines in the world on a 2D canvas over the game's. They show through walls, stay sharp at any
// render scale, and add nothing to the counters that the overlay reports.

import { Vector3 } from "@babylonjs/core/Maths/math.vector.pure";
import type { Box, Point, Triple } from "../math/shapes.ts";
import type { Renderer } from "../render/renderer.ts";
import { create } from "./panel.ts";

/** Lines are cut off this far in front of the camera, in metres. */
const NEAR_PLANE = 0.5;

const RING_SEGMENTS = 20;

/** The bits of a corner's index say which end of each axis it is at. */
const CORNERS = [0, 1, 2, 3, 4, 5, 6, 7];
const AXIS_BITS = [1, 2, 4];

export class Sketch {
  readonly canvas = create("canvas", { className: "overlay-sheet", hidden: true, ariaHidden: "true" });
  private readonly pen = this.canvas.getContext("2d");

  constructor(private readonly renderer: Renderer) {}

  /** Starts an empty picture. */
  clear(width: number, height: number): void {
    const { canvas } = this;
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    this.pen?.clearRect(0, 0, width, height);
  }

  /** Strokes whatever shapes `trace` adds. */
  stroke(colour: string, trace: () => void): void {
    const { pen } = this;
    if (!pen) return;
    pen.beginPath();
    trace();
    pen.strokeStyle = colour;
    pen.lineWidth = Math.max(1, this.canvas.width / this.canvas.clientWidth);
    pen.stroke();
  }

  box({ x0, y0, z0, x1, y1, z1 }: Box): void {
    this.hull((corner) => [corner & 1 ? x1 : x0, corner & 2 ? y1 : y0, corner & 4 ? z1 : z0]);
  }

  /** The twelve edges between eight corners. */
  hull(place: (corner: number) => Triple): void {
    const corners = CORNERS.map((corner) => this.toCamera(...place(corner)));
    for (const [index, from] of corners.entries()) {
      for (const bit of AXIS_BITS) {
        const to = corners[index | bit];
        if (to && to !== from) this.line(from, to);
      }
    }
  }

  /** An ellipsoid, as a ring about each axis. */
  ball({ x, y, z }: Point, half: Point): void {
    for (let axis = 0; axis < 3; axis++) {
      let last: Vector3 | undefined;
      for (let segment = 0; segment <= RING_SEGMENTS; segment++) {
        const angle = (2 * Math.PI * segment) / RING_SEGMENTS;
        const unit = [0, Math.cos(angle), Math.sin(angle)];
        const along = (index: number): number => unit[(index + axis) % 3] ?? 0;
        const next = this.toCamera(x + half.x * along(0), y + half.y * along(1), z + half.z * along(2));
        if (last) this.line(last, next);
        last = next;
      }
    }
  }

  /** The near layer's camera is wherever the frame was drawn from, the free camera included. */
  private toCamera(x: number, y: number, z: number): Vector3 {
    const { layers, view } = this.renderer;
    const place = new Vector3(x, y, z - view.anchor);
    const toView = layers.active[0]?.camera.getViewMatrix();
    return toView ? Vector3.TransformCoordinatesToRef(place, toView, place) : place;
  }

  private line(from: Vector3, to: Vector3): void {
    if (from.z < NEAR_PLANE && to.z < NEAR_PLANE) return;
    const clip = (end: Vector3): Vector3 =>
      end.z < NEAR_PLANE ? Vector3.Lerp(from, to, (NEAR_PLANE - from.z) / (to.z - from.z)) : end;
    this.pen?.moveTo(...this.toPixel(clip(from)));
    this.pen?.lineTo(...this.toPixel(clip(to)));
  }

  private toPixel({ x, y, z }: Vector3): [number, number] {
    const { halfWidth, halfHeight } = this.renderer.view;
    const { width, height } = this.canvas;
    return [((1 + x / z / halfWidth) * width) / 2, ((1 - y / z / halfHeight) * height) / 2];
  }
}
