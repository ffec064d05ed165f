// Keeps the album's pictures as JPEGs: in memory, and between visits in the Cache API. That may be missing, full or
// emptied at any time, which costs only the time to draw a picture again.

const CACHE_NAME = "skyfold-album";

/** A response carries a description of what it shows in this header, so each postcard needs only one entry. */
const SHOWS = "X-Shows";

export class PictureCache {
  private readonly blobs = new Map<string, { shows: string; blob: Blob }>();

  /** Null if there is no picture for this postcard that shows `shows`, or it cannot be decoded. */
  async read(id: string, shows: string): Promise<ImageBitmap | null> {
    try {
      const kept = this.blobs.get(id);
      if (kept?.shows === shows) return await createImageBitmap(kept.blob);
      const response = await caches.match(urlOf(id), { cacheName: CACHE_NAME });
      if (response?.headers.get(SHOWS) !== encodeURIComponent(shows)) return null;
      return await createImageBitmap(await response.blob());
    } catch {
      return null;
    }
  }

  async write(id: string, shows: string, blob: Blob): Promise<void> {
    this.blobs.set(id, { shows, blob });
    try {
      const headers = { [SHOWS]: encodeURIComponent(shows) };
      await (await caches.open(CACHE_NAME)).put(urlOf(id), new Response(blob, { headers }));
    } catch {
      // It is still in memory for this visit.
    }
  }
}

function urlOf(id: string): string {
  return `album/${encodeURIComponent(id)}.jpg`;
}
