// Somewhere that the city is drawn from: a layer's camera, or the sun through one cascade.

import type { Effect } from "@babylonjs/core/Materials/effect.pure";

export interface Viewpoint {
  /** Makes an effect current, looking from here. */
  use(effect: Effect): void;
}
