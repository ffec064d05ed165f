// The settings menu: on/off switches, rows of radio buttons, and buttons to export and import the save.

import { clamp } from "../../math/scalar.ts";
import { QUALITY_MODES, RESOLUTIONS, SENSITIVITIES, type Settings } from "../../progress/save-format.ts";
import type { CardSpec } from "../card.ts";
import { tape } from "../card-decoration.ts";
import type { Part } from "../card-parts.ts";
import type { Layout } from "../layout.ts";
import { COLOURS } from "../theme.ts";
import { type Action, BUTTON_HEIGHT, dimmer, mainButton } from "./buttons.ts";

type Apply = (change: Partial<Settings>) => void;

export interface SettingsActions {
  apply: Apply;
  onExport(): void;
  onImport(): void;
  /** One to three extra buttons beside Done, such as Recentre tilt. */
  extras: readonly Action[];
  done: Action;
  /** A line of small print about this device, or an empty string. */
  note: string;
}

const SWITCHES = [
  ["music", "Music"],
  ["effects", "Sound effects"],
  ["vibration", "Vibration"],
  ["tilt", "Tilt steering"],
  ["invertPitch", "Invert pitch"],
  ["assist", "Assist speed"],
  ["reducedMotion", "Reduced motion"],
  ["batterySaver", "Battery saver"],
  ["overlay", "Debug overlay"],
] as const;

const CHOICES = [
  {
    field: "sensitivity",
    group: "Sensitivity",
    values: SENSITIVITIES,
    labels: ["Gentle", "Normal", "Quick"],
  },
  { field: "quality", group: "Quality", values: QUALITY_MODES, labels: ["Auto", "Low", "Medium", "High"] },
  {
    field: "resolution",
    group: "Resolution",
    values: RESOLUTIONS,
    labels: ["Flexible", "100%", "75%", "50%"],
  },
] as const;

const GAP = 6;
const SWITCH_ROW = BUTTON_HEIGHT + 8;
const CHOICE_ROW = BUTTON_HEIGHT + 30;
const NOTE_HEIGHT = 34;
const HEADING = BUTTON_HEIGHT + 18;

/** The font size of the extra buttons, when there are one, two or three. */
const EXTRA_TEXT_SIZES = [15, 16, 13];

function switches(settings: Settings, apply: Apply, x: number, top: number, width: number): CardSpec[] {
  const each = width / 3;
  const left = GAP / 2 - each / 2;
  return SWITCHES.map(([field, text], index): CardSpec => {
    const checked = settings[field] === true;
    const box: Part = { bar: [17, 17], x: left + 15, radius: 4, colour: checked ? COLOURS.green : "#cdbb98" };
    const mark: Part = checked
      ? { icon: "tick", size: 13, x: left + 15, colour: COLOURS.cream }
      : { bar: [13, 13], x: left + 15, radius: 2, colour: COLOURS.cream };
    return {
      x: x + ((index % 3) - 1) * each,
      y: top + Math.floor(index / 3) * SWITCH_ROW + BUTTON_HEIGHT / 2,
      width: each - GAP,
      height: BUTTON_HEIGHT,
      colour: COLOURS.pale,
      parts: [box, mark, { text, size: 14, x: left + 28, wrap: 66, align: "left" }],
      role: "switch",
      checked,
      onPress: () => apply({ [field]: !checked }),
    };
  });
}

function choices(settings: Settings, apply: Apply, x: number, top: number, width: number): CardSpec[] {
  return CHOICES.flatMap(({ field, group, values, labels }, row) =>
    values.map((value, index): CardSpec => {
      const checked = settings[field] === value;
      const each = width / values.length;
      return {
        x: x + (index - (values.length - 1) / 2) * each,
        y: top + row * CHOICE_ROW + 22 + BUTTON_HEIGHT / 2,
        width: each - GAP,
        height: BUTTON_HEIGHT,
        colour: checked ? COLOURS.ink : COLOURS.pale,
        parts: [{ text: labels[index] ?? "", size: 15, colour: checked ? COLOURS.cream : COLOURS.ink }],
        role: "radio",
        group,
        checked,
        onPress: () => apply({ [field]: value }),
      };
    }),
  );
}

