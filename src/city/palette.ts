// The named colours from `assets/palette.json`, and the sets from which the city picks at random.

import names from "../../assets/palette.json" with { type: "json" };

export type ColourName = keyof typeof names;

/** An sRGB colour, packed as 0xRRGGBB. */
export type Colour = number;

export const COLOUR_NAMES = Object.keys(names) as ColourName[];

/** Every palette colour, by name. */
export const PAPER = Object.fromEntries(
  COLOUR_NAMES.map((name) => [name, Number.parseInt(names[name].slice(1), 16)]),
) as Record<ColourName, Colour>;

function coloursOf(...set: ColourName[]): readonly Colour[] {
  return set.map((name) => PAPER[name]);
}

export const WALLS = coloursOf("coral", "apricot", "straw", "ivory", "teal", "blue", "rose", "brick", "mint");
export const TOWERS = coloursOf("sand", "ice", "steel", "peach", "salmon", "mist", "ivory");
export const THEATRES = coloursOf("plum", "magenta", "navy", "plum", "rose", "blue");
export const ACCENTS = coloursOf("red", "yellow", "teal", "blue", "cream", "apricot");
export const ROOFS = coloursOf("red", "copper", "yellow", "copper", "navy");
export const LEAVES = coloursOf("leaf", "leaf", "pine", "lime", "lime", "autumn", "blossom");

/** A colour's red (index 0), green (1) or blue (2) channel, from 0 to 255. */
export function channel(colour: Colour, index: number): number {
  return (colour >> (16 - 8 * index)) & 255;
}

export function blend(from: Colour, to: Colour, t: number): Colour {
  const mixed = (index: number): number =>
    Math.round(channel(from, index) + (channel(to, index) - channel(from, index)) * t);
  return (mixed(0) << 16) | (mixed(1) << 8) | mixed(2);
}
