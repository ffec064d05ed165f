// The results menu, shown when a run ends: a photograph of the crash, the score, mission progress and stars earned.

import type { MissionState, Rank } from "../../progress/missions.ts";
import type { CardSpec } from "../card.ts";
import type { Part } from "../card-parts.ts";
import { type Area, areaBetween, type Layout } from "../layout.ts";
import { COLOURS, fittedSize, formatCount, formatDistance, formatScore } from "../theme.ts";
import { type Action, button, buttonBadge, buttonRow, mainButton } from "./buttons.ts";
import { OFFER_SIZE, offerAt } from "./install-update-button.ts";
import { LIST_HEIGHT, LIST_WIDTH, missionList, SHEET_WIDTH } from "./missions.ts";
import { photograph, pictureArea } from "./photograph.ts";

export interface Earnings {
  missions: readonly MissionState[];
  stars: number;
  rank: Rank;
  isNewRank: boolean;
  canShop: boolean;
}

export interface Results {
  heading: string;
  /** The photograph's caption, which says what was hit. */
  cause: string;
  score: number;
  distance: number;
  stars: number;
  bestMultiplier: number;
  /** A line of text that compares the score with the player's record or with the challenge being flown. */
  standing: string;
  /**
   * What the run added to the player's progress; null for a run that earns nothing, such as a practice run.
   */
  earnings: Earnings | null;
}

export interface ResultsActions {
  again: Action;
  watch: Action;
  others: readonly Action[];
  /** The yellow button, if there is one. */
  offer: Action | null;
}

const SUMMARY_HEIGHT = 114;
const FOOT_HEIGHT = 28;
const ROW_HEIGHT = 60;
const ROW_WIDTH = 284;
const AGAIN_WIDTH = 196;
const WATCH_WIDTH = 78;
const GAP = 12;

/** Limits on the photograph: its longer side in layout units, its width over its height, and the reverse. */
const PHOTO = { side: 560, aspect: 1.8, tallness: 1.25 } as const;

/** A photograph this high is large enough, so it stays centred, under the yellow button. */
const ROOMY_PHOTO = 240;

function earningsParts({ missions, stars, rank, isNewRank }: Earnings, top: number): Part[] {
  const [edge, y] = [LIST_WIDTH / 2, top + LIST_HEIGHT + 10];
  const text = `${isNewRank ? "New rank" : `Rank ${rank.level}`} · ${rank.title}`;
  return [
    ...missionList(missions, top),
    { icon: "medal", size: 19, x: 8 - edge, y, colour: COLOURS.red },
    { text, size: 15, x: 23 - edge, y, align: "left", colour: isNewRank ? COLOURS.red : COLOURS.ink },
    { text: `+${formatScore(stars)}`, size: 17, x: edge - 23, y, align: "right" },
    { icon: "star", size: 18, x: edge - 9, y: y - 1, colour: COLOURS.gold },
  ];
}

function sheetCard(results: Results, x: number, y: number, height: number): CardSpec {
  const { heading, score, distance, stars, bestMultiplier, standing, earnings } = results;
  const top = -height / 2;
  const figures = [formatDistance(distance), formatCount(stars, "star")];
  if (bestMultiplier > 1) figures.push(`combo ×${bestMultiplier}`);
  const parts: Part[] = [
    { text: heading, size: 19, y: top + 19, colour: COLOURS.red },
    { text: formatScore(score), size: 42, y: top + 50 },
    { text: figures.join(" · "), size: 16, y: top + 81 },
    { text: standing, size: fittedSize(standing, 14, LIST_WIDTH), y: top + 100, colour: COLOURS.faded },
    ...(earnings ? earningsParts(earnings, top + SUMMARY_HEIGHT) : []),
  ];
  return { x, y, width: SHEET_WIDTH, height, tilt: -0.012, role: "heading", holdsNotice: true, parts };
}

interface Places {
  sheet: { x: number; y: number };
  main: { x: number; y: number };
  row: { x: number; y: number };
  /** The room for the photograph and the yellow button. */
  free: Area;
}

/** In portrait everything is stacked up from the thumb. */
function stacked({ x, left, top, right, bottom, isTall }: Layout, sheetHeight: number): Places {
  const rowY = bottom - (isTall ? 70 : GAP + ROW_HEIGHT / 2);
  const mainY = rowY - ROW_HEIGHT - GAP;
  const sheetTop = mainY - ROW_HEIGHT / 2 - GAP - sheetHeight;
  return {
    sheet: { x, y: sheetTop + sheetHeight / 2 },
    main: { x, y: mainY },
    row: { x, y: rowY },
    free: areaBetween(left + GAP, top + GAP + 2, right - GAP, sheetTop - GAP),
  };
}

