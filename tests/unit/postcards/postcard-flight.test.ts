import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { NEUTRAL_COMMAND, packCommand } from "../../../src/flight/command.ts";
import { checkReplay, Ghost, Recorder } from "../../../src/flight/replay/replay.ts";
import { decodeReplay, encodeReplay, encodeReplayForLink } from "../../../src/flight/replay/replay-text.ts";
import { lineAt } from "../../../src/postcards/line.ts";
import { PostcardCity } from "../../../src/postcards/postcard-city.ts";
import { PostcardFlight } from "../../../src/postcards/postcard-flight.ts";
import { checkPostcardReplay, flyReplay, withTouchdown } from "../../../src/postcards/postcard-replay.ts";
import { catalogue, compile, flyToEnd, LANDING, sampleFile } from "./fixtures.ts";

const ON_THE_WAY = { line: [0, 22] };
const gate = (x: number, rolling = false) => ({
  gates: [{ tag: "hoop", at: [x, 22, 24], size: [6, 6], rolling }],
});

function withGoal(goal: object, rows: unknown[] = [ON_THE_WAY], landing: object = LANDING) {
  return compile(sampleFile(rows, { goals: [0, 1].map(() => ({ text: "Do it", ...goal })) }, landing));
}

describe("the end of a flight", () => {
  it("is a landing inside the box, and the plane then slides to rest on its floor whatever the commands", () => {
    const flight = flyToEnd(compile(sampleFile([ON_THE_WAY])));
    const { plane, previous, score, endTick } = flight;
    expect([flight.outcome, flight.stamps]).toEqual(["landed", [true, true, true]]);
    for (let speed = plane.speed; !flight.isAtRest; speed = plane.speed) {
      flight.step(packCommand(1, 1, true));
      expect(plane.speed).toBeLessThanOrEqual(speed + 1e-9);
      expect(Math.abs(plane.y - previous.y)).toBeLessThan(0.3);
    }
    expect([plane.x, plane.y, flight.score, flight.endTick]).toEqual([0, 19.6, score, endTick]);
    expect(plane.speed).toBeLessThan(0.01);
    expect(plane.z).toBeLessThan(2 * 48 + 10 + 20 + 6);
  });

  it.each([
    ["beside", [7, 19, 10]],
    ["over", [0, 15, 10]],
    ["under", [0, 23, 10]],
  ])("is a miss %s the box, which earns no stamp for a goal that was met", (_, at) => {
    const flight = flyToEnd(compile(sampleFile([ON_THE_WAY], {}, { ...LANDING, at })));
    expect([flight.outcome, flight.goals[0].isMet, flight.stamps]).toEqual([
      "missed",
      true,
      [false, false, false],
    ]);
  });

  it("is a crash into one of the postcards' own models", () => {
    const flight = flyToEnd(compile(sampleFile([{ things: [{ model: "washing", at: [0, 26, 24] }] }])));
    expect([flight.outcome, flight.stamps[0]]).toEqual(["crashed", false]);
  });
});

describe("a goal", () => {
  it.each([
    [{ kind: "do", feat: "stars", count: 4 }, { count: 5 }],
    [{ kind: "avoid", feat: "rolls" }, { feat: "stars" }],
    [{ kind: "below", height: 23, metres: 100 }, { height: 21 }],
    [{ kind: "above", height: 21, metres: 100 }, { height: 23 }],
    [{ kind: "follow", within: 5, metres: 100 }, { within: 1 }],
    [{ kind: "bullseye", within: 2.1 }, { within: 1.9 }],
  ])("%o is met, but not with %o", (goal, harder) => {
    const stamps = (each: object) =>
      flyToEnd(withGoal(each, [ON_THE_WAY], { ...LANDING, at: [2, 19, 10] })).stamps;
    expect(stamps(goal)).toEqual([true, true, true]);
    expect(stamps({ ...goal, ...harder })).toEqual([true, false, false]);
  });

  it("allows more time to a flight that the assist slows", () => {
    const stamps = (seconds: number, assist: number) =>
      flyToEnd(withGoal({ kind: "time", seconds }, [{ repeat: 6 }]), undefined, assist).stamps[1];
    expect([stamps(13, 1), stamps(12, 1), stamps(13, 0.7)]).toEqual([true, false, true]);
  });

  it("counts gates, and fails as soon as too few are left", () => {
    const rows = [gate(0), gate(9), gate(-9), gate(0)];
    const goal = { kind: "gates", tag: "hoop", count: 2 };
    expect(flyToEnd(withGoal(goal, rows)).stamps[1]).toBe(true);
    let failedAt = 0;
    flyToEnd(withGoal({ ...goal, count: 3 }, rows), ({ goals, plane }) => {
      if (goals[0].isFailed) failedAt ||= Math.floor(plane.z);
      return NEUTRAL_COMMAND;
    });
    expect(failedAt).toBe(3 * 48 + 24);
  });

  it("counts a rolling gate only during a roll", () => {
    const postcard = withGoal({ kind: "gates", tag: "hoop", count: 1 }, [gate(0, true)]);
    const rollingAt = (z: number) =>
      flyToEnd(postcard, ({ plane }) => packCommand(0, 0, plane.z > z && plane.z < z + 1));
    expect([rollingAt(65).stamps[1], rollingAt(40).stamps[1]]).toEqual([true, false]);
  });
});

