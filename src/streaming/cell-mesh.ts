// A baked cell: its vertices, and the ranges of them that culling chooses between.

import type { Box } from "../math/shapes.ts";
import type { Cell } from "./quadtree.ts";

/** One lot's share of a part. In the coarsest LOD it is a whole column of lots. */
export interface MeshLot {
  cell: Cell;
  bounds: Box;
  /** Where its large faces of tier 0 start and end. A draw call covers the first lot in view to the last. */
  first: number;
  end: number;
}

/** Faces that start in the same metre of z, which `bounds.z0` is rounded down to, and the range that holds them all. */
export interface PassableRun {
  bounds: Box;
  first: number;
  end: number;
}

/** A run of a cell's faces that takes one draw call. See `culling/face-tiers.ts` for their order. */
export interface MeshPart {
  /** In world coordinates. */
  bounds: Box;
  /** True for the inside of a tunnel, and false for everything else. */
  isUnderground: boolean;
  /** For each tier, the first face and the end of the range that holds it and all lower tiers. */
  firsts: number[];
  ends: number[];
  /** Where the large faces end and the decoration starts. */
  largeEnd: number;
  /** Its faces that fade as the plane passes them. */
  passable: PassableRun[];
  /** From the corridor outwards, because the outer lots are the likeliest to be hidden or off screen. */
  lots: MeshLot[];
}

export interface CellMesh {
  /** See `bake/cell-writer.ts` for the layout. */
  vertices: Uint8Array<ArrayBuffer>;
  /** What is above ground and what is in a tunnel. A part with no faces is left out. */
  parts: MeshPart[];
  /** The camera positions that the faces were sorted into tiers for. */
  cameras: Box[];
}
