// What the renderer needs to draw one frame: the camera, the time, and the objects that are not part of the city.

import type { Point } from "../math/shapes.ts";
import type { Focus } from "./focus.ts";
import type { InstanceList } from "./instances/instance.ts";
import type { Pose } from "./view.ts";

export interface FrameContent {
  pose: Pose;
  /** The simulation tick to animate the city at. It is fractional when the frame falls between two ticks. */
  tick: number;
  /** How far the plane has flown, which is what moves the trains. */
  planeZ: number;
  /** Set when the camera chases a plane. */
  focus?: Focus;
  /** The time in the day-night cycle, in seconds. */
  daySeconds: number;
  /** The position of the point light that follows the plane at night, or null for none. */
  planeLight: Point | null;
  isTaken(row: number, star: number): boolean;
  /** Adds the instances that are not part of the city, such as the plane. */
  addActors(list: InstanceList): void;
}
