// The replay's controls: a timeline, a clock, buttons and a feat's caption. The cards follow the playback in every
// frame, so the menu is never rebuilt under a finger.

import type { CardSpec } from "../card.ts";
import { progressBar } from "../card-decoration.ts";
import type { Part } from "../card-parts.ts";
import type { IconName } from "../icons.ts";
import type { Layout } from "../layout.ts";
import { type SliderSpec, setSliderValue } from "../slider-proxy.ts";
import { COLOURS, textWidth } from "../theme.ts";
import {
  type Action,
  BUTTON_HEIGHT,
  dimmer,
  labelled,
  mainButton,
  sheetAndButtons,
  whenChanged,
} from "./buttons.ts";

export interface Film {
  seconds: number;
  /** The feat that is shown in slow motion. `at` is from 0 to 1. */
  feat: { at: number; caption: string } | null;
  /** Read in every frame. */
  now(): { at: number; action: "Play" | "Pause" | "Again"; showsFeat: boolean };
}

export interface ReplayActions {
  timeline: Omit<SliderSpec, "inset">;
  onToggle(): void;
  photo: Action;
  done: Action;
}

type Place = Pick<CardSpec, "x" | "y">;

const MARGIN = 14;
const GAP = 10;

/** `end` is the length of paper beyond each end of the track. */
const TIMELINE = { height: 40, end: 22, maxWidth: 420 } as const;
const SPROCKET = { size: 4, pitch: 12 } as const;
const BUTTON_WIDTH = 104;
const ACTION_ICONS = { Play: "play", Pause: "pause", Again: "again" } as const;

function formatTime(seconds: number): string {
  return `${Math.floor(seconds / 60)}:${String(Math.floor(seconds % 60)).padStart(2, "0")}`;
}

/** A strip of film, with a star at the feat, and a plane that flies along it. */
function timelineCards(
  film: Film,
  slider: ReplayActions["timeline"],
  x: number,
  y: number,
  width: number,
): CardSpec[] {
  const { height, end } = TIMELINE;
  const { size, pitch } = SPROCKET;
  const along = (at: number): number => (at - 0.5) * (width - 2 * end);
  const count = Math.floor((width - pitch) / pitch);
  const holes = `M${(pitch - count * pitch - size) / 2} ${-size / 2}${`h${size}v${size}h${-size}zm${pitch} 0`.repeat(count)}`;
  const parts: Part[] = [
    ...[-1, 1].map((side) => ({ shape: holes, y: side * (height / 2 - 7), colour: COLOURS.kerb })),
    { bar: [width - 2 * end, 5], radius: 3, colour: COLOURS.faded },
  ];
  if (film.feat) parts.push({ icon: "star", size: 20, x: along(film.feat.at), y: -1, colour: COLOURS.gold });
  const strip: CardSpec = {
    x,
    y,
    width,
    height,
    name: "Timeline",
    parts,
    slider: { ...slider, inset: end / width },
    onFrame: ({ domProxy }) => {
      const { at } = film.now();
      setSliderValue(domProxy, at, `${formatTime(at * film.seconds)} of ${formatTime(film.seconds)}`);
    },
  };
  const playhead: CardSpec = {
    x,
    y,
    width: 30,
    height: 30,
    colour: COLOURS.red,
    role: "none",
    parts: [{ icon: "needle", size: 19, colour: COLOURS.cream }],
    onFrame: (card) => {
      card.shiftX = along(film.now().at);
    },
  };
  return [strip, playhead];
}

function toggleButton(film: Film, onPress: () => void, x: number, y: number, width: number): CardSpec {
  const onFrame = whenChanged(
    () => film.now().action,
    (card, action) => card.setParts(labelled(ACTION_ICONS[action], action, 19, COLOURS.cream)),
  );
  return {
    x,
    y,
    width,
    height: BUTTON_HEIGHT,
    tilt: -0.016,
    colour: COLOURS.red,
    isMain: true,
    onPress,
    onFrame,
  };
}

function clockWidth({ seconds }: Film): number {
  const widest = formatTime(seconds).replace(/\d/g, "0");
  return 22 + textWidth(`${widest} / ${widest}`, 15);
}

