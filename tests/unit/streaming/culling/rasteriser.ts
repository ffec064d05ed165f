// A small z-buffer rasteriser that draws both sides of every face, and marks the pixels where the nearest
// surface is a back face. The game culls those, so there it would show a gap.

import { MORPH_CODES, STEPS_PER_METRE, VERTEX_BYTES } from "../../../../src/streaming/bake/cell-writer.ts";
import { ViewFrustum } from "../../../../src/streaming/culling/view-frustum.ts";

export const MARKER = 0xff00ff;
export const SKY = -1;

/** A back face must be this many metres in front to count, so that the two sides of a sheet do not fight. */
const BACK_FACE_BIAS = 0.08;

export class Picture {
  constructor(view, width, height) {
    Object.assign(this, { width, height, frustum: new ViewFrustum().aim(view) });
    this.scaleX = width / 2 / view.halfWidth;
    this.scaleY = height / 2 / view.halfHeight;
    this.depths = new Float32Array(width * height).fill(Infinity);
    this.colours = new Int32Array(width * height).fill(SKY);
  }

  /** Draws the draw calls that `CellsHarness` recorded. */
  drawLayers(layers, marksBackFaces) {
    for (const { near, far, draws } of layers) {
      for (const { bytes, x, z, first, faces } of draws) {
        const [shorts, octets] = [new Int16Array(bytes), new Uint8Array(bytes)];
        const cornerAt = (vertex) => {
          const at = (vertex * VERTEX_BYTES) / 2;
          const metres = (axis) => shorts[at + axis] / STEPS_PER_METRE;
          return { x: x + metres(0), y: metres(1), z: z + metres(2) };
        };
        for (let vertex = first * 4; vertex < (first + faces) * 4; vertex += 4) {
          const at = vertex * VERTEX_BYTES + 12;
          // Close by, the coarse form of a model is hidden inside its fine one.
          if (octets[at + 7] === (MORPH_CODES.coarse & 255)) continue;
          const colour = (octets[at] << 16) | (octets[at + 1] << 8) | octets[at + 2];
          const corners = [
            cornerAt(vertex),
            cornerAt(vertex + 1),
            cornerAt(vertex + 2),
            cornerAt(vertex + 3),
          ];
          this.drawFace(corners, colour, marksBackFaces, near, far);
        }
      }
    }
    return this;
  }

  drawFace(corners, colour, marksBackFaces, near, far) {
    const { eye, right, up, forward } = this.frustum;
    const [a, b, c, d] = corners.map(({ x, y, z }) => {
      const along = (axis) => (x - eye.x) * axis.x + (y - eye.y) * axis.y + (z - eye.z) * axis.z;
      return { x: along(right), y: along(up), z: along(forward) };
    });
    if (this.missesEveryPixel(a, b, c, d, near)) return;
    this.drawTriangle([a, b, c], colour, marksBackFaces, near, far);
    this.drawTriangle([a, c, d], colour, marksBackFaces, near, far);
  }

  count(colour) {
    return this.colours.reduce((sum, each) => sum + (each === colour ? 1 : 0), 0);
  }

  /** The world position of what a pixel shows. */
  positionAt(pixel) {
    const { eye, right, up, forward } = this.frustum;
    const across = ((pixel % this.width) + 0.5 - this.width / 2) / this.scaleX;
    const above = (this.height / 2 - Math.floor(pixel / this.width) - 0.5) / this.scaleY;
    const at = (axis) =>
      eye[axis] + (right[axis] * across + up[axis] * above + forward[axis]) * this.depths[pixel];
    return { x: at("x"), y: at("y"), z: at("z") };
  }

  /** Most faces are out of view or between pixel centres, and this is much quicker than clipping them. */
  private missesEveryPixel(a, b, c, d, near) {
    if (Math.max(a.z, b.z, c.z, d.z) < near) return true;
    if (Math.min(a.z, b.z, c.z, d.z) < near) return false;
    const misses = (p, q, r, s, scale, size) => {
      const from = Math.max(0, size / 2 + scale * Math.min(p, q, r, s));
      const to = Math.min(size, size / 2 + scale * Math.max(p, q, r, s));
      return Math.ceil(from - 0.5) > to - 0.5;
    };
    return (
      misses(a.x / a.z, b.x / b.z, c.x / c.z, d.x / d.z, this.scaleX, this.width) ||
      misses(a.y / a.z, b.y / b.z, c.y / c.z, d.y / d.z, this.scaleY, this.height)
    );
  }

  /** Clips a triangle in view space to the near plane, and projects it. The third coordinate becomes 1 / depth. */
  private drawTriangle(corners, colour, marksBackFaces, near, far) {
    const points = [];
    const project = (x, y, z) =>
      points.push({
        x: this.width / 2 + (x * this.scaleX) / z,
        y: this.height / 2 - (y * this.scaleY) / z,
        z: 1 / z,
      });
    for (let index = 0; index < 3; index++) {
      const [from, to] = [corners[index], corners[(index + 1) % 3]];
      if (from.z >= near) project(from.x, from.y, from.z);
      if (from.z >= near === to.z >= near) continue;
      const t = (near - from.z) / (to.z - from.z);
      project(from.x + (to.x - from.x) * t, from.y + (to.y - from.y) * t, near);
    }
    for (let index = 2; index < points.length; index++)
      this.fill(points[0], points[index - 1], points[index], colour, marksBackFaces, far);
  }

  private fill(a, b, c, colour, marksBackFaces, far) {
    const area = (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
    const isBack = area > 0;
    if (area === 0 || (isBack && !marksBackFaces)) return;
    const x0 = Math.max(0, Math.round(Math.min(a.x, b.x, c.x)));
    const x1 = Math.min(this.width, Math.max(a.x, b.x, c.x));
    const y1 = Math.min(this.height, Math.max(a.y, b.y, c.y));
    for (let y = Math.max(0, Math.round(Math.min(a.y, b.y, c.y))) + 0.5; y <= y1; y++) {
      for (let x = x0 + 0.5; x <= x1; x++) {
        const s = ((x - a.x) * (c.y - a.y) - (y - a.y) * (c.x - a.x)) / area;
        const t = ((b.x - a.x) * (y - a.y) - (b.y - a.y) * (x - a.x)) / area;
        if (s < -1e-9 || t < -1e-9 || s + t > 1 + 1e-9) continue;
        const depth = 1 / (a.z + (b.z - a.z) * s + (c.z - a.z) * t) + (isBack ? BACK_FACE_BIAS : 0);
        const pixel = Math.floor(y) * this.width + Math.floor(x);
        if (depth >= this.depths[pixel] || depth > far) continue;
        this.depths[pixel] = depth;
        this.colours[pixel] = isBack ? MARKER : colour;
      }
    }
  }
}
