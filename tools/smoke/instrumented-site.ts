// Serves a copy of the build with an extra script that runs before the game's. The script collects errors
// and adds test helpers. It has to be in the page, because classic WebDriver can neither inject a script
// before load nor read the console.

import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type Site, serveSite } from "../lib/static-server.ts";
import { STEPPED_CLOCK_SCRIPT } from "../lib/stepped-clock.ts";
import { VIEWPORT, WAIT_TIMEOUT_MS } from "./driver.ts";

/** A URL parameter that turns on the stepped clock. The game itself ignores it. */
export const STEPPED_CLOCK_PARAM = "smokeStepped";

const INSTRUMENTATION_SCRIPT = `
if (new URLSearchParams(location.search).has("${STEPPED_CLOCK_PARAM}")) ${STEPPED_CLOCK_SCRIPT}
window.smoke = {
  errors: [],
  /**
   * Polls until the predicate holds for the game's snapshot. On the stepped clock, it runs frames of 0 ms.
   */
  async until(predicate) {
    for (const start = Date.now(); Date.now() - start < ${WAIT_TIMEOUT_MS}; ) {
      const failure = document.querySelector("#loading-card [role=alert]");
      if (failure) throw new Error("The game says: " + failure.textContent);
      await window.stepFrames?.(1, 0);
      const state = window.skyfold?.snapshot();
      if (state && predicate(state)) return state;
      await new Promise((resolve) => setTimeout(resolve, 30));
    }
    throw new Error("It never became true that " + predicate + ". The screen is " + window.skyfold?.snapshot().screen + ". " + smoke.errors.join(" "));
  },
  settle: () => smoke.until(({ screen, view }) => screen !== "loading" && view.pendingCells === 0),
  /** Draws one frame, and returns the canvas scaled to this size as RGBA bytes. */
  async thumbnail(width, height) {
    const context = Object.assign(document.createElement("canvas"), { width, height }).getContext("2d");
    const drawn = stepFrames(1, 0);
    context.drawImage(document.querySelector("#canvas"), 0, 0, width, height);
    await drawn;
    return [...context.getImageData(0, 0, width, height).data];
  },
  report() {
    const error = document.querySelector("#canvas").getContext("webgl2").getError();
    return error ? [...smoke.errors, "WebGL error 0x" + error.toString(16)] : smoke.errors;
  },
};
addEventListener("error", ({ message }) => smoke.errors.push(message));
addEventListener("unhandledrejection", ({ reason }) => smoke.errors.push(String(reason)));
addEventListener("securitypolicyviolation", ({ blockedURI }) => smoke.errors.push("Blocked: " + blockedURI));
console.error = (...words) => smoke.errors.push(words.join(" "));
`;

const STYLE = `main#stage { width: ${VIEWPORT.width}px; height: ${VIEWPORT.height}px; }`;

export async function serveInstrumented(folder: string): Promise<Site> {
  const copy = mkdtempSync(join(tmpdir(), "skyfold-smoke-"));
  process.once("exit", () => rmSync(copy, { recursive: true }));
  cpSync(folder, copy, { recursive: true });
  writeFileSync(join(copy, "smoke.js"), INSTRUMENTATION_SCRIPT);
  writeFileSync(join(copy, "smoke.css"), STYLE);
  const page = join(copy, "index.html");
  const added = '<script src="smoke.js"></script><link rel="stylesheet" href="smoke.css">';
  writeFileSync(page, readFileSync(page, "utf8").replace("</head>", `${added}</head>`));
  return serveSite(copy);
}
