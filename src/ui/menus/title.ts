// The title menu: the game's logo and the main buttons, drawn over the city while the autopilot flies.

import type { Rank } from "../../progress/missions.ts";
import type { CardSpec } from "../card.ts";
import type { Part } from "../card-parts.ts";
import type { Layout } from "../layout.ts";
import { COLOURS, formatCount, textWidth } from "../theme.ts";
import {
  type Action,
  BUTTON_HEIGHT,
  buttonBadge,
  buttonRow,
  mainButton,
  mainButtons,
  starBalance,
} from "./buttons.ts";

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

function rankButton({ left, top }: Layout, { level }: Rank, [name, onPress]: Action): CardSpec {
  const parts: Part[] = [
    { icon: "medal", size: 26, x: -39, colour: COLOURS.red },
    { text: name, size: 16, x: -20, y: -9, align: "left" },
    { text: `Rank ${level}`, size: 14, x: -20, y: 10, align: "left", colour: COLOURS.faded },
  ];
  return { x: left + 74, y: top + 40, width: 120, height: BUTTON_HEIGHT, tilt: -0.02, name, parts, onPress };
}

/** The logo's vertical position in layout units. `titleMenu` overrides it on a short landscape screen. */
export function logoY({ top, height, isWide }: Layout): number {
  return top + Math.max(isWide ? 0 : 124, height * 0.18);
}

/**
 * The title's buttons. In landscape they go in the bottom corners, near the thumbs and clear of the plane.
 */
function titleButtons(layout: Layout, fly: Action, others: readonly Action[]): CardSpec[] {
  const { x, left, right, bottom, isWide } = layout;
  if (!isWide) return mainButtons(fly, others, x, bottom - 142);
  return [
    mainButton(fly, right - 122, bottom - 54, 212),
    ...buttonRow(others.slice(0, 2), left + 100, bottom - 120, 168),
    ...buttonRow(others.slice(2), left + 100, bottom - 48, 168),
  ];
}

export function titleMenu(
  layout: Layout,
  title: Title,
  fly: Action,
  others: readonly Action[],
  missions: Action,
): CardSpec[] {
  const { x, top, height, isWide } = layout;
  const isLow = isWide && height < 480;
  const zoom = isWide && !isLow ? 1.3 : 1;
  const y = isLow ? top + 54 : logoY(layout);
  const buttons = titleButtons(layout, fly, others);
  return [
    ...logoLetters(x, y, zoom),
    tagCard(x, y + 50 * zoom, title),
    ...buttons,
    ...buttonBadge(buttons, "Daily", title.streak > 0 ? formatCount(title.streak, "day") : ""),
    ...buttonBadge(buttons, "Hangar", title.canShop ? "New" : ""),
    rankButton(layout, title.rank, missions),
    starBalance(layout, title.stars),
  ];
}
