// The album: a page for each district, with its postcards taped in, and a row of tabs to turn the pages.

import { clamp } from "../../math/scalar.ts";
import type { Postcard } from "../../postcards/postcard.ts";
import type { CardSpec } from "../card.ts";
import { dogEar, tape } from "../card-decoration.ts";
import type { Part } from "../card-parts.ts";
import { type Area, areaBetween, type Layout } from "../layout.ts";
import {
  type Action,
  BUTTON_HEIGHT,
  button,
  labelled,
  mainButton,
  shade,
  whenChanged,
} from "../menus/buttons.ts";
import { COLOURS, fittedSize, formatCount, textWidth } from "../theme.ts";
import { DISTRICT_ART, type Picture, paintIcon, paintPicture, paintView } from "./art.ts";
import { describeStamps, type Stamp, stampPart } from "./stamps.ts";

export interface AlbumCard {
  postcard: Pick<Postcard, "number" | "title" | "district" | "hour">;
  stamps: readonly Stamp[];
  /** How many more stamps open it; 0 if it is open. */
  stampsToGo: number;
  /** Read in every frame, so that the menu is not rebuilt under a finger. Null if it has no picture. */
  picture(): Picture | "reading" | "developing" | null;
  onOpen(): void;
}

export interface AlbumPage {
  title: string;
  district: Postcard["district"];
  cards: readonly AlbumCard[];
  onShow(): void;
}

export interface AlbumView {
  pages: readonly AlbumPage[];
  shown: AlbumPage;
  next: Action;
  done: Action;
}

export const CARDS_PER_PAGE = 3;

const GAP = 12;
const BORDER = 7;
/** A picture above the writing is set in this much more, so that the folded corner hides its own. */
const INSET = 3;
const HEADER = 60;

/** The largest postcard, in portrait and in landscape, and the height of the writing under a landscape one's picture. */
const LARGEST = { tall: { width: 400, height: 190 }, wide: { width: 320, height: 300 } } as const;
const WRITING = 50;

/** A card is long if it is at least this many times as wide as it is high. */
const LONG_CARD = 1.6;

const WATERMARK = { least: 90, most: 220 } as const;

const TAB = { most: 64, leastPx: 44, gap: 6 } as const;

function pictureParts(card: AlbumCard, area: Area): Part[] {
  const { postcard, stampsToGo } = card;
  const picture = card.picture();
  const { x, y, width, height } = area;
  if (picture === "reading") return [{ bar: [width, height], x, y, colour: COLOURS.kerb }];
  if (picture && picture !== "developing")
    return [{ x, y, paint: (ctx) => paintPicture(ctx, picture, area) }];
  const view: Part = { x, y, paint: (ctx) => paintView(ctx, postcard, width, height) };
  if (!picture && stampsToGo === 0) return [view];
  const text = picture ? "Developing…" : `${formatCount(stampsToGo, "more stamp")} to open`;
  return [
    view,
    { bar: [width, height], x, y, colour: "#1e2740b0" },
    { icon: picture ? "camera" : "lock", size: 28, x, y: y - 14, colour: COLOURS.cream },
    { text, size: fittedSize(text, 15, width - 12), x, y: y + 18, colour: COLOURS.cream },
  ];
}

function stampRow({ stamps }: AlbumCard, x: number, y: number, width: number): Part[] {
  return stamps.map((stamp, index) =>
    stampPart(stamp, x + (index - 1) * (width + 3), y, width, [-0.07, 0.05, -0.03][index]),
  );
}

