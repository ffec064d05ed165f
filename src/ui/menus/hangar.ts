// The hangar menu, which is the game's shop. The player browses planes and papers (skins), and can buy the
// one being previewed.

import palette from "../../../assets/palette.json" with { type: "json" };
import { PAPERS, type PaperKind, PLANES, type PlaneKind } from "../../flight/plane-kinds.ts";
import { countStamps } from "../../progress/album.ts";
import type { Save } from "../../progress/save-format.ts";
import { canBuy, owns, type ShopItem, stampsFor } from "../../progress/shop.ts";
import type { CardSpec } from "../card.ts";
import { progressBar, tape } from "../card-decoration.ts";
import type { Part } from "../card-parts.ts";
import { type Area, areaBetween, type Layout } from "../layout.ts";
import { COLOURS, fittedSize, formatScore } from "../theme.ts";
import { type Action, BUTTON_HEIGHT, button, labelled, mainButton, starBalance } from "./buttons.ts";

export interface Hangar {
  save: Save;
  /** The plane and paper being previewed, which the player may not own yet. */
  plane: PlaneKind;
  paper: PaperKind;
  onShow(item: ShopItem): void;
  onBuy(item: ShopItem): void;
}

const WIDTH = 320;
const SHEET_HEIGHT = 112;
const SWATCH_ROW = BUTTON_HEIGHT + 8;

function planeSheet({ save, plane, onShow }: Hangar, x: number, y: number): CardSpec[] {
  const index = PLANES.findIndex(({ id }) => id === plane.id);
  const dots = PLANES.map((each, at): Part => {
    const size = at === index ? 10 : 6;
    const colour = at === index ? COLOURS.red : owns(save, each) ? COLOURS.ink : "#cdbb98";
    return { bar: [size, size], radius: size / 2, x: (at - (PLANES.length - 1) / 2) * 14, y: 43, colour };
  });
  const parts: Part[] = [
    tape(SHEET_HEIGHT),
    ...labelled(owns(save, plane) ? undefined : "lock", plane.name, 26, COLOURS.ink, COLOURS.faded).map(
      (part) => ({ ...part, y: -25 }),
    ),
    { text: plane.handling, size: 14, y: 13, wrap: 196, colour: COLOURS.faded },
    ...dots,
  ];
  const arrows = ([-1, 1] as const).map(
    (direction): CardSpec => ({
      x: x + direction * (WIDTH / 2 - 22),
      y,
      width: BUTTON_HEIGHT,
      height: 60,
      tilt: direction * 0.03,
      name: direction < 0 ? "Previous plane" : "Next plane",
      parts: [{ icon: direction < 0 ? "left" : "right", size: 24, colour: COLOURS.red }],
      onPress: () => onShow(PLANES.at((index + direction) % PLANES.length) ?? plane),
    }),
  );
  return [{ x, y, width: 216, height: SHEET_HEIGHT, role: "heading", parts }, ...arrows];
}

/** In landscape there is height for only two rows. */
function swatchGrid({ isWide }: Layout): { across: number; each: number } {
  return isWide ? { across: PAPERS.length / 2, each: 68 } : { across: 4, each: (WIDTH + 8) / 4 };
}

function columnWidth(layout: Layout): number {
  const { across, each } = swatchGrid(layout);
  return across * each - 8;
}

