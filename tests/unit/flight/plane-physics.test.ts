import fc from "fast-check";
import { expect, test } from "vitest";
import { DISTRICTS } from "../../../src/city/districts.ts";
import { uniformRoute } from "../../../src/city/route/route.ts";
import { STRETCHES } from "../../../src/city/route/stretches.ts";
import {
  type Command,
  NEUTRAL_COMMAND,
  packCommand,
  stickX,
  stickY,
  wantsRoll,
} from "../../../src/flight/command.ts";
import { isRolling } from "../../../src/flight/moves/roll.ts";
import { PAPERS, PLANES, planeById, tunePlane } from "../../../src/flight/plane-kinds.ts";
import { type Plane, spawnPlane, stepPlane } from "../../../src/flight/plane-physics.ts";
import { STANDARD_TUNING } from "../../../src/flight/tuning.ts";
import { FOLDS } from "../../../tools/models/player/planes.ts";

const STRAIGHT = uniformRoute("street", DISTRICTS.park);
const CORRIDOR = STRETCHES.street;
const RIGHT = packCommand(1, 0, false);
const ROLL = packCommand(0, 0, true);

function simulate(inputs: [Command, ticks: number][], tuning = STANDARD_TUNING): Plane {
  const plane = spawnPlane(STRAIGHT, 0, tuning);
  for (const [command, ticks] of inputs)
    for (let tick = 0; tick < ticks; tick++) stepPlane(plane, command, tuning, STRAIGHT);
  return plane;
}

test("a command holds 31 steps on each axis and a roll", () => {
  for (let step = -15; step <= 15; step++) {
    const command = packCommand(step / 15, (0 - step) / 15, step % 2 === 0);
    expect([stickX(command), stickY(command), wantsRoll(command)]).toEqual([
      step / 15,
      (0 - step) / 15,
      step % 2 === 0,
    ]);
  }
  expect(packCommand(7, -7, false)).toBe(packCommand(1, -1, false));
});

test.each(PLANES)(
  "the $name responds on the first tick, and has most of its sideways speed in 150 ms",
  (kind) => {
    const tuning = tunePlane(STANDARD_TUNING, kind, 1);
    expect(simulate([[RIGHT, 1]], tuning).x).toBeGreaterThan(0);
    const share = simulate([[RIGHT, 9]], tuning).vx / simulate([[RIGHT, 40]], tuning).vx;
    expect(share).toBeGreaterThan(0.7);
    expect(share).toBeLessThan(0.95);
  },
);

test("diving gains speed, climbing loses it, and centring the stick levels the plane", () => {
  const speedAfter = (y: number): number => simulate([[packCommand(0, y, false), 50]]).speed;
  expect(speedAfter(-1)).toBeGreaterThan(speedAfter(0) + 3);
  expect(speedAfter(1)).toBeLessThan(speedAfter(0) - 2);
  const level = simulate([
    [packCommand(1, -1, false), 20],
    [NEUTRAL_COMMAND, 30],
  ]);
  expect(Math.abs(level.vx) + Math.abs(level.vy)).toBeLessThan(0.3);
});

test("a roll goes straight, or dodges the way of a recent flick, and has a cooldown", () => {
  expect(
    simulate([
      [ROLL, 1],
      [NEUTRAL_COMMAND, 40],
    ]).x,
  ).toBe(0);
  const flicked = (tap: Command): number =>
    simulate([
      [RIGHT, 4],
      [NEUTRAL_COMMAND, 8],
      [tap, 1],
      [NEUTRAL_COMMAND, 50],
    ]).x;
  expect(flicked(ROLL) - flicked(NEUTRAL_COMMAND)).toBeGreaterThan(3);
  expect([30, 31, 44, 45].map((ticks) => isRolling(simulate([[ROLL, ticks]]), STANDARD_TUNING))).toEqual([
    true,
    false,
    false,
    true,
  ]);
});

test("no commands take the plane out of the corridor", () => {
  const axis = fc.integer({ min: -1, max: 1 });
  const input = fc.tuple(
    fc.tuple(axis, axis, fc.boolean()).map((parts) => packCommand(...parts)),
    fc.integer({ min: 1, max: 200 }),
  );
  const staysIn = fc.property(fc.array(input, { maxLength: 8 }), (inputs) => {
    const { x, y } = simulate(inputs);
    return Math.abs(x) <= CORRIDOR.halfWidth && y >= CORRIDOR.floor && y <= CORRIDOR.ceiling;
  });
  fc.assert(staysIn, { seed: 1 });
});

test("assist slows the plane without slowing its steering", () => {
  const slow = simulate([[RIGHT, 30]], tunePlane(STANDARD_TUNING, planeById("dart"), 0.7));
  const full = simulate([[RIGHT, 30]]);
  expect(slow.z / full.z).toBeCloseTo(0.7, 2);
  expect(slow.x / full.x).toBeGreaterThan(0.95);
});

test("every plane has its own model and handling, and a collider inside its wings", () => {
  for (const kind of PLANES) {
    expect(FOLDS[kind.model]?.creases.at(-1)?.slice(0, 3)).toEqual(kind.wingTip);
    expect(tunePlane(STANDARD_TUNING, kind, 1).span).toBeLessThan(kind.wingTip[0] * 0.8);
  }
  expect(new Set(PLANES.map(({ model }) => model)).size).toBe(PLANES.length);
  expect(new Set(PLANES.map(({ changes }) => JSON.stringify(changes))).size).toBe(PLANES.length);
  expect(new Set(PAPERS.map(({ id }) => id)).size).toBe(PAPERS.length);
});
