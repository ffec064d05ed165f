// Photo's menu: a viewfinder on a dark mat, with the controls round it. The viewfinder is centred on the screen, so
// that it has the same perspective as the saved photo.

import type { CardSpec } from "../card.ts";
import type { Part } from "../card-parts.ts";
import { type Area, areaBetween, type Layout } from "../layout.ts";
import { type Action, BUTTON_HEIGHT, mainButton, shade } from "../menus/buttons.ts";
import { COLOURS, fittedSize } from "../theme.ts";
import { PHOTO_ICONS } from "./photo-icons.ts";
import { type Postcard, paintPostcard } from "./postcard.ts";

const HOUR_LABELS = { dawn: "Dawn", day: "Day", golden: "Sunset", dusk: "Dusk", night: "Night" } as const;
type Hour = keyof typeof HOUR_LABELS;

export interface PhotoMenuState {
  hour: Hour;
  /** Null for no border. */
  postcard: Postcard | null;
  /** While the arrows and the stick turn the camera, Done is the only control, so that they cannot move the focus. */
  isTurning: boolean;
  /** A line of help, or what is happening. */
  caption: string;
}

export interface PhotoActions {
  setHour(hour: Hour): void;
  togglePostcard(): void;
  startTurning(): void;
  zoomIn(): void;
  zoomOut(): void;
  save(): void;
  done(): void;
}

/** The shapes that a photo can have, as width over height. */
const ASPECTS = [2 / 3, 3 / 4, 1, 4 / 3, 3 / 2];

const MAT = "#22305a";
const GAP = 8;
const ROW = BUTTON_HEIGHT + GAP;

/** In layout units: the rows' width in portrait, a column's in landscape, and the border round the viewfinder. */
const ROWS_WIDTH = 344;
const COLUMN_WIDTH = 128;
const BORDER = 4;
const CAPTION_HEIGHT = 26;

/** The viewfinder: the largest photo that fits between the controls. */
export function viewfinderArea({ screen, left, top, right, bottom, isWide }: Layout): Area {
  const [x, y] = [screen.width / 2, screen.height / 2];
  const across = 2 * (Math.min(x - left, right - x) - (isWide ? COLUMN_WIDTH + GAP : 0) - GAP - BORDER);
  const down = 2 * (Math.min(y - top, bottom - y) - (isWide ? CAPTION_HEIGHT : 2 * ROW + GAP) - GAP - BORDER);
  const fits = ASPECTS.map((aspect): Area => {
    const height = Math.max(1, Math.min(down, across / aspect));
    return { x, y, width: height * aspect, height };
  });
  return fits.reduce((best, each) => (each.width * each.height > best.width * best.height ? each : best));
}

/** Divides an area into equal cells with gaps between, and returns a function that gives each by its index. */
function cells(area: Area, columns: number, rows = 1): (index: number, span?: number) => Area {
  const [across, down] = [(area.width + GAP) / columns, (area.height + GAP) / rows];
  return (index, span = 1) => ({
    x: area.x + ((index % columns) + (span - columns) / 2) * across,
    y: area.y + (Math.floor(index / columns) + (1 - rows) / 2) * down,
    width: span * across - GAP,
    height: down - GAP,
  });
}

interface Places {
  hour(index: number): Area;
  tool(index: number): Area;
  save: Area;
  done: Area;
  caption: Area;
}

function portraitPlaces({ x, top, bottom }: Layout, view: Area): Places {
  const [above, below] = [view.y - view.height / 2 - BORDER, view.y + view.height / 2 + BORDER];
  const last = Math.min(bottom - GAP, Math.max(below + 3 * ROW + 3 * GAP, bottom - ROW)) - BUTTON_HEIGHT / 2;
  const row = (y: number): Area => ({ x, y, width: ROWS_WIDTH, height: BUTTON_HEIGHT });
  // The hours join the other controls, within a thumb's reach, if there is room.
  const areHoursBelow = last - 2.5 * ROW > below;
  const hoursY = areHoursBelow ? last - 2 * ROW : above - ROW / 2 - GAP / 2;
  const captionY = Math.max(top + ROW - GAP, above - (areHoursBelow ? 0 : ROW) - CAPTION_HEIGHT);
  const footer = cells(row(last), 3);
  return {
    hour: cells(row(hoursY), 5),
    tool: cells(row(last - ROW), 4),
    done: footer(0),
    save: footer(1, 2),
    caption: { ...row(captionY), height: CAPTION_HEIGHT },
  };
}

