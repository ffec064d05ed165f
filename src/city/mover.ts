// A harmless moving object. It has no collider, and the instance vertex shader animates it.

import type { Point } from "../math/shapes.ts";
import type { Colour } from "./palette.ts";

/** The motions that the instance vertex shader can apply to a model. */
export type VertexAnimation = "walk" | "circle" | "bob" | "flutter" | "dangle" | "rise";

export interface Mover extends Point {
  model: string;
  animation: VertexAnimation;
  /** The size of the motion: the length of a walk, the radius of a circle, the height of a bob or rise. */
  amplitude: number;
  /** Animation cycles per second. */
  rate: number;
  /** The animation's phase at tick 0, in cycles. */
  phase: number;
  /** Yaw, in turns. */
  turns: number;
  scale: number;
  colour: Colour;
  /** A large mover is drawn in the far layers as well as the near one. */
  large: boolean;
}
