// What fills the pixels that a layer leaves empty: the sky, or the picture of the layer behind. It
// is the layer's last opaque draw, depth-tested at the far plane, so covered pixels cost nothing.

import type { Effect } from "@babylonjs/core/Materials/effect.pure";
import { type Colour, channel } from "../../city/palette.ts";
import { wrap } from "../../math/scalar.ts";
import type { RenderTarget } from "../../split/render-target.ts";
import type { AttributelessDraw } from "../gpu/attributeless-draw.ts";
import type { Gpu } from "../gpu/gpu.ts";
import { createProgram } from "../gpu/shader-program.ts";
import type { Layer } from "../layers/layer.ts";
import type { View } from "../view.ts";

/** Fine enough that the gradient shows no creases. */
const SKY_GRID = { COLUMNS: 8, ROWS: 20 };

/** The moon's string, the moon and the stars. */
const HEAVENLY_FACES = 110;
const SWAY_SECONDS = 11;

/** Where the moon hangs, as shares of half the view, so that every shape of screen shows it. */
const MOON = { x: 0.5, y: 0.44, above: 0.05 } as const;

export class Backdrop {
  private readonly sky: Effect;
  private readonly heavens: Effect;
  private readonly stretch: Effect;

  constructor(
    private readonly gpu: Gpu,
    private readonly view: View,
    private readonly attributeless: AttributelessDraw,
  ) {
    this.sky = createProgram(gpu, "sky.vert", "sky.frag", SKY_GRID);
    this.heavens = createProgram(gpu, "moon-stars.vert", "moon-stars.frag");
    this.stretch = createProgram(gpu, "fullscreen.vert", "upscale.frag");
  }

  /** `ground` fills in for the ground that is nearer than `apron` metres. */
  drawSky(layer: Layer, ground: Colour, apron: number): void {
    const { sky, gpu, view } = this;
    const { sunColour, shadeColour, cityGlow } = view.dayNight.colours;
    const lit = (index: 0 | 1 | 2): number =>
      (channel(ground, index) / 255) *
      ((sunColour[index] + shadeColour[index]) / 2 + cityGlow[index] * 0.4) *
      view.exposure;
    gpu.setState("opaque", true, false);
    gpu.engine.setDepthWrite(false);
    layer.use(sky);
    sky.setMatrix3x3("rays", layer.rays);
    sky.setFloat("apron", apron);
    sky.setFloat3("groundColour", lit(0), lit(1), lit(2));
    this.attributeless.draw(sky, SKY_GRID.COLUMNS * SKY_GRID.ROWS);
    if (view.dayNight.darkness > 0) this.drawHeavens(layer);
  }

  drawBehind(picture: RenderTarget): void {
    this.attributeless.usePicture(this.stretch, picture, true);
    this.attributeless.draw(this.stretch, 1);
  }

  private drawHeavens(layer: Layer): void {
    const { dayNight, seconds, halfWidth, halfHeight, pose } = this.view;
    const [x, y] = [(MOON.x * halfWidth) / pose.fovScale, (MOON.y * halfHeight) / pose.fovScale + MOON.above];
    this.gpu.setState("add", true, false);
    layer.use(this.heavens);
    this.heavens.setFloat4("heavens", dayNight.darkness, wrap(seconds / SWAY_SECONDS, 1), x, y);
    this.attributeless.draw(this.heavens, HEAVENLY_FACES);
  }
}
