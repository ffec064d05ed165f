// What is played in each engine. A scene throws a sentence if the game does not do as it should.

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

/** Through several districts, and still short enough for a link. */
const REPLAY_SECONDS = 75;

const MAX_STALLS = 5;

/** Half the stage, so that engines which place an edge a pixel apart still agree. */
export const THUMBNAIL = { width: VIEWPORT.width / 2, height: VIEWPORT.height / 2 } as const;

export interface Recording {
  code: string;
  end: { score: number; distance: number };
}

export interface Still {
  /** RGBA, of `THUMBNAIL`'s size. */
  pixels: number[];
  flight: Pick<Snapshot, "tick" | "distance" | "score" | "plane">;
}

/** The autopilot's run, flown here in Node. */
export async function record(): Promise<Recording> {
  const city = new City({ seed: "smoke" }, await loadCatalogue());
  const flight = new Flight(city, { start: 0, immortal: false, tuning: STANDARD_TUNING });
  const [pilot, recorder] = [new Autopilot(flight), new Recorder()];
  while (!flight.crashedInto && flight.plane.tick < REPLAY_SECONDS * TICK_RATE) {
    const command = pilot.command();
    flight.step(command);
    recorder.record(command);
  }
  // The claimed score is wrong, so only an engine that flies the run again can know the right one.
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

  /** Opens the run as a challenge, and then plays against it in real time, by mouse and keys. */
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
    // A plane that has met a wall by now ends in the results instead.
    await this.until(`screen === "paused" || screen === "results"`);
    await driver.evaluate("new Promise((resolve) => setTimeout(resolve, 1000))");
    await this.saveScreenshot("menu");
    await this.checkErrors();
    return `the replay ends on ${found.score} points at ${found.distance} m; flies, steers and pauses`;
  }

  /** The same frame in every engine, on the stepped clock. */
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

  /** A software rasteriser may stall for long enough that the game pauses, as it should. It is resumed. */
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
