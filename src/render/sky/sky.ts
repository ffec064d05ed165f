// Draws the sky gradient, and at night the moon and stars, behind the farthest layer. It is that layer's
// last opaque draw, depth-tested at the far plane, so that early-Z skips the pixels that the city covers.

import type { Effect } from "@babylonjs/core/Materials/effect.pure";
import { type Colour, channel } from "../../city/palette.ts";
import { wrap } from "../../math/scalar.ts";
import type { Gpu } from "../gpu/gpu.ts";
import type { Layer } from "../layers/layer.ts";
import type { View } from "../view.ts";

/** The sky's colour is computed per vertex, on a grid fine enough that interpolation does not show. */
const SKY_GRID = { columns: 8, rows: 20 };

/** Strips taken at different times meet at a seam, where any error in the interpolation would show as a step. */
const STRIP_GRID = { columns: 4, rows: 64 };

/** One quad for the moon's string, one for the moon, and the rest for stars. */
const MOON_AND_STAR_QUADS = 110;
const SWAY_SECONDS = 11;

/**
 * The moon's position as fractions of half the view's width and height, so that it is on screen at any aspect
 * ratio.
 */
const MOON = { x: 0.5, y: 0.44, above: 0.05 } as const;

export class Sky {
  private readonly sky: Effect;
  private readonly moonAndStars: Effect;

  constructor(
    private readonly gpu: Gpu,
    private readonly view: View,
  ) {
    this.sky = gpu.createProgram("sky.vert", "sky.frag");
    this.moonAndStars = gpu.createProgram("moon-stars.vert", "moon-stars.frag");
  }

  /**
   * Ground nearer than `layerStart` metres is clipped from the layer, so those pixels are filled with the
   * colour `ground`.
   */
  draw(layer: Layer, ground: Colour, layerStart: number): void {
    const { sky, gpu, view } = this;
    const { sunColour, shadeColour, cityGlow } = view.dayNight.colours;
    const lit = (index: 0 | 1 | 2): number =>
      (channel(ground, index) / 255) *
      ((sunColour[index] + shadeColour[index]) / 2 + cityGlow[index] * 0.4) *
      view.exposure;
    gpu.setState("opaque", true, false);
    gpu.engine.setDepthWrite(false);
    layer.use(sky);
    sky.setMatrix3x3("screenToRay", layer.camera.screenToRay);
    sky.setFloat("layerStart", layerStart);
    sky.setFloat3("groundColour", lit(0), lit(1), lit(2));
    const { columns, rows } = layer.isReused ? STRIP_GRID : SKY_GRID;
    sky.setFloat2("grid", columns, rows);
    gpu.drawAttributeless(sky, columns * rows);
  }

  drawMoonAndStars(layer: Layer): void {
    const { dayNight, seconds, halfWidth, halfHeight, pose } = this.view;
    if (dayNight.darkness === 0) return;
    const [x, y] = [(MOON.x * halfWidth) / pose.fovScale, (MOON.y * halfHeight) / pose.fovScale + MOON.above];
    this.gpu.setState("add", true, false);
    layer.use(this.moonAndStars);
    this.moonAndStars.setFloat4("moonParams", dayNight.darkness, wrap(seconds / SWAY_SECONDS, 1), x, y);
    this.gpu.drawAttributeless(this.moonAndStars, MOON_AND_STAR_QUADS);
  }
}
