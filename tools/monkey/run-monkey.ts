// Runs the monkey test on an open page: seeded random moves, one after another. It fails on any page error,
// and on any screen from which the game's own buttons do not lead back to the title.

import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import { Random } from "../../src/math/random.ts";
import { messageOf } from "../../src/platform/error-message.ts";
import { settle, step } from "../lib/stepped-clock.ts";
import { listButtons, MOVES, type Move, type MoveContext } from "./moves.ts";
import { TOURS, takeTour } from "./tours.ts";

/** URL parameters for the cheapest picture, so that steps are quick. */
export const MONKEY_QUERY = "preset=plain&viewDistance=120&nearScale=0.25&effects=0";

/** The buttons that lead towards the title, in order of preference. */
const EXIT_BUTTONS = ["Home", "Cancel", "Done", "Pause", "Postcards"];

/** Enough for the longest ways back: waiting out a crash, or leaving import, settings and pause in turn. */
const MAX_TAPS_TO_TITLE = 12;

const RETURN_TO_TITLE_CHANCE = 0.01;
const STEPS_BETWEEN_TOURS = 60;
/** After a tour, the monkey is not led away from a new screen for this many steps. */
const STEPS_TO_STAY = 15;
const LOGGED_MOVES = 25;

const IMPORT_FILES = ["save-file-1", "save-2", "first-save", "saved-run-1"].map((name) => ({
  name: `${name}.json`,
  mimeType: "application/json",
  buffer: readFileSync(new URL(`../../tests/samples/${name}.json`, import.meta.url)),
}));

export interface MonkeyResult {
  /** How many steps ended on each screen, and how many of each move were made. */
  screens: Record<string, number>;
  moves: Record<string, number>;
  returnsToTitle: number;
}

/**
 * Runs one frame and returns the name of the screen, after "postcard" if one is open. Throws if the game is showing its
 * fatal error card.
 */
function screenAfter(page: Page, frameMs = 0): Promise<string> {
  return page.evaluate(async (ms) => {
    await window.stepFrames(1, ms);
    const failure = document.querySelector("#loading-card:not([hidden])");
    if (failure) throw new Error(failure.textContent?.trim());
    const { screen, postcard } = window.skyfold.snapshot();
    return postcard ? `postcard ${screen}` : screen;
  }, frameMs);
}

async function returnToTitle(page: Page): Promise<void> {
  const from = await screenAfter(page);
  // The debug overlay covers the game's buttons. Backquote closes it, unless a text field has the focus.
  if (await page.locator("#overlay").isVisible()) {
    for (const field of await page.locator("#overlay :focus:read-write").all()) await field.blur();
    await page.keyboard.press("Backquote");
  }
  for (let taps = 0; (await screenAfter(page)) !== "title"; taps++) {
    if (taps === MAX_TAPS_TO_TITLE)
      throw new Error(`There is no way from "${from}" past "${await screenAfter(page)}".`);
    await settle(page);
    const buttons = await listButtons(page);
    const [way] = EXIT_BUTTONS.flatMap((name) => buttons.filter((button) => button.name === name));
    if (way) await page.touchscreen.tap(way.x, way.y);
    await step(page, 3, 100);
  }
}

function pickMove(random: Random): [name: string, move: Move] {
  const moves = Object.entries<Move>(MOVES);
  let left = random.range(
    0,
    moves.reduce((sum, [, { weight }]) => sum + weight, 0),
  );
  for (const entry of moves) {
    left -= entry[1].weight;
    if (left < 0) return entry;
  }
  return ["wait", MOVES.wait];
}

/**
 * `errors` is the live list from `collectPageErrors`. On a failure, throws an error that lists the last
 * moves.
 */
export async function runMonkey(
  page: Page,
  errors: readonly string[],
  seed: number,
  steps: number,
  onStep = (_done: number): void => {},
): Promise<MonkeyResult> {
  const random = new Random(seed);
  const context: MoveContext = { page, session: await page.context().newCDPSession(page), random };
  const result: MonkeyResult = { screens: {}, moves: {}, returnsToTitle: 0 };
  const log: string[] = [];
  const leftForTitle = new Set<string>();
  let [picked, staysUntil] = [0, 0];
  // Setting the file fails harmlessly if a later move has already reloaded the page.
  page.on("filechooser", (chooser) =>
    chooser.setFiles(IMPORT_FILES[picked++ % IMPORT_FILES.length] ?? []).catch(() => {}),
  );
  for (let done = 0; done < steps; done++) {
    try {
      const tour = TOURS[(done / STEPS_BETWEEN_TOURS - 1) % TOURS.length];
      if (tour) {
        log.push(`tour: ${tour.join(", ")}`);
        await returnToTitle(page);
        await takeTour(context, tour);
        staysUntil = done + STEPS_TO_STAY;
      }
      const [name, move] = pickMove(random);
      log.push(`${done + 1}: ${await move.make(context)}`);
      const screen = await screenAfter(page, random.pick([0, 16, 100]));
      log.push(`${log.pop()} → ${screen}`);
      result.moves[name] = (result.moves[name] ?? 0) + 1;
      result.screens[screen] = (result.screens[screen] ?? 0) + 1;
      const isNew = !leftForTitle.has(screen) && done >= staysUntil;
      if (random.chance(RETURN_TO_TITLE_CHANCE) || isNew || done === steps - 1) {
        leftForTitle.add(screen);
        await returnToTitle(page);
        result.returnsToTitle++;
      }
      if (errors.length > 0) throw new Error(errors.join("\n"));
    } catch (error) {
      const cause = messageOf(error);
      throw new Error(
        `Step ${done + 1} of seed ${seed}: ${cause}\nThe last moves:\n${log.slice(-LOGGED_MOVES).join("\n")}`,
      );
    }
    onStep(done + 1);
  }
  return result;
}
