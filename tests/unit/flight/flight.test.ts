import { describe, expect, test } from "vitest";
import type { PowerUpKind } from "../../../src/city/plan.ts";
import { packCommand } from "../../../src/flight/command.ts";
import { EVENT } from "../../../src/flight/events.ts";
import type { Flight } from "../../../src/flight/flight.ts";
import { POINTS } from "../../../src/flight/score.ts";
import { STANDARD_TUNING } from "../../../src/flight/tuning.ts";
import { createFlight, design, FixtureCity, fixtureFlight, flyTo } from "./fixtures.ts";

// With no input the plane flies along x = 0, y = 22, so these tests place objects relative to that line.

/**
 * A tower whose inner face is `x` metres from the centre line: to the right if positive, else to the left.
 */
const tower = (x: number, depth = 4): object => ({
  block: [6, 40, depth],
  at: [x + 3 * Math.sign(x), 0, 24],
});

const WALL = { things: [{ block: [60, 60, 1], at: [0, 0, 24] }] };
const GRAZE = { things: [tower(0.5)] };
const CLOSE = { things: [tower(2)] };
const TRAIL = { stars: [{ from: [0, 22, 8], to: [0, 22, 40], count: 4 }] };

function withPowerUp(flight: Flight, row: number, kind: PowerUpKind): Flight {
  flight.city.layout(row).powerUp = { kind, x: 0, y: 22, z: row * 48 + 5 };
  return flight;
}

describe("scoring", () => {
  test("a metre is a point", () => {
    const flight = fixtureFlight([]);
    expect(flyTo(flight, 100)).toBe(0);
    expect(flight.score).toBe(100);
  });

  test("a full trail raises the multiplier, and one with a star missed does not", () => {
    const full = fixtureFlight([TRAIL]);
    expect(flyTo(full, 48)).toBe(EVENT.star | EVENT.trail | EVENT.multiplierUp);
    expect([full.stars, full.tally.trails, full.multiplier]).toEqual([4, 1, 2]);

    const broken = fixtureFlight([
      { stars: [{ from: [0, 22, 8], via: [9, 22, 24], to: [0, 22, 40], count: 3 }] },
    ]);
    expect(flyTo(broken, 48)).toBe(EVENT.star);
    expect([broken.stars, broken.isTaken(0, 0), broken.isTaken(0, 1)]).toEqual([2, true, false]);
  });

  test("an obstacle scores one near miss however long it is, at the current multiplier", () => {
    const flight = fixtureFlight([{ things: [tower(2, 40)] }, CLOSE]);
    const paid: number[] = [];
    while (flight.plane.z < 96) {
      flight.step(packCommand(0, 0, false));
      if (flight.pointsAwarded) paid.push(flight.pointsAwarded);
    }
    // The second is a repeat, which pays half, at ×2.
    expect(paid).toEqual([POINTS.nearMiss, (POINTS.nearMiss / 2) * 2]);
  });

  test("passing far from an obstacle, or close to a generated building, is no near miss", () => {
    expect(flyTo(fixtureFlight([{ things: [tower(6)] }]), 60)).toBe(0);
    const flight = createFlight(new FixtureCity([{ design: design(), district: "midtown" }]));
    flight.plane.x = 16.9;
    let closeTicks = 0;
    const events = flyTo(flight, 300, () => {
      if (flight.collisionWorld.hit(flight.plane, flight.tuning, flight.tuning.nearMissReach)) closeTicks++;
      return packCommand(0, 0, false);
    });
    expect(closeTicks).toBeGreaterThan(100);
    expect(events).toBe(0);
  });

  test("a slot too narrow for level wings is threaded by rolling", () => {
    const slot = { things: [tower(0.8), tower(-0.8)] };
    expect(flyTo(fixtureFlight([slot]), 60) & (EVENT.graze | EVENT.thread)).toBe(EVENT.graze);
    const flight = fixtureFlight([slot]);
    flyTo(flight, 60, () => packCommand(0, 0, flight.plane.z > 17 && flight.plane.z < 20));
    expect(flight.tally).toMatchObject({
      rolls: 1,
      threads: 1,
      rollingThreads: 1,
      rollingNearMisses: 2,
      grazes: 0,
    });
  });

  test("the multiplier stops at its maximum, and decays one step at a time", () => {
    const flight = fixtureFlight(Array(8).fill({ things: [tower(2), tower(-2)] }));
    flyTo(flight, 8 * 48);
    expect(flight.tally.bestMultiplier).toBe(STANDARD_TUNING.maxMultiplier);
    const steps: number[] = [];
    flyTo(flight, 1000, () => {
      if (flight.events & EVENT.multiplierFaded) steps.push(flight.multiplier);
      return packCommand(0, 0, false);
    });
    expect(steps).toEqual([9, 8, 7, 6, 5, 4, 3, 2, 1]);
  });
});

