// Rendering options that only the debug overlay sets.

import type { Pose } from "./view.ts";

export class DebugOptions {
  /** Forces every cell to this LOD. With -1, LODs are chosen by distance. */
  forcedLevel = -1;
  /** Stops LOD selection and cell loading. */
  frozen = false;
  /** The index of the only layer whose contents are drawn, or -1 to draw all layers. */
  soloLayer = -1;
  wireframe = false;
  /** Freezes the day-night cycle at this many seconds after take-off. */
  daySeconds: number | null = null;
  /** The free camera's pose. The frame is drawn from here, while culling still uses the game's camera. */
  freePose: Pose | null = null;
}
