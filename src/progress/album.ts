// The album: the stamps that each postcard has earned, its best score, and the moment that its picture shows.
// Every change is a merge, so the order in which flights, tabs and imports arrive cannot lose a stamp.

import type { Postcard } from "../postcards/postcard.ts";
import type { Album, AlbumEntry, Save } from "./save-format.ts";

function countEarned({ stamps }: AlbumEntry): number {
  return stamps.filter(Boolean).length;
}

export function countStamps({ album }: Pick<Save, "album">): number {
  return Object.values(album).reduce((sum, entry) => sum + countEarned(entry), 0);
}

/** The picture is from the flight with the better score. */
function mergeEntries(kept: AlbumEntry, other: AlbumEntry): AlbumEntry {
  const [better, worse] = other.best > kept.best ? [other, kept] : [kept, other];
  const either = (index: number): boolean => Boolean(kept.stamps[index] || other.stamps[index]);
  return {
    stamps: [either(0), either(1), either(2)],
    best: better.best,
    picture: better.picture ?? worse.picture,
  };
}

export function mergeAlbums(kept: Album, other: Album): Album {
  const merged = new Map(Object.entries(kept));
  for (const [id, entry] of Object.entries(other))
    merged.set(id, mergeEntries(merged.get(id) ?? entry, entry));
  return Object.fromEntries(merged);
}

/** Which postcard this is: its key in the album, and its place in the order. */
type Numbered = Pick<Postcard, "id" | "number">;

/** The first `free` postcards are open from the start. Each later one needs `each` more stamps than the one before. */
const OPENING = { free: 3, each: 1.6 } as const;

/** How many more stamps open a postcard; 0 if it is open. One that has been landed stays open. */
export function stampsToOpen(save: Pick<Save, "album">, { id, number }: Numbered): number {
  if (save.album[id]) return 0;
  return Math.max(0, Math.round((number - OPENING.free) * OPENING.each) - countStamps(save));
}

/**
 * The open postcard to offer: the first that has not been landed, or else the first with a stamp to earn. The search
 * starts after postcard `after`, goes round, and leaves that one out.
 */
export function nextToFly<Each extends Numbered>(
  save: Pick<Save, "album">,
  postcards: readonly Each[],
  after = 0,
): Each | undefined {
  const open = [...postcards.slice(after), ...postcards.slice(0, Math.max(0, after - 1))].filter(
    (each) => stampsToOpen(save, each) === 0,
  );
  return (
    open.find(({ id }) => !save.album[id]) ??
    open.find(({ id }) => save.album[id]?.stamps.includes(false)) ??
    open[0]
  );
}
