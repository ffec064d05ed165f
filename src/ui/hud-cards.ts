// The position, size and contents of each HUD card. `hud.ts` decides when they are shown and redrawn.
// The plane and the way ahead fill the middle of the screen, so cards keep to its top third and its edges.

import { chainName, type FeatName } from "../flight/moves/chain.ts";
import { clamp } from "../math/scalar.ts";
import type { CardSpec } from "./card.ts";
import { blankCard } from "./card-decoration.ts";
import type { Part } from "./card-parts.ts";
import type { Banner, PopUp } from "./hud-state.ts";
import type { IconName } from "./icons.ts";
import type { Layout } from "./layout.ts";
import { labelled } from "./menus/buttons.ts";
import { COLOURS, fittedSize, formatScore, textWidth } from "./theme.ts";

/**
 * Limits on the HUD's scale, in CSS pixels per layout unit. Below `min` the Pause button would be under 44
 * px. Above `max` one redraw would upload over 200 KB at a pixel ratio of 2.
 */
export const HUD_UNIT_RANGE = { min: 0.85, max: 1.3 };

export const GAUGE_HEIGHT = 120;

/**
 * A HUD timer is shown as this many pips (small marks) instead of a smooth bar, so its card is seldom
 * redrawn.
 */
export const PIPS = 4;

export const GOALS_CARD = { width: 80, height: 44 } as const;

const POP_UP = { width: 140, height: 28 } as const;

const CHAIN = { width: 104, height: 46, icon: 14 } as const;

const FEAT_ICONS: Record<FeatName, IconName> = {
  knifeEdge: "knifeEdge",
  swoop: "swoop",
  skim: "skim",
  thread: "thread",
  nearMiss: "gust",
  trail: "star",
};

/** How far the score and the multiplier reach from the left edge, and the Pause button from the right. */
const TOP_ROW = { left: 188, right: 74 } as const;

/** A layout at least this wide has room for a message between them. */
const WIDTH_FOR_TOP_ROW = 540;

export function hudSpecs({ left, top, right, x, y, height, isWide }: Layout) {
  const ticks = Array.from(
    { length: 7 },
    (_, tick): Part => ({
      bar: [tick % 3 ? 3 : 7, 2],
      y: (tick / 6 - 0.5) * GAUGE_HEIGHT,
      colour: COLOURS.cream,
    }),
  );
  const strip: Part = { bar: [11, GAUGE_HEIGHT + 14], radius: 5, colour: "#5a6a96c8" };
  const needle: Part[] = [
    { icon: "needle", size: 21, colour: COLOURS.cream },
    { icon: "needle", size: 14, colour: COLOURS.red },
  ];
  const bare = { colour: null, role: "none" } as const;
  return {
    score: { x: left + 70, y: top + 37, width: 112, height: 42, tilt: -0.025, name: "Score {}" },
    multiplier: {
      x: left + 156,
      y: top + 38,
      width: 48,
      height: 40,
      tilt: 0.08,
      colour: COLOURS.red,
      name: "Multiplier {}",
    },
    stars: { x: left + 50, y: top + 82, width: 72, height: 29, tilt: 0.02, name: "Stars {}" },
    goals: { ...GOALS_CARD, x: left + 54, y: top + 87, tilt: 0.02, name: "Goals {}" },
    powers: { ...bare, x: left + 68, y: top + 131, width: 108, height: 36 },
    pause: {
      x: right - 40,
      y: top + 41,
      width: 52,
      height: 52,
      tilt: 0.02,
      name: "Pause",
      parts: [{ icon: "pause", size: 22 }],
    },
    gauge: {
      x: right - 14,
      y,
      width: 12,
      height: GAUGE_HEIGHT + 14,
      colour: null,
      role: "img",
      name: "Height gauge",
      parts: [strip, ...ticks],
    },
    needle: { ...bare, x: right - 26, y, width: 18, height: 18, parts: needle },
    popUp: { ...POP_UP, x: left + 166, y: top + 88, tilt: -0.05, colour: null },
    chain: {
      // On a low screen the gauge reaches up beside it.
      x: right - (isWide ? 80 : 64),
      y: top + 98,
      width: CHAIN.width,
      height: CHAIN.height,
      tilt: 0.03,
      colour: COLOURS.ink,
      name: "Chain {}",
    },
    flyingStar: {
      ...bare,
      x,
      y: top + height * 0.65,
      width: 30,
      height: 30,
      parts: [
        { icon: "star", size: 34, colour: COLOURS.cream },
        { icon: "star", size: 26, colour: COLOURS.yellow },
      ],
    },
  } satisfies Record<string, CardSpec>;
}

