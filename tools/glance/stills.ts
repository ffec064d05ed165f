// Takes a case's still from the built game, and checks that the page flew what Node flew.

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

/** One page takes every still, so that the browser's caches of scripts and shaders stay warm. */
export class StillCapture {
  private constructor(
    private readonly page: Page,
    private readonly url: string,
    private readonly errors: readonly string[],
  ) {}

  static async open(browser: Browser, url: string): Promise<StillCapture> {
    const page = await browser.newPage({ viewport: VIEWPORT, deviceScaleFactor: 1, serviceWorkers: "block" });
    await installSteppedClock(page);
    await skipDraws(page);
    // Every still starts from a first visit, whatever the one before it saved.
    await page.addInitScript("localStorage.clear()");
    return new StillCapture(page, url, collectPageErrors(page, url));
  }

  async take(wanted: Case, query: string): Promise<Buffer> {
    const { page, errors } = this;
    await page.goto(`${this.url}?${query}`);
    await settle(page);
    if ((await this.snapshot()).screen !== "title") fail(`?${query} does not open the title screen.`);
    await page.getByRole("button", { name: "Fly", exact: true }).dispatchEvent("click");
    let flown = await this.snapshot();
    for (let goes = 0; goes < MAX_GOES && flown.tick < wanted.tick; goes++) {
      await step(page, wanted.tick - flown.tick, 1000 / TICK_RATE);
      await settle(page);
      flown = await this.snapshot();
    }
    const png = await drawFrame(page);
    if (errors.length > 0) fail(`The page failed at ?${query}: ${errors[0]}`);
    const faults = differences(wanted, await this.snapshot());
    if (faults.length > 0)
      fail(
        `The page did not fly what Node flew at ?${query}: ${faults.join("; ")}.\n` +
          "The build must have these rules and know startX and startY, and --query must not change the flight.",
      );
    return png;
  }

  private snapshot(): Promise<Snapshot> {
    return this.page.evaluate(() => window.skyfold.snapshot());
  }
}
