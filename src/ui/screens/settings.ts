// The settings screen: rows of choices and switches on one sheet.

import { QUALITY_MODES, RESOLUTIONS, type Settings } from "../../progress/save.ts";
import type { CardSpec } from "../card.ts";
import type { Layout } from "../layout.ts";
import { COLOURS } from "../theme.ts";
import { type Action, BUTTON_HEIGHT, mainButtons } from "./buttons.ts";

const WIDTH = 316;
const ROW = 88;

interface Option {
  label: string;
  isOn: boolean;
  change: Partial<Settings>;
}

function rowsOf(settings: Settings): { title: string; role: "radio" | "switch"; options: Option[] }[] {
  const { quality, resolution, batterySaver, overlay } = settings;
  const capitalised = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);
  return [
    {
      title: "Quality",
      role: "radio",
      options: QUALITY_MODES.map((mode) => ({
        label: capitalised(mode),
        isOn: mode === quality,
        change: { quality: mode },
      })),
    },
    {
      title: "Resolution",
      role: "radio",
      options: RESOLUTIONS.map((scale) => ({
        label: scale ? `${scale * 100}%` : "Flexible",
        isOn: scale === resolution,
        change: { resolution: scale },
      })),
    },
    {
      title: "Extras",
      role: "switch",
      options: [
        { label: "Battery saver", isOn: batterySaver, change: { batterySaver: !batterySaver } },
        { label: "Debug overlay", isOn: overlay, change: { overlay: !overlay } },
      ],
    },
  ];
}

export function settingsScreen(
  layout: Layout,
  settings: Settings,
  apply: (change: Partial<Settings>) => void,
  done: Action,
): CardSpec[] {
  const rows = rowsOf(settings);
  const height = rows.length * ROW + 56;
  const x = layout.x - (layout.isWide ? 138 : 0);
  const top = layout.y - height / 2 - (layout.isWide ? 0 : 50);
  const sheet: CardSpec = {
    x,
    y: top + height / 2,
    width: WIDTH + 22,
    height,
    role: "heading",
    parts: [{ text: "Settings", size: 26, y: 28 - height / 2, colour: COLOURS.red }],
  };
  const cards = rows.flatMap(({ title, role, options }, row): CardSpec[] => {
    const y = top + 58 + row * ROW;
    const each = WIDTH / options.length;
    return [
      {
        x,
        y,
        width: 120,
        height: 20,
        colour: null,
        parts: [{ text: title, size: 15, colour: COLOURS.faded }],
      },
      ...options.map(
        ({ label, isOn, change }, index): CardSpec => ({
          x: x + (index - (options.length - 1) / 2) * each,
          y: y + 39,
          width: each - 6,
          height: BUTTON_HEIGHT,
          colour: isOn ? COLOURS.ink : "#f1e5cc",
          parts: [
            {
              text: role === "switch" ? `${label}: ${isOn ? "on" : "off"}` : label,
              size: 16,
              colour: isOn ? COLOURS.cream : COLOURS.ink,
            },
          ],
          name: label,
          role,
          checked: isOn,
          onPress: () => apply(change),
        }),
      ),
    ];
  });
  const button = layout.isWide ? ([layout.x + 180, layout.y] as const) : ([x, top + height + 62] as const);
  return [sheet, ...cards, ...mainButtons(done, [], ...button)];
}
