// Helpers that set up an `Instance` as a paper plane, or as a small self-lit object such as a particle.

import { PAPER } from "../../city/palette.ts";
import { PRINTS } from "../../city/prints.ts";
import type { PaperKind, PlaneKind } from "../../flight/plane-kinds.ts";
import type { Point } from "../../math/shapes.ts";
import { type Instance, packPaperStyle, ROLES, VERTEX_ANIMATIONS } from "../instances/instance.ts";

export type Paper = Pick<PaperKind, "colour" | "print" | "accent">;

export function posePlane(instance: Instance, kind: PlaneKind, paper: Paper, { x, y, z }: Point): Instance {
  instance.reset(kind.model, x, y, z, PAPER[paper.colour]);
  instance.paperStyle = packPaperStyle(PRINTS.indexOf(paper.print), PAPER[paper.accent]);
  instance.role = ROLES.bright;
  instance.animation = VERTEX_ANIMATIONS.flex;
  return instance;
}

/** Sets `instance` up as a self-lit object, which shadows do not darken. */
export function poseSelfLit(
  instance: Instance,
  model: string,
  x: number,
  y: number,
  z: number,
  colour: number,
  scale: number,
): Instance {
  instance.reset(model, x, y, z, colour);
  instance.role = ROLES.bright;
  instance.scale = scale;
  return instance;
}
