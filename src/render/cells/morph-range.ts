// Where the finest LOD geomorphs into the coarser ones, as uniforms for `cell.vert`.

import type { Effect } from "@babylonjs/core/Materials/effect.pure";
import type { ViewFrustum } from "../../streaming/culling/view-frustum.ts";

/** The geomorph takes this fraction of the LOD's range. */
const LENGTH = 0.16;

/** From -1 where it starts to 1 where it ends. */
const SCALE = 2 / LENGTH;
const OFFSET = 1 - SCALE;

export class MorphRange {
  /** In metres from the camera. The geomorph is complete at whichever comes first. */
  end = { depth: Infinity, distance: Infinity };

  constructor(private readonly frustum: ViewFrustum) {}

  bind(effect: Effect, originZ: number): void {
    const { eye, forward } = this.frustum;
    const scale = SCALE / this.end.depth;
    const eyeDepth = eye.x * forward.x + eye.y * forward.y + (eye.z - originZ) * forward.z;
    effect.setFloat4(
      "morphByDepth",
      forward.x * scale,
      forward.y * scale,
      forward.z * scale,
      OFFSET - eyeDepth * scale,
    );
    effect.setFloat2("morphByDistance", SCALE / this.end.distance, OFFSET);
  }
}