function swatches(layout: Layout, { save, paper, onShow }: Hangar, x: number, top: number): CardSpec[] {
  const { across, each } = swatchGrid(layout);
  return PAPERS.map((kind, index): CardSpec => {
    const checked = kind.id === paper.id;
    const colour = checked ? COLOURS.cream : COLOURS.ink;
    const parts: Part[] = [
      { bar: [40, 22], y: -9, radius: 2, colour: "#33405e70" },
      { bar: [38, 20], y: -9, radius: 1, colour: palette[kind.colour] },
      { shape: "M19 -19V1H3z", colour: palette[kind.accent] },
      { text: kind.name, size: fittedSize(kind.name, 12, each - 9), y: 14, colour },
    ];
    if (!owns(save, kind))
      parts.push(
        { bar: [18, 18], x: -21, y: -14, radius: 9 },
        { icon: stampsFor(kind) > 0 ? "stamp" : "lock", size: 11, x: -21, y: -14.5, colour: COLOURS.cream },
      );
    return {
      x: x + ((index % across) - (across - 1) / 2) * each,
      y: top + Math.floor(index / across) * SWATCH_ROW,
      width: each - 6,
      height: BUTTON_HEIGHT,
      delay: 0.02 * index,
      colour: checked ? COLOURS.ink : COLOURS.cream,
      role: "radio",
      group: "Paper",
      checked,
      parts,
      onPress: () => onShow(kind),
    };
  });
}

/** A Buy button if the player can afford the item; otherwise a progress bar of stars or stamps towards it. */
function purchaseCard({ save, onBuy }: Hangar, item: ShopItem, x: number, y: number): CardSpec {
  const price = formatScore(item.price);
  const place = { x, y, width: 208, height: 58, tilt: -0.015 };
  if (canBuy(save, item)) {
    const parts = labelled("star", `Buy for ${price}`, 23, COLOURS.cream, COLOURS.yellow);
    return {
      ...place,
      colour: COLOURS.red,
      name: `Buy ${item.name} for ${price} stars`,
      parts,
      onPress: () => onBuy(item),
    };
  }
  const [has, needs, noun] =
    stampsFor(item) > 0 ? [countStamps(save), stampsFor(item), "stamps"] : [save.stars, item.price, "stars"];
  const parts: Part[] = [
    { text: `${formatScore(has)} of ${formatScore(needs)} ${noun}`, size: 17, y: -8 },
    ...progressBar(176, has / needs, 0, 15, COLOURS.gold),
  ];
  return { ...place, name: `${item.name}: {}`, parts };
}

function columnX(layout: Layout): number {
  const { x, right, isWide } = layout;
  return isWide ? Math.min(right - columnWidth(layout) / 2 - 18, x + 240) : x;
}

function footY({ y, bottom, isWide, isTall }: Layout): number {
  return isWide ? y + 132 : bottom - (isTall ? 76 : 52);
}

function swatchesY(layout: Layout): number {
  return footY(layout) - 70 - (Math.ceil(PAPERS.length / swatchGrid(layout).across) - 1) * SWATCH_ROW;
}

/** The plane's sheet has the arrows, so it stays with the other buttons, near the thumb. */
function sheetY(layout: Layout): number {
  return swatchesY(layout) - 96;
}

/** The part of the screen that the menu leaves free for the plane. */
export function hangarView(layout: Layout): Area {
  const { isWide, left, top, right, bottom } = layout;
  if (!isWide) return areaBetween(left, top + 30, right, sheetY(layout) - SHEET_HEIGHT / 2);
  const edge = columnX(layout) - columnWidth(layout) / 2;
  return areaBetween(Math.max(left, edge - 560), top, edge, bottom);
}

export function hangarMenu(layout: Layout, hangar: Hangar, done: Action): CardSpec[] {
  const [x, y] = [columnX(layout), footY(layout)];
  const forSale = [hangar.plane, hangar.paper].find((item) => !owns(hangar.save, item));
  const stars = starBalance(layout, hangar.save.stars);
  const footer = forSale
    ? [purchaseCard(hangar, forSale, x + 58, y), { ...button(done, x - 109, y, 106), isMain: true }]
    : [mainButton(done, x, y, 240, 58)];
  return [
    ...planeSheet(hangar, x, sheetY(layout)),
    ...swatches(layout, hangar, x, swatchesY(layout)),
    ...footer,
    layout.isWide ? { ...stars, x: layout.left + 14 + stars.width / 2 } : stars,
  ];
}
