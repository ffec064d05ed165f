// The note in Settings about limits of the device that the game cannot lift, and that look like faults.

import { hasWakeLock } from "../../platform/pwa/wake-lock.ts";
import type { Settings } from "../../progress/save-format.ts";

/** An iPad claims to be a Mac, but has a touch screen. Only Apple's browsers have `navigator.standalone`. */
function isIos(): boolean {
  const isApple = "standalone" in navigator || /Macintosh/.test(navigator.userAgent);
  return /iPhone|iPad|iPod/.test(navigator.userAgent) || (isApple && navigator.maxTouchPoints > 0);
}

/** Each sentence appears only while a setting that it affects is on. */
export function deviceNote({ music, effects, tilt }: Settings): string {
  const notes: string[] = [];
  if ((music || effects) && isIos()) notes.push("The silent switch mutes the game.");
  if (tilt && !hasWakeLock()) notes.push("The screen may lock while you steer by tilt.");
  return notes.join(" ");
}
