// The three stamps of a postcard. Each has its own colour, and a goal's stamp has an icon for its kind, which also
// stands for the goal in the HUD.

import type { Goal, Postcard } from "../../postcards/postcard.ts";
import type { Save } from "../../progress/save-format.ts";
import type { Part } from "../card-parts.ts";
import { FILLED_ICONS } from "../icons.ts";
import { fill, placed } from "../photo/drawing.ts";
import { COLOURS } from "../theme.ts";
import { paintIcon } from "./art.ts";

const RING = "M12 1a11 11 0 1 0 .01 0zM12 5a7 7 0 1 1 -.01 0z";
const ROLL = "M22 3v8h-8l2.8 -2.8A6.5 6.5 0 1 0 18 15l3.2 1.4A10 10 0 1 1 19.3 5.7z";
const GAP = "M1 2h5v20H1zM18 2h5v20h-5zM12 5l4 13 -4 -3 -4 3z";
const SKIM = "M1 3l22 7 -22 4 5 -5zM0 19q3 -4 6 0t6 0t6 0t6 0v3q-3 4 -6 0t-6 0t-6 0t-6 0z";
const BOLT = "M14 0L3 14h7l-1 10L21 9h-7z";

const GOAL_ICONS: Record<Exclude<Goal["kind"], "do">, string> = {
  avoid: "M12 1l10 3q0 14 -10 19Q2 18 2 4z",
  gates: RING,
  below: "M9 1h6v8h5l-8 9 -8 -9h5zM1 20h22v3H1z",
  above: "M9 23h6v-8h5l-8 -9 -8 9h5zM1 1h22v3H1z",
  follow: "M12 1l10 8v5L12 6 2 14V9zM12 10l10 8v5l-10 -8 -10 8v-5z",
  time: "M12 1a11 11 0 1 0 .01 0zM10.6 5h2.8v6.2l4.4 3 -1.6 2.4 -5.6 -3.8z",
  bullseye: FILLED_ICONS.tap,
};

const FEAT_ICONS: Partial<Record<string, string>> = {
  stars: FILLED_ICONS.star,
  trails: FILLED_ICONS.star,
  magnetStars: FILLED_ICONS.star,
  rolls: ROLL,
  rollingStars: ROLL,
  nearMisses: GAP,
  threads: GAP,
  vents: FILLED_ICONS.cloud,
  knifeEdges: "M1 1h6v22H1zM17 1h6v22h-6zM12 1l2 17 -2 5 -2 -5z",
  swoops: "M1 2h4q1 15 7 15t6 -8h-3l5 -8 4 8h-2.5q0 12 -9.5 12T1 2z",
  skims: SKIM,
  metresSkimmed: SKIM,
  bestChain:
    "M7 5a7 7 0 1 0 .01 0zM7 8.5a3.5 3.5 0 1 1 -.01 0zM17 5a7 7 0 1 0 .01 0zM17 8.5a3.5 3.5 0 1 1 -.01 0z",
};

export interface StampFace {
  /** SVG path data in a 24 × 24 box. */
  icon: string;
  colour: string;
  text: string;
}

export interface Stamp extends StampFace {
  isEarned: boolean;
  /** For one from an earlier flight, among those of this flight. */
  isFaded?: boolean;
}

export function stampFaces({ goals, landing }: Pick<Postcard, "goals" | "landing">): StampFace[] {
  return [
    { icon: FILLED_ICONS.plane, colour: COLOURS.red, text: `Reach ${landing.name}` },
    ...goals.map((goal, index) => ({
      icon: goal.kind === "do" ? (FEAT_ICONS[goal.feat] ?? BOLT) : GOAL_ICONS[goal.kind],
      colour: index === 0 ? "#2a6fb0" : COLOURS.green,
      text: goal.text,
    })),
  ];
}

/** A postcard's stamps as the album has them. */
export function stampsOf(postcard: Postcard, { album }: Save): Stamp[] {
  return stampFaces(postcard).map((face, index) => ({
    ...face,
    isEarned: album[postcard.id]?.stamps[index] ?? false,
  }));
}

/** A stamp is 24 wide and 28 high, with a perforation every 4. */
const tooth = (x: number, y: number): string => `l${x} ${y}a1 1 0 0 0 ${2 * x} ${2 * y}l${x} ${y}`;
const EDGE = `M-12 -14${tooth(1, 0).repeat(6)}${tooth(0, 1).repeat(7)}${tooth(-1, 0).repeat(6)}${tooth(0, -1).repeat(7)}z`;
const POSTMARK = `M9 3.5a6 6 0 1 0 .01 0zM9 5.2a4.3 4.3 0 1 0 .01 0z${[7.6, 9.5, 11.4].map((y) => `M2 ${y}q-1.5 -1 -3 0t-3 0t-3 0`).join("")}`;

export const STAMP_ASPECT = 28 / 24;

/** An earned stamp, or the dashed place where it will go. A large one has a postmark. */
export function stampPart(
  { icon, colour, isEarned, isFaded }: Stamp,
  x: number,
  y: number,
  width: number,
  tilt = 0,
): Part {
  const paint = (ctx: CanvasRenderingContext2D): void => {
    ctx.scale(width / 24, width / 24);
    if (!isEarned) {
      const place = "M-11 -13h22v26h-22z";
      fill(ctx, place, COLOURS.pale);
      ctx.setLineDash([2, 2]);
      Object.assign(ctx, { lineWidth: 0.7, strokeStyle: "#b59c6e" }).stroke(new Path2D(place));
      paintIcon(ctx, icon, 0, 0, 14, "#b59c6e");
      return;
    }
    ctx.rotate(tilt);
    if (isFaded) ctx.globalAlpha = 0.35;
    placed(ctx, 0.3, 0.7, 0, () => fill(ctx, EDGE, COLOURS.shadow));
    Object.assign(ctx, { lineWidth: 0.5, strokeStyle: "#1e274050" }).stroke(new Path2D(EDGE));
    fill(ctx, EDGE, "#ffffff");
    fill(ctx, "M-9.5 -11.5h19v23h-19z", colour);
    fill(ctx, "M9.5 -11.5v23h-19z", "#1e274020");
    paintIcon(ctx, icon, 0, width > 40 ? -1.5 : 0, 14, COLOURS.cream);
    if (width > 40)
      Object.assign(ctx, { lineWidth: 0.45, strokeStyle: "#1e2740a0" }).stroke(new Path2D(POSTMARK));
  };
  return { paint, x, y };
}

/** "2 of 3 stamps", for a screen reader. */
export function describeStamps(stamps: readonly Stamp[]): string {
  return `${stamps.filter(({ isEarned }) => isEarned).length} of ${stamps.length} stamps`;
}
