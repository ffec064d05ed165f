// The overlay's hooks into the frame.

import type { Pose } from "./view.ts";

export class DebugOptions {
  /** -1 to let distance decide. */
  forcedLevel = -1;
  /** Stops the streaming. */
  frozen = false;
  /** The one layer whose contents are drawn, or -1 for all. */
  soloLayer = -1;
  wireframe = false;
  /** Holds the day at this many seconds from take-off. */
  daySeconds: number | null = null;
  /** Draws from here, while culling still follows the game's camera. */
  freePose: Pose | null = null;
}
