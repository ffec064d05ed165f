// The smoke test's scenarios, which run in each browser engine. A scenario throws if the game misbehaves.

import { writeFileSync } from "node:fs";
import { isDeepStrictEqual } from "node:util";
import type { Snapshot } from "../../src/app/host/snapshot.ts";
import { City } from "../../src/city/city.ts";
import { TICK_RATE } from "../../src/city/grid.ts";
import { Autopilot } from "../../src/flight/autopilot.ts";
import { Flight } from "../../src/flight/flight.ts";
import { Recorder } from "../../src/flight/replay/replay.ts";
import { encodeReplay } from "../../src/flight/replay/replay-text.ts";
import { STANDARD_TUNING } from "../../src/flight/tuning.ts";
import { loadCatalogue } from "../content/catalogue.ts";
import { fail } from "../lib/command.ts";
import { type Driver, VIEWPORT } from "./driver.ts";
import { STEPPED_CLOCK_PARAM } from "./instrumented-site.ts";

/** Long enough to cross several districts, and short enough for the replay to fit in a link. */
const REPLAY_SECONDS = 75;

const MAX_STALLS = 5;

/** Stills are compared at half size, so that an edge placed one pixel differently does not count. */
export const THUMBNAIL = { width: VIEWPORT.width / 2, height: VIEWPORT.height / 2 } as const;

export interface Recording {
  code: string;
  end: { score: number; distance: number };
}

export interface Still {
  /** RGBA bytes, at the size of `THUMBNAIL`. */
  pixels: number[];
  flight: Pick<Snapshot, "tick" | "distance" | "score" | "plane">;
}

/** Records an autopilot run in Node. Each engine must replay it to exactly the same end. */
export async function record(): Promise<Recording> {
  const city = new City({ seed: "smoke" }, await loadCatalogue());
  const flight = new Flight(city, { start: 0, immortal: false, tuning: STANDARD_TUNING });
  const [pilot, recorder] = [new Autopilot(flight), new Recorder()];
  while (!flight.crashedInto && flight.plane.tick < REPLAY_SECONDS * TICK_RATE) {
    const command = pilot.command();
    flight.step(command);
    recorder.record(command);
  }
  // The replay is given a false score, so that an engine can report the true one only by simulating the
  // run.
  const code = encodeReplay({ ...recorder.replayOf(flight), score: 1 });
  return { code, end: { score: flight.score, distance: flight.plane.z } };
}

export class Scenarios {
  /** Screenshots are written to `${prefix}NAME.png`. */
  constructor(
    private readonly driver: Driver,
    private readonly url: string,
    private readonly prefix: string,
  ) {}

  /**
   * Opens the recording as a challenge link, then plays against its ghost in real time with the mouse and
   * keys.
   */
  async play({ code, end }: Recording): Promise<string> {
    const { driver } = this;
    await driver.open(`${this.url}?challenge=${code}`);
    const { challenge } = await this.until(`screen === "title" && tick > 60 && view.pendingCells === 0`);
    const found = { score: challenge?.score, distance: challenge?.distance };
    if (!isDeepStrictEqual(found, end))
      fail(`The replay ends at ${JSON.stringify(found)}, but in Node at ${JSON.stringify(end)}.`);
    await this.saveScreenshot("title");

    const { x, y, width, height } = await driver.evaluate<DOMRect>(
      `[...document.querySelectorAll("button")].find((each) => each.textContent === "Fly").getBoundingClientRect()`,
    );
    await driver.click(x + width / 2, y + height / 2);
    await this.flyUntil("ghost?.distance > 5");
    await driver.key("ArrowLeft", true);
    await this.flyUntil("plane.x < -1");
    await driver.key("ArrowLeft", false);
    for (const isDown of [true, false]) await driver.key("Escape", isDown);
    // If the plane has already crashed, the results screen shows instead of the pause screen.
    await this.until(`screen === "paused" || screen === "results"`);
    await driver.evaluate("new Promise((resolve) => setTimeout(resolve, 1000))");
    await this.saveScreenshot("menu");
    await this.checkErrors();
    return `the replay ends on ${found.score} points at ${found.distance} m; flies, steers and pauses`;
  }

  /** Captures a frame on the stepped clock, so that every engine draws the same moment. */
  async still(name: string, query: string): Promise<Still> {
    const { driver } = this;
    await driver.open(`${this.url}?${query}&${STEPPED_CLOCK_PARAM}`);
    await driver.evaluate("smoke.settle()");
    for (let frame = 0; frame < 5; frame++) await driver.evaluate("stepFrames(1, 100).then(smoke.settle)");
    const { tick, distance, score, plane } = await this.until("true");
    const pixels = await driver.evaluate<number[]>(
      `smoke.thumbnail(${THUMBNAIL.width}, ${THUMBNAIL.height})`,
    );
    await this.saveScreenshot(name);
    await this.checkErrors();
    return { pixels, flight: { tick, distance, score, plane } };
  }

  private until(condition: string): Promise<Snapshot> {
    return this.driver.evaluate(`smoke.until(({ screen, tick, view, plane, ghost }) => ${condition})`);
  }

  /**
   * Waits for `condition` in flight. A software rasteriser can stall long enough for the game to pause
   * itself, so this resumes it up to `MAX_STALLS` times.
   */
  private async flyUntil(condition: string): Promise<void> {
    const wanted = `screen === "paused" || (screen === "flying" && ${condition})`;
    for (let stalls = 0; (await this.until(wanted)).screen === "paused"; stalls++) {
      if (stalls === MAX_STALLS) fail("The game keeps pausing: its frames take too long.");
      for (const isDown of [true, false]) await this.driver.key("Escape", isDown);
      await this.until(`screen !== "paused"`);
    }
  }

  private async saveScreenshot(name: string): Promise<void> {
    writeFileSync(`${this.prefix}${name}.png`, await this.driver.screenshot());
  }

  private async checkErrors(): Promise<void> {
    const errors = await this.driver.evaluate<string[]>("smoke.report()");
    if (errors.length > 0) fail([...new Set(errors)].join("\n"));
  }
}
