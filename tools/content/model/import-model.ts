// Imports a `.glb` or `.gltf` as the game's paper faces and colliders. This runs in the build, so the
// player downloads no loader, decoder or texture. The steps, in order:
//
//   ../gltf/          parse, validate and decompress the file
//   read-triangles    pose the meshes, and give each triangle one colour
//   triangle-budget   simplify the model if it has too many triangles
//   colliders         read the `hit_box` and `hit_ball` nodes
//   buildModel        join triangles into faces, and find the fold lines

import { readFileSync, statSync } from "node:fs";
import { dirname } from "node:path";
import type { Solid } from "../../../src/city/plan.ts";
import { PRINT_SIZES, PRINTS } from "../../../src/city/prints.ts";
import type { Corner } from "../../../src/streaming/face.ts";
import { boundingRadius, buildModel, type Model, type Part } from "../../../src/streaming/model.ts";
import { fail } from "../../lib/command.ts";
import { EXPORT_AGAIN } from "../gltf/container.ts";
import { type ReadOptions, readGltf } from "../gltf/read-gltf.ts";
import { MAX_MODEL_BYTES, TOO_LARGE } from "../gltf/resources.ts";
import { readScene } from "../gltf/scene.ts";
import { isColliderNode, readColliders } from "./colliders.ts";
import { mergeGradients } from "./face-colours.ts";
import { fitBoxes } from "./fit-boxes.ts";
import { readTriangles } from "./read-triangles.ts";
import { normalAndArea, reversed, sizeOf, type Triangle, type TriangleGroup } from "./triangle.ts";
import { countTriangles, fitTriangleBudget } from "./triangle-budget.ts";

/** In metres. A model outside this range was probably exported in the wrong unit. */
const USUAL_SIZE = { min: 0.25, max: 400 } as const;

/** A model is off-centre if it reaches farther from its origin than this many times its size. */
const MAX_REACH_PER_SIZE = 4;

const MAX_CAUSE_LENGTH = 200;

export interface ImportedModel {
  model: Model;
  /** From the file's `hit_box` and `hit_ball` nodes. */
  colliders: Solid[];
  /** Counting both sides of a double-sided face. */
  triangles: number;
  /** Each follows the file's name, as an error's message does. */
  warnings: string[];
}

/** Box mapping: projects the print along the triangle's main axis, at the print's own size in metres. */
function withProjectedUvs(triangle: Triangle, textureLayer: number): Triangle {
  const { normal } = normalAndArea(triangle);
  const [x, y, z] = [Math.abs(normal.x), Math.abs(normal.y), Math.abs(normal.z)];
  const [width, height] = PRINT_SIZES[PRINTS[textureLayer] ?? "plain"];
  const project = (corner: Corner): Corner => ({
    ...corner,
    u: (x > y && x > z ? corner.z : corner.x) / width,
    v: -(y >= x && y > z ? corner.z : corner.y) / height,
  });
  const [a, b, c] = triangle.corners;
  return { ...triangle, corners: [project(a), project(b), project(c)] };
}

function toPart({ triangles, isDoubleSided, needsUvs, textureLayer, tinted, detail }: TriangleGroup): Part {
  const front = mergeGradients(triangles).map((each) =>
    needsUvs ? withProjectedUvs(each, textureLayer) : each,
  );
  return {
    triangles: isDoubleSided ? [...front, ...front.map(reversed)] : front,
    textureLayer,
    tinted,
    detail,
  };
}

function checkPlacement(model: Model, warn: (message: string) => void): void {
  const size = Math.max(...sizeOf(model.bounds));
  const metres = (length: number): string => `${Number(length.toPrecision(3))} m`;
  if (size < USUAL_SIZE.min || size > USUAL_SIZE.max)
    warn(`is ${metres(size)} across; if that is not intended, export it at one unit to the metre`);
  if (boundingRadius(model) > MAX_REACH_PER_SIZE * size)
    warn(
      `lies ${metres(boundingRadius(model))} from its origin; if that is not intended, move it there before exporting`,
    );
}

async function convert(bytes: Uint8Array, options: ReadOptions): Promise<ImportedModel> {
  const gltf = await readGltf(bytes, options);
  const warnings = new Set(gltf.warnings);
  const warn = (message: string): void => void warnings.add(message);
  const { visible, all } = readScene(gltf.document, warn);
  const drawn = visible.filter((node) => !isColliderNode(node));
  const groups = await fitTriangleBudget(await readTriangles(gltf, drawn, warn), warn);
  const model = buildModel(groups.map(toPart));
  if (model.faces.length === 0)
    fail(
      `has no visible triangles; ${[...warnings].at(-1) ?? "export it with its meshes selected and visible"}`,
    );
  checkPlacement(model, warn);
  const colliders = readColliders(all, warn);
  return { model, colliders, triangles: countTriangles(groups), warnings: [...warnings] };
}

/** Throws an error whose message follows the file's name. */
export function importModel(bytes: Uint8Array, options: ReadOptions): Promise<ImportedModel> {
  return convert(bytes, options).catch((error) => {
    // glTF is read as its types declare it, so JSON of another shape surfaces as one of these.
    if (!(error instanceof TypeError || error instanceof RangeError)) throw error;
    throw new Error(
      `does not have the structure of glTF 2.0 (${error.message.slice(0, MAX_CAUSE_LENGTH)}); ${EXPORT_AGAIN}`,
      { cause: error },
    );
  });
}

export async function importModelFile(path: string, skipsValidator = false): Promise<ImportedModel> {
  const file = statSync(path, { throwIfNoEntry: false }) ?? fail("there is no such file");
  if (!file.isFile()) fail("is not a file");
  if (file.size > MAX_MODEL_BYTES) fail(TOO_LARGE);
  return importModel(readFileSync(path), { folder: dirname(path), skipsValidator });
}

/** Colliders for a model that has none of its own, fitted to the faces that are drawn up close. */
export function fitColliders({ faces }: Model): Solid[] {
  const near = faces.filter(({ detail }) => detail !== "far");
  return fitBoxes((near.length > 0 ? near : faces).map(({ corners }) => corners));
}
