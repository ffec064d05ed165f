// Packs faces into a cell's interleaved, quantised vertex buffer. Each face has four vertices, so all cells
// share one index buffer. The vertex layout is:
//
//   bytes  0-7   int16  x, y, z relative to the cell's corner, and height above the hinge (see `add`)
//          8-11  int16  u, v
//         12-15  uint8  red, green, blue, texture array layer
//         16-19  int8   normal, role
//         20-23  uint8  distance to each of the four edges, log-encoded, for drawing fold lines

import { channel } from "../../city/palette.ts";
import type { Role } from "../../city/plan.ts";
import { type Box, emptyBox, growBox, point } from "../../math/shapes.ts";
import { computeEdgeDistances, type Face, faceNormal } from "../face.ts";
import type { Lamplight } from "./bake-lamplight.ts";

export const VERTEX_BYTES = 24;
const FACE_BYTES = 4 * VERTEX_BYTES;

/** The most faces whose vertices (four each) a 16-bit index buffer can address. Further faces are dropped. */
export const MAX_CELL_FACES = 16383;

/**
 * Fixed-point scale of positions. It is a power of two, so a vertex on the border of two cells decodes to
 * exactly the same position in both, and leaves no crack.
 */
export const STEPS_PER_METRE = 64;
/** Fixed-point scale of texture coordinates. */
export const STEPS_PER_REPEAT = 128;
/** A distance to an edge is stored in one byte, as log2(1 + distance) times this. */
export const STEPS_PER_DOUBLING = 22;

export const ROLE_CODES: Record<Role, number> = { scenery: 0, obstacle: 1, decoration: 2 };

export interface CellMesh {
  /**
   * The first `largeFaces` faces are scenery and obstacles, and the rest are decoration. A far layer skips
   * the decoration by drawing only the start of the buffer.
   */
  vertices: Uint8Array<ArrayBuffer>;
  largeFaces: number;
  faces: number;
  /** The mesh's bounding box, in world coordinates rather than relative to the cell. */
  bounds: Box;
}

/** Scratch buffers shared by all writers. That is safe because the worker bakes one cell at a time. */
const scratch = {
  large: new ArrayBuffer(MAX_CELL_FACES * FACE_BYTES),
  small: new ArrayBuffer(MAX_CELL_FACES * FACE_BYTES),
};
const normal = point();
const distances = new Float32Array(16);

class FaceBuffer {
  faces = 0;
  readonly shorts: Int16Array;
  readonly bytes: Uint8Array;

  constructor(buffer: ArrayBuffer) {
    this.shorts = new Int16Array(buffer);
    this.bytes = new Uint8Array(buffer);
  }
}

export class CellWriter {
  private readonly large = new FaceBuffer(scratch.large);
  private readonly small = new FaceBuffer(scratch.small);
  private readonly bounds = emptyBox();

  /**
   * Positions are stored relative to the origin. Scenery faces up to `minFaceArea` square metres are
   * dropped.
   */
  constructor(
    private readonly originX: number,
    private readonly originZ: number,
    private readonly minFaceArea: number,
    private readonly lamplight: Lamplight,
  ) {}

  /**
   * Appends a face, unless it is too small or can never face the camera. For decoration, `hinge` is the
   * height about which the vertex shader swings it upright as the camera approaches, as in a pop-up book.
   */
  add(face: Face, role: Role, hinge = 0): void {
    const { corners, colour } = face;
    const area = faceNormal(corners, normal);
    if (area <= (role === "scenery" ? this.minFaceArea : 0)) return;
    if (this.large.faces + this.small.faces === MAX_CELL_FACES) return;

    const lit = this.lamplight.apply(face, role);
    computeEdgeDistances(lit, distances);
    const target = role === "decoration" ? this.small : this.large;
    const { shorts, bytes } = target;
    corners.forEach(({ x, y, z, u, v }, corner) => {
      const byte = target.faces * FACE_BYTES + corner * VERTEX_BYTES;
      const short = byte / 2;
      growBox(this.bounds, x, y, z);
      shorts[short] = Math.round((x - this.originX) * STEPS_PER_METRE);
      shorts[short + 1] = Math.round(y * STEPS_PER_METRE);
      shorts[short + 2] = Math.round((z - this.originZ) * STEPS_PER_METRE);
      shorts[short + 3] = Math.round((y - hinge) * STEPS_PER_METRE);
      shorts[short + 4] = Math.round(u * STEPS_PER_REPEAT);
      shorts[short + 5] = Math.round(v * STEPS_PER_REPEAT);
      const shown = lit.cornerColours?.[corner] ?? colour;
      for (let index = 0; index < 3; index++) bytes[byte + 12 + index] = channel(shown, index);
      bytes[byte + 15] = face.textureLayer;
      bytes[byte + 16] = Math.round(normal.x * 127);
      bytes[byte + 17] = Math.round(normal.y * 127);
      bytes[byte + 18] = Math.round(normal.z * 127);
      bytes[byte + 19] = ROLE_CODES[role];
      for (let edge = 0; edge < 4; edge++) {
        const doublings = Math.log2(1 + (distances[corner * 4 + edge] ?? 0));
        bytes[byte + 20 + edge] = Math.min(255, Math.round(doublings * STEPS_PER_DOUBLING));
      }
    });
    target.faces++;
  }

  finish(): CellMesh {
    const { large, small, bounds } = this;
    const faces = large.faces + small.faces;
    const vertices = new Uint8Array(faces * FACE_BYTES);
    vertices.set(large.bytes.subarray(0, large.faces * FACE_BYTES));
    vertices.set(small.bytes.subarray(0, small.faces * FACE_BYTES), large.faces * FACE_BYTES);
    return { vertices, largeFaces: large.faces, faces, bounds };
  }
}
