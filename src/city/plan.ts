// What a planned piece of the city is made of. Plans are plain data: the flight reads colliders and
// stars from them, and the baker and the renderer read the rest.

import type { Box, Point, Triple } from "../math/shapes.ts";
import type { Colour } from "./palette.ts";
import type { Print } from "./prints.ts";

/**
 * Obstacles can hit you, and are outlined in ink. Scenery is large, and drawn at every distance.
 * Decoration is small, and folds up only within the near range.
 */
export type Role = "obstacle" | "scenery" | "decoration";

/** What a block is dressed with up close. */
export type Finish = "house" | "tower" | "theatre" | "bare";

export interface Block extends Box {
  colour: Colour;
  print: Print;
  finish: Finish;
  role: Role;
  /** Solid all the way down, by itself or on the tiers below: it can hide what is behind it. */
  grounded: boolean;
  /** A pyramid on top, or null for a flat roof. */
  peak: { height: number; colour: Colour } | null;
  /** Names the block's own random stream, so that every level of detail nudges it alike. */
  seed: number;
}

/** A placed model. */
export interface Prop extends Point {
  model: string;
  /** About the vertical, clockwise from above. Obstacles turn by quarters only. */
  turns: number;
  scale: number;
  mirrored: boolean;
  /** The colour of the model's tinted faces. */
  colour: Colour;
  role: Role;
}

/** A flat piece of ground. Patches of one lot do not overlap, except for markings. */
export interface Patch {
  x0: number;
  z0: number;
  x1: number;
  z1: number;
  colour: Colour;
  print: Print;
  /** Road paint, laid over the ground and drawn only up close. */
  marking: boolean;
}

/** Everything on one lot that stands still. */
export interface Lot {
  blocks: Block[];
  props: Prop[];
  patches: Patch[];
}

export type Movement =
  | { kind: "slide" | "pass"; by: Triple; seconds: number }
  | { kind: "swing"; degrees: number; seconds: number }
  | { kind: "spin"; seconds: number };

/** An obstacle that moves. Its place is a function of the tick: see `hazard-movement.ts`. */
export interface Hazard extends Prop {
  movement: Movement;
  /** In cycles. */
  phase: number;
}

/** A box or an ellipsoid, by centre and half-size. */
export interface Solid extends Point {
  round: boolean;
  half: Point;
}

export interface Collider extends Solid {
  /** What carries it. The centre given is the one at rest. */
  hazard: Hazard | null;
  /** The thing of a design that it is part of, or null for the buildings along the way. */
  obstacle: Block | Prop | null;
}

export interface Star extends Point {
  /** Which of its row's trails it belongs to. */
  trail: number;
}

export const POWER_UPS = ["tape", "paperclip", "gust"] as const;
export type PowerUpKind = (typeof POWER_UPS)[number];

export interface PowerUp extends Point {
  kind: PowerUpKind;
}

/** A column of steam, from the ground at its place up to `height`. */
export interface Vent {
  x: number;
  z: number;
  height: number;
}

/** The part of a chunk that comes from its design. */
export interface Layout {
  design: string;
  blocks: Block[];
  props: Prop[];
  hazards: Hazard[];
  stars: Star[];
  vents: Vent[];
  powerUp: PowerUp | null;
}
