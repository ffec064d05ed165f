// Glow sprites: billboard halos round lamps, and pools of light on the ground, in one blended draw call a
// layer. In far layers, and on tiers without the light pre-pass, they are all that is drawn of a light.

import { Constants } from "@babylonjs/core/Engines/constants";
import type { Effect } from "@babylonjs/core/Materials/effect.pure";
import { RawTexture } from "@babylonjs/core/Materials/Textures/rawTexture";
import { type Colour, channel } from "../../city/palette.ts";
import type { Knobs } from "../../quality/knobs.ts";
import { FRAMES_IN_FLIGHT, Ring } from "../gpu/frame-queue.ts";
import type { Gpu } from "../gpu/gpu.ts";
import { RecordList } from "../gpu/record-list.ts";
import type { Layer } from "../layers/layer.ts";
import { layerRanges } from "../layers/layer-ranges.ts";
import type { LayerStack } from "../layers/layer-stack.ts";
import type { View } from "../view.ts";

/** Sprites in a row of the data texture. Each layer has whole rows of its own. */
const TABLE_COLUMNS = 128;
const GLOW_FLOATS = 8;
const ROW_FLOATS = TABLE_COLUMNS * GLOW_FLOATS;

/**
 * The room for a layer's sprites. It grows with the layer's depth, but only so far, because most lights fade out
 * within a few hundred metres.
 */
const LAYER_GLOWS = { perMetre: 12, near: 4096, far: 2048 } as const;

/** A halo's sprite is cut to this fraction of its radius, because the rest is too faint to be worth the fill rate. */
const HALO_CORE = 0.8;

/** Light pools are drawn this many metres up, to lie above the road markings. */
const POOL_HEIGHT = 0.14;

/** A halo fades out between these depths, in metres, so that it never covers the screen as the camera passes. */
const NEAR_FADE = { gone: 4, whole: 14 } as const;

/** The rows that the layer at `index` needs under these knobs. */
function layerRows(knobs: Knobs, index: number): number {
  const { from = 0, to = 0 } = layerRanges(knobs)[index] ?? {};
  const { perMetre, near, far } = LAYER_GLOWS;
  return Math.ceil(Math.min(perMetre * (to - from), index === 0 ? near : far) / TABLE_COLUMNS);
}

export class GlowSprites {
  /** The sprites that did not fit in their layer's rows this frame. */
  dropped = 0;
  private readonly program: Effect;
  private tables: Ring<RawTexture> | null = null;
  private tableBytes = 0;
  /** Each layer's sprites, and where they go in the data texture. */
  private lists: { sprites: RecordList; firstRow: number }[] = [];

  constructor(
    private readonly gpu: Gpu,
    private readonly view: View,
    private readonly layers: LayerStack,
  ) {
    this.program = gpu.createProgram("glow.vert", "glow.frag", { TABLE_COLUMNS });
  }

  /** Sizes the data texture for the most that any of these knob sets needs. */
  reserve(reachable: readonly Knobs[]): void {
    const { gpu } = this;
    let rows = 0;
    this.lists = this.layers.all.map(({ index }) => {
      const firstRow = rows;
      rows += Math.max(...reachable.map((knobs) => layerRows(knobs, index)));
      return { sprites: new RecordList(GLOW_FLOATS, (rows - firstRow) * TABLE_COLUMNS), firstRow };
    });
    const zeros = new Float32Array(rows * ROW_FLOATS);
    if (zeros.byteLength === this.tableBytes) return;
    for (const table of this.tables?.copies ?? []) table.dispose();
    gpu.allocatedBytes += FRAMES_IN_FLIGHT * (zeros.byteLength - this.tableBytes);
    this.tableBytes = zeros.byteLength;
    this.tables = new Ring(() =>
      RawTexture.CreateRGBATexture(
        zeros,
        TABLE_COLUMNS * 2,
        rows,
        gpu.scene,
        false,
        false,
        Constants.TEXTURE_NEAREST_SAMPLINGMODE,
        Constants.TEXTURETYPE_FLOAT,
      ),
    );
  }

  clear(): void {
    for (const { sprites } of this.lists) sprites.count = 0;
    this.dropped = 0;
  }

  /** A halo is drawn only by the layer that contains its centre, so that a layer boundary never cuts it in two. */
  addHalo(x: number, y: number, z: number, radius: number, colour: Colour, brightness: number): void {
    const { due } = this.layers;
    const depth = due[0]?.frustum.depthOf(x, y, z) ?? 0;
    const fade = Math.min(1, (depth - NEAR_FADE.gone) / (NEAR_FADE.whole - NEAR_FADE.gone));
    for (const layer of due) {
      if (depth >= layer.range.to) continue;
      if (fade > 0 && layer.frustum.distanceInsideSides(x, y, z) > -radius)
        this.write(layer, x, y, z, radius * HALO_CORE, colour, brightness * fade);
      return;
    }
  }

  addPool(x: number, z: number, radius: number, colour: Colour, brightness: number): void {
    for (const layer of this.layers.due) {
      if (layer.frustum.intersectsSphere(x, 0, z, radius))
        this.write(layer, x, POOL_HEIGHT, z, -radius, colour, brightness);
    }
  }

  /** Uploads the sprites to the data texture. Call it before the frame's first pass. */
  upload(): void {
    const { engine } = this.gpu;
    const texture = this.tables?.next().getInternalTexture();
    for (const { sprites, firstRow } of this.lists) {
      this.dropped += sprites.trim(this.view);
      if (sprites.count === 0 || !texture) continue;
      const rows = Math.ceil(sprites.count / TABLE_COLUMNS);
      const part = sprites.floats.subarray(0, rows * ROW_FLOATS);
      engine.updateTextureData(texture, part, 0, firstRow, TABLE_COLUMNS * 2, rows);
      this.gpu.uploadedBytes += part.byteLength;
    }
  }

  draw(layer: Layer): void {
    const list = this.lists[layer.index];
    if (!list?.sprites.count || !this.tables) return;
    const { program } = this;
    const { halfWidth, halfHeight } = layer.camera;
    const { width, height } = layer.target;
    this.gpu.setState("premultiplied", true, false);
    layer.use(program);
    program.setTexture("glows", this.tables.current);
    program.setFloat3(
      "pixelSize",
      (2 * halfWidth) / width,
      (2 * halfHeight) / height,
      list.firstRow * TABLE_COLUMNS,
    );
    this.gpu.drawAttributeless(program, list.sprites.count);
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
    const sprites = this.lists[layer.index]?.sprites;
    if (!sprites) return;
    const at = sprites.push();
    const { floats } = sprites;
    floats[at] = x;
    floats[at + 1] = y;
    floats[at + 2] = z - this.view.originZ;
    floats[at + 3] = radius;
    for (let part = 0; part < 3; part++) floats[at + 4 + part] = (channel(colour, part) / 255) * brightness;
  }
}