describe("hits", () => {
  test("a head-on hit ends the run, even on a thin wall at top speed", () => {
    const flight = fixtureFlight([{ things: [{ block: [60, 60, 0.2], at: [0, 0, 24] }] }], {
      tuning: { ...STANDARD_TUNING, startSpeed: 90, lateSpeed: 90, topSpeed: 90 },
    });
    expect(flyTo(flight, 99)).toBe(EVENT.crash);
    expect(flight.crashedInto?.obstacle).toBe(flight.city.layout(0).blocks[0]);
    const ended = { ...flight.plane };
    flight.step(packCommand(1, 1, true));
    expect([flight.plane, flight.events]).toEqual([ended, 0]);
  });

  test("a graze tears the wing on that side, resets the multiplier and scores nothing; a second is fatal", () => {
    const flight = fixtureFlight([TRAIL, GRAZE, {}, GRAZE]);
    flyTo(flight, 48);
    expect(flyTo(flight, 140)).toBe(EVENT.graze | EVENT.multiplierLost);
    expect([flight.tornWing, flight.multiplier]).toEqual([1, 1]);
    flight.plane.x = 0;
    expect(flyTo(flight, 200)).toBe(EVENT.crash);
  });

  test("zen has no crash and no score", () => {
    const flight = fixtureFlight([TRAIL, WALL, CLOSE, GRAZE], { zen: true });
    expect(flyTo(flight, 200) & (EVENT.bump | EVENT.crash | EVENT.graze)).toBe(EVENT.bump);
    expect([flight.score, flight.multiplier, flight.tornWing, flight.stars]).toEqual([0, 1, 0, 4]);
  });
});

describe("power-ups and steam", () => {
  test("tape mends a torn wing, and otherwise takes one hit", () => {
    const torn = withPowerUp(fixtureFlight([GRAZE]), 1, "tape");
    flyTo(torn, 99);
    expect([torn.tornWing, torn.hasShield, torn.tally.mends]).toEqual([0, false, 1]);

    const shielded = withPowerUp(fixtureFlight([WALL, {}, WALL]), 0, "tape");
    expect(flyTo(shielded, 96)).toBe(EVENT.tape | EVENT.shieldUsed);
    expect(flyTo(shielded, 144)).toBe(EVENT.crash);
  });

  test("a paperclip collects distant stars until it expires", () => {
    const aside = { stars: [{ from: [8, 22, 8], to: [8, 22, 40], count: 4 }] };
    const flight = withPowerUp(fixtureFlight([aside, aside, ...Array(8).fill({}), aside]), 1, "paperclip");
    flyTo(flight, 11 * 48);
    expect([flight.stars, flight.tally.magnetStars, flight.magnet]).toEqual([4, 4, 0]);
  });

  test("a gust adds speed and invulnerability, which never expires inside a collider", () => {
    const solid = { things: [{ block: [60, 60, 48], at: [0, 0, 24] }] };
    const flight = withPowerUp(fixtureFlight([{}, ...Array(5).fill(solid), {}, WALL]), 0, "gust");
    flyTo(flight, 60);
    expect(flight.plane.speed).toBeGreaterThan(40);
    expect(flyTo(flight, 7 * 48)).toBe(0);
    expect(flyTo(flight, 8 * 48)).toBe(EVENT.crash);
  });

  test("steam lifts at no cost in speed, and only below its top", () => {
    const [lifted, above] = [30, 15].map((height) => fixtureFlight([{ vents: [{ x: 0, z: 10, height }] }]));
    if (!lifted || !above) throw new Error("Both flights exist.");
    expect([flyTo(lifted, 60), flyTo(above, 60)]).toEqual([EVENT.vent, 0]);
    expect(lifted.plane.y - above.plane.y).toBeGreaterThan(10);
    expect(lifted.plane.speed).toBeGreaterThan(above.plane.speed - 0.7);
  });
});

test("the tally measures dives, climbs and heights", () => {
  const flight = fixtureFlight([]);
  flyTo(flight, 100, () => packCommand(0, -1, false));
  flyTo(flight, 300, () => packCommand(0, 1, false));
  const { metresDived, metresClimbed, metresLow, metresHigh, metres } = flight.tally;
  expect(metresDived).toBeCloseTo(19.5, 1);
  expect(metresClimbed).toBeCloseTo(42.5, 1);
  expect(Math.min(metresLow, metresHigh)).toBeGreaterThan(70);
  expect(metresLow + metresHigh).toBeLessThan(metres - 50);
});