/** The Export save and Import save buttons, aligned above the second and third columns of switches. */
function fileButtons(
  { onExport, onImport }: SettingsActions,
  x: number,
  y: number,
  width: number,
): CardSpec[] {
  const each = width / 3;
  const left = GAP / 2 - each / 2;
  const buttons = [
    ["Export save", "export", onExport],
    ["Import save", "import", onImport],
  ] as const;
  return buttons.map(([text, icon, onPress], index) => ({
    x: x + index * each,
    y,
    width: each - GAP,
    height: BUTTON_HEIGHT,
    parts: [
      { icon, size: 18, x: left + 15, colour: COLOURS.red },
      { text, size: 14, x: left + 28, wrap: 60, align: "left" },
    ],
    onPress,
  }));
}

function footer({ extras, done }: SettingsActions, x: number, y: number, width: number): CardSpec[] {
  const each = width / (extras.length + 1);
  const placeOf = (index: number): number => x + (index - extras.length / 2) * each;
  const cards = extras.map(
    ([text, onPress], index): CardSpec => ({
      x: placeOf(index),
      y,
      width: each - GAP,
      height: BUTTON_HEIGHT,
      colour: COLOURS.yellow,
      parts: [{ text, size: EXTRA_TEXT_SIZES[extras.length - 1] ?? 13, wrap: each - GAP - 2 }],
      onPress,
    }),
  );
  return [mainButton(done, placeOf(extras.length), y, each - GAP, 56), ...cards];
}

function noteCard(text: string, x: number, y: number, width: number): CardSpec[] {
  const parts = [{ text, size: 13, wrap: width - 12, colour: COLOURS.cream }];
  return text ? [{ x, y, width, height: NOTE_HEIGHT, colour: COLOURS.ink, parts }] : [];
}

export function settingsMenu(layout: Layout, settings: Settings, actions: SettingsActions): CardSpec[] {
  const { apply } = actions;
  const { x, y, bottom, isWide, isTall } = layout;
  const column = isWide ? 300 : 318;
  const height = HEADING + 3 * CHOICE_ROW + (isWide ? 8 : 3 * SWITCH_ROW + 8);
  const portraitY = isTall ? bottom - 124 - height / 2 : y - (actions.note ? 23 : 38);
  const middle = isWide ? y : portraitY;
  const top = middle - height / 2;
  // In landscape the settings form two columns, each this far from the centre. Done goes in the right one,
  // under the right thumb, as in the other menus.
  const columnOffset = isWide ? column / 2 + clamp((layout.width - 630) / 2, 2, 12) : 0;
  const choicesTop = top + HEADING + (isWide ? -6 : 3 * SWITCH_ROW);
  const titles = CHOICES.map(
    ({ group }, row): Part => ({
      text: group,
      size: 14,
      x: -columnOffset - column / 2 + 4,
      y: choicesTop - middle + row * CHOICE_ROW + 10,
      align: "left",
      colour: COLOURS.faded,
    }),
  );
  const headingY = HEADING - 8 - BUTTON_HEIGHT / 2;
  const heading: Part = {
    text: "Settings",
    size: 24,
    x: -columnOffset - column / 3,
    y: headingY - height / 2,
    colour: COLOURS.red,
  };
  const footY = top + height + (isWide ? -42 : 46);
  return [
    dimmer(layout),
    {
      x,
      y: middle,
      width: column + 2 * columnOffset + 18,
      height,
      role: "heading",
      name: "Settings",
      parts: [tape(height, -columnOffset - column / 3), heading, ...titles],
    },
    ...(isWide
      ? noteCard(actions.note, x - 50, top + headingY - 4, 2 * columnOffset - 24)
      : noteCard(actions.note, x, top + 1 - NOTE_HEIGHT / 2, column)),
    ...fileButtons(actions, x + columnOffset, top + headingY, column),
    ...switches(settings, apply, x + columnOffset, top + HEADING, column),
    ...choices(settings, apply, x - columnOffset, choicesTop, column),
    ...footer(actions, x + columnOffset, footY, column),
  ];
}
