// What the renderer is asked to draw.

import type { Point } from "../math/shapes.ts";
import type { InstanceList } from "./instances/instance.ts";
import type { Pose } from "./view.ts";

export interface FrameContent {
  pose: Pose;
  /** May be fractional. */
  tick: number;
  /** How long the day has been going by, in seconds. */
  daySeconds: number;
  /** Where the plane's own light shines from at night, if there is one. */
  planeLight: Point | null;
  isTaken(row: number, star: number): boolean;
  /** Lists whatever is not part of the city, such as the plane. */
  addActors(list: InstanceList): void;
}
