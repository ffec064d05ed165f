// The sRGB transfer function. glTF's factors and vertex colours are linear; its textures and the game's
// colours are sRGB.

import { clamp } from "../../src/math/scalar.ts";

export function srgbByteToLinear(byte: number): number {
  const value = byte / 255;
  return value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4;
}

export function linearToSrgbByte(linear: number): number {
  const value = linear <= 0.0031308 ? linear * 12.92 : 1.055 * linear ** (1 / 2.4) - 0.055;
  return Math.round(clamp(value, 0, 1) * 255) || 0;
}