/** The one place for a banner or a hint: in the top row if it has room, and otherwise under the counters. */
function messageSpec(layout: Layout, text: string, icon: IconName, largestSize: number): CardSpec {
  const { left, top, right, x } = layout;
  const isInTopRow = layout.width >= WIDTH_FOR_TOP_ROW;
  const [from, to] = isInTopRow ? [left + TOP_ROW.left, right - TOP_ROW.right] : [left + 12, right - 12];
  const size = fittedSize(text, largestSize, to - from - largestSize * 1.4 - 26);
  const width = Math.round(textWidth(text, size) + size * 1.4 + 24);
  return {
    x: clamp(x, from + width / 2, to - width / 2),
    y: top + (isInTopRow ? 38 : 168),
    width,
    height: size + 18,
    tilt: -0.02,
    parts: labelled(icon, text, size, COLOURS.ink, icon === "tick" ? COLOURS.green : COLOURS.red),
  };
}

export function bannerSpec(layout: Layout, { text, icon, isHint }: Banner): CardSpec {
  if (isHint) return lessonSpec(layout, icon, text);
  return messageSpec(layout, text, icon, Math.round(clamp(500 / text.length, 16, 20)));
}

/** A hint is yellow, so that a new player looks at it. */
export function lessonSpec(layout: Layout, icon: IconName, text: string): CardSpec {
  return { ...messageSpec(layout, text, icon, 20), colour: COLOURS.yellow };
}

export function countdownSpec({ x, top, width }: Layout, count: number): CardSpec {
  const parts: Part[] = [{ text: String(count), size: 60, colour: COLOURS.red }];
  return {
    x,
    y: top + (width >= WIDTH_FOR_TOP_ROW ? 58 : 150),
    width: 84,
    height: 84,
    tilt: count % 2 ? -0.06 : 0.05,
    name: "Resuming in {}",
    parts,
  };
}

export function scoreParts(score: number): Part[] {
  return [{ text: formatScore(score), size: score < 1e6 ? 26 : 20 }];
}

export function starParts(stars: number): Part[] {
  return [
    { icon: "star", size: 17, x: -21, colour: COLOURS.gold },
    { text: String(stars), size: 17, x: 10 },
  ];
}

function pips(lit: number, x: number, y: number, colour: string): Part[] {
  return Array.from({ length: lit }, (_, pip) => ({
    bar: [5, 3],
    x: x + (pip - (PIPS - 1) / 2) * 7,
    y,
    colour,
  }));
}

export function multiplierParts(multiplier: number, pipsLeft: number): Part[] {
  return [
    { text: `×${multiplier}`, size: 22, y: -4, colour: COLOURS.cream },
    ...pips(pipsLeft, 0, 13, COLOURS.yellow),
  ];
}

/** The chain's name, an icon for each of its feats, and pips for the distance left in which to add one. */
export function chainParts(links: readonly FeatName[], pipsLeft: number): Part[] {
  const name = chainName(links) ?? "";
  const step = Math.min(CHAIN.icon + 6, (CHAIN.width - 8) / links.length);
  return [
    { text: name, size: fittedSize(name, 16, CHAIN.width - 14), y: -12, colour: COLOURS.yellow },
    ...links.map(
      (feat, index): Part => ({
        icon: FEAT_ICONS[feat],
        size: CHAIN.icon,
        x: (index - (links.length - 1) / 2) * step,
        y: 6,
        colour: COLOURS.cream,
      }),
    ),
    ...pips(pipsLeft, 0, 18, COLOURS.yellow),
  ];
}

export function popUpParts({ text, isBad, isFaint }: PopUp): Part[] {
  const size = fittedSize(text, 15, POP_UP.width - 14);
  const width = Math.min(POP_UP.width, textWidth(text, size) + 24);
  return [
    ...blankCard(width, POP_UP.height, isBad ? COLOURS.red : isFaint ? COLOURS.kerb : COLOURS.yellow),
    { text, size, colour: isBad ? COLOURS.cream : COLOURS.ink },
  ];
}

/** A row of status icons: a torn or taped wing, and each active power-up with pips for its remaining time. */
export function powerParts(wing: "whole" | "torn" | "taped", clipPips: number, gustPips: number): Part[] {
  const tiles: [IconName, number][] = [];
  if (wing !== "whole") tiles.push([wing === "torn" ? "tear" : "tape", 0]);
  if (clipPips > 0) tiles.push(["clip", clipPips]);
  if (gustPips > 0) tiles.push(["gust", gustPips]);
  return tiles.flatMap(([icon, lit], place): Part[] => {
    const x = (place - 1) * 38;
    const tile = blankCard(33, 34, icon === "tear" ? COLOURS.red : COLOURS.ink);
    return [
      ...tile.map((part) => ({ ...part, x: x + (part.x ?? 0) })),
      { icon, size: 20, x, y: lit > 0 ? -3 : 0, colour: COLOURS.cream },
      ...pips(lit, x, 12, COLOURS.yellow),
    ];
  });
}
