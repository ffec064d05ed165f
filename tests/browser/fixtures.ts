// What every browser test starts from: the built game on its own server, a stepped clock, and a check
// that the page raised no error and asked nothing of another origin.

import { test as base, expect } from "@playwright/test";
import { collectPageErrors } from "../../tools/lib/page-errors.ts";
import { serveSite } from "../../tools/lib/static-server.ts";
import { installSteppedClock, settle, step } from "../../tools/lib/stepped-clock.ts";

export { expect, settle, step };

export const test = base.extend({
  site: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const site = await serveSite();
      await use(site);
      site.close();
    },
    { scope: "worker" },
  ],

  /** A test that expects a fault takes it out of this list. */
  faults: async ({ page, site }, use) => {
    const faults = collectPageErrors(page, site.url);
    await use(faults);
    expect(faults).toEqual([]);
  },

  /** Opens the game with a query, on a stepped clock, and waits until the city has loaded. */
  open: async ({ page, site, faults: _ }, use) => {
    await installSteppedClock(page);
    await use(async (query = "") => {
      await page.goto(`${site.url}?${query}`);
      await settle(page);
    });
  },
});

export const snapshot = (page) => page.evaluate(() => window.skyfold.snapshot());

/** The cheapest picture, for tests that are not about the picture. */
export const CHEAP = "preset=plain&viewDistance=120&nearScale=0.25&effects=0";
