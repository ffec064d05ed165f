import fc from "fast-check";
import { describe, expect, test } from "vitest";
import type { Catalogue } from "../../../../src/city/chunk-design.ts";
import { City } from "../../../../src/city/city.ts";
import { DISTRICTS } from "../../../../src/city/districts.ts";
import { NEUTRAL_COMMAND, packCommand, stickX, stickY } from "../../../../src/flight/command.ts";
import { packCommands, unpackCommands } from "../../../../src/flight/replay/command-codec.ts";
import {
  checkReplay,
  MAX_REPLAY_TICKS,
  Recorder,
  type Replay,
} from "../../../../src/flight/replay/replay.ts";
import { decodeReplay, encodeReplay, MAX_REPLAY_CHARS } from "../../../../src/flight/replay/replay-text.ts";
import { rulesVersion } from "../../../../src/flight/replay/rules-version.ts";
import { STANDARD_TUNING } from "../../../../src/flight/tuning.ts";
import { Random } from "../../../../src/math/random.ts";
import { human } from "../../../../tools/pilots/fly.ts";
import { NOVICE, ORDINARY } from "../../../../tools/pilots/human.ts";
import { catalogue, createFlight } from "../fixtures.ts";

/** Records a flight by the novice model, with its stick smoothed and jittered to resemble touch input. */
function touchRun(seed: string, ticks: number, options = {}): Replay {
  const flight = createFlight(new City({ seed }, catalogue), options);
  const pilot = human(NOVICE, ORDINARY)(flight);
  const [recorder, random] = [new Recorder(), new Random(1)];
  let [x, y] = [0, 0];
  while (flight.plane.tick < ticks && !flight.crashedInto) {
    const intended = pilot();
    x += (stickX(intended) - x) * 0.25;
    y += (stickY(intended) - y) * 0.25;
    const command = packCommand(x + random.spread(0.01), y + random.spread(0.01), random.chance(0.004));
    recorder.record(command);
    flight.step(command);
  }
  return recorder.replayOf(flight);
}

const replay = touchRun("Zürich ✈", 900, { plane: "glider", assist: 0.85 });
const text = encodeReplay(replay);

describe("packed commands", () => {
  test("round-trip exactly", () => {
    const axis = fc.integer({ min: -15, max: 15 }).map((step) => step / 15);
    const held = fc.tuple(axis, axis, fc.boolean(), fc.integer({ min: 1, max: 40 }));
    const roundTrips = fc.property(fc.array(held, { maxLength: 80, size: "max" }), (holds) => {
      const commands = holds.flatMap(([x, y, roll, ticks]) =>
        Array<number>(ticks % 3 ? 1 : ticks).fill(packCommand(x, y, roll)),
      );
      expect(unpackCommands(Uint8Array.from(packCommands(commands)), commands.length)).toEqual(commands);
    });
    fc.assert(roundTrips, { seed: 1, numRuns: 200 });
  });

  test("are valid whatever the bytes", () => {
    const areValid = fc.property(fc.uint8Array({ maxLength: 200 }), (bytes) =>
      unpackCommands(bytes, 200).every(
        (command) => Math.abs(stickX(command)) <= 1 && Math.abs(stickY(command)) <= 1,
      ),
    );
    fc.assert(areValid, { seed: 1 });
  });

  test.each(["one", "two", "three"])(
    "fit a minute of touch in a link of 2,000 characters, in city %s",
    (seed) => {
      const minute = touchRun(seed, 3600, { zen: true });
      expect(minute.commands).toHaveLength(3600);
      // The other 100 characters of the link are left for the page's URL.
      expect(encodeReplay(minute).length).toBeLessThan(1900);
    },
  );
});

describe("a replay's text", () => {
  test("is safe in a URL, and holds the whole replay", () => {
    expect(encodeURIComponent(text)).toBe(text);
    expect(decodeReplay(text)).toEqual({ replay });
  });

  test.each([
    ` ${text}\n`,
    `(${text}).`,
    `${text}&utm_source=chat`,
    `_${text}_`,
    `${text.slice(0, 50)}\r\n ${text.slice(50)}`,
  ])("decodes despite surrounding punctuation or line breaks: %#", (wrapped) =>
    expect(decodeReplay(wrapped)).toEqual({ replay }),
  );

  test("is reported as damaged if truncated or altered at any position", () => {
    for (let at = 1; at < text.length; at++) {
      const changed = text.slice(0, at) + (text[at] === "x" ? "y" : "x") + text.slice(at + 1);
      for (const bad of [text.slice(0, at), changed])
        expect(decodeReplay(bad).fault).toBe("it is cut short or damaged");
    }
    expect(decodeReplay(" ").fault).toBe("it is empty");
  });

  test("is refused when it is too long, or would unpack past the limit", () => {
    expect(decodeReplay("A".repeat(MAX_REPLAY_CHARS + 1)).fault).toMatch(/longer than 64,000 characters/);
    const endless = encodeReplay({ ...replay, commands: Array(MAX_REPLAY_TICKS + 1).fill(NEUTRAL_COMMAND) });
    expect(endless.length).toBeLessThan(200);
    expect(decodeReplay(endless).fault).toMatch(/longer than 20 minutes/);
  });

  test("keeps city and score when the commands do not fit", () => {
    const short = decodeReplay(encodeReplay(replay, 100)).replay;
    expect(short).toEqual({ ...replay, commands: null });
    expect(short && checkReplay(short, catalogue)).toEqual({ kind: "unchecked", score: replay.score });
  });
});

test("a score is recomputed, never trusted", () => {
  expect(checkReplay({ ...replay, score: 999_999 }, catalogue)).toMatchObject({
    kind: "checked",
    score: replay.score,
  });
});

test("a replay with another rules version keeps its claimed score, unverified", () => {
  expect(checkReplay({ ...replay, rules: 1, score: 7 }, catalogue)).toEqual({ kind: "otherRules", score: 7 });
});

test("a recorder discards the commands of a run that exceeds the length limit", () => {
  const recorder = new Recorder();
  for (let tick = 0; tick <= MAX_REPLAY_TICKS; tick++) recorder.record(NEUTRAL_COMMAND);
  expect(recorder.replayOf(createFlight(new City({ seed: "" }, catalogue))).commands).toBeNull();
});

describe("the rules version", () => {
  const version = rulesVersion(catalogue);
  const versionWith = (change: (copy: Catalogue) => void): number => {
    const copy = structuredClone({ designs: catalogue.designs, solids: catalogue.solids });
    change(copy);
    return rulesVersion(copy);
  };

  test("ignores colours", () => {
    const repainted = versionWith(({ designs }) => {
      for (const thing of designs.flatMap(({ things }) => things))
        if (thing.colour === "red") thing.colour = "blue";
    });
    expect(repainted).toBe(version);
  });

  test("changes with designs and colliders", () => {
    expect(versionWith(({ designs }) => designs[0]?.stars.pop())).not.toBe(version);
    expect(versionWith(({ solids }) => solids.balloon?.pop())).not.toBe(version);
  });

  test.each([
    ["tuning", STANDARD_TUNING, { magnetTicks: 1 }],
    ["generated buildings", DISTRICTS.midtown, { setback: 18.5 }],
  ])("changes with %s", (_, table, change) => {
    const before = { ...table };
    Object.assign(table, change);
    const changed = versionWith(() => {});
    Object.assign(table, before);
    expect(changed).not.toBe(version);
  });
});
