// Serialises all models to JSON, the form in which the build ships them and the worker receives them.
// Coordinates are quantised, stored as one array per component, and delta-encoded, so that they compress
// well.

import { emptyBox, growBox } from "../math/shapes.ts";
import type { Corner } from "./face.ts";
import type { Model, ModelFace, Models } from "./model.ts";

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
  /** Delta-encoded positions and UVs, with one entry per corner and four corners per face. */
  x: number[];
  y: number[];
  z: number[];
  u: number[];
  v: number[];
}

export type ModelPack = Record<string, PackedModel>;

function packModel({ faces }: Model): PackedModel {
  const deltas = (axis: keyof Corner): number[] =>
    faces
      .flatMap(({ corners }) => corners.map((corner) => Math.round(corner[axis] * QUANTISATION_STEPS)))
      .map((value, index, all) => value - (all[index - 1] ?? 0));
  const papers = faces.map(({ corners, folds, ...paper }) => JSON.stringify(paper));
  const distinct = [...new Set(papers)];
  return {
    papers: distinct.map((paper) => JSON.parse(paper)),
    paper: papers.map((paper) => distinct.indexOf(paper)),
    folds: faces.map(({ folds }) => folds),
    x: deltas("x"),
    y: deltas("y"),
    z: deltas("z"),
    u: deltas("u"),
    v: deltas("v"),
  };
}

function unpackModel(packed: PackedModel): Model {
  const bounds = emptyBox();
  let [x, y, z, u, v, next] = [0, 0, 0, 0, 0, 0];
  const corner = (): Corner => {
    x += (packed.x[next] ?? 0) / QUANTISATION_STEPS;
    y += (packed.y[next] ?? 0) / QUANTISATION_STEPS;
    z += (packed.z[next] ?? 0) / QUANTISATION_STEPS;
    u += (packed.u[next] ?? 0) / QUANTISATION_STEPS;
    v += (packed.v[next] ?? 0) / QUANTISATION_STEPS;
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