/** A long card has its picture beside the writing, as a postcard's back does. A squarer one has it above. */
function postcardParts(card: AlbumCard, width: number, height: number): Part[] {
  const { number, title } = card.postcard;
  const [left, top, right, bottom] = [
    BORDER - width / 2,
    BORDER - height / 2,
    width / 2 - BORDER,
    height / 2 - BORDER,
  ];
  const colour = card.stampsToGo > 0 ? COLOURS.faded : COLOURS.ink;
  const numbered = { text: `No. ${number}`, size: 13, colour: COLOURS.red };
  if (width < LONG_CARD * height) {
    const room = width - 2 * BORDER - 84;
    return [
      ...pictureParts(card, areaBetween(left + INSET, top + INSET, right - INSET, bottom - WRITING)),
      ...dogEar(width, height),
      { ...numbered, x: left + 2, y: bottom - WRITING + 12, align: "left" },
      {
        text: title,
        size: textWidth(title, 17) > room ? 14 : 17,
        x: left + 2,
        y: bottom - 16,
        wrap: room,
        align: "left",
        colour,
      },
      ...stampRow(card, right - 39, bottom - WRITING / 2 + 3, 24),
    ];
  }
  const writing = areaBetween(right - Math.max(122, 0.36 * width), top, right, bottom);
  const { x } = writing;
  return [
    ...pictureParts(card, areaBetween(left, top, right - writing.width - 4, bottom)),
    { ...numbered, x, y: top + 0.08 * height },
    { text: title, size: 18, x, y: -0.11 * height, wrap: writing.width - 6, colour },
    ...stampRow(card, x, bottom - 0.17 * height, Math.min(36, 0.25 * height)),
  ];
}

function postcardCard(card: AlbumCard, area: Area, index: number): CardSpec {
  const { postcard, stamps, stampsToGo, onOpen } = card;
  const { width, height } = area;
  const tapeX = (width < LONG_CARD * height ? 0.14 : -0.2) * width + (index % 2) * 24;
  const parts = (): Part[] => [...postcardParts(card, width, height), tape(height, tapeX)];
  const state =
    stampsToGo > 0 ? `locked. ${formatCount(stampsToGo, "more stamp")} to open` : describeStamps(stamps);
  return {
    ...area,
    tilt: [-0.016, 0.012, -0.008][index] ?? 0,
    delay: 0.05 * index,
    name: `Postcard ${postcard.number}: ${postcard.title}, ${state}`,
    parts: parts(),
    onFrame: whenChanged(card.picture, (shown) => shown.setParts(parts())),
    ...(stampsToGo === 0 && { onPress: onOpen }),
  };
}

function tab(page: AlbumPage, checked: boolean, x: number, y: number, width: number): CardSpec {
  const { emblem, colour } = DISTRICT_ART[page.district];
  const isLocked = page.cards.every(({ stampsToGo }) => stampsToGo > 0);
  const pips = page.cards.map(({ stamps }, index): Part => {
    const earned = stamps.filter(({ isEarned }) => isEarned).length;
    const at = { x: (index - (page.cards.length - 1) / 2) * 11, y: 17 };
    return earned === stamps.length
      ? { ...at, icon: "star", size: 11, colour: checked ? COLOURS.red : COLOURS.gold }
      : { ...at, bar: [7, 7], radius: 4, colour: earned > 0 ? COLOURS.red : "#33405e30" };
  });
  const parts: Part[] = [
    {
      paint: (ctx) =>
        paintIcon(ctx, emblem, 0, -7, 28, checked ? COLOURS.ink : isLocked ? "#b3a585" : colour),
    },
    ...(isLocked ? [{ icon: "lock", size: 11, y: 17, colour: COLOURS.faded } as const] : pips),
  ];
  return {
    x,
    y,
    width,
    height: BUTTON_HEIGHT,
    colour: checked ? COLOURS.yellow : COLOURS.cream,
    role: "radio",
    group: "District",
    name: `${page.title}, ${isLocked ? "locked" : describeStamps(page.cards.flatMap(({ stamps }) => stamps))}`,
    checked,
    parts,
    onPress: page.onShow,
  };
}

/** The tabs take a second row if one would make them too small to touch. `y` is the middle of the last row. */
function tabs(
  { unit }: Layout,
  { pages, shown }: AlbumView,
  x: number,
  y: number,
  width: number,
): CardSpec[] {
  const rows = (width / pages.length) * unit < TAB.leastPx && width < 400 ? 2 : 1;
  const across = Math.ceil(pages.length / rows);
  const each = Math.min(TAB.most, width / across);
  return pages.map((page, index) => {
    const place = x + ((index % across) - (across - 1) / 2) * each;
    const rowY = y + (Math.floor(index / across) + 1 - rows) * (BUTTON_HEIGHT + 8);
    return tab(page, page === shown, place, rowY, each - TAB.gap);
  });
}

function heading({ title }: AlbumPage, x: number, y: number, width: number): CardSpec {
  const size = fittedSize(title, 28, width);
  const parts: Part[] = [
    { text: title, size, y: 2, colour: COLOURS.shadow },
    { text: title, size, colour: COLOURS.cream },
  ];
  return { x, y, width, height: 36, colour: null, role: "heading", name: `Postcards: ${title}`, parts };
}

