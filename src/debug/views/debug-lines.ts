// Draws world-space debug lines on a 2D canvas placed over the game's. They are not depth-tested, stay sharp
// at any render scale, and add no draw calls to the overlay's counters.

import { Vector3 } from "@babylonjs/core/Maths/math.vector.pure";
import type { Box, Point, Triple } from "../../math/shapes.ts";
import type { Renderer } from "../../render/renderer.ts";
import { create } from "../panel.ts";

/** Lines are clipped to a plane this far in front of the camera, in metres. */
const NEAR_PLANE = 0.5;

const RING_SEGMENTS = 28;

/** Half the angular size of the cross that marks a sphere's centre, in radians. */
const CROSS_HALF_ANGLE = 0.006;

/** Where captions start, as a fraction of the canvas's height from the top. */
const CAPTION_TOP = 0.14;

/** The eight corners of a box. Bits 0, 1 and 2 of an index select the low or high end of x, y and z. */
const CORNERS = [0, 1, 2, 3, 4, 5, 6, 7];
const AXIS_BITS = [1, 2, 4];

export class DebugLines {
  readonly canvas = create("canvas", { className: "overlay-sheet", hidden: true, ariaHidden: "true" });
  private readonly context = this.canvas.getContext("2d");

  constructor(private readonly renderer: Renderer) {}

  /** Resizes the canvas if necessary, and erases the last frame's lines. */
  clear(width: number, height: number): void {
    const { canvas } = this;
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    this.context?.clearRect(0, 0, width, height);
  }

  /** Draws, in one colour, all the shapes that the `addShapes` callback adds. */
  stroke(colour: string, addShapes: () => void): void {
    const { context } = this;
    if (!context) return;
    context.beginPath();
    addShapes();
    context.strokeStyle = colour;
    context.lineWidth = Math.max(1, this.canvas.width / this.canvas.clientWidth);
    context.stroke();
  }

  box({ x0, y0, z0, x1, y1, z1 }: Box): void {
    this.hexahedron((corner) => [corner & 1 ? x1 : x0, corner & 2 ? y1 : y0, corner & 4 ? z1 : z0]);
  }

  /**
   * Adds the twelve edges of a box or frustum. `cornerAt` gives the world position of each index in
   * `CORNERS`.
   */
  hexahedron(cornerAt: (corner: number) => Triple): void {
    const corners = CORNERS.map((corner) => this.toViewSpace(...cornerAt(corner)));
    for (const [index, from] of corners.entries()) {
      for (const bit of AXIS_BITS) {
        const to = corners[index | bit];
        if (to && to !== from) this.line(from, to);
      }
    }
  }

  /** Adds an ellipsoid with the semi-axes `half`, drawn as one ring around each axis. */
  ellipsoid({ x, y, z }: Point, half: Point): void {
    for (let axis = 0; axis < 3; axis++) {
      this.ring((cos, sin) => {
        const along = (index: number): number => [0, cos, sin][(index + axis) % 3] ?? 0;
        return this.toViewSpace(x + half.x * along(0), y + half.y * along(1), z + half.z * along(2));
      });
    }
  }

  /**
   * Adds a sphere's silhouette, and a small cross at its centre. If the camera is inside the sphere, only the
   * cross is added.
   */
  sphereSilhouette({ x, y, z }: Point, radius: number): void {
    const centre = this.toViewSpace(x, y, z);
    const crossSize = centre.z * CROSS_HALF_ANGLE;
    this.line(centre.add(new Vector3(-crossSize, 0, 0)), centre.add(new Vector3(crossSize, 0, 0)));
    this.line(centre.add(new Vector3(0, -crossSize, 0)), centre.add(new Vector3(0, crossSize, 0)));
    // In perspective, the silhouette is the circle where rays from the camera are tangent to the sphere. It
    // is nearer than the sphere's centre, and smaller than its radius.
    const share = 1 - (radius * radius) / centre.lengthSquared();
    if (share <= 0) return;
    const size = radius * Math.sqrt(share);
    const across = centre.cross(Vector3.UpReadOnly).normalize().scale(size);
    const up = centre.cross(across).normalize().scale(size);
    this.ring((cos, sin) => centre.scale(share).add(across.scale(cos)).add(up.scale(sin)));
  }

  /** Draws lines of text on a dark background, below the HUD. */
  caption(lines: readonly string[]): void {
    const { context, canvas } = this;
    if (!context) return;
    const unit = canvas.width / canvas.clientWidth;
    context.font = `${12 * unit}px ui-monospace, monospace`;
    lines.forEach((line, index) => {
      const top = canvas.height * CAPTION_TOP + index * 20 * unit;
      context.fillStyle = "#1c2438";
      context.fillRect(0, top, context.measureText(line).width + 12 * unit, 20 * unit);
      context.fillStyle = "#fff8ea";
      context.fillText(line, 6 * unit, top + 14 * unit);
    });
  }

  private ring(pointAt: (cos: number, sin: number) => Vector3): void {
    let last = pointAt(1, 0);
    for (let segment = 1; segment <= RING_SEGMENTS; segment++) {
      const angle = (2 * Math.PI * segment) / RING_SEGMENTS;
      const next = pointAt(Math.cos(angle), Math.sin(angle));
      this.line(last, next);
      last = next;
    }
  }

  /**
   * Transforms a world position to view space, allowing for the floating origin. It uses the near layer's
   * camera, which follows the free camera when that is on.
   */
  private toViewSpace(x: number, y: number, z: number): Vector3 {
    const { layers, view } = this.renderer;
    const position = new Vector3(x, y, z - view.originZ);
    return Vector3.TransformCoordinatesToRef(position, layers.near.camera.viewMatrix, position);
  }

  private line(from: Vector3, to: Vector3): void {
    if (from.z < NEAR_PLANE && to.z < NEAR_PLANE) return;
    const clip = (end: Vector3): Vector3 =>
      end.z < NEAR_PLANE ? Vector3.Lerp(from, to, (NEAR_PLANE - from.z) / (to.z - from.z)) : end;
    this.context?.moveTo(...this.toPixel(clip(from)));
    this.context?.lineTo(...this.toPixel(clip(to)));
  }

  private toPixel({ x, y, z }: Vector3): [number, number] {
    const { halfWidth, halfHeight } = this.renderer.view;
    const { width, height } = this.canvas;
    return [((1 + x / z / halfWidth) * width) / 2, ((1 - y / z / halfHeight) * height) / 2];
  }
}