function clockCard(film: Film, at: Place): CardSpec {
  const onFrame = whenChanged(
    () => formatTime(film.now().at * film.seconds),
    (card, time) => card.setParts([{ text: `${time} / ${formatTime(film.seconds)}`, size: 15 }]),
  );
  return { ...at, width: clockWidth(film), height: 28, tilt: -0.02, role: "none", onFrame };
}

function captionCards({ x, top, isWide }: Layout, film: Film): CardSpec[] {
  if (!film.feat) return [];
  const { caption } = film.feat;
  const onFrame = whenChanged(
    () => film.now().showsFeat,
    (card, isShown) => {
      card.zoom = Number(isShown);
      card.unfold();
    },
  );
  const parts = labelled("star", caption, 22, COLOURS.ink, COLOURS.red);
  const [y, width] = [top + (isWide ? 38 : 84), 62 + textWidth(caption, 22)];
  return [{ x, y, width, height: 44, tilt: 0.025, colour: COLOURS.yellow, role: "none", parts, onFrame }];
}

interface Places extends Record<"done" | "photo" | "toggle" | "clock", Place> {
  /** Of each button. */
  width: number;
  timeline: Place & { width: number };
}

/** In portrait the controls are stacked under the thumb. */
function stacked({ x, left, top, bottom, width: across, isTall }: Layout, clock: number): Places {
  const row = Math.min(across - 2 * MARGIN, TIMELINE.maxWidth);
  const width = (row - 2 * GAP) / 3;
  const stripY = bottom - (isTall ? 44 : MARGIN) - TIMELINE.height / 2;
  const y = stripY - (TIMELINE.height + BUTTON_HEIGHT) / 2 - GAP - 2;
  return {
    width,
    done: { x: x - width - GAP, y },
    photo: { x, y },
    toggle: { x: x + width + GAP, y },
    clock: { x: left + MARGIN + clock / 2, y: top + 28 },
    timeline: { x, y: stripY, width: row },
  };
}

/** In landscape height is scarce, so they keep to the corners and one row. */
function inCorners({ left, top, right, bottom }: Layout, clock: number): Places {
  const inset = MARGIN + BUTTON_WIDTH / 2;
  const [upper, lower] = [top + GAP + BUTTON_HEIGHT / 2, bottom - MARGIN - BUTTON_HEIGHT / 2];
  const [from, to] = [left + MARGIN + clock + GAP, right - MARGIN - BUTTON_WIDTH - GAP];
  return {
    width: BUTTON_WIDTH,
    done: { x: left + inset, y: upper },
    photo: { x: right - inset, y: upper },
    toggle: { x: right - inset, y: lower },
    clock: { x: left + MARGIN + clock / 2, y: lower },
    timeline: { x: (from + to) / 2, y: lower, width: to - from },
  };
}

/** Left and right do not move the focus off a slider, so some button is always above the timeline. */
export function replayMenu(layout: Layout, film: Film, actions: ReplayActions): CardSpec[] {
  const { width, done, photo, toggle, clock, timeline } = (layout.isWide ? inCorners : stacked)(
    layout,
    clockWidth(film),
  );
  const secondary = ([name, onPress]: Action, icon: IconName, at: Place, tilt: number): CardSpec => {
    const parts = labelled(icon, name, 18, COLOURS.ink, COLOURS.red);
    return { ...at, width, height: BUTTON_HEIGHT, tilt, parts, onPress };
  };
  return [
    clockCard(film, clock),
    ...captionCards(layout, film),
    secondary(actions.done, "tick", done, -0.016),
    secondary(actions.photo, "camera", photo, 0.018),
    toggleButton(film, actions.onToggle, toggle.x, toggle.y, width),
    ...timelineCards(film, actions.timeline, timeline.x, timeline.y, timeline.width),
  ];
}

/** Shown while a long run is simulated. `progress` is read in every frame, and is from 0 to 1. */
export function rewindMenu(layout: Layout, progress: () => number, cancel: Action): CardSpec[] {
  const [width, height, steps] = [240, 88, 20];
  const { sheet, buttons } = sheetAndButtons(layout, height);
  const onFrame = whenChanged(
    () => Math.floor(progress() * steps) / steps,
    (card, share) =>
      card.setParts([
        { text: "Rewinding…", size: 24, y: -12 },
        ...progressBar(196, share, 0, 22, COLOURS.red),
      ]),
  );
  return [
    dimmer(layout),
    { ...sheet, width, height, role: "heading", onFrame },
    mainButton(cancel, ...buttons),
  ];
}
