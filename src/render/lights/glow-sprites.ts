// Glow sprites: billboard halos round lamps, and pools of light on the ground, in one blended draw call a
// layer. In far layers, and on tiers without the light pre-pass, they are all that is drawn of a light.

import { Constants } from "@babylonjs/core/Engines/constants";
import type { Effect } from "@babylonjs/core/Materials/effect.pure";
import { RawTexture } from "@babylonjs/core/Materials/Textures/rawTexture";
import { type Colour, channel } from "../../city/palette.ts";
import { Ring } from "../gpu/frame-queue.ts";
import type { Gpu } from "../gpu/gpu.ts";
import type { Layer } from "../layers/layer.ts";
import type { LayerStack } from "../layers/layer-stack.ts";
import type { View } from "../view.ts";

/** The layout of the data texture: sprites in a row, and rows for each layer. A full layer uploads 64 KB. */
const TABLE_COLUMNS = 128;
const LAYER_ROWS = 16;
const LAYER_GLOWS = TABLE_COLUMNS * LAYER_ROWS;
const GLOW_FLOATS = 8;
const ROW_FLOATS = TABLE_COLUMNS * GLOW_FLOATS;

/** A halo's sprite is cut to this fraction of its radius, because the rest is too faint to be worth the fill rate. */
const HALO_CORE = 0.8;

/** Light pools are drawn this many metres up, to lie above the road markings. */
const POOL_HEIGHT = 0.14;

/** A halo fades out between these depths, in metres, so that it never covers the screen as the camera passes. */
const NEAR_FADE = { gone: 4, whole: 14 } as const;

export class GlowSprites {
  private readonly program: Effect;
  private readonly tables: Ring<RawTexture>;
  private readonly floats: Float32Array;
  /** The number of sprites in each layer. */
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
    this.tables = new Ring(() => {
      gpu.allocatedBytes += this.floats.byteLength;
      return RawTexture.CreateRGBATexture(
        this.floats,
        TABLE_COLUMNS * 2,
        rows,
        gpu.scene,
        false,
        false,
        TEXTURE_NEAREST_SAMPLINGMODE,
        TEXTURETYPE_FLOAT,
      );
    });
  }

  clear(): void {
    this.counts.fill(0);
  }

  /** A halo is drawn only by the layer that contains its centre, so that a layer boundary never cuts it in two. */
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

  /** Uploads the sprites to the data texture. Call it before the frame's first pass. */
  upload(): void {
    const { engine } = this.gpu;
    const texture = this.tables.next().getInternalTexture();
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
    program.setTexture("glows", this.tables.current);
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
