import fc from "fast-check";
import { expect, test } from "vitest";
import { CORRIDOR } from "../../../src/city/grid.ts";
import {
  type Command,
  HANDS_OFF,
  packCommand,
  stickX,
  stickY,
  wantsRoll,
} from "../../../src/flight/command.ts";
import { PAPERS, PLANES, planeById, tunePlane } from "../../../src/flight/plane-kinds.ts";
import { isRolling, type Plane, stepPlane, takeOff } from "../../../src/flight/plane-physics.ts";
import { STANDARD_TUNING } from "../../../src/flight/tuning.ts";
import { FOLDS } from "../../../tools/models/planes.ts";

const RIGHT = packCommand(1, 0, false);
const ROLL = packCommand(0, 0, true);

function after(legs: [Command, ticks: number][], tuning = STANDARD_TUNING): Plane {
  const plane = takeOff(0, tuning);
  for (const [command, ticks] of legs)
    for (let tick = 0; tick < ticks; tick++) stepPlane(plane, command, tuning);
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
  "the $name answers on the first tick, and has most of its sideways speed in 150 ms",
  (kind) => {
    const tuning = tunePlane(STANDARD_TUNING, kind, 1);
    expect(after([[RIGHT, 1]], tuning).x).toBeGreaterThan(0);
    const share = after([[RIGHT, 9]], tuning).vx / after([[RIGHT, 40]], tuning).vx;
    expect(share).toBeGreaterThan(0.7);
    expect(share).toBeLessThan(0.95);
  },
);

test("diving buys speed, climbing spends it, and letting go levels the plane", () => {
  const speedAfter = (y: number): number => after([[packCommand(0, y, false), 50]]).speed;
  expect(speedAfter(-1)).toBeGreaterThan(speedAfter(0) + 3);
  expect(speedAfter(1)).toBeLessThan(speedAfter(0) - 2);
  const level = after([
    [packCommand(1, -1, false), 20],
    [HANDS_OFF, 30],
  ]);
  expect(Math.abs(level.vx) + Math.abs(level.vy)).toBeLessThan(0.3);
});

test("a roll goes straight, or dodges the way of a recent flick, and needs a rest before the next", () => {
  expect(
    after([
      [ROLL, 1],
      [HANDS_OFF, 40],
    ]).x,
  ).toBe(0);
  const flicked = (tap: Command): number =>
    after([
      [RIGHT, 4],
      [HANDS_OFF, 8],
      [tap, 1],
      [HANDS_OFF, 50],
    ]).x;
  expect(flicked(ROLL) - flicked(HANDS_OFF)).toBeGreaterThan(3);
  expect([30, 31, 44, 45].map((ticks) => isRolling(after([[ROLL, ticks]]), STANDARD_TUNING))).toEqual([
    true,
    false,
    false,
    true,
  ]);
});

test("no commands take the plane out of the corridor", () => {
  const axis = fc.integer({ min: -1, max: 1 });
  const leg = fc.tuple(
    fc.tuple(axis, axis, fc.boolean()).map((parts) => packCommand(...parts)),
    fc.integer({ min: 1, max: 200 }),
  );
  const staysIn = fc.property(fc.array(leg, { maxLength: 8 }), (legs) => {
    const { x, y } = after(legs);
    return Math.abs(x) <= CORRIDOR.halfWidth && y >= CORRIDOR.floor && y <= CORRIDOR.ceiling;
  });
  fc.assert(staysIn, { seed: 1 });
});

test("assist slows the plane and leaves its steering", () => {
  const slow = after([[RIGHT, 30]], tunePlane(STANDARD_TUNING, planeById("dart"), 0.7));
  const full = after([[RIGHT, 30]]);
  expect(slow.z / full.z).toBeCloseTo(0.7, 2);
  expect(slow.x / full.x).toBeGreaterThan(0.95);
});

test("every plane has its own fold and handling, and a collider inside its wings", () => {
  for (const kind of PLANES) {
    expect(FOLDS[kind.model]?.creases.at(-1)?.slice(0, 3)).toEqual(kind.wingTip);
    expect(tunePlane(STANDARD_TUNING, kind, 1).span).toBeLessThan(kind.wingTip[0] * 0.8);
  }
  expect(new Set(PLANES.map(({ model }) => model)).size).toBe(PLANES.length);
  expect(new Set(PLANES.map(({ changes }) => JSON.stringify(changes))).size).toBe(PLANES.length);
  expect(new Set(PAPERS.map(({ id }) => id)).size).toBe(PAPERS.length);
});
