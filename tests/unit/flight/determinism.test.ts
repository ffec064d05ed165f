import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { FlightDriver } from "../../../src/app/run/flight-driver.ts";
import { City } from "../../../src/city/city.ts";
import { Autopilot } from "../../../src/flight/autopilot.ts";
import { checkReplay, Ghost } from "../../../src/flight/replay/replay.ts";
import { decodeReplay, encodeReplay } from "../../../src/flight/replay/replay-text.ts";
import { catalogue, createFlight } from "./fixtures.ts";

const TICKS = 3000;

/** Flies the autopilot at a given display frame rate, and returns the run and its state at every tick. */
function flyAt(hertz: number): { run: FlightDriver; states: string[] } {
  const flight = createFlight(new City({ seed: "pinned" }, catalogue));
  const states: string[] = [];
  const run = new FlightDriver(flight, new Autopilot(flight), {
    onTick: ({ plane, score, events }) => states.push(JSON.stringify([plane, score, events])),
  });
  for (let frame = 0; frame < (TICKS / 60) * hertz; frame++) run.advance(1 / hertz);
  return { run, states };
}

const { run, states } = flyAt(60);

test.each([30, 90, 144])("the flight at %i Hz is the flight at 60 Hz, tick for tick", (hertz) => {
  expect(states).toHaveLength(TICKS);
  expect(flyAt(hertz).states).toEqual(states);
});

test("a ghost decoded from replay text reproduces the run, tick for tick", () => {
  const { replay } = decodeReplay(encodeReplay(run.replay()));
  const flight = createFlight(run.flight.city, { immortal: true });
  const again = new FlightDriver(flight, { command: () => 0 }, { ghost: replay });
  const ghostStates = states.map(() => {
    again.advance(1 / 60);
    const ghost = again.ghost?.flight;
    return JSON.stringify([ghost?.plane, ghost?.score, ghost?.events]);
  });
  expect(ghostStates).toEqual(states);
});

test("a flight does not depend on the contents of the city's cache", () => {
  const city = new City({ seed: "pinned" }, catalogue);
  for (let row = 0; row < 40; row++) city.lot(row, 0);
  for (let row = 100; row < 200; row++) city.layout(row);
  const ghost = new Ghost(run.replay(), city);
  while (!ghost.isOver) ghost.step();
  expect(ghost.flight.tally).toEqual(run.flight.tally);
});

// After a deliberate change to the rules, update the snapshot with `npx vitest run determinism --update`.
test("the pinned replay matches its snapshot", async () => {
  const replay = run.replay();
  const pinned = {
    text: encodeReplay({ ...replay, rules: 0 }),
    verdict: checkReplay(replay, catalogue),
    end: states.at(-1),
  };
  await expect(JSON.stringify(pinned, null, 2)).toMatchFileSnapshot("pinned-replay.snap");
});

/** The members of `Math` that give identical results in every JavaScript engine. */
const EXACT = ["abs", "ceil", "floor", "imul", "max", "min", "round", "sign", "sqrt", "trunc", "PI"];

test.each(["math", "city", "flight", "postcards"])("src/%s uses only exact arithmetic", (folder) => {
  const root = new URL(`../../../src/${folder}/`, import.meta.url);
  const files = readdirSync(root, { recursive: true, encoding: "utf8" }).filter((file) =>
    file.endsWith(".ts"),
  );
  expect(files.length).toBeGreaterThan(3);
  const inexact = files.flatMap((file) => {
    const code = readFileSync(new URL(file, root), "utf8").replace(/\/\*.*?\*\/|\/\/[^\n]*/gs, "");
    const uses = [...code.matchAll(/\bMath\b(?:\.(\w+))?|\*\*/g)];
    return uses.filter(([, name = ""]) => !EXACT.includes(name)).map(([use]) => `${file}: ${use}`);
  });
  expect(inexact).toEqual([]);
});
