// Paints every layer of the texture array on a 2D canvas, and adds paper grain. It runs in a worker or in the page.

import { PRINTS, type Print } from "../../city/prints.ts";
import { Random } from "../../math/random.ts";
import { FACADES } from "./facades.ts";
import { MATERIALS } from "./materials.ts";
import { SIGNS } from "./signs.ts";
import { SUBWAY } from "./subway.ts";
import { BARE, type Context2D, type PaintFunction, TEXTURE_SIZE, TexturePainter } from "./texture-painter.ts";

type Canvas = HTMLCanvasElement | OffscreenCanvas;

const PAINT_FUNCTIONS: Record<Print, PaintFunction> = { ...FACADES, ...MATERIALS, ...SIGNS, ...SUBWAY };
const TEXELS = TEXTURE_SIZE * TEXTURE_SIZE;
/** As a little-endian RGBA texel, whose lowest byte is red. */
const OPAQUE_BLACK = 0xff << 24;

/** Long fibres survive the first few mipmaps, so they still show where the finest noise has blurred away. */
const FIBRES = [
  { count: 1100, length: [4, 14], tone: 13, width: 1 },
  { count: 260, length: [6, 22], tone: 11, width: 2 },
] as const;

/** Paper grain: noise and fibres, as offsets to add to the shade (red) channel. */
function makeGrain(): Int8Array {
  const random = new Random(2);
  const grain = new Int8Array(TEXELS);
  random.fill(grain, 7);
  for (const { count, length, tone, width } of FIBRES) {
    for (let fibre = 0; fibre < count; fibre++) {
      const [start, slant, offset] = [random.int(0, TEXELS), random.spread(1.2), random.spread(tone)];
      for (let along = random.int(length[0], length[1]); along > 0; along--) {
        for (let across = 0; across < width; across++) {
          const texel =
            (start + along + (Math.round(along * slant) + across) * TEXTURE_SIZE + TEXELS) % TEXELS;
          grain[texel] = (grain[texel] ?? 0) + offset;
        }
      }
    }
  }
  return grain;
}

function contextOf(canvas: Canvas): Context2D {
  canvas.width = canvas.height = TEXTURE_SIZE;
  // This hint selects a software canvas. A GPU one would first have to compile the browser's own shaders.
  const context = canvas.getContext("2d", { willReadFrequently: true }) as Context2D | null;
  if (!context) throw new Error("This browser cannot draw on a canvas.");
  return context;
}

/** Two opaque images, whose red channels hold the grain's positive part and its negative part. */
function grainImages(grain: Int8Array, createCanvas: () => Canvas): Canvas[] {
  const pair = [0, 1].map(() => new ImageData(TEXTURE_SIZE, TEXTURE_SIZE));
  const [light, dark] = pair.map(({ data }) => new Int32Array(data.buffer).fill(OPAQUE_BLACK));
  // Whole texels, and one write each: this runs before the JIT has warmed up.
  for (let texel = 0; light && dark && texel < TEXELS; texel++) {
    const offset = grain[texel] ?? 0;
    if (offset > 0) light[texel] = OPAQUE_BLACK | offset;
    else dark[texel] = OPAQUE_BLACK | -offset;
  }
  return pair.map((image) => {
    const context = contextOf(createCanvas());
    context.putImageData(image, 0, 0);
    return context.canvas;
  });
}

export function paintLayers<T extends Canvas>(createCanvas: () => T): T[] {
  const grains = grainImages(makeGrain(), createCanvas);
  return PRINTS.map((print) => {
    const canvas = createCanvas();
    const context = contextOf(canvas);
    const painter = new TexturePainter(context);
    context.scale(TEXTURE_SIZE / 100, TEXTURE_SIZE / 100);
    painter.rect(0, 0, 100, 100, BARE);
    PAINT_FUNCTIONS[print](painter);
    // These two blend modes add and subtract, so the grain is applied without reading the canvas back.
    context.resetTransform();
    grains.forEach((image, index) => {
      context.globalCompositeOperation = index === 0 ? "lighter" : "difference";
      context.drawImage(image, 0, 0);
    });
    return canvas;
  });
}
