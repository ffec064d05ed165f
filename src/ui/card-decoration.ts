// The vector shapes that make a UI card look like cardboard: an uneven outline with thickness and a drop
// shadow, a crease and a folded corner. It also has tape, dashed lines and progress bars.

import type { Part } from "./card-parts.ts";
import { COLOURS } from "./theme.ts";

/** The vertical offset of a card's drop shadow, in layout units. */
export const SHADOW_DROP = 5;

/** Only cards of at least this area, in square layout units, get a folded corner (a dog-ear). */
const DOG_EAR_AREA = 14_000;
const DOG_EAR = 19;

/**
 * For each card colour, the shades of its cut edge and of its reverse side, which shows on the folded
 * corner.
 */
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
  // Skew the outline slightly, to look hand-cut. The skew depends only on the size, so a redraw looks the
  // same.
  const skew = ((Math.round(width + height) % 3) - 1) * 0.8;
  const outline = (right: number, down: number): string =>
    `M${-right} ${skew - down}L${right - ear} ${-down}L${right} ${ear - down}L${right - 0.8} ${down}L${0.8 - right} ${down - skew}z`;
  const shape = outline(x, y);
  const parts: Part[] = [
    // The shadow is slightly larger than the card, to outline it. A cream card would vanish against cream
    // roofs.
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
  return ear === 0 ? parts : [...parts, ...dogEar(width, height, back)];
}

/** A card's folded corner. A part that reaches into that corner needs it drawn again on top. */
export function dogEar(width: number, height: number, back = DEFAULT_SHADES.back): Part[] {
  const flap = `M${width / 2 - DOG_EAR} ${-height / 2}l${DOG_EAR} ${DOG_EAR}h${-DOG_EAR}z`;
  return [
    { shape: flap, x: -1.5, y: 2, colour: "#33405e30" },
    { shape: flap, colour: back },
  ];
}

/** A decorative strip of sticky tape on the top edge of a card of the given height. */
export function tape(height: number, x = 0): Part {
  const shape = "M-42 -7L40 -12l-3 4 4 3 -3 4 4 3 -2 5L-41 12l3 -4 -4 -3 3 -4 -4 -4z";
  return { shape, x, y: -height / 2, colour: COLOURS.tape };
}

/** The red and blue stripes round the edge of an airmail envelope. */
export function airmailBorder(width: number, height: number, band = 7): Part {
  const [x, y] = [width / 2 - 2, height / 2 - 2];
  const ear = width * height >= DOG_EAR_AREA ? DOG_EAR : 0;
  const paint = (ctx: CanvasRenderingContext2D): void => {
    const outer = `M${-x} ${-y}H${x - ear}V${ear - y}H${x}V${y}H${-x}z`;
    ctx.clip(new Path2D(outer));
    ctx.clip(new Path2D(`${outer}M${band - x} ${band - y}H${x - band}V${y - band}H${band - x}z`), "evenodd");
    for (let stripe = 0, left = -x; left < x + height; stripe++, left += 3.4 * band) {
      ctx.fillStyle = stripe % 2 ? "#4f8fb3" : COLOURS.red;
      ctx.fill(new Path2D(`M${left} ${-y}h${2 * band}l${-height} ${height}h${-2 * band}z`));
    }
  };
  return { paint };
}

export function dashedLine(width: number, y: number): Part {
  const dashes = Math.floor(width / 12);
  return { shape: `M${2.5 - dashes * 6} 0${"h7v1h-7zm12 0".repeat(dashes)}`, y, colour: COLOURS.card };
}

/** A progress bar centred on (x, y), filled to `fraction`, from 0 to 1. */
export function progressBar(width: number, fraction: number, x: number, y: number, colour: string): Part[] {
  const filled = Math.max(8, width * Math.min(1, fraction));
  const track: Part = { bar: [width, 8], x, y, radius: 4, colour: COLOURS.kerb };
  return fraction > 0
    ? [track, { bar: [filled, 8], x: x + (filled - width) / 2, y, radius: 4, colour }]
    : [track];
}
