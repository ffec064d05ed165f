// What the page asks of the baking worker, and what comes back.

import type { Catalogue } from "../city/chunk-design.ts";
import type { CitySpec } from "../city/city.ts";
import type { CellMesh } from "./bake/cell-writer.ts";
import type { ModelPack } from "./model-pack.ts";
import type { Cell } from "./quadtree.ts";

/** A cell's mesh, a root's tile of the light map, or the visibility set of the cell's row. */
export type JobKind = "mesh" | "light" | "pvs";

export interface Job {
  kind: JobKind;
  cell: Cell;
}

export type Baked =
  { kind: "mesh"; mesh: CellMesh } | { kind: "light" | "pvs"; bytes: Uint8Array<ArrayBuffer> };

export type ToWorker =
  | { type: "content"; catalogue: Catalogue; pack: ModelPack }
  | { type: "job"; id: number; city: CitySpec; job: Job };

export interface FromWorker {
  id: number;
  /** Null if the job failed. */
  baked: Baked | null;
}

/** Replies may come late and in any order. */
export type Baker = (city: CitySpec, job: Job, reply: (baked: Baked | null) => void) => void;
