// Simulates how a still looks without colour, or with red–green colour blindness, by a matrix in linear RGB.

import sharp from "sharp";
import type { Triple } from "../../src/math/shapes.ts";
import { linearToSrgbByte, srgbByteToLinear } from "../content/srgb.ts";

export const VISIONS = ["normal", "greyscale", "deuteranopia", "protanopia"] as const;
export type Vision = (typeof VISIONS)[number];

/** Rec. 709 luminance. */
const LUMINANCE: Triple = [0.2126, 0.7152, 0.0722];

/** The dichromats' matrices are those of Machado, Oliveira and Fernandes (2009), at severity 1. */
const MATRICES: Record<Exclude<Vision, "normal">, readonly Triple[]> = {
  greyscale: [LUMINANCE, LUMINANCE, LUMINANCE],
  deuteranopia: [
    [0.367322, 0.860646, -0.227968],
    [0.280085, 0.672501, 0.047413],
    [-0.01182, 0.04294, 0.968881],
  ],
  protanopia: [
    [0.152286, 1.052583, -0.204868],
    [0.114503, 0.786281, 0.099216],
    [-0.003882, -0.048116, 1.051998],
  ],
};

const LINEAR = Float64Array.from({ length: 256 }, (_, byte) => srgbByteToLinear(byte));

/** Takes and returns a PNG. */
export async function simulateVision(png: Buffer, vision: Vision): Promise<Buffer> {
  if (vision === "normal") return png;
  const { data, info } = await sharp(png).removeAlpha().raw().toBuffer({ resolveWithObject: true });
  const linearAt = (index: number): number => LINEAR[data[index] ?? 0] ?? 0;
  for (let at = 0; at < data.length; at += 3) {
    const red = linearAt(at);
    const green = linearAt(at + 1);
    const blue = linearAt(at + 2);
    MATRICES[vision].forEach((row, channel) => {
      data[at + channel] = linearToSrgbByte(row[0] * red + row[1] * green + row[2] * blue);
    });
  }
  return sharp(data, { raw: { width: info.width, height: info.height, channels: 3 } })
    .png()
    .toBuffer();
}
