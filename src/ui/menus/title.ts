// The title menu: the game's logo and the main buttons, around a view of the skyline.

import { clamp } from "../../math/scalar.ts";
import type { Rank } from "../../progress/missions.ts";
import type { CardSpec } from "../card.ts";
import { airmailBorder } from "../card-decoration.ts";
import type { Part } from "../card-parts.ts";
import { type Area, areaBetween, type Layout } from "../layout.ts";
import { COLOURS, formatCount, textWidth } from "../theme.ts";
import { type Action, BUTTON_HEIGHT, buttonBadge, buttonRow, mainButton, starBalance } from "./buttons.ts";

export interface Title {
  /**
   * The two lines of the label under the logo, which give the score to beat (a personal best or a
   * challenge). `detail` may be empty.
   */
  tag: string;
  detail: string;
  rank: Rank;
  stars: number;
  streak: number;
  canShop: boolean;
}

export interface TitleActions extends Record<"fly" | "postcards" | "missions", Action> {
  others: readonly Action[];
}

const NAME = "Skyfold";
const LETTER = { width: 44, height: 70 } as const;

/**
 * The logo, one card per letter. Alternate letters are slanted and shaded, to look like zigzag-folded paper.
 */
function logoLetters(x: number, y: number, zoom: number): CardSpec[] {
  const [width, height] = [LETTER.width * zoom, LETTER.height * zoom];
  return [...NAME].map((text, index) => {
    const [half, tall, slant] = [width / 2, height / 2 - 4, index % 2 ? 4 : -4];
    const shape = `M${-half} ${-tall - slant}L${half} ${slant - tall}V${tall + slant}L${-half} ${tall - slant}z`;
    const isFold = index >= NAME.indexOf("fold");
    const [lit, shaded] = isFold ? ["#e2483a", "#c22f25"] : [COLOURS.cream, "#eedfc0"];
    const parts: Part[] = [
      { shape, y: 5, colour: COLOURS.shadow },
      { shape, y: 2, colour: isFold ? COLOURS.darkRed : COLOURS.card },
      { shape, colour: index % 2 ? lit : shaded },
      { text, size: 54 * zoom, y: -1, colour: isFold ? COLOURS.cream : COLOURS.ink },
    ];
    const along = (index - (NAME.length - 1) / 2) * width;
    const tilt = -0.04;
    return {
      x: x + along,
      y: y + along * tilt,
      width,
      height,
      tilt,
      delay: index * 0.05,
      colour: null,
      role: "none",
      parts,
    };
  });
}

function tagCard(x: number, y: number, { tag, detail }: Title): CardSpec {
  const width = 30 + Math.max(textWidth(tag, 17), textWidth(detail, 14));
  const height = detail ? 54 : 32;
  const parts: Part[] = [{ text: tag, size: 17, y: detail ? -10 : 0 }];
  if (detail) parts.push({ text: detail, size: 14, y: 12 });
  return { x, y: y + height / 2, width, height, tilt: 0.02, delay: 0.35, colour: COLOURS.yellow, parts };
}

function rankButton({ left }: Layout, y: number, { level }: Rank, [name, onPress]: Action): CardSpec {
  const parts: Part[] = [
    { icon: "medal", size: 26, x: -39, colour: COLOURS.red },
    { text: name, size: 16, x: -20, y: -9, align: "left" },
    { text: `Rank ${level}`, size: 14, x: -20, y: 10, align: "left", colour: COLOURS.faded },
  ];
  return { x: left + 74, y, width: 120, height: BUTTON_HEIGHT, tilt: -0.02, name, parts, onPress };
}

/** The logo's vertical position and scale. It is as large as fits between the cards in the top corners. */
export function logoPlace({ top, width, height, isWide }: Layout): { y: number; zoom: number } {
  if (!isWide) return { y: top + Math.max(124, height * 0.16), zoom: clamp(width / 420, 1, 1.3) };
  const zoom = clamp(Math.min(height / 380, (width - 310) / (NAME.length * LETTER.width)), 1, 1.3);
  return { y: top + Math.max(52 * zoom, height * 0.14), zoom };
}

/** The part of the screen that the title leaves free, between the logo and the buttons. */
export function titleView(layout: Layout): Area {
  const { left, right, bottom, isWide, isTall } = layout;
  const { y, zoom } = logoPlace(layout);
  return areaBetween(left, y + 50 * zoom + 36, right, bottom - (isWide ? 30 : isTall ? 256 : 186));
}

function postcardsButton([text, onPress]: Action, x: number, y: number, width: number): CardSpec {
  const height = 68;
  const parts: Part[] = [
    airmailBorder(width, height, 4),
    { icon: "stamp", size: 23, y: -11, colour: COLOURS.red },
    { text, size: 16, y: 14 },
  ];
  return { x, y, width, height, tilt: 0.03, delay: 0.1, parts, onPress };
}

/**
 * The title's buttons. In landscape they go in the bottom corners, near the thumbs and clear of the plane.
 */
function titleButtons(layout: Layout, fly: Action, postcards: Action, others: readonly Action[]): CardSpec[] {
  const { x, left, right, bottom, isWide } = layout;
  if (!isWide)
    return [
      mainButton(fly, x + 53, bottom - 142, 226),
      ...buttonRow(others, x, bottom - 60, 332),
      postcardsButton(postcards, x - 118, bottom - 141, 96),
    ];
  return [
    mainButton(fly, right - 122, bottom - 54, 212),
    postcardsButton(postcards, right - 76, bottom - 134, 120),
    ...buttonRow(others.slice(0, 2), left + 100, bottom - 120, 168),
    ...buttonRow(others.slice(2), left + 100, bottom - 48, 168),
  ];
}

export function titleMenu(
  layout: Layout,
  title: Title,
  { fly, postcards, missions, others }: TitleActions,
): CardSpec[] {
  const { x, top, bottom, isTall } = layout;
  // On a very tall screen no thumb reaches the top, so Missions joins the other buttons.
  const cornersY = isTall ? bottom - 224 : top + 40;
  const { y, zoom } = logoPlace(layout);
  const buttons = titleButtons(layout, fly, postcards, others);
  return [
    ...logoLetters(x, y, zoom),
    tagCard(x, y + 50 * zoom, title),
    ...buttons,
    ...buttonBadge(buttons, "Daily", title.streak > 0 ? formatCount(title.streak, "day") : ""),
    ...buttonBadge(buttons, "Hangar", title.canShop ? "New" : ""),
    rankButton(layout, cornersY, title.rank, missions),
    { ...starBalance(layout, title.stars), y: cornersY - (isTall ? 0 : 4) },
  ];
}
