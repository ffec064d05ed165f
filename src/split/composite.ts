// Composites a far layer behind a nearer one, with bilinear upscaling.
//
// It is the nearer layer's last opaque draw: a full-screen triangle at the far plane, depth-tested, so
// that early-Z skips every pixel that the nearer layer has already covered.

import type { Effect } from "@babylonjs/core/Materials/effect.pure";
import type { Device } from "./device.ts";
import { bindFullscreen, drawFullscreen } from "./fullscreen-pass.ts";
import type { RenderTarget } from "./render-target.ts";

export class Composite {
  private readonly program: Effect;

  constructor(private readonly device: Device) {
    this.program = device.createProgram("fullscreen.vert", "upscale.frag");
  }

  drawBehind(farLayer: RenderTarget): void {
    bindFullscreen(this.device, this.program, farLayer, true);
    drawFullscreen(this.device, this.program);
  }
}
