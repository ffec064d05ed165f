// Paints a postcard's border over a picture: airmail paper, a ribbon, the place's name in cut-out letters, and a
// stamp. The viewfinder and the saved photo use the same code. Lengths are in hundredths of the short side.

import palette from "../../../assets/palette.json" with { type: "json" };
import { Random } from "../../math/random.ts";
import { COLOURS, textWidth } from "../theme.ts";
import { fill, placed, write } from "./drawing.ts";
import { paintStamp } from "./stamp.ts";

export interface Postcard {
  /** Such as "Greetings from the". */
  greeting: string;
  place: string;
  /** The stamp's face value. */
  value: string;
}

type Context = CanvasRenderingContext2D;

const MARGIN = { side: 4.6, foot: 13 } as const;
const STRIPE = { width: 1.7, period: 10 } as const;
const FIBRES = 2600;

/** The name's greatest font size, the space added between its letters, and its depth, as fractions of that size. */
const LETTERS = { size: 13, spacing: 0.05, depth: 0.085 } as const;
const LETTER_COLOURS = [
  palette.yellow,
  palette.coral,
  palette.copper,
  palette.blossom,
  palette.water,
  palette.autumn,
];

function paintPaper(ctx: Context, width: number, height: number): void {
  const { side, foot } = MARGIN;
  const frame = (inset: number, bottom = inset): string =>
    `M0 0H${width}V${height}H0zM${inset} ${inset}H${width - inset}V${height - bottom}H${inset}z`;
  // The picture lies under the paper, which casts a shadow on it.
  for (const reach of [0.25, 0.5, 0.8]) fill(ctx, frame(side + reach, foot), "#1e27401c");
  fill(ctx, frame(side, foot), COLOURS.cream);

  ctx.save();
  ctx.clip(new Path2D(frame(STRIPE.width)), "evenodd");
  for (let index = 0, x = 0; x < width + height; index++, x += STRIPE.period / 2 + 1.5)
    fill(ctx, `M${x} 0h3.6l${-height} ${height}h-3.6z`, index % 2 ? palette.blue : palette.red);
  ctx.restore();

  ctx.save();
  ctx.clip(new Path2D(frame(side, foot)), "evenodd");
  const random = new Random(1);
  const fibres = Array.from({ length: FIBRES }, () => {
    const [x, y] = [random.range(0, width), random.range(0, height)];
    return `M${x} ${y}q${random.spread(0.6)} ${random.spread(0.6)} ${random.spread(0.9)} ${random.spread(0.9)}`;
  });
  Object.assign(ctx, { lineWidth: 0.07, strokeStyle: "#8d624030" }).stroke(new Path2D(fibres.join("")));
  ctx.restore();
}

/** Paints the name centred on the origin, and returns its width and font size. */
function paintName(ctx: Context, name: string, maxWidth: number): { width: number; size: number } {
  const letters = [...name.toUpperCase()].map((text) => ({
    text,
    advance: textWidth(text, 1) + LETTERS.spacing,
  }));
  const length = letters.reduce((sum, { advance }) => sum + advance, 0);
  const size = Math.min(LETTERS.size, maxWidth / length);
  const depth = size * LETTERS.depth;
  const eachLetter = (paint: (text: string, index: number) => void): void => {
    let x = (-length * size) / 2;
    letters.forEach(({ text, advance }, index) => {
      const sway = index % 2 ? 1 : -1;
      placed(ctx, x + (advance * size) / 2, sway * size * 0.018, sway * 0.035, () => paint(text, index));
      x += advance * size;
    });
  };
  const extrude = (colour: string, outline: number, drop = 0): void =>
    eachLetter((text) => {
      for (let share = 0; share <= 1; share += 1 / 8)
        write(ctx, text, share * depth * 0.6, share * depth + drop, size, colour, size * outline);
    });
  extrude(palette.kerb, 0.3, size * 0.03);
  extrude(COLOURS.cream, 0.3);
  // No speck of the picture may show between two letters.
  fill(
    ctx,
    `M${(0.3 - length / 2) * size} ${-0.3 * size}h${(length - 0.6) * size}V${0.4 * size}h${(0.6 - length) * size}z`,
    COLOURS.cream,
  );
  extrude(COLOURS.ink, 0.12);
  eachLetter((text, index) =>
    write(ctx, text, 0, 0, size, LETTER_COLOURS[index % LETTER_COLOURS.length] ?? ""),
  );
  return { width: length * size, size };
}

/** Paints a ribbon that starts at the origin, with its ends folded behind it. */
function paintRibbon(ctx: Context, text: string): void {
  const size = 5.4;
  const width = textWidth(text, size) + 6;
  const tails = `M2 -2.6H-4l2 4l-2 4H2zM${width - 2} -2.6h6l-2 4l2 4h-6z`;
  const band = `M0 -4H${width}V4H0z`;
  placed(ctx, 0.3, 0.6, 0, () => fill(ctx, band, COLOURS.shadow));
  fill(ctx, tails, COLOURS.darkRed);
  fill(ctx, band, COLOURS.red);
  fill(ctx, `M0 0H${width}V4H0z`, "#5a341014");
  write(ctx, text, width / 2, 0, size, COLOURS.cream);
}

/** Paints from the origin to (`width`, `height`), and leaves the picture's part as it is. */
export function paintPostcard(ctx: Context, width: number, height: number, card: Postcard): void {
  const unit = Math.min(width, height) / 100;
  const [right, bottom] = [width / unit, height / unit];
  ctx.save();
  ctx.scale(unit, unit);
  ctx.lineJoin = ctx.lineCap = "round";
  paintPaper(ctx, right, bottom);
  write(ctx, "SKYFOLD  ·  BY PAPER AIRMAIL", right - 24, bottom - 4.3, 2.4, COLOURS.faded);
  placed(ctx, right / 2, bottom - MARGIN.foot - 2.6, -0.035, () => {
    const name = paintName(ctx, card.place, right - 20);
    placed(ctx, 2 - name.width / 2, -name.size * 0.5 - 4.6, -0.03, () => paintRibbon(ctx, card.greeting));
  });
  placed(ctx, right - 12.8, 14.6, 0.07, () => paintStamp(ctx, card.value));
  ctx.restore();
}
