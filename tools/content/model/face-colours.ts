// Gives each triangle the one flat colour that a paper face can have: the mean of its material's colour
// over its area.

import { type Colour, channel } from "../../../src/city/palette.ts";
import type { Triple } from "../../../src/math/shapes.ts";
import type { ColourAt } from "../gltf/material.ts";
import { linearToSrgbByte, srgbByteToLinear } from "../srgb.ts";
import { findNeighbours, findRegions, normalAndArea, type Triangle } from "./triangle.ts";

/** In sRGB bytes, on any channel. Closer colours are shades of one gradient. */
const GRADIENT_DISTANCE = 40;

/** A sample farther than this from its triangle's mean is a different colour, not a shade. */
const DETAIL_DISTANCE = 80;

/** The cosine of 3°. Triangles whose normals are closer than that lie in one plane. */
const COPLANAR = 0.9986;

export interface SampledColour {
  colour: Colour;
  /** The mean alpha, from 0 to 1. */
  opacity: number;
  isAveraged: boolean;
  /** The triangle spans clearly different colours, which one flat colour cannot show. */
  losesDetail: boolean;
}

/** The centroids of the `divisions`² equal triangles that tile a triangle, as barycentric weights. */
export function samplePattern(divisions: number): Triple[] {
  const pattern: Triple[] = [];
  for (let row = 0; row < divisions; row++) {
    for (let column = 0; row + column < divisions; column++) {
      for (const offset of row + column < divisions - 1 ? [1 / 3, 2 / 3] : [1 / 3]) {
        const [s, t] = [(row + offset) / divisions, (column + offset) / divisions];
        pattern.push([1 - s - t, s, t]);
      }
    }
  }
  return pattern;
}

function toColour([red = 0, green = 0, blue = 0]: readonly number[]): Colour {
  return (linearToSrgbByte(red) << 16) | (linearToSrgbByte(green) << 8) | linearToSrgbByte(blue);
}

function distance(a: Colour, b: Colour): number {
  return Math.max(...[0, 1, 2].map((index) => Math.abs(channel(a, index) - channel(b, index))));
}

/** Averages in linear light, weighted by alpha so that the colour of invisible texels does not count. */
export function sampleColour(colourAt: ColourAt, pattern: readonly Triple[]): SampledColour {
  const samples = pattern.map(colourAt).filter(([, , , alpha]) => alpha > 0);
  const coverage = samples.reduce((sum, [, , , alpha]) => sum + alpha, 0);
  const opacity = coverage / pattern.length;
  const [first = [0, 0, 0]] = samples;
  if (samples.every(([red, green, blue]) => red === first[0] && green === first[1] && blue === first[2]))
    return { colour: toColour(first), opacity, isAveraged: false, losesDetail: false };
  const mean = (index: 0 | 1 | 2): number =>
    samples.reduce((sum, each) => sum + each[index] * each[3], 0) / coverage;
  const colour = toColour([mean(0), mean(1), mean(2)]);
  const losesDetail = samples.some((sample) => distance(toColour(sample), colour) > DETAIL_DISTANCE);
  return { colour, opacity, isAveraged: true, losesDetail };
}

/**
 * Gives adjacent coplanar triangles of one gradient a common colour. The game draws a fold line wherever
 * colour changes, so a shaded wall would otherwise show every diagonal of its triangulation.
 */
export function mergeGradients(triangles: readonly Triangle[]): Triangle[] {
  const averaged = triangles.filter(({ isAveraged }) => isAveraged);
  if (averaged.length === 0) return [...triangles];
  const items = averaged.map((triangle) => ({ triangle, ...normalAndArea(triangle) }));
  const regions = findRegions(findNeighbours(averaged), (first, candidate) => {
    const [a, b] = [items[first], items[candidate]];
    if (!a || !b) return false;
    const cosine = a.normal.x * b.normal.x + a.normal.y * b.normal.y + a.normal.z * b.normal.z;
    return cosine > COPLANAR && distance(a.triangle.colour, b.triangle.colour) <= GRADIENT_DISTANCE;
  });
  const merged = new Map<Triangle, Colour>();
  for (const region of regions) {
    const members = region.flatMap((index) => items[index] ?? []);
    const total = members.reduce((sum, { area }) => sum + area, 0);
    const mean = (index: number): number =>
      members.reduce(
        (sum, { triangle, area }) => sum + srgbByteToLinear(channel(triangle.colour, index)) * area,
        0,
      ) / total;
    const colour = toColour([0, 1, 2].map(mean));
    for (const { triangle } of members) merged.set(triangle, colour);
  }
  return triangles.map((triangle) => ({ ...triangle, colour: merged.get(triangle) ?? triangle.colour }));
}
