// Takes each case's still from the built game, and checks that the page flew what Node flew.

import type { Browser, Page } from "@playwright/test";
import type { Snapshot } from "../../src/app/host/snapshot.ts";
import { TICK_RATE } from "../../src/city/grid.ts";
import { fail } from "../lib/command.ts";
import { collectPageErrors } from "../lib/page-errors.ts";
import { drawFrame, skipDraws } from "../lib/skip-draws.ts";
import { installSteppedClock, settle, step } from "../lib/stepped-clock.ts";
import type { Case } from "./cases.ts";

const VIEWPORT = { width: 360, height: 720 };

/** The game stands still while the city loads, so reaching a tick may take more than one go. */
const MAX_GOES = 5;

/** The flight to the still runs at 30 frames a second, which halves its cost. */
const TICKS_PER_FRAME = 2;

/** Pages at work at once. One page mostly waits for its single baking worker. */
const PAGES = 2;

/** `url` is the query that flies the case, from its "?" on. */
type Still = Case & { url: string };
type Flown = Pick<Snapshot, "screen" | "seed" | "tick" | "distance" | "plane">;

/** Each way in which the page's flight differs from the case. The rules are deterministic, so all must be equal. */
export function differences(wanted: Case, { screen, seed, tick, distance, plane }: Flown): string[] {
  const inPage = { seed, tick, distance, x: plane.x, y: plane.y };
  const names = (Object.keys(inPage) as (keyof typeof inPage)[]).filter(
    (name) => inPage[name] !== wanted[name],
  );
  return [
    ...(screen === "flying" ? [] : [`the screen is ${screen}`]),
    ...names.map((name) => `${name} is ${inPage[name]} in the page and ${wanted[name]} in Node`),
  ];
}

function snapshotOf(page: Page): Promise<Snapshot> {
  return page.evaluate(() => window.skyfold.snapshot());
}

async function flyToStill(page: Page, { tick, url }: Still): Promise<void> {
  await settle(page);
  if ((await snapshotOf(page)).screen !== "title") fail(`${url} does not open the title screen.`);
  await page.getByRole("button", { name: "Fly", exact: true }).dispatchEvent("click");
  for (let goes = 0; goes < MAX_GOES; goes++) {
    const ticksLeft = tick - (await snapshotOf(page)).tick;
    if (ticksLeft <= 0) return;
    const frames = Math.ceil(ticksLeft / TICKS_PER_FRAME);
    await step(page, frames, (1000 * ticksLeft) / frames / TICK_RATE);
    await settle(page);
  }
}

async function takeStill(page: Page, still: Still, errors: readonly string[]): Promise<Buffer> {
  await flyToStill(page, still);
  const png = await drawFrame(page);
  if (errors.length > 0) fail(`The page failed at ${still.url}: ${errors[0]}`);
  const faults = differences(still, await snapshotOf(page));
  if (faults.length === 0) return png;
  return fail(
    `The page did not fly what Node flew at ${still.url}: ${faults.join("; ")}.\n` +
      "The build must have these rules and know startX and startY, and --query must not change the flight.",
  );
}

/** Returns a PNG for each still. All pages share one context, so its caches of scripts and shaders stay warm. */
export async function takeStills(
  browser: Browser,
  siteUrl: string,
  stills: readonly Still[],
  onProgress: (done: number) => void,
): Promise<Buffer[]> {
  const context = await browser.newContext({
    viewport: VIEWPORT,
    deviceScaleFactor: 1,
    serviceWorkers: "block",
  });
  const pngs: Buffer[] = [];
  const queue = stills.entries();
  let done = 0;
  const work = async (): Promise<void> => {
    const page = await context.newPage();
    const errors = collectPageErrors(page, siteUrl);
    await installSteppedClock(page);
    await skipDraws(page);
    for (const [index, still] of queue) {
      await page.goto(siteUrl + still.url);
      pngs[index] = await takeStill(page, still, errors);
      onProgress(++done);
    }
  };
  onProgress(0);
  await Promise.all(Array.from({ length: PAGES }, work));
  return pngs;
}
