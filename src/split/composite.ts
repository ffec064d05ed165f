// Composites a far layer behind a nearer one, with bilinear upscaling.
//
// It is the nearer layer's last opaque draw. It covers the screen at the far plane, depth-tested, so
// that early-Z skips every pixel that the nearer layer has already covered.

import type { Effect } from "@babylonjs/core/Materials/effect.pure";
import type { Device } from "./device.ts";
import { bindFullscreen, drawFullscreen } from "./fullscreen-pass.ts";
import { reprojectedCorners } from "./reprojection.ts";
import type { SplitLayer } from "./split-layer.ts";

export class Composite {
  private readonly upscale: Effect;
  private readonly reproject: Effect;

  constructor(private readonly device: Device) {
    this.upscale = device.createProgram("fullscreen.vert", "upscale.frag");
    this.reproject = device.createProgram("reproject.vert", "upscale.frag");
  }

  drawBehind(nearer: SplitLayer, { pictures, range, isReused }: SplitLayer): void {
    const { device } = this;
    const program = isReused ? this.reproject : this.upscale;
    for (const { target, camera, strip } of pictures) {
      if (!target.offScreen) continue;
      bindFullscreen(device, program, target.offScreen, true);
      if (isReused) program.setArray4("corners", reprojectedCorners(camera, nearer.camera, strip, range));
      drawFullscreen(device, program);
    }
  }
}
