// Serialises all models to JSON, the form in which the build ships them and the worker receives them.
// Coordinates are quantised, stored as one array per component, and move-to-front coded, so that they
// compress well.

import { emptyBox, growBox } from "../math/shapes.ts";
import type { Corner } from "./face.ts";
import type { Model, ModelFace, Models } from "./model.ts";
import { type Coded, decode, encode } from "./move-to-front.ts";

/**
 * Integer steps per metre, and per texture repeat. About 1 mm, which is finer than a baked cell's positions.
 */
const QUANTISATION_STEPS = 1024;

interface PackedModel {
  /** The model's distinct materials: each combination of colour, texture, tint flag and LOD that it uses. */
  papers: Omit<ModelFace, "corners" | "folds">[];
  /** `paper` (an index into `papers`) and `folds` have one entry per face. */
  paper: number[];
  folds: number[];
  /** Positions and UVs, with one entry per corner and four corners per face. */
  x: Coded;
  y: Coded;
  z: Coded;
  u: Coded;
  v: Coded;
}

export type ModelPack = Record<string, PackedModel>;

function packModel({ faces }: Model): PackedModel {
  const coded = (axis: keyof Corner): Coded =>
    encode(
      faces.flatMap(({ corners }) => corners.map((corner) => Math.round(corner[axis] * QUANTISATION_STEPS))),
    );
  const papers = faces.map(({ corners, folds, ...paper }) => JSON.stringify(paper));
  const distinct = [...new Set(papers)];
  return {
    papers: distinct.map((paper) => JSON.parse(paper)),
    paper: papers.map((paper) => distinct.indexOf(paper)),
    folds: faces.map(({ folds }) => folds),
    x: coded("x"),
    y: coded("y"),
    z: coded("z"),
    u: coded("u"),
    v: coded("v"),
  };
}

function unpackModel(packed: PackedModel): Model {
  const bounds = emptyBox();
  const columns = [packed.x, packed.y, packed.z, packed.u, packed.v].map(decode);
  let next = 0;
  const read = (column: number): number => (columns[column]?.[next] ?? 0) / QUANTISATION_STEPS;
  const corner = (): Corner => {
    const [x, y, z, u, v] = [read(0), read(1), read(2), read(3), read(4)];
    next++;
    growBox(bounds, x, y, z);
    return { x, y, z, u, v };
  };
  const faces = packed.folds.map((folds, index): ModelFace => {
    const paper = packed.papers[packed.paper[index] ?? -1];
    if (!paper) throw new Error("The models are damaged.");
    return { corners: [corner(), corner(), corner(), corner()], folds, ...paper };
  });
  return { faces, bounds };
}

export function packModels(models: Models): ModelPack {
  return Object.fromEntries(Object.entries(models).map(([name, model]) => [name, packModel(model)]));
}

export function unpackModels(pack: ModelPack): Models {
  return Object.fromEntries(Object.entries(pack).map(([name, packed]) => [name, unpackModel(packed)]));
}
