// Paints every layer of the texture array on a 2D canvas, and adds paper grain. It needs the font but not the
// engine, so it runs while Babylon is still downloading.

import { PRINTS, type Print } from "../../city/prints.ts";
import { Random } from "../../math/random.ts";
import { FACADES } from "./facades.ts";
import { MATERIALS } from "./materials.ts";
import { SIGNS } from "./signs.ts";
import { BARE, type PaintFunction, TEXTURE_SIZE, TexturePainter } from "./texture-painter.ts";

const PAINT_FUNCTIONS: Record<Print, PaintFunction> = { ...FACADES, ...MATERIALS, ...SIGNS };
const TEXELS = TEXTURE_SIZE * TEXTURE_SIZE;

/** Paper grain: noise and short fibres, as offsets to add to the shade (red) channel. */
function makeGrain(): Int8Array {
  const random = new Random(2);
  const grain = new Int8Array(TEXELS);
  for (let texel = 0; texel < TEXELS; texel++) grain[texel] = random.spread(5);
  for (let fibre = 0; fibre < 900; fibre++) {
    const [start, slant, tone] = [random.int(0, TEXELS), random.spread(1.2), random.spread(9)];
    for (let along = random.int(4, 14); along > 0; along--) {
      const texel = (start + along + Math.round(along * slant) * TEXTURE_SIZE + TEXELS) % TEXELS;
      grain[texel] = (grain[texel] ?? 0) + tone;
    }
  }
  return grain;
}

function addGrain(layer: Uint8ClampedArray, grain: Int8Array): void {
  for (let texel = 0; texel < TEXELS; texel++)
    layer[texel * 4] = (layer[texel * 4] ?? 0) + (grain[texel] ?? 0);
}

function paintAll(): Uint8Array {
  const canvas = Object.assign(document.createElement("canvas"), {
    width: TEXTURE_SIZE,
    height: TEXTURE_SIZE,
  });
  const context = canvas.getContext("2d", { willReadFrequently: true });
  if (!context) throw new Error("This browser cannot draw on a canvas.");
  context.scale(TEXTURE_SIZE / 100, TEXTURE_SIZE / 100);
  const painter = new TexturePainter(context);
  const grain = makeGrain();
  const texels = new Uint8Array(TEXELS * 4 * PRINTS.length);

  PRINTS.forEach((print, layer) => {
    painter.rect(0, 0, 100, 100, BARE);
    PAINT_FUNCTIONS[print](painter);
    const { data } = context.getImageData(0, 0, TEXTURE_SIZE, TEXTURE_SIZE);
    addGrain(data, grain);
    texels.set(data, layer * TEXELS * 4);
  });

  return texels;
}

let painted: Uint8Array | undefined;

/**
 * Returns the RGBA texels of every texture layer, one after another. They are painted on the first call, and
 * cached.
 */
export function paintTextures(): Uint8Array {
  painted ??= paintAll();
  return painted;
}