/** In landscape the photograph is over the left thumb's buttons, and the score over the right thumb's. */
function sideBySide(layout: Layout, sheetHeight: number): Places {
  const width = Math.min(layout.width - 2 * GAP, PHOTO.side + 2 * GAP + SHEET_WIDTH);
  const height = Math.min(layout.height - 2 * GAP, 480);
  const [left, top] = [layout.x - width / 2, layout.y - height / 2];
  const sheetX = left + width - SHEET_WIDTH / 2;
  const buttonsY = top + height - ROW_HEIGHT / 2;
  const above = buttonsY - ROW_HEIGHT / 2 - GAP + 2;
  const free = areaBetween(left, top + 2, sheetX - SHEET_WIDTH / 2 - 1.5 * GAP, above - 4);
  return {
    sheet: { x: sheetX, y: Math.min(free.y, above - sheetHeight / 2) },
    main: { x: sheetX, y: buttonsY },
    row: { x: free.x, y: buttonsY },
    free,
  };
}

export function resultsPlaces(layout: Layout, sheetHeight: number): Places {
  return (layout.isWide ? sideBySide : stacked)(layout, sheetHeight);
}

export function resultsButtons(
  { main, row }: Places,
  { again, watch, others }: Omit<ResultsActions, "offer">,
): CardSpec[] {
  return [
    mainButton(again, main.x + (ROW_WIDTH - AGAIN_WIDTH) / 2, main.y, AGAIN_WIDTH, ROW_HEIGHT),
    {
      ...button(watch, main.x - (ROW_WIDTH - WATCH_WIDTH) / 2, main.y, WATCH_WIDTH),
      tilt: 0.018,
      delay: 0.1,
    },
    ...buttonRow(others, row.x, row.y, ROW_WIDTH),
  ];
}

/** The largest photograph that fits `room`, at its bottom. */
export function fitPhoto(room: Area): Area {
  const height = Math.min(room.height, room.width * PHOTO.tallness, PHOTO.side);
  const width = Math.min(room.width, height * PHOTO.aspect, PHOTO.side);
  return { x: room.x, y: room.y + (room.height - height) / 2, width, height };
}

/** The yellow button takes the top right corner, and the photograph goes under or beside it. */
function shareWithOffer({ x, y, width, height }: Area): { photo: Area; offer: [x: number, y: number] } {
  const [left, top, right, bottom] = [x - width / 2, y - height / 2, x + width / 2, y + height / 2];
  const under = fitPhoto(areaBetween(left, top + OFFER_SIZE.height + GAP + 6, right, bottom));
  const edge = right - OFFER_SIZE.width - GAP;
  const beside = fitPhoto(areaBetween(left, top, edge, bottom));
  beside.x = Math.min(x, edge - beside.width / 2);
  const offerX = right - OFFER_SIZE.width / 2;
  return under.height >= ROOMY_PHOTO || under.width * under.height > beside.width * beside.height
    ? { photo: under, offer: [offerX, under.y - (under.height + OFFER_SIZE.height) / 2 - GAP - 6] }
    : { photo: beside, offer: [offerX, beside.y + (OFFER_SIZE.height - beside.height) / 2] };
}

/** Returns the cards, and the part of the screen where the crash is to be shown. */
export function resultsMenu(
  layout: Layout,
  results: Results,
  { offer, ...actions }: ResultsActions,
): { cards: CardSpec[]; picture: Area } {
  const { earnings, cause } = results;
  const height = SUMMARY_HEIGHT + (earnings ? LIST_HEIGHT + FOOT_HEIGHT : 6);
  const places = resultsPlaces(layout, height);
  const { sheet, free } = places;
  const shared = shareWithOffer(free);
  const photo = offer ? shared.photo : fitPhoto(free);
  const buttons = resultsButtons(places, actions);
  const cards = [
    ...photograph(layout, photo, cause),
    sheetCard(results, sheet.x, sheet.y, height),
    ...buttons,
    ...buttonBadge(buttons, "Hangar", earnings?.canShop ? "New" : ""),
    ...offerAt(offer, ...shared.offer),
  ];
  return { cards, picture: pictureArea(photo) };
}
