// The Playwright fixtures shared by the browser tests: a server for the built game, a fake clock that the
// test advances, and a check that the page raised no error and made no cross-origin request.

import { test as base, expect } from "@playwright/test";
import { collectPageErrors } from "../../tools/lib/page-errors.ts";
import { skipDraws } from "../../tools/lib/skip-draws.ts";
import { serveSite } from "../../tools/lib/static-server.ts";
import { installSteppedClock, settle, step } from "../../tools/lib/stepped-clock.ts";

export { expect, settle, step };

export const test = base.extend({
  /** Set it where tests look at no frame but those that `pixels` draws. The game's draw calls then do nothing. */
  skipsDraws: [false, { option: true }],

  context: async ({ context, skipsDraws }, use) => {
    if (skipsDraws) await skipDraws(context);
    await use(context);
  },

  site: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const site = await serveSite();
      await use(site);
      site.close();
    },
    { scope: "worker" },
  ],

  /**
   * The errors that the page has raised. The test fails unless the list ends empty, so a test that expects an
   * error must remove it.
   */
  faults: async ({ page, site }, use) => {
    const faults = collectPageErrors(page, site.url);
    await use(faults);
    expect(faults).toEqual([]);
  },

  /** Opens the game with a query string, under the fake clock, and waits until the city has loaded. */
  open: async ({ page, site, faults: _ }, use) => {
    await installSteppedClock(page);
    await use(async (query = "") => {
      await page.goto(`${site.url}?${query}`);
      await settle(page);
    });
  },
});

export const snapshot = (page) => page.evaluate(() => window.skyfold.snapshot());

/** URL parameters for the fastest possible rendering, for tests that do not examine the image. */
export const CHEAP = "preset=plain&viewDistance=120&nearScale=0.25&effects=0";