function stampCount({ pages }: AlbumView, right: number, y: number): CardSpec {
  const stamps = pages.flatMap(({ cards }) => cards.flatMap((card) => card.stamps));
  const text = `${stamps.filter(({ isEarned }) => isEarned).length}/${stamps.length}`;
  const parts = labelled("stamp", text, 18, COLOURS.ink, COLOURS.red);
  return { x: right - 47, y, width: 94, height: 36, tilt: 0.025, name: describeStamps(stamps), parts };
}

function stacked(layout: Layout, album: AlbumView): CardSpec[] {
  const { x, top, bottom, isTall } = layout;
  const width = Math.min(layout.width - 2 * GAP, LARGEST.tall.width);
  const footY = bottom - (isTall ? 70 : GAP + BUTTON_HEIGHT / 2);
  const row = tabs(layout, album, x, footY - BUTTON_HEIGHT - 10, Math.min(layout.width - 8, width + 16));
  const foot = (row[0]?.y ?? footY) - BUTTON_HEIGHT / 2 - 2;
  const room = (foot - top - HEADER) / CARDS_PER_PAGE;
  const height = Math.min(room - 14, LARGEST.tall.height, width / 1.9);
  const pitch = Math.min(room, height + 26);
  const first = foot - CARDS_PER_PAGE * pitch;
  const headY = first - HEADER / 2 + 2;
  return [
    heading(album.shown, x - 52, headY, width - 104),
    stampCount(album, x + width / 2, headY),
    ...album.shown.cards.map((card, index) =>
      postcardCard(card, { x, y: first + (index + 0.5) * pitch, width, height }, index),
    ),
    ...row,
    button(album.done, x - width / 2 + 53, footY, 106),
    mainButton(album.next, x + 59, footY, width - 118, BUTTON_HEIGHT),
  ];
}

function sideBySide(layout: Layout, album: AlbumView): CardSpec[] {
  const { x, y } = layout;
  const pitch = Math.min((layout.width - GAP) / CARDS_PER_PAGE, LARGEST.wide.width + 2 * GAP);
  const across = CARDS_PER_PAGE * pitch - GAP;
  const width = pitch - GAP;
  const height = Math.min(layout.height - 2 * (BUTTON_HEIGHT + 2 * GAP), LARGEST.wide.height, width + 10);
  const reach = clamp(layout.height / 2 - BUTTON_HEIGHT / 2 - 10, 0, height / 2 + 62);
  const nextWidth = Math.min(190, across - 440);
  return [
    heading(album.shown, x, y - reach, across - 240),
    stampCount(album, x + across / 2, y - reach),
    ...album.shown.cards.map((card, index) =>
      postcardCard(card, { x: x + (index - 1) * pitch, y, width, height }, index),
    ),
    ...tabs(layout, album, x - nextWidth / 2 - 8, y + reach, across - nextWidth - 10),
    button(album.done, x - across / 2 + 53, y - reach, 106),
    mainButton(album.next, x + (across - nextWidth) / 2, y + reach, nextWidth, BUTTON_HEIGHT),
  ];
}

/** The district's emblem, pressed into the page above the album, if there is room. */
function watermark({ district }: AlbumPage, { x, y, width, height }: Area): CardSpec[] {
  const size = Math.min(width - 2 * GAP, height - 2 * GAP, WATERMARK.most);
  const paint = (ctx: CanvasRenderingContext2D): void =>
    paintIcon(ctx, DISTRICT_ART[district].emblem, 0, 0, size, "#fff8ea30");
  return size < WATERMARK.least
    ? []
    : [{ x, y, width: size, height: size, colour: null, role: "none", parts: [{ paint }] }];
}

/** The page is opaque, because pictures are developed behind it. */
export function albumMenu(layout: Layout, album: AlbumView): CardSpec[] {
  const { width, height } = layout.screen;
  const page = shade(areaBetween(0, 0, width, height), DISTRICT_ART[album.shown.district].page);
  const cards = (layout.isWide ? sideBySide : stacked)(layout, album);
  const top = Math.min(...cards.map((card) => card.y - card.height / 2));
  return [page, ...watermark(album.shown, areaBetween(layout.left, layout.top, layout.right, top)), ...cards];
}
