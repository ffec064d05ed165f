// The save as a file to carry to another browser, and what importing one would change.

import { PAPERS, PLANES } from "../flight/plane-kinds.ts";
import { countDone } from "./missions.ts";
import type { Save } from "./save-format.ts";
import { owns, type ShopItem } from "./shop.ts";

/** The stored save, less what belongs to this device. It is all ASCII, so no code page can change it. */
export function writeSaveFile({ paid: _paid, qualityLevel: _level, ...portable }: Save): string {
  const escaped = (letter: string): string => `\\u${letter.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return `${JSON.stringify(portable, null, 2).replace(/[^\n -~]/g, escaped)}\n`;
}

/** `incoming`, as it would be on the device that holds `present`. */
export function withDeviceSettings(current: Save, incoming: Save): Save {
  return { ...incoming, paid: current.paid, qualityLevel: current.qualityLevel };
}

export interface Change {
  what: string;
  from: number;
  to: number;
  isMetres: boolean;
}

export interface Changes {
  figures: Change[];
  /** What else differs, in words. */
  others: string[];
}

function owned(save: Save, items: readonly ShopItem[]): string[] {
  return items.filter((item) => owns(save, item)).map(({ id }) => id);
}

const FIGURES: readonly (readonly [what: string, read: (save: Save) => number, isMetres?: true])[] = [
  ["Best score", (save) => save.best],
  ["Longest flight", (save) => save.bestDistance, true],
  ["Stars", (save) => save.stars],
  ["Missions done", countDone],
  ["Planes", (save) => owned(save, PLANES).length],
  ["Papers", (save) => owned(save, PAPERS).length],
  ["Daily streak", (save) => save.daily.streak],
];

const OTHERS: readonly (readonly [what: string, read: (save: Save) => unknown])[] = [
  [
    "mission progress",
    ({ missions }) => [[...missions.done].sort(), Object.entries(missions.progress).sort()],
  ],
  ["daily records", ({ daily: { streak: _streak, ...records } }) => records],
  ["assisted records", (save) => save.assisted],
  ["the hangar", (save) => [owned(save, PLANES), owned(save, PAPERS), save.plane, save.paper]],
  ["ghosts", (save) => save.ghosts],
  ["settings", (save) => [Object.entries(save.settings).sort(), save.taught]],
];

export function listChanges(current: Save, incoming: Save): Changes {
  const differs = (read: (save: Save) => unknown): boolean =>
    JSON.stringify(read(current)) !== JSON.stringify(read(incoming));
  return {
    figures: FIGURES.filter(([, read]) => differs(read)).map(([what, read, isMetres = false]) => ({
      what,
      from: read(current),
      to: read(incoming),
      isMetres,
    })),
    others: OTHERS.filter(([, read]) => differs(read)).map(([what]) => what),
  };
}
