// Downloads the UI font. The game can do without it: text then uses the system's sans-serif.

import fontUrl from "@fontsource/fredoka/files/fredoka-latin-600-normal.woff2?url";
import { refetch } from "../platform/http-cache.ts";
import { optional } from "../platform/optional.ts";

/** The font is waited for only this long after every file that the game cannot do without has arrived. */
const GRACE_MS = 2000;

async function download(): Promise<{ bytes: ArrayBuffer; face: FontFace }> {
  try {
    const bytes = await (await fetch(fontUrl)).arrayBuffer();
    return { bytes, face: await new FontFace("Fredoka", bytes, { weight: "600" }).load() };
  } catch (error) {
    // The wrong answer may have been cached, so replace it for the next visit.
    void refetch(fontUrl);
    throw error;
  }
}

/**
 * Adds the font to the page, and returns its file. Never rejects. A font that comes too late is not used, because
 * text has been measured without it by then.
 */
export async function loadFont(essentialFiles: Promise<unknown>): Promise<ArrayBuffer | undefined> {
  const font = download();
  await Promise.race([font, essentialFiles]).catch(() => {});
  const loaded = await optional(font, GRACE_MS);
  if (loaded) document.fonts.add(loaded.face);
  return loaded?.bytes;
}
