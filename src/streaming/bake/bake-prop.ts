// Bakes one placed model into a cell, in the form that the cell's LOD uses.

import type { Prop } from "../../city/plan.ts";
import { ALL_OVER, PRINTS } from "../../city/prints.ts";
import type { Route } from "../../city/route/route.ts";
import { modelToWorld } from "../../city/solids.ts";
import { point } from "../../math/shapes.ts";
import { type Corner, type Corners, type Face, faceNormal } from "../face.ts";
import type { Model, ModelFace, Models } from "../model.ts";
import { ROOT_LEVEL } from "../quadtree.ts";
import type { CellWriter } from "./cell-writer.ts";
import { hideInside, shrinkToPoint } from "./geomorph.ts";
import { addPaperTrim } from "./paper-trim.ts";
import { projectPrint } from "./quads.ts";

/**
 * For each LOD, the area in square metres that a scenery prop's largest face must exceed. It is about one pixel
 * of the far layer at the distance where that LOD begins. A prop is kept or dropped whole, or it would have holes.
 */
const MIN_FACE_AREA = [0, 2, 2, 8];

/** The coarsest LOD also drops any face smaller than this. The hole that it leaves is a texel or two wide. */
const DISTANT_FACE_AREA = 4;

const normal = point();

function isTooSmall({ role, scale }: Prop, { faces }: Model, level: number): boolean {
  const least = (MIN_FACE_AREA[level] ?? 0) / (scale * scale);
  return role === "scenery" && faces.every(({ corners }) => faceNormal(corners, normal) <= least);
}

function placeFace(prop: Prop, { corners, colour, textureLayer, folds, tinted }: ModelFace): Face {
  const toWorld = ({ x, y, z, u, v }: Corner): Corner => {
    // Flip the texture's u on a mirrored model, so that any text on it does not read backwards.
    const corner = { x, y, z, u: prop.mirrored ? -u : u, v };
    modelToWorld(prop, x, y, z, corner);
    return corner;
  };
  const [a, b, c, d] = [toWorld(corners[0]), toWorld(corners[1]), toWorld(corners[2]), toWorld(corners[3])];
  const wound: Corners = prop.mirrored ? [b, a, d, c] : [a, b, c, d];
  const print = PRINTS[textureLayer];
  if (print && ALL_OVER.includes(print)) projectPrint(wound, print);
  const mirroredFolds = (folds & 5) | ((folds & 2) << 2) | ((folds & 8) >> 2);
  return {
    corners: wound,
    colour: tinted ? prop.colour : colour,
    textureLayer,
    folds: prop.mirrored ? mirroredFolds : folds,
  };
}

/** The finest LOD of scenery holds its coarse form too, and geomorphs between the two. */
function bakeMorphing(writer: CellWriter, prop: Prop, model: Model): void {
  const isDropped = isTooSmall(prop, model, ROOT_LEVEL);
  const hasCoarseForm = !isDropped && model.faces.some(({ detail }) => detail === "far");
  const { x0, x1, y0, y1, z0, z1 } = model.bounds;
  const centre = point();
  modelToWorld(prop, (x0 + x1) / 2, (y0 + y1) / 2, (z0 + z1) / 2, centre);
  for (const source of model.faces) {
    const { detail } = source;
    if (detail === "far" && isDropped) continue;
    const face = placeFace(prop, source);
    if (detail !== "all" && hasCoarseForm)
      face.morph = hideInside(face.corners, centre, detail === "near" ? "fine" : "coarse");
    else if (detail === "near" || isDropped) face.morph = shrinkToPoint(face.corners);
    writer.add(face, prop.role);
  }
}

export function bakeProp(writer: CellWriter, prop: Prop, models: Models, level: number, route: Route): void {
  const { role } = prop;
  // An obstacle cannot geomorph, so it keeps its shape as long as it is watched. It may fill the screen, so that is
  // the shape of the model `NAME-close` if there is one.
  const keepsShape = role === "obstacle" && level <= ROOT_LEVEL;
  const closeUp = keepsShape ? models[`${prop.model}-close`] : undefined;
  const isFine = level === 0 || keepsShape;
  const model = closeUp ?? models[prop.model];
  if (!model || (level > 0 && (role === "decoration" || isTooSmall(prop, model, level)))) return;
  if (level === 0 && role === "scenery") {
    bakeMorphing(writer, prop, model);
    return;
  }
  for (const source of model.faces) {
    if (source.detail === (isFine ? "far" : "near")) continue;
    const face = placeFace(prop, source);
    if (level > ROOT_LEVEL && faceNormal(face.corners, normal) < DISTANT_FACE_AREA) continue;
    writer.add(face, role, prop.y);
    if (level === 0 && role === "obstacle") addPaperTrim(writer, face, route, prop.z);
  }
}