function landscapePlaces({ y }: Layout, view: Area): Places {
  const column = (side: number): Area => ({
    x: view.x + side * (view.width / 2 + BORDER + GAP + COLUMN_WIDTH / 2),
    y,
    width: COLUMN_WIDTH,
    height: 5 * ROW - GAP,
  });
  const right = cells(column(1), 2, 5);
  const captionY = view.y + view.height / 2 + BORDER + (CAPTION_HEIGHT + GAP) / 2;
  return {
    hour: cells(column(-1), 1, 5),
    // Zoom out and Zoom in share a row.
    tool: (index) => right([0, 2, 3, 1][index] ?? 0),
    done: right(4, 2),
    save: { ...right(6, 2), y: right(6).y + ROW / 2, height: 2 * ROW - GAP },
    caption: { x: view.x, y: captionY, width: view.width, height: CAPTION_HEIGHT },
  };
}

/** A button with an icon: over its label, or beside it if the button is wide. */
function tile(
  area: Area,
  icon: keyof typeof PHOTO_ICONS,
  text: string,
  onPress: () => void,
  isOn = false,
): CardSpec {
  const shape = PHOTO_ICONS[icon];
  const parts: Part[] =
    area.width < COLUMN_WIDTH
      ? [
          { shape, y: -9, colour: isOn ? COLOURS.ink : COLOURS.red },
          { text, size: fittedSize(text, 14, area.width - 4), y: 14 },
        ]
      : [
          { shape, x: -34, colour: isOn ? COLOURS.ink : COLOURS.red },
          { text, size: 18, x: -14, align: "left" },
        ];
  return { ...area, parts, onPress, colour: isOn ? COLOURS.yellow : COLOURS.cream };
}

function saveButton(area: Area, onPress: () => void): CardSpec {
  const [text, shape, colour] = ["Save photo", PHOTO_ICONS.camera, COLOURS.cream];
  const parts: Part[] =
    area.height > ROW
      ? [
          { shape, y: -17, colour },
          { text, size: 21, y: 16, colour },
        ]
      : [
          { shape, x: -66, colour },
          { text, size: 24, x: -44, align: "left", colour },
        ];
  return { ...area, parts, onPress, colour: COLOURS.red, isMain: true };
}

/** The mat is opaque: beyond the viewfinder the view is so wide that its near plane could cut into a wall. */
function viewfinder({ screen }: Layout, view: Area, postcard: Postcard | null): CardSpec[] {
  const { x, y, width, height } = view;
  const [across, down] = [width / 2, height / 2];
  const mat = [
    areaBetween(0, 0, screen.width, y - down),
    areaBetween(0, y - down, x - across, y + down),
    areaBetween(x + across, y - down, screen.width, y + down),
    areaBetween(0, y + down, screen.width, screen.height),
  ].map((area) => shade(area, MAT));
  const box = (grow: number): string =>
    `M${-across - grow} ${-down - grow}H${across + grow}V${down + grow}H${-across - grow}z`;
  const border: Part = postcard
    ? { paint: (ctx) => paintPostcard(ctx, width + 2, height + 2, postcard), x: -across - 1, y: -down - 1 }
    : { shape: box(BORDER - 1) + box(-0.5), colour: COLOURS.cream };
  const name = postcard ? `Postcard: ${postcard.greeting} ${postcard.place}` : "Viewfinder";
  return [...mat, { ...view, colour: null, role: "img", name, parts: [border] }];
}

export function photoMenu(layout: Layout, state: PhotoMenuState, actions: PhotoActions): CardSpec[] {
  const view = viewfinderArea(layout);
  const places = (layout.isWide ? landscapePlaces : portraitPlaces)(layout, view);
  const { caption: text } = state;
  const caption: CardSpec = {
    ...places.caption,
    colour: null,
    role: "heading",
    name: "Photo. {}",
    holdsNotice: true,
    parts: [{ text, size: fittedSize(text, 16, places.caption.width), colour: COLOURS.cream }],
  };
  const backdrop = [...viewfinder(layout, view, state.postcard), caption];
  const done: Action = ["Done", actions.done];
  if (state.isTurning)
    return [...backdrop, mainButton(done, places.done.x, places.done.y, places.done.width, BUTTON_HEIGHT)];

  const hours = (Object.keys(HOUR_LABELS) as Hour[]).map((hour, index): CardSpec => {
    const checked = hour === state.hour;
    const card = tile(places.hour(index), hour, HOUR_LABELS[hour], () => actions.setHour(hour), checked);
    return { ...card, role: "radio", group: "Hour", checked };
  });
  const checked = state.postcard !== null;
  return [
    ...backdrop,
    ...hours,
    tile(places.tool(0), "turn", "Turn", actions.startTurning),
    tile(places.tool(1), "minus", "Zoom out", actions.zoomOut),
    tile(places.tool(2), "plus", "Zoom in", actions.zoomIn),
    {
      ...tile(places.tool(3), "stamp", "Postcard", actions.togglePostcard, checked),
      role: "switch",
      checked,
    },
    { ...places.done, parts: [{ text: "Done", size: 20 }], onPress: actions.done },
    saveButton(places.save, actions.save),
  ];
}
