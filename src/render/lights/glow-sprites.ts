// Halos round bulbs and pools of light on the ground: blended sprites, one draw a layer. They are
// all of a light that a far layer or a tier without the pre-pass shows.

import { Constants } from "@babylonjs/core/Engines/constants";
import type { Effect } from "@babylonjs/core/Materials/effect.pure";
import { RawTexture } from "@babylonjs/core/Materials/Textures/rawTexture";
import { type Colour, channel } from "../../city/palette.ts";
import type { Gpu } from "../gpu/gpu.ts";
import type { Layer } from "../layers/layer.ts";
import type { LayerStack } from "../layers/layer-stack.ts";
import type { View } from "../view.ts";

/** Glows in a row of the table, and rows for each layer: 64 KB a layer at the very most. */
const TABLE_COLUMNS = 128;
const LAYER_ROWS = 16;
const LAYER_GLOWS = TABLE_COLUMNS * LAYER_ROWS;
const GLOW_FLOATS = 8;
const ROW_FLOATS = TABLE_COLUMNS * GLOW_FLOATS;

/** Outside this share of its radius, a halo is too faint to be worth its pixels. */
const HALO_CORE = 0.8;

/** Clear of the road's markings. */
const POOL_HEIGHT = 0.14;

/** A halo fades between these distances, in metres, before it can fill the lens. */
const NEAR_FADE = { gone: 4, whole: 14 } as const;

export class GlowSprites {
  private readonly program: Effect;
  private readonly table: RawTexture;
  private readonly floats: Float32Array;
  /** By layer. */
  private readonly counts: Uint16Array;

  constructor(
    private readonly gpu: Gpu,
    private readonly view: View,
    private readonly layers: LayerStack,
  ) {
    const rows = LAYER_ROWS * layers.all.length;
    const { TEXTURE_NEAREST_SAMPLINGMODE, TEXTURETYPE_FLOAT } = Constants;
    this.program = gpu.createProgram("glow.vert", "glow.frag", { TABLE_COLUMNS });
    this.counts = new Uint16Array(layers.all.length);
    this.floats = new Float32Array(rows * ROW_FLOATS);
    this.table = RawTexture.CreateRGBATexture(
      this.floats,
      TABLE_COLUMNS * 2,
      rows,
      gpu.scene,
      false,
      false,
      TEXTURE_NEAREST_SAMPLINGMODE,
      TEXTURETYPE_FLOAT,
    );
    gpu.allocatedBytes += this.floats.byteLength;
  }

  clear(): void {
    this.counts.fill(0);
  }

  /** A halo belongs wholly to the layer that holds its centre, so it is never cut in two. */
  addHalo(x: number, y: number, z: number, radius: number, colour: Colour, brightness: number): void {
    const { active } = this.layers;
    const depth = active[0]?.frustum.depthOf(x, y, z) ?? 0;
    const fade = Math.min(1, (depth - NEAR_FADE.gone) / (NEAR_FADE.whole - NEAR_FADE.gone));
    for (const layer of active) {
      if (depth >= layer.range.to) continue;
      if (fade > 0 && layer.frustum.distanceInsideSides(x, y, z) > -radius)
        this.write(layer, x, y, z, radius * HALO_CORE, colour, brightness * fade);
      return;
    }
  }

  addPool(x: number, z: number, radius: number, colour: Colour, brightness: number): void {
    for (const layer of this.layers.active) {
      if (layer.frustum.intersectsSphere(x, 0, z, radius))
        this.write(layer, x, POOL_HEIGHT, z, -radius, colour, brightness);
    }
  }

  /** Before any pass begins. */
  upload(): void {
    const { engine } = this.gpu;
    const texture = this.table.getInternalTexture();
    this.counts.forEach((count, index) => {
      if (count === 0 || !texture) return;
      const [first, rows] = [index * LAYER_ROWS, Math.ceil(count / TABLE_COLUMNS)];
      const part = this.floats.subarray(first * ROW_FLOATS, (first + rows) * ROW_FLOATS);
      engine.updateTextureData(texture, part, 0, first, TABLE_COLUMNS * 2, rows);
      this.gpu.uploadedBytes += part.byteLength;
    });
  }

  draw(layer: Layer): void {
    const count = this.counts[layer.index];
    if (!count) return;
    const { program } = this;
    const { halfWidth, halfHeight } = this.view;
    const { width, height } = layer.target;
    this.gpu.setState("premultiplied", true, false);
    layer.use(program);
    program.setTexture("glows", this.table);
    program.setFloat3(
      "pixelSize",
      (2 * halfWidth) / width,
      (2 * halfHeight) / height,
      layer.index * LAYER_GLOWS,
    );
    this.gpu.drawAttributeless(program, count);
  }

  private write(
    layer: Layer,
    x: number,
    y: number,
    z: number,
    radius: number,
    colour: Colour,
    brightness: number,
  ): void {
    const { floats, counts } = this;
    const count = counts[layer.index] ?? LAYER_GLOWS;
    if (count === LAYER_GLOWS) return;
    counts[layer.index] = count + 1;
    const at = (layer.index * LAYER_GLOWS + count) * GLOW_FLOATS;
    floats[at] = x;
    floats[at + 1] = y;
    floats[at + 2] = z - this.view.originZ;
    floats[at + 3] = radius;
    for (let part = 0; part < 3; part++) floats[at + 4 + part] = (channel(colour, part) / 255) * brightness;
  }
}
