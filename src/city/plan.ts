// The types that city generation outputs, together called the plan. They are plain data in world
// coordinates, with no meshes: the simulation derives colliders and pickups from them, and the mesh baker
// and renderer derive what is drawn.

import type { Box, Point, Triple } from "../math/shapes.ts";
import type { Colour } from "./palette.ts";
import type { Print } from "./prints.ts";

/**
 * How an object is treated. An obstacle collides with the plane and is drawn with an ink outline. Scenery
 * is large and is drawn at every distance. Decoration is small and is drawn only near the camera.
 */
export type Role = "obstacle" | "scenery" | "decoration";

/** The style of facade detail that a block gets at the finest level of detail (LOD). */
export type Finish = "house" | "tower" | "theatre" | "bare";

/** An axis-aligned box with printed faces: a building, a tier of one, or an obstacle. */
export interface Block extends Box {
  colour: Colour;
  print: Print;
  finish: Finish;
  role: Role;
  /** True if the block rests on the ground or on lower tiers, so it can be an occluder down to y = 0. */
  grounded: boolean;
  /** A pyramid roof, or null for a flat one. */
  peak: { height: number; colour: Colour } | null;
  /** Seeds the block's random irregularities, so that they are the same at every level of detail (LOD). */
  seed: number;
}

/** A model placed in the world. */
export interface Prop extends Point {
  model: string;
  /** Yaw in turns, clockwise from above. Obstacles use only quarter turns, as colliders are axis-aligned. */
  turns: number;
  scale: number;
  mirrored: boolean;
  /** The colour of the model's tinted faces. */
  colour: Colour;
  role: Role;
}

export interface PanelCorner extends Point {
  /** Texture coordinates, in repeats of the print. */
  u: number;
  v: number;
}

/** A one-sided quad with no collider: ground, or a surface that the plane cannot reach. */
export interface Panel {
  /** Anticlockwise, as seen from the front. */
  corners: readonly [PanelCorner, PanelCorner, PanelCorner, PanelCorner];
  colour: Colour;
  print: Print;
  role: Exclude<Role, "obstacle">;
  /** Bit n is set if the edge that starts at corner n has a fold line. */
  folds: number;
}

/** The static geometry of one grid square. */
export interface Lot {
  blocks: Block[];
  props: Prop[];
  panels: Panel[];
}

/**
 * A hazard's periodic motion, with a period of `seconds`. A `slide` oscillates between the offsets `-by`
 * and `by`; a `pass` travels from one to the other and restarts; a `swing` is a pendulum; a `spin` rotates.
 *
 * A `run` is not periodic. It travels once from `-by` to `by`, while the plane flies between the two values of z
 * in `during`. So a train never jumps back, and meets the plane at the same place at any speed.
 */
export type Movement =
  | { kind: "slide" | "pass"; by: Triple; seconds: number }
  | { kind: "run"; by: Triple; during: readonly [number, number] }
  | { kind: "swing"; degrees: number; seconds: number }
  | { kind: "spin"; seconds: number };

/** A moving obstacle. Its pose is a function of the tick and the plane's z: see `hazard-movement.ts`. */
export interface Hazard extends Prop {
  movement: Movement;
  /** The phase of the movement at tick 0, in cycles. */
  phase: number;
  /** Set if it moves along z, and so follows the route: where the centre line is at its rest position. */
  routeAtRest?: Point;
}

/** A collision shape, given by centre and half-extents: an ellipsoid if `round`, else an axis-aligned box. */
export interface Solid extends Point {
  round: boolean;
  half: Point;
}

export interface Collider extends Solid {
  /**
   * The hazard that moves this collider, or null if it is static. With a hazard, x, y, z is the rest
   * position.
   */
  hazard: Hazard | null;
  /** The object from a chunk design that this collider belongs to, or null for a generated building. */
  obstacle: Block | Prop | null;
}

export interface Star extends Point {
  /** The index of the star's trail within its row. */
  trail: number;
}

export const POWER_UPS = ["tape", "paperclip", "gust"] as const;
export type PowerUpKind = (typeof POWER_UPS)[number];

export interface PowerUp extends Point {
  kind: PowerUpKind;
}

/** A column of steam that lifts the plane, from its base up to `height` metres above it. */
export interface Vent extends Point {
  height: number;
}

export const MOVES = ["knifeEdge", "swoop", "skim"] as const;
export type MoveName = (typeof MOVES)[number];

/** A place built for a move: a slot's mouth, the bottom of a swoop, or the start of a skim. */
export interface Stunt extends Point {
  move: MoveName;
}

/** A chunk design instantiated at one row, in world space. */
export interface Layout {
  design: string;
  blocks: Block[];
  props: Prop[];
  hazards: Hazard[];
  stars: Star[];
  vents: Vent[];
  powerUp: PowerUp | null;
  stunt?: Stunt;
}
