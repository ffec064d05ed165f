// A copy of the built site with one more script, which runs before the game's. WebDriver cannot add a
// script to a page before it loads, nor read its console, so this is how every engine is watched.

import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type Site, serveSite } from "../lib/static-server.ts";
import { CLOCK } from "../lib/stepped-clock.ts";
import { PATIENCE_MS, STAGE } from "./driver.ts";

/** A link with this parameter runs on the stepped clock. The game ignores it. */
export const STEPPED = "smokeStepped";

const WATCHER = `
if (new URLSearchParams(location.search).has("${STEPPED}")) ${CLOCK}
window.smoke = {
  faults: [],
  /** Waits for something to be so of the game. A stepped clock runs frames that take no time. */
  async until(isSo) {
    for (const start = Date.now(); Date.now() - start < ${PATIENCE_MS}; ) {
      const failure = document.querySelector("#loading-card [role=alert]");
      if (failure) throw new Error("The game says: " + failure.textContent);
      await window.stepFrames?.(1, 0);
      const state = window.skyfold?.snapshot();
      if (state && isSo(state)) return state;
      await new Promise((resolve) => setTimeout(resolve, 30));
    }
    throw new Error("It never became true that " + isSo + ". The screen is " + window.skyfold?.snapshot().screen + ". " + smoke.faults.join(" "));
  },
  settle: () => smoke.until(({ screen, view }) => screen !== "loading" && view.pendingCells === 0),
  /** The canvas as the next frame draws it, small and in RGBA. */
  async thumbnail(width, height) {
    const pen = Object.assign(document.createElement("canvas"), { width, height }).getContext("2d");
    const drawn = stepFrames(1, 0);
    pen.drawImage(document.querySelector("#canvas"), 0, 0, width, height);
    await drawn;
    return [...pen.getImageData(0, 0, width, height).data];
  },
  report() {
    const error = document.querySelector("#canvas").getContext("webgl2").getError();
    return error ? [...smoke.faults, "WebGL error 0x" + error.toString(16)] : smoke.faults;
  },
};
addEventListener("error", ({ message }) => smoke.faults.push(message));
addEventListener("unhandledrejection", ({ reason }) => smoke.faults.push(String(reason)));
addEventListener("securitypolicyviolation", ({ blockedURI }) => smoke.faults.push("Blocked: " + blockedURI));
console.error = (...words) => smoke.faults.push(words.join(" "));
`;

const STYLE = `main#stage { width: ${STAGE.width}px; height: ${STAGE.height}px; }`;

export async function serveWatched(folder: string): Promise<Site> {
  const copy = mkdtempSync(join(tmpdir(), "skyfold-smoke-"));
  process.once("exit", () => rmSync(copy, { recursive: true }));
  cpSync(folder, copy, { recursive: true });
  writeFileSync(join(copy, "smoke.js"), WATCHER);
  writeFileSync(join(copy, "smoke.css"), STYLE);
  const page = join(copy, "index.html");
  const added = '<script src="smoke.js"></script><link rel="stylesheet" href="smoke.css">';
  writeFileSync(page, readFileSync(page, "utf8").replace("</head>", `${added}</head>`));
  return serveSite(copy);
}
