// A point of view that the city is drawn from: a layer's camera, or a shadow cascade.

import type { Effect } from "@babylonjs/core/Materials/effect.pure";

export interface Viewpoint {
  /** Makes a shader program current, and sets its view uniforms for this viewpoint. */
  use(effect: Effect): void;
}
