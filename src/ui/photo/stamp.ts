// Paints the postcard's stamp and its postmark, centred on the origin, in the postcard's units.

import palette from "../../../assets/palette.json" with { type: "json" };
import { TURN } from "../../math/trig.ts";
import { COLOURS } from "../theme.ts";
import { fill, placed, write } from "./drawing.ts";

/** The stamp's size in perforations, and the distance between them. */
const HOLES = { across: 10, down: 12, pitch: 1.8, radius: 0.5 } as const;

const FAR_TOWERS = "M-7.3 6V1.6h2V0h2.2v2.4h2.4V1h2v1.4h2.2V-.4h2v2.2h1.8V6z";
const NEAR_TOWERS =
  "M-7.3 6V3.4h2.2V2h1.8v2h2V2.8h1.6V4h1V.6h.6v-1.8h.5l.3 -3l.3 3h.5V.6h.6v2.6h1.6v-1h1.6V6z";

/** The loading card's plane, in its 64 × 40 box. */
const PLANE = [
  ["M2 16 62 2 20 24z", palette.red],
  ["M20 24 62 2 24 38z", COLOURS.darkRed],
  ["M27 26 62 2 46 36z", palette.coral],
] as const;

/** The postmark is on a paper seal, because ink alone would be lost against the city. */
const POSTMARK = {
  x: -10.4,
  y: 7.4,
  radius: 5.6,
  ink: palette.navy,
  text: "NEW YORK • PAPER CITY • ",
} as const;

function perforatedEdge(): string {
  const { across, down, pitch, radius } = HOLES;
  const side = (count: number, x: number, y: number): string => {
    const tooth = `l${x * (pitch / 2 - radius)} ${y * (pitch / 2 - radius)}`;
    return `${tooth}a${radius} ${radius} 0 0 0 ${x * 2 * radius} ${y * 2 * radius}${tooth}`.repeat(count);
  };
  const sides = side(across, 1, 0) + side(down, 0, 1) + side(across, -1, 0) + side(down, 0, -1);
  return `M${(-across * pitch) / 2} ${(-down * pitch) / 2}${sides}z`;
}

function paintPostmark(ctx: CanvasRenderingContext2D): void {
  const { radius, ink, text } = POSTMARK;
  const ring = (size: number): string => `M0 ${-size}a${size} ${size} 0 1 0 .01 0z`;
  const waves = [-2.4, -1, 0.4].map((y) => `M${radius + 0.9} ${y}q1.2 -0.9 2.4 0t2.4 0t2.4 0`);
  placed(ctx, 0.1, 0.45, 0, () => fill(ctx, ring(radius + 0.7), COLOURS.shadow));
  fill(ctx, ring(radius + 0.7), COLOURS.cream);
  Object.assign(ctx, { lineWidth: 0.22, strokeStyle: ink }).stroke(
    new Path2D(ring(radius) + ring(radius - 2.6)),
  );
  Object.assign(ctx, { strokeStyle: "#1e2740a0" }).stroke(new Path2D(waves.join("")));
  [...text].forEach((letter, index) => {
    placed(ctx, 0, 0, (index / text.length - 0.15) * TURN, () =>
      write(ctx, letter, 0, 1.3 - radius, 1.6, ink),
    );
  });
  fill(ctx, "M0 -2.2l.65 1.4 1.5 .2 -1.1 1 .3 1.5L0 1.2l-1.35 .7 .3 -1.5 -1.1 -1 1.5 -.2z", COLOURS.red);
}

export function paintStamp(ctx: CanvasRenderingContext2D, value: string): void {
  const edge = perforatedEdge();
  placed(ctx, 0.25, 0.45, 0, () => fill(ctx, edge, COLOURS.shadow));
  Object.assign(ctx, { lineWidth: 0.3, strokeStyle: COLOURS.shadow }).stroke(new Path2D(edge));
  fill(ctx, edge, "#ffffff");
  fill(ctx, "M-7.3 -9.1H7.3V6H-7.3z", palette.ice);
  fill(ctx, "M-2.4 -3.6a4.2 4.2 0 1 0 .01 0z", palette.yellow);
  fill(ctx, FAR_TOWERS, palette.steel);
  fill(ctx, NEAR_TOWERS, palette.navy);
  fill(ctx, "M-7.3 5.9H7.3V9.1H-7.3z", COLOURS.red);
  write(ctx, value, 1, 7.5, 2.7, COLOURS.cream);
  placed(ctx, -6.2, -8.2, 0, () => {
    ctx.scale(0.15, 0.15);
    for (const [shape, colour] of PLANE) fill(ctx, shape, colour);
  });
  placed(ctx, POSTMARK.x, POSTMARK.y, -0.25, () => paintPostmark(ctx));
}
