// Packs faces into a cell's interleaved, quantised vertex buffer. Each face has four vertices, so all cells
// share one index buffer. The vertex layout is:
//
//   bytes  0-7   int16  x, y, z relative to the mesh's origin, and for decoration its height above the hinge;
//                     for a face that geomorphs, its packed offset; for other faces, the z at which they
//                     start, if they fade as the plane passes
//          8-11  int16  u, v
//         12-15  uint8  red, green, blue, texture array layer
//         16-19  int8   normal, role
//         20-23  uint8  distance to each of the four edges, log-encoded, for drawing fold lines

import { CHUNK, columnLeft } from "../../city/grid.ts";
import { channel } from "../../city/palette.ts";
import type { Role } from "../../city/plan.ts";
import type { Route } from "../../city/route/route.ts";
import { type Box, emptyBox, growBox, point } from "../../math/shapes.ts";
import type { CellMesh, MeshLot, MeshPart } from "../cell-mesh.ts";
import { cameraBoxes, TIER_COUNT, tierOf } from "../culling/face-tiers.ts";
import { isUnderground } from "../culling/portals.ts";
import { type Corners, computeEdgeDistances, type Face, faceNormal } from "../face.ts";
import { type Cell, lotsAcross, ROOT_LEVEL } from "../quadtree.ts";
import type { Lamplight } from "./bake-lamplight.ts";
import { packOffset } from "./geomorph.ts";
import { frontOf, isPassable, passableRuns } from "./passable-faces.ts";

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

/** In place of a z, for a face that never fades. It is beyond the far side of any cell. */
const NEVER_PASSED = 32767;

/** Decoration on a wall, which unrolls upwards instead of swinging through the wall. */
export const DECAL_CODE = 5;

/** Scenery that geomorphs. The codes are negative, so that one comparison finds both. */
export const MORPH_CODES = { fine: -1, coarse: -2 } as const;

export const ROLE_CODES: Record<Role, number> = { scenery: 0, obstacle: 1, decoration: 2 };

/** Above ground and underground. */
const PART_COUNT = 2;

/** Each part has a group of large faces and a group of decoration for every tier. */
const GROUPS_PER_PART = 2 * TIER_COUNT;

/** Scratch buffers shared by all writers. That is safe because the worker bakes one cell at a time. */
const bytes = new Uint8Array(MAX_CELL_FACES * FACE_BYTES);
const shorts = new Int16Array(bytes.buffer);
const normal = point();
const distances = new Float32Array(16);

/** The coarsest LOD is measured from its middle, or a bridge that overhangs it would be out of a position's range. */
export function meshOriginX(cell: Cell): number {
  return columnLeft(cell.column + (cell.level > ROOT_LEVEL ? lotsAcross(cell) / 2 : 0));
}

/** A part's first group of decoration. The group before it is the large faces of tier 0. */
function middleGroup(part: number): number {
  return part * GROUPS_PER_PART + TIER_COUNT;
}

function boundsOf(lots: readonly MeshLot[]): Box {
  const box = emptyBox();
  for (const { bounds } of lots) {
    growBox(box, bounds.x0, bounds.y0, bounds.z0);
    growBox(box, bounds.x1, bounds.y1, bounds.z1);
  }
  return box;
}

export class CellWriter {
  private faces = 0;
  /** The indices of the faces in each group, in the order of the groups in the buffer. */
  private readonly groups = Array.from({ length: PART_COUNT * GROUPS_PER_PART }, (): number[] => []);
  /** For each part: the finished lots, with their ranges counted within their group, and the present lot's bounds. */
  private readonly lots: [MeshLot[], MeshLot[]] = [[], []];
  private readonly lotBounds: [Box, Box] = [emptyBox(), emptyBox()];
  /** The corners of each passable face, by the face's index. */
  private readonly passable = new Map<number, Corners>();
  private readonly cameras: Box[];
  /** The coarsest LOD is not culled by portals, so it saves the second draw call. */
  private readonly hasTunnelPart: boolean;
  /** Positions are stored relative to this point on the cell's near edge. */
  private readonly originX: number;
  private readonly originZ: number;

  constructor(
    cell: Cell,
    private readonly route: Route,
    private readonly lamplight: Lamplight,
  ) {
    this.hasTunnelPart = cell.level <= ROOT_LEVEL;
    this.originX = meshOriginX(cell);
    this.originZ = cell.row * CHUNK;
    this.cameras = cameraBoxes(cell, route);
  }

