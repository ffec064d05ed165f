// Reports the failures that stop `main.ts` from running at all: a browser too old to parse it, or a script
// that is missing, cut short or wrongly cached. The build inlines this file in the page, as ES2015, so
// that it depends on no other download.

import { checkBrowser } from "../../platform/browser-support.ts";
import { offerRetry, showFailure } from "../../platform/page.ts";

/** If the game is still loading after this long, a download has probably stalled. `page.css` shows help then too. */
const STALLED_MS = 20_000;

// Module scripts have all run, or failed, by the time of this event.
document.addEventListener("DOMContentLoaded", () => {
  try {
    checkBrowser();
    if (!("skyfold" in window)) throw new Error("The game's code did not load.");
  } catch (error) {
    showFailure(error);
  }
});

setTimeout(offerRetry, STALLED_MS);
