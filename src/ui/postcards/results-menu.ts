// The results of a postcard: a photograph of how it ended, and its stamps, which are stamped one by one.

import type { Postcard } from "../../postcards/postcard.ts";
import type { CardSpec } from "../card.ts";
import type { Part } from "../card-parts.ts";
import type { Area, Layout } from "../layout.ts";
import { whenChanged } from "../menus/buttons.ts";
import { LIST_WIDTH, SHEET_WIDTH } from "../menus/missions.ts";
import { photograph, pictureArea } from "../menus/photograph.ts";
import { fitPhoto, type ResultsActions, resultsButtons, resultsPlaces } from "../menus/results.ts";
import { COLOURS, fittedSize } from "../theme.ts";
import { DISTRICT_ART, type Picture, paintPicture } from "./art.ts";
import { STAMP_ASPECT, type Stamp, stampPart } from "./stamps.ts";

export interface StampResult extends Stamp {
  /** Whether the album had it before this flight. */
  wasEarned: boolean;
}

export interface PostcardResults {
  district: Postcard["district"];
  heading: string;
  /** The photograph's caption. */
  cause: string;
  /** The score, and how it compares. */
  standing: string;
  /** `isEarned` is for this flight. */
  stamps: readonly StampResult[];
  /** What the stamps have opened, or what is next to open. */
  news: string;
  isGoodNews: boolean;
}

export interface ResultsHooks {
  /** Read in every frame. While it is null, the scene shows through the photograph. */
  picture(): Picture | null;
  onStamped(): void;
}

/** The picture runs this far under the photograph's border, which is tilted. */
const BLEED = 5;

const HEIGHT = 214;
const STAMP = { width: 52, pitch: 96, y: 98 } as const;

/** In seconds: when the first stamp comes down, and the time between stamps. */
const STAMPING = { first: 0.45, each: 0.4 } as const;

const columnX = (index: number): number => (index - 1) * STAMP.pitch;

function sheetParts({ heading, standing, stamps, news, isGoodNews }: PostcardResults): Part[] {
  const top = -HEIGHT / 2;
  const columns = stamps.flatMap((stamp, index): Part[] => {
    const { text, isEarned, wasEarned } = stamp;
    const x = columnX(index);
    return [
      stampPart(
        { ...stamp, isEarned: wasEarned && !isEarned, isFaded: true },
        x,
        top + STAMP.y,
        STAMP.width - 4,
      ),
      {
        text,
        size: 12,
        x,
        y: top + 156,
        wrap: STAMP.pitch - 6,
        colour: isEarned ? COLOURS.ink : COLOURS.faded,
      },
    ];
  });
  const colour = isGoodNews ? COLOURS.green : COLOURS.faded;
  return [
    { text: heading, size: fittedSize(heading, 26, LIST_WIDTH - 20), y: top + 23, colour: COLOURS.red },
    { text: standing, size: fittedSize(standing, 15, LIST_WIDTH), y: top + 49 },
    ...columns,
    { text: news, size: fittedSize(news, 15, LIST_WIDTH + 12), y: -top - 18, colour },
  ];
}

function stampCards({ stamps }: PostcardResults, x: number, y: number, onStamped: () => void): CardSpec[] {
  const earned = stamps.filter(({ isEarned }) => isEarned);
  return earned.map((stamp, order) => ({
    x: x + columnX(stamps.indexOf(stamp)),
    y: y - HEIGHT / 2 + STAMP.y,
    width: STAMP.width + 8,
    height: STAMP.width * STAMP_ASPECT + 4,
    delay: STAMPING.first + order * STAMPING.each,
    colour: null,
    role: "img",
    name: `${stamp.wasEarned ? "Stamp" : "New stamp"}: ${stamp.text}`,
    parts: [stampPart(stamp, 0, 0, STAMP.width, order % 2 ? 0.07 : -0.08)],
    onStamped,
  }));
}

/** Returns the cards, and the part of the screen where the flight's end is to be shown. */
export function postcardResultsMenu(
  layout: Layout,
  results: PostcardResults,
  actions: Omit<ResultsActions, "offer">,
  { picture, onStamped }: ResultsHooks,
): { cards: CardSpec[]; picture: Area } {
  const places = resultsPlaces(layout, HEIGHT);
  const { sheet } = places;
  const photo = fitPhoto(places.free);
  const hole = pictureArea(photo);
  const area = { ...hole, width: hole.width + 2 * BLEED, height: hole.height + 2 * BLEED };
  const onFrame = whenChanged(picture, (card, shown) =>
    card.setParts(shown ? [{ paint: (ctx) => paintPicture(ctx, shown, area) }] : []),
  );
  const cards: CardSpec[] = [
    { ...area, colour: null, role: "none", onFrame },
    ...photograph(layout, photo, results.cause, DISTRICT_ART[results.district].page),
    {
      ...sheet,
      width: SHEET_WIDTH,
      height: HEIGHT,
      role: "heading",
      holdsNotice: true,
      parts: sheetParts(results),
    },
    ...stampCards(results, sheet.x, sheet.y, onStamped),
    ...resultsButtons(places, actions),
  ];
  return { cards, picture: area };
}
