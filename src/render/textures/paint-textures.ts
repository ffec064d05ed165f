// Prints every sheet, and gives it all a paper grain. It needs the font but no engine, so the page does
// it while Babylon is still downloading.

import { PRINTS, type Print } from "../../city/prints.ts";
import { Random } from "../../math/random.ts";
import { FACADES } from "./facades.ts";
import { MATERIALS } from "./materials.ts";
import { SIGNS } from "./signs.ts";
import { BARE, type PaintFunction, SHEET_TEXELS, TexturePainter } from "./texture-painter.ts";

const PAINT_FUNCTIONS: Record<Print, PaintFunction> = { ...FACADES, ...MATERIALS, ...SIGNS };
const TEXELS = SHEET_TEXELS * SHEET_TEXELS;

/** Speckle and short fibres, as offsets to the shade plate. */
function makeGrain(): Int8Array {
  const random = new Random(2);
  const grain = new Int8Array(TEXELS);
  for (let texel = 0; texel < TEXELS; texel++) grain[texel] = random.spread(5);
  for (let fibre = 0; fibre < 900; fibre++) {
    const [start, slant, tone] = [random.int(0, TEXELS), random.spread(1.2), random.spread(9)];
    for (let along = random.int(4, 14); along > 0; along--) {
      const texel = (start + along + Math.round(along * slant) * SHEET_TEXELS + TEXELS) % TEXELS;
      grain[texel] = (grain[texel] ?? 0) + tone;
    }
  }
  return grain;
}

function addGrain(sheet: Uint8ClampedArray, grain: Int8Array): void {
  for (let texel = 0; texel < TEXELS; texel++)
    sheet[texel * 4] = (sheet[texel * 4] ?? 0) + (grain[texel] ?? 0);
}

function paintAll(): Uint8Array {
  const canvas = Object.assign(document.createElement("canvas"), {
    width: SHEET_TEXELS,
    height: SHEET_TEXELS,
  });
  const context = canvas.getContext("2d", { willReadFrequently: true });
  if (!context) throw new Error("This browser cannot draw on a canvas.");
  context.scale(SHEET_TEXELS / 100, SHEET_TEXELS / 100);
  const painter = new TexturePainter(context);
  const grain = makeGrain();
  const texels = new Uint8Array(TEXELS * 4 * PRINTS.length);

  PRINTS.forEach((print, sheet) => {
    painter.rect(0, 0, 100, 100, BARE);
    PAINT_FUNCTIONS[print](painter);
    const { data } = context.getImageData(0, 0, SHEET_TEXELS, SHEET_TEXELS);
    addGrain(data, grain);
    texels.set(data, sheet * TEXELS * 4);
  });

  return texels;
}

let printed: Uint8Array | undefined;

/** RGBA texels, one sheet after another. They are printed on the first call. */
export function paintTextures(): Uint8Array {
  printed ??= paintAll();
  return printed;
}
