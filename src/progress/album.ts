// The album: the stamps that each postcard has earned, its best score, and the moment that its picture shows.
// Every change is a merge, so the order in which flights, tabs and imports arrive cannot lose a stamp.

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
