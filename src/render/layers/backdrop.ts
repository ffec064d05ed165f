// What fills the pixels that a layer leaves empty: the sky, or the picture of the layer behind. It
// is the layer's last opaque draw, depth-tested at the far plane, so covered pixels cost nothing.

import type { Colour } from "../../city/palette.ts";
import { DAYLIGHT, toTriple } from "../atmosphere.ts";
import type { Gpu } from "../gpu/gpu.ts";
import { createProgram, type Program } from "../gpu/program.ts";
import type { Target } from "../gpu/target.ts";
import { floatLayout, VertexStore } from "../gpu/vertex-store.ts";
import type { Layer } from "./layer.ts";

/** Fine enough that the gradient shows no creases. */
const SKY_GRID = { COLUMNS: 8, ROWS: 20 };

export class Backdrop {
  readonly programs: Program[];
  private readonly sky: Program;
  private readonly stretch: Program;
  private readonly sharpen: Program;
  /** These shaders make their vertices from the index alone. */
  private readonly nothing: VertexStore;

  constructor(private readonly gpu: Gpu) {
    this.sky = createProgram(gpu, "sky.vert", "sky.frag", SKY_GRID);
    this.stretch = createProgram(gpu, "picture.vert", "picture.frag");
    this.sharpen = createProgram(gpu, "picture.vert", "sharpen.frag");
    this.programs = [this.sky, this.stretch, this.sharpen];
    this.nothing = new VertexStore(gpu, floatLayout([], false), 0);
  }

  /** `ground` fills in for the ground that is nearer than `apron` metres. */
  drawSky(layer: Layer, ground: Colour, apron: number): void {
    const { effect } = this.sky;
    const [red, green, blue] = toTriple(ground);
    const light = (index: 0 | 1 | 2): number => (DAYLIGHT.sunColour[index] + DAYLIGHT.shadeColour[index]) / 2;
    layer.use(effect);
    effect.setMatrix3x3("rays", layer.rays);
    effect.setFloat("apron", apron);
    effect.setFloat3("groundColour", red * light(0), green * light(1), blue * light(2));
    this.draw(this.sky, SKY_GRID.COLUMNS * SKY_GRID.ROWS, true);
  }

  drawBehind(picture: Target): void {
    this.drawPicture(this.stretch, picture, true);
  }

  /** Stretches the finished near layer over the canvas. */
  drawOver(picture: Target, sharpen: boolean): void {
    this.drawPicture(sharpen ? this.sharpen : this.stretch, picture, false);
  }

  private drawPicture(program: Program, picture: Target, depthTest: boolean): void {
    this.gpu.engine.enableEffect(program.effect);
    picture.bindAsPicture(program.effect);
    this.draw(program, 1, depthTest);
  }

  private draw({ effect }: Program, faces: number, depthTest: boolean): void {
    this.gpu.setState("opaque", depthTest, false);
    this.gpu.engine.setDepthWrite(false);
    this.nothing.bind(effect);
    this.gpu.drawFaces(faces);
  }
}
