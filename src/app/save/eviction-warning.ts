// Tells the player, once, that the browser may delete the save. WebKit deletes a site's storage after seven
// days without a visit, unless it is installed. Other browsers do so only when the disk is nearly full.

import { countStamps } from "../../progress/album.ts";
import { countDone } from "../../progress/missions.ts";
import type { Save } from "../../progress/save-format.ts";
import type { SaveStore } from "./save-store.ts";

/** What the player can do to protect the save in this browser. */
export type Remedy = "install" | "export" | "browser";

const ADVICE: Record<Remedy, string> = {
  install: "Install the game, or export your save in Settings.",
  export: "Export your save to keep a copy.",
  browser: "Open the game in your browser, and take your save along.",
};

/** Whether there is more than a first short flight earns. */
function isWorthKeeping(save: Save): boolean {
  const hasBought = save.planes.length + save.papers.length > 0;
  const best = Math.max(save.best, save.assisted.best);
  const hasEarned = countDone(save) >= 2 || countStamps(save) > 3;
  return hasBought || hasEarned || save.stars >= 50 || save.daily.streak >= 2 || best >= 1000;
}

function describeRisk(userAgent: string, remedy: Remedy): string {
  if (remedy === "browser") return "This app may not keep your progress.";
  // Every browser on iOS is WebKit. Chromium names WebKit too, but there it is followed by "Chrome/".
  return /AppleWebKit(?!.*Chrome\/)/.test(userAgent)
    ? "This browser can delete your progress after seven days without a visit."
    : "This browser may delete your progress if the device runs out of space.";
}

/** Call once persistent storage has been refused. Returns the warning if it is due, and records that it was given. */
export function takeEvictionWarning(saveStore: SaveStore, userAgent: string, remedy: Remedy): string | null {
  const { save, isStored } = saveStore;
  // If the save is not in storage at all, the player has had a stronger warning already.
  if (save.warnedOfEviction || !isStored || !isWorthKeeping(save)) return null;
  saveStore.change((changed) => {
    changed.warnedOfEviction = true;
  });
  return `${describeRisk(userAgent, remedy)} ${ADVICE[remedy]}`;
}
