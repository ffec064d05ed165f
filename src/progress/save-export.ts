// Exports the save as a file or as text for another browser, and lists what importing one would change.

import { PAPERS, PLANES } from "../flight/plane-kinds.ts";
import { countStamps, mergeAlbums } from "./album.ts";
import { countDone } from "./missions.ts";
import type { Save } from "./save-format.ts";
import { owns, type ShopItem } from "./shop.ts";

function withoutDeviceFields({
  paid: _paid,
  qualityLevel: _level,
  warnedOfEviction: _warned,
  ...portable
}: Save): object {
  return portable;
}

function unicodeEscape(letter: string): string {
  return `\\u${letter.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

/** The save as JSON. Non-ASCII characters are escaped, so that re-saving it in a legacy encoding cannot corrupt it. */
export function writeSaveFile(save: Save): string {
  return `${JSON.stringify(withoutDeviceFields(save), null, 2).replace(/[^\n -~]/g, unicodeEscape)}\n`;
}

/** The same on one line. Spaces and ">" are escaped too, so that any that mail adds can be removed. */
export function writeSaveText(save: Save): string {
  return JSON.stringify(withoutDeviceFields(save)).replace(/[^!-=?-~]/g, unicodeEscape);
}

/** The imported save, with the device-specific fields kept from the current one. */
export function withDeviceSettings({ paid, qualityLevel, warnedOfEviction }: Save, incoming: Save): Save {
  return { ...incoming, paid, qualityLevel, warnedOfEviction };
}

/** An import replaces everything but the album, which is merged: a save from before it existed would empty it. */
export function withAlbumOf(current: Save, incoming: Save): Save {
  return { ...incoming, album: mergeAlbums(current.album, incoming.album) };
}

export interface Change {
  what: string;
  from: number;
  to: number;
  isMetres: boolean;
}

export interface Changes {
  figures: Change[];
  /** The names of the other parts of the save that differ, such as "settings". */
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
  ["Stamps", countStamps],
  ["Planes", (save) => owned(save, PLANES).length],
  ["Papers", (save) => owned(save, PAPERS).length],
  ["Daily streak", (save) => save.daily.streak],
];

const OTHERS: readonly (readonly [what: string, read: (save: Save) => unknown])[] = [
  [
    "mission progress",
    ({ missions }) => [[...missions.done].sort(), Object.entries(missions.progress).sort()],
  ],
  [
    "daily records",
    ({ daily: { streak: _streak, ...records }, earlierDailies }) => [records, earlierDailies],
  ],
  ["assisted records", (save) => save.assisted],
  ["the hangar", (save) => [owned(save, PLANES), owned(save, PAPERS), save.plane, save.paper]],
  ["the album", (save) => save.album],
  ["ghosts", (save) => save.ghosts],
  ["settings", (save) => [Object.entries(save.settings).sort(), save.taught]],
];

export function listChanges(current: Save, imported: Save): Changes {
  const incoming = withAlbumOf(current, imported);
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
