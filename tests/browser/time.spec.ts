// Tests determinism: a flight depends only on the seed and the input, not on the refresh rate, the preset or
// a stalled browser.

import { City } from "../../src/city/city.ts";
import { NEUTRAL_COMMAND } from "../../src/flight/command.ts";
import { Flight } from "../../src/flight/flight.ts";
import { STANDARD_TUNING } from "../../src/flight/tuning.ts";
import { loadCatalogue } from "../../tools/content/catalogue.ts";
import { CHEAP, expect, snapshot, test } from "./fixtures.ts";
import { flyUntil, press, screenOf, setHidden, step } from "./playing.ts";

test.use({ skipsDraws: true });

/**
 * Each key is held for a third of a second, which is a whole number of frames at every refresh rate tested.
 */
const KEYS = ["ArrowLeft", "ArrowUp", "Space", "ArrowRight", "ArrowDown"];

test("the same keys give the same flight at 30, 60, 90, 120 and 144 Hz, under any preset", async ({
  page,
  open,
}) => {
  await page.setViewportSize({ width: 200, height: 360 });
  const flights = [];
  for (const [hertz, query] of [
    [60, "preset=classic"],
    [30, "preset=extended"],
    [90, CHEAP],
    [120, CHEAP],
    [144, "preset=plain&nearScale=0.25"],
  ]) {
    await open(`seed=same&${query}`);
    await press(page, "Fly");
    const path = [];
    for (const key of KEYS) {
      await page.keyboard.down(key);
      await step(page, hertz / 3, 1000 / hertz);
      await page.keyboard.up(key);
      const { tick, distance, score, plane } = await snapshot(page);
      path.push({ tick, distance, score, plane });
    }
    flights.push(path);
  }
  expect(flights[0].at(-1).tick).toBe(100);
  for (const flight of flights.slice(1)) expect(flight).toEqual(flights[0]);
});

test("a hidden page or a stall pauses the game, and no game time is skipped", async ({ page, open }) => {
  await open(`seed=same&${CHEAP}`);
  await press(page, "Fly");
  // A 2-second frame normally pauses the game. The first frame after take-off is exempt.
  await step(page, 1, 2000);
  expect(await snapshot(page)).toMatchObject({ screen: "flying", tick: 6 });

  await setHidden(page, true);
  await step(page, 1, 60_000);
  await setHidden(page, false);
  await step(page, 2);
  expect(await snapshot(page)).toMatchObject({ screen: "paused", tick: 6 });

  await press(page, "Resume");
  expect(await screenOf(page)).toBe("countdown");
  await flyUntil(page, "flying");
  const { tick } = await snapshot(page);
  await step(page, 1, 2000);
  expect(await snapshot(page)).toMatchObject({ screen: "paused", tick });
});

test("at top speed, 250 ms frames hit the same thing as single ticks do", async ({ page, open }) => {
  const start = 50_000;
  const city = new City({ seed: "same" }, await loadCatalogue());
  const flight = new Flight(city, { start, immortal: false, tuning: STANDARD_TUNING });
  while (!flight.crashedInto) flight.step(NEUTRAL_COMMAND);

  await page.setViewportSize({ width: 200, height: 360 });
  await open(`seed=same&start=${start}&${CHEAP}`);
  await press(page, "Fly");
  await step(page, Math.ceil(flight.plane.tick / 6) + 15, 250);
  expect(await snapshot(page)).toMatchObject({
    screen: "results",
    distance: flight.plane.z,
    score: flight.score,
  });
});
