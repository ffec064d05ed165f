// Ways from the title to the screens that random moves seldom reach, because each takes several right presses in a row.

import { settle, step } from "../lib/stepped-clock.ts";
import { listButtons, MOVES, type MoveContext } from "./moves.ts";

const CRASH = "crash";
const CRASH_TRIES = 5;
const POSTCARD = ["Postcards", "Open No.", "Fly"];

/** Each step is the start of a button's name, or a crash. */
export const TOURS: readonly (readonly string[])[] = [
  ["Fly", CRASH, "Watch"],
  ["Postcards"],
  POSTCARD,
  ["Fly", CRASH, "Watch", "Photo"],
  [...POSTCARD, CRASH],
  [...POSTCARD, CRASH, "Watch"],
  ["Postcards", "Open No."],
  [...POSTCARD, "Pause", "Photo"],
];

/** A screen that loads on demand is given this many waits of 25 ms to open. */
const MAX_WAITS = 40;

/** Stops early if a button never appears, as when the plane has survived its crash. */
export async function takeTour(context: MoveContext, tour: readonly string[]): Promise<void> {
  const { page } = context;
  for (const name of tour) {
    if (name === CRASH) {
      // The move does nothing once the flight is over.
      for (let tries = 0; tries < CRASH_TRIES; tries++) await MOVES.crash.make(context);
      continue;
    }
    for (let waits = 0; ; waits++) {
      await settle(page);
      const button = (await listButtons(page)).find((each) => each.name.startsWith(name));
      if (button) {
        await page.touchscreen.tap(button.x, button.y);
        break;
      }
      if (waits === MAX_WAITS) return;
      await page.waitForTimeout(25);
    }
    await step(page, 1, 0);
  }
}