  /**
   * Appends a face, unless it has no area. For decoration, `hinge` is the height about which the vertex
   * shader swings it upright as the camera approaches, as in a pop-up book.
   */
  add(face: Face, role: Role, hinge = 0, isDecal = false): void {
    // A decal inside the corridor must fade with its wall, which decoration cannot.
    if (isDecal && isPassable(face.corners, "scenery", this.route)) {
      this.add(face, "scenery");
      return;
    }
    const { corners, colour } = face;
    if (faceNormal(corners, normal) === 0 || this.faces === MAX_CELL_FACES) return;

    // A vertex has room to fade or to geomorph, but not both.
    const fades = isPassable(corners, role, this.route);
    const morph = fades || role !== "scenery" ? undefined : face.morph;
    if (!morph && face.morph?.lod === "coarse") return;

    const lit = this.lamplight.apply(face, role);
    computeEdgeDistances(lit, distances);
    const part = this.hasTunnelPart && isUnderground(corners, this.route) ? 1 : 0;
    const tier = tierOf(corners, normal, this.cameras);
    this.groups[middleGroup(part) + (role === "decoration" ? tier : -1 - tier)]?.push(this.faces);
    if (fades) this.passable.set(this.faces, corners);
    const front = fades ? (frontOf(corners) - this.originZ) * STEPS_PER_METRE : NEVER_PASSED;
    const roleCode = morph ? MORPH_CODES[morph.lod] : isDecal ? DECAL_CODE : ROLE_CODES[role];
    corners.forEach((at, corner) => {
      const { x, y, z, u, v } = at;
      const byte = this.faces * FACE_BYTES + corner * VERTEX_BYTES;
      const short = byte / 2;
      growBox(this.lotBounds[part], x, y, z);
      shorts[short] = Math.round((x - this.originX) * STEPS_PER_METRE);
      shorts[short + 1] = Math.round(y * STEPS_PER_METRE);
      shorts[short + 2] = Math.round((z - this.originZ) * STEPS_PER_METRE);
      if (morph) shorts[short + 3] = packOffset(at, morph.hidden[corner] ?? at);
      else shorts[short + 3] = role === "decoration" ? Math.round((y - hinge) * STEPS_PER_METRE) : front;
      shorts[short + 4] = Math.round(u * STEPS_PER_REPEAT);
      shorts[short + 5] = Math.round(v * STEPS_PER_REPEAT);
      const shown = lit.cornerColours?.[corner] ?? colour;
      for (let index = 0; index < 3; index++) bytes[byte + 12 + index] = channel(shown, index);
      bytes[byte + 15] = face.textureLayer;
      bytes[byte + 16] = Math.round(normal.x * 127);
      bytes[byte + 17] = Math.round(normal.y * 127);
      bytes[byte + 18] = Math.round(normal.z * 127);
      bytes[byte + 19] = roleCode;
      for (let edge = 0; edge < 4; edge++) {
        const doublings = Math.log2(1 + (distances[corner * 4 + edge] ?? 0));
        bytes[byte + 20 + edge] = Math.min(255, Math.round(doublings * STEPS_PER_DOUBLING));
      }
    });
    this.faces++;
  }

  /** Call after adding each lot's faces. */
  endLot(cell: Cell): void {
    this.lotBounds.forEach((bounds, part) => {
      const end = this.groups[middleGroup(part) - 1]?.length ?? 0;
      const first = this.lots[part]?.at(-1)?.end ?? 0;
      if (bounds.x0 <= bounds.x1) this.lots[part]?.push({ cell, bounds, first, end });
      this.lotBounds[part] = emptyBox();
    });
  }

  /** Sorts the faces by group, keeping their order within each. */
  finish(): CellMesh {
    const vertices = new Uint8Array(this.faces * FACE_BYTES);
    const starts = [0];
    let next = 0;
    const passable: [number, Corners][] = [];
    for (const group of this.groups) {
      for (const face of group) {
        const corners = this.passable.get(face);
        if (corners) passable.push([next, corners]);
        vertices.set(bytes.subarray(face * FACE_BYTES, (face + 1) * FACE_BYTES), next++ * FACE_BYTES);
      }
      starts.push(next);
    }
    const parts = this.lots.map((lots, part): MeshPart => {
      const middle = middleGroup(part);
      const [first = 0, tierStart = 0, largeEnd = 0] = [
        starts[middle - TIER_COUNT],
        starts[middle - 1],
        starts[middle],
      ];
      return {
        bounds: boundsOf(lots),
        isUnderground: part === 1,
        firsts: starts.slice(middle - TIER_COUNT, middle).reverse(),
        ends: starts.slice(middle + 1, middle + 1 + TIER_COUNT),
        largeEnd,
        passable: passableRuns(passable.filter(([index]) => index >= first && index < largeEnd)),
        lots: lots.map((lot) => ({ ...lot, first: tierStart + lot.first, end: tierStart + lot.end })),
      };
    });
    return { vertices, parts: parts.filter(({ lots }) => lots.length > 0), cameras: this.cameras };
  }
}
