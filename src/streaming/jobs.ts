// The messages between the main thread and the Web Worker that bakes the city.

import type { Catalogue } from "../city/chunk-design.ts";
import type { CitySpec } from "../city/city.ts";
import type { BakedModels } from "./bake/bake-models.ts";
import type { CellMesh } from "./cell-mesh.ts";
import type { Cell } from "./quadtree.ts";

/**
 * What to bake: a cell's mesh, a root cell's light map tile, or the potentially visible set of a cell's row.
 */
export type JobKind = "mesh" | "light" | "pvs";

export interface Job {
  kind: JobKind;
  cell: Cell;
}

export type Baked =
  { kind: "mesh"; mesh: CellMesh } | { kind: "light" | "pvs"; bytes: Uint8Array<ArrayBuffer> };

export type ToWorker =
  | { type: "catalogue"; catalogue: Catalogue }
  | { type: "models"; json: string }
  /** `city` is null if it is the same as the last job's, because a fixed course is slow to copy. */
  | { type: "job"; id: number; city: CitySpec | null; job: Job };

export interface JobReply {
  id: number;
  /** The job's result, or null if baking threw an error. */
  baked: Baked | null;
}

/** The answer to the "models" message. `models` is null if the JSON is not a whole `ModelPack`. */
export interface ModelsReply {
  models: BakedModels | null;
}

/** Starts a bake job. `reply` is called later, and jobs may finish in any order. */
export type Baker = (city: CitySpec, job: Job, reply: (baked: Baked | null) => void) => void;
