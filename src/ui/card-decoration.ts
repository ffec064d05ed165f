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
const STOCK: Record<string, { edge: string; back: string }> = {
  [COLOURS.red]: { edge: COLOURS.darkRed, back: "#f4a08c" },
  [COLOURS.yellow]: { edge: "#d39510", back: "#ffe9a8" },
  [COLOURS.ink]: { edge: "#1e2740", back: COLOURS.faded },
  [COLOURS.green]: { edge: "#1f5a31", back: "#a9d6b0" },
};
const PLAIN_STOCK = { edge: "#d4b98a", back: "#ead9b5" };

export function blankCard(width: number, height: number, colour: string): Part[] {
  const [x, y] = [width / 2, height / 2];
  const { edge, back } = STOCK[colour] ?? PLAIN_STOCK;
  const ear = width * height >= DOG_EAR_AREA ? DOG_EAR : 0;
  // The same size is always cut the same way, and never quite square.
  const slip = ((Math.round(width + height) % 3) - 1) * 0.8;
  const cut = (right: number, down: number): string =>
    `M${-right} ${slip - down}L${right - ear} ${-down}L${right} ${ear - down}L${right - 0.8} ${down}L${0.8 - right} ${down - slip}z`;
  const shape = cut(x, y);
  const parts: Part[] = [
    // A sliver of the shadow shows all round, or cream card is lost against cream roofs.
    {
      shape: cut(x + 1.8, y + SHADOW_DROP / 2 + 0.8),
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

export function cutLine(width: number, y: number): Part {
  const dashes = Math.floor(width / 12);
  return { shape: `M${2.5 - dashes * 6} 0${"h7v1h-7zm12 0".repeat(dashes)}`, y, colour: COLOURS.card };
}

/** A bar that is filled to `share`. */
export function meter(width: number, share: number, x: number, y: number, colour: string): Part[] {
  const filled = Math.max(8, width * Math.min(1, share));
  const track: Part = { bar: [width, 8], x, y, radius: 4, colour: COLOURS.kerb };
  return share > 0
    ? [track, { bar: [filled, 8], x: x + (filled - width) / 2, y, radius: 4, colour }]
    : [track];
}
