// What makes a card look like card: a hand-cut outline with thickness and a hard shadow, a crease, a
// turned corner, tape, and lines to cut along.

import type { Part } from "./card-parts.ts";
import { COLOURS } from "./theme.ts";

/** How far a card's shadow falls below it. */
export const SHADOW_DROP = 5;

/** Cards smaller than this are too small for a turned corner. */
const DOG_EAR_AREA = 14_000;
const DOG_EAR = 19;

/** The cut edge and the back of each colour of card. */
const CARD_SHADES: Record<string, { edge: string; back: string }> = {
  [COLOURS.red]: { edge: COLOURS.darkRed, back: "#f4a08c" },
  [COLOURS.yellow]: { edge: "#d39510", back: "#ffe9a8" },
  [COLOURS.ink]: { edge: "#1e2740", back: COLOURS.faded },
  [COLOURS.green]: { edge: "#1f5a31", back: "#a9d6b0" },
};
const DEFAULT_SHADES = { edge: "#d4b98a", back: "#ead9b5" };

export function blankCard(width: number, height: number, colour: string): Part[] {
  const [x, y] = [width / 2, height / 2];
  const { edge, back } = CARD_SHADES[colour] ?? DEFAULT_SHADES;
  const ear = width * height >= DOG_EAR_AREA ? DOG_EAR : 0;
  // The same size is always cut the same way, and never quite square.
  const skew = ((Math.round(width + height) % 3) - 1) * 0.8;
  const outline = (right: number, down: number): string =>
    `M${-right} ${skew - down}L${right - ear} ${-down}L${right} ${ear - down}L${right - 0.8} ${down}L${0.8 - right} ${down - skew}z`;
  const shape = outline(x, y);
  const parts: Part[] = [
    // A sliver of the shadow shows all round, or cream card is lost against cream roofs.
    {
      shape: outline(x + 1.8, y + SHADOW_DROP / 2 + 0.8),
      x: 0.4,
      y: SHADOW_DROP / 2 - 0.6,
      colour: COLOURS.shadow,
    },
    { shape, y: 2, colour: edge },
    { shape, colour },
    {
      shape: `M${x} ${ear - y}L${x - 0.8} ${y}H${x - Math.min(width * 0.6, height * 1.3)}z`,
      colour: "#5a34100b",
    },
  ];
  if (ear === 0) return parts;
  const flap = `M${x - ear} ${-y}L${x} ${ear - y}H${x - ear}z`;
  return [...parts, { shape: flap, x: -1.5, y: 2, colour: "#33405e30" }, { shape: flap, colour: back }];
}

/** A torn strip of tape across the top of a card that is this tall. */
export function tape(height: number, x = 0): Part {
  const shape = "M-42 -7L40 -12l-3 4 4 3 -3 4 4 3 -2 5L-41 12l3 -4 -4 -3 3 -4 -4 -4z";
  return { shape, x, y: -height / 2, colour: COLOURS.tape };
}

export function dashedLine(width: number, y: number): Part {
  const dashes = Math.floor(width / 12);
  return { shape: `M${2.5 - dashes * 6} 0${"h7v1h-7zm12 0".repeat(dashes)}`, y, colour: COLOURS.card };
}

/** A bar that is filled to `share`. */
export function progressBar(width: number, fraction: number, x: number, y: number, colour: string): Part[] {
  const filled = Math.max(8, width * Math.min(1, fraction));
  const track: Part = { bar: [width, 8], x, y, radius: 4, colour: COLOURS.kerb };
  return fraction > 0
    ? [track, { bar: [filled, 8], x: x + (filled - width) / 2, y, radius: 4, colour }]
    : [track];
}
