// Small helpers for painting the postcard on a 2D canvas.

import { FONT } from "../theme.ts";

/** Text is set at this size and then scaled, because browsers round or refuse a very small font. */
const FONT_SIZE = 100;

/** The middle of Fredoka's capitals is this fraction of the font size above the baseline. */
const HALF_CAP_HEIGHT = 0.34;

/** Calls `paint` with the origin moved to (x, y), and turned by `tilt` radians. */
export function placed(
  ctx: CanvasRenderingContext2D,
  x: number,
  y: number,
  tilt: number,
  paint: () => void,
): void {
  ctx.save();
  ctx.translate(x, y);
  ctx.rotate(tilt);
  paint();
  ctx.restore();
}

/** Fills SVG path data, by the even-odd rule. */
export function fill(ctx: CanvasRenderingContext2D, shape: string, colour: string): void {
  ctx.fillStyle = colour;
  ctx.fill(new Path2D(shape), "evenodd");
}

/** Writes text centred on (x, y), thickened by a stroke `outline` wide. */
export function write(
  ctx: CanvasRenderingContext2D,
  text: string,
  x: number,
  y: number,
  size: number,
  colour: string,
  outline = 0,
): void {
  const scale = size / FONT_SIZE;
  placed(ctx, x, y + size * HALF_CAP_HEIGHT, 0, () => {
    ctx.scale(scale, scale);
    ctx.font = `600 ${FONT_SIZE}px ${FONT}`;
    ctx.textAlign = "center";
    ctx.textBaseline = "alphabetic";
    ctx.fillStyle = ctx.strokeStyle = colour;
    ctx.fillText(text, 0, 0);
    if (outline > 0) Object.assign(ctx, { lineWidth: outline / scale }).strokeText(text, 0, 0);
  });
}
