// A postcard's card, shown over its take-off: its idea and its three stamps, on airmail paper.

import type { Postcard } from "../../postcards/postcard.ts";
import type { CardSpec } from "../card.ts";
import { airmailBorder, dashedLine } from "../card-decoration.ts";
import type { Part } from "../card-parts.ts";
import type { Layout } from "../layout.ts";
import { type Action, buttonRow, mainButton } from "../menus/buttons.ts";
import { COLOURS, fittedSize } from "../theme.ts";
import { type Stamp, stampPart } from "./stamps.ts";

export interface CardView {
  postcard: Pick<Postcard, "number" | "title" | "idea">;
  district: string;
  stamps: readonly Stamp[];
  /** A yellow label: the challenge, the best score, or why nothing will be earned. It may be empty. */
  note: string;
}

const SHEET = { width: 312, height: 262, text: 268 } as const;
const NOTE_HEIGHT = 30;

/** In landscape the plane waits this far beside the sheet, which keeps its wings clear of the buttons. */
const PLANE_ROOM = 70;

function sheetParts({ postcard: { number, title, idea }, district, stamps }: CardView): Part[] {
  const [top, left] = [-SHEET.height / 2, -SHEET.text / 2];
  const rows = stamps.flatMap((stamp, row): Part[] => {
    const y = top + 147 + row * 39;
    const size = fittedSize(stamp.text, 17, SHEET.text - 42);
    return [
      stampPart(stamp, left + 15, y, 30, row % 2 ? 0.05 : -0.06),
      { text: stamp.text, size, x: left + 42, y, align: "left" },
    ];
  });
  return [
    airmailBorder(SHEET.width, SHEET.height),
    { text: title, size: fittedSize(title, 30, SHEET.text), y: top + 54 },
    { text: `No. ${number} · ${district}`, size: 14, y: top + 26, colour: COLOURS.red },
    { text: idea, size: 15, y: top + 94, wrap: SHEET.text, colour: COLOURS.faded },
    dashedLine(SHEET.text, top + 121),
    ...rows,
  ];
}

function sheetX({ x, width, isWide }: Layout): number {
  return isWide ? x - Math.min(width / 2 - 14 - SHEET.width / 2, 300) : x;
}

/** Where across the screen the plane is to wait: in the middle, unless the sheet needs that. */
export function planeX(layout: Layout): number {
  return layout.isWide ? Math.max(layout.x, sheetX(layout) + SHEET.width / 2 + PLANE_ROOM) : layout.x;
}

/** The plane waits low on the screen, so the sheet keeps above or beside it. */
export function cardMenu(layout: Layout, card: CardView, fly: Action, others: readonly Action[]): CardSpec[] {
  const { x, y, top, right, bottom, height, isWide, isTall } = layout;
  const noteRoom = card.note ? NOTE_HEIGHT + 8 : 0;
  const sheet = {
    x: sheetX(layout),
    y: isWide ? y - noteRoom / 2 : top + SHEET.height / 2 + Math.max(14, (height - 620) * 0.16),
  };
  const buttons = isWide
    ? { x: Math.min(right - 134, x + 320), y: Math.min(bottom - 50, y + 170), rowY: -78, width: 240 }
    : { x, y: bottom - (isTall ? 160 : 126), rowY: 80, width: 284 };
  // In landscape a lone button keeps to the edge, clear of the plane.
  const rowX = buttons.x + (isWide && others.length === 1 ? buttons.width / 4 : 0);
  const { note } = card;
  const label: CardSpec = {
    x: sheet.x,
    y: sheet.y + SHEET.height / 2 + NOTE_HEIGHT / 2 + 8,
    width: SHEET.width - 12,
    height: NOTE_HEIGHT,
    tilt: 0.012,
    delay: 0.2,
    colour: COLOURS.yellow,
    parts: [{ text: note, size: fittedSize(note, 16, SHEET.width - 28) }],
  };
  return [
    {
      ...sheet,
      width: SHEET.width,
      height: SHEET.height,
      tilt: -0.014,
      role: "heading",
      parts: sheetParts(card),
    },
    ...(note ? [label] : []),
    mainButton(fly, buttons.x, buttons.y, Math.min(264, buttons.width)),
    ...buttonRow(others, rowX, buttons.y + buttons.rowY, buttons.width),
  ];
}
