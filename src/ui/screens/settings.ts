// The settings screen: switches and rows of choices on one sheet.

import { clamp } from "../../math/scalar.ts";
import { QUALITY_MODES, RESOLUTIONS, SENSITIVITIES, type Settings } from "../../progress/save.ts";
import type { CardSpec } from "../card.ts";
import type { Layout } from "../layout.ts";
import { tape } from "../paper.ts";
import type { Part } from "../parts.ts";
import { COLOURS } from "../theme.ts";
import { type Action, BUTTON_HEIGHT, button, mainButton, veil } from "./buttons.ts";

type Apply = (change: Partial<Settings>) => void;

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
const HEADING = 54;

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

/** `recentre` is offered while tilt is on. */
export function settingsScreen(
  layout: Layout,
  settings: Settings,
  apply: Apply,
  recentre: Action,
  done: Action,
): CardSpec[] {
  const { x, y, isWide } = layout;
  const column = isWide ? 300 : 318;
  const height = HEADING + 3 * CHOICE_ROW + (isWide ? 8 : 3 * SWITCH_ROW + 8);
  const middle = isWide ? y : y - 38;
  const top = middle - height / 2;
  const aside = isWide ? column / 2 + clamp((layout.width - 630) / 2, 2, 12) : 0;
  const choicesTop = top + HEADING + (isWide ? -22 : 3 * SWITCH_ROW);
  const titles = CHOICES.map(
    ({ group }, row): Part => ({
      text: group,
      size: 14,
      x: aside - column / 2 + 4,
      y: choicesTop - middle + row * CHOICE_ROW + 10,
      align: "left",
      colour: COLOURS.faded,
    }),
  );
  const heading: Part = { text: "Settings", size: 26, x: -aside, y: 30 - height / 2, colour: COLOURS.red };
  const footY = top + height + (isWide ? -42 : 46);
  const [footX, footWidth] = settings.tilt ? [x - aside + 74, 140] : [x - aside, 240];
  return [
    veil(layout),
    {
      x,
      y: middle,
      width: column + 2 * aside + 18,
      height,
      role: "heading",
      name: "Settings",
      parts: [tape(height), heading, ...titles],
    },
    ...switches(settings, apply, x - aside, top + HEADING, column),
    ...choices(settings, apply, x + aside, choicesTop, column),
    mainButton(done, footX, footY, footWidth, 56),
    ...(settings.tilt ? [{ ...button(recentre, x - aside - 74, footY, 140), colour: COLOURS.yellow }] : []),
  ];
}