it("shows each hint for a while, places power-ups for certain, and keeps a leader ahead on the line", () => {
  const rows = [
    { hint: "Dive", line: [8, 10] },
    { repeat: 3 },
    { powerUp: { kind: "tape", at: [0, 22, 9] } },
  ];
  const postcard = compile(sampleFile(rows, { leaders: [{ model: "balloon", at: [0, 5, 30] }] }));
  const hinted: number[] = [];
  const flight = flyToEnd(postcard, ({ hint, plane }) => {
    if (hint?.text === "Dive") hinted.push(Math.floor(plane.z));
    return NEUTRAL_COMMAND;
  });
  expect([hinted[0], hinted.at(-1), flight.hasShield]).toEqual([48, 167, true]);
  expect(flight.city.leaders(42)).toMatchObject([{ model: "balloon", x: 8, y: 15, z: 72 }]);
});

it("draws the line through its waypoints, and never outside them", () => {
  const line = [0, 1, 10, 10, 2].map((x, index) => ({ x, y: 0, z: index * 48 }));
  expect(line.map(({ z }) => lineAt(line, z).x)).toEqual([0, 1, 10, 10, 2]);
  const xs = Array.from({ length: 220 }, (_, z) => lineAt(line, z - 10).x);
  expect([Math.min(...xs), Math.max(...xs)]).toEqual([0, 10]);
});

describe("a postcard's replay", () => {
  const file = sampleFile([ON_THE_WAY], { speed: 40 });
  const city = new PostcardCity(compile(file), catalogue);
  const [flight, recorder] = [new PostcardFlight(city), new Recorder()];
  while (!flight.isAtRest) {
    recorder.record(NEUTRAL_COMMAND);
    flight.step(NEUTRAL_COMMAND);
  }
  const replay = recorder.replayOf(flight);

  it("stops at the landing, and keeps its number through text", () => {
    expect([replay.postcard, replay.commands?.length]).toEqual([7, flight.endTick]);
    expect(decodeReplay(encodeReplayForLink(replay, 2000)).replay).toEqual(replay);
    expect(decodeReplay(encodeReplay(replay, 10)).replay).toEqual({ ...replay, commands: null });
  });

  it("is verified by flying it, as a ghost flies it, and can be watched until the plane is at rest", () => {
    const verdict = checkPostcardReplay({ ...replay, score: 1e6 }, city);
    expect(verdict).toMatchObject({ kind: "checked", score: flight.score });
    expect(flyReplay(replay, city).stamps).toEqual([true, true, true]);
    const ghost = new Ghost(replay, city);
    while (!ghost.isOver) ghost.step();
    expect(verdict).toMatchObject({ distance: ghost.flight.plane.z });
    const again = new PostcardFlight(city);
    for (const command of withTouchdown(replay.commands ?? [])) again.step(command);
    expect(again.plane).toEqual(flight.plane);
  });

  it("outlives a change of words, but not a change of course, and is no endless flight's", () => {
    const kindAfter = (change: object) =>
      checkPostcardReplay(replay, new PostcardCity(compile({ ...file, ...change }), catalogue)).kind;
    expect([kindAfter({ title: "New", hour: "dusk" }), kindAfter({ speed: 39 })]).toEqual([
      "checked",
      "otherRules",
    ]);
    expect(checkReplay(replay, catalogue).kind).toBe("otherRules");
  });

  it("opens from the kept sample of format 2", () => {
    const { text, commands, ...fields } = JSON.parse(readFileSync("tests/samples/replay-2.json", "utf8"));
    expect(decodeReplay(text).replay).toEqual({ ...fields, commands });
  });
});
