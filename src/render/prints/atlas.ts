// Prints every sheet into the city's one texture array, and gives it all a paper grain.

import { Constants } from "@babylonjs/core/Engines/constants";
import { RawTexture2DArray } from "@babylonjs/core/Materials/Textures/rawTexture2DArray";
import { PRINTS, type Print } from "../../city/prints.ts";
import { Random } from "../../math/random.ts";
import type { Gpu } from "../gpu/gpu.ts";
import { FACADES } from "./facades.ts";
import { MATERIALS } from "./materials.ts";
import { BARE, type Plate, Press, SHEET_TEXELS } from "./press.ts";
import { SIGNS } from "./signs.ts";

const PLATES: Record<Print, Plate> = { ...FACADES, ...MATERIALS, ...SIGNS };
const TEXELS = SHEET_TEXELS * SHEET_TEXELS;

/** Speckle and short fibres, as offsets to the shade plate. */
function makeGrain(): Int8Array {
  const random = new Random(2);
  const grain = Int8Array.from({ length: TEXELS }, () => random.spread(5));
  for (let fibre = 0; fibre < 900; fibre++) {
    const [start, slant, tone] = [random.int(0, TEXELS), random.spread(1.2), random.spread(9)];
    for (let along = random.int(4, 14); along > 0; along--) {
      const texel = (start + along + Math.round(along * slant) * SHEET_TEXELS + TEXELS) % TEXELS;
      grain[texel] = (grain[texel] ?? 0) + tone;
    }
  }
  return grain;
}

export function printAtlas(gpu: Gpu): RawTexture2DArray {
  const canvas = Object.assign(document.createElement("canvas"), {
    width: SHEET_TEXELS,
    height: SHEET_TEXELS,
  });
  const pen = canvas.getContext("2d", { willReadFrequently: true });
  if (!pen) throw new Error("This browser cannot draw on a canvas.");
  pen.scale(SHEET_TEXELS / 100, SHEET_TEXELS / 100);
  const press = new Press(pen);
  const grain = makeGrain();
  const texels = new Uint8Array(TEXELS * 4 * PRINTS.length);

  PRINTS.forEach((print, sheet) => {
    press.rect(0, 0, 100, 100, BARE);
    PLATES[print](press);
    const { data } = pen.getImageData(0, 0, SHEET_TEXELS, SHEET_TEXELS);
    for (let texel = 0; texel < TEXELS; texel++)
      data[texel * 4] = (data[texel * 4] ?? 0) + (grain[texel] ?? 0);
    texels.set(data, sheet * TEXELS * 4);
  });

  const atlas = new RawTexture2DArray(
    texels,
    SHEET_TEXELS,
    SHEET_TEXELS,
    PRINTS.length,
    Constants.TEXTUREFORMAT_RGBA,
    gpu.scene,
    true,
    false,
    Constants.TEXTURE_LINEAR_LINEAR_MIPNEAREST,
  );
  atlas.wrapU = atlas.wrapV = Constants.TEXTURE_WRAP_ADDRESSMODE;
  atlas.anisotropicFilteringLevel = 1;
  gpu.allocatedBytes += Math.round((texels.length * 4) / 3);
  return atlas;
}
