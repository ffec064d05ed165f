// The governor's settings and reports, and how it handles bad input.

import { describe, expect, it } from "vitest";
import { Governor } from "../../../../src/quality/governor/governor.ts";
import { type Phone, type Span, simulate } from "../../../../tools/bench/simulation/simulated-phone.ts";
import { COARSE_LADDER, ladderFor } from "./ladder-fixture.ts";
import { between, during, phoneWith, SEEDS, shareAtRate } from "./runs.ts";

describe("starting level", () => {
  it.each([
    [undefined, 1],
    [7, 7],
    [99, COARSE_LADDER.length - 1],
    [-3, 0],
    [4.4, 4],
    [Number.NaN, 1],
  ])("a saved level of %s gives level %d", (saved: number | undefined, level: number) => {
    expect(new Governor(COARSE_LADDER, saved).level).toBe(level);
  });
});

describe("settings", () => {
  it.each([
    [60, 2],
    [90, 3],
    [120, 4],
    [144, 5],
  ])("the battery saver on %d Hz draws one frame in %d", (screenHz: number, cadence: number) => {
    const governor = new Governor(COARSE_LADDER);
    governor.setBatterySaver(true);
    const spans: Span[] = simulate(governor, phoneWith({ screenHz, pixelMs: 3 }, 1), 30, 1);
    expect(shareAtRate(between(spans, 1), screenHz / cadence)).toBe(1);
    expect([governor.cadence, governor.level]).toEqual([cadence, 0]);
    expect(governor.budgetMs).toBeCloseTo((1000 * cadence) / screenHz);
    governor.setBatterySaver(false);
    expect(governor.budgetMs).toBeLessThan(17);
  });

  it.each([
    { screenHz: 60, pixelMs: 5, hz: 60 },
    { screenHz: 90, pixelMs: 5, hz: 90 },
    { screenHz: 60, pixelMs: 86, hz: 30 },
  ])("a fixed level is kept, at $hz frames a second", ({ screenHz, pixelMs, hz }) => {
    const governor = new Governor(COARSE_LADDER);
    governor.setFixedLevel(8);
    const spans: Span[] = simulate(governor, phoneWith({ screenHz, pixelMs, profile: [1] }, 1), 60, 1);
    expect(new Set(spans.map((span) => span.level))).toEqual(new Set([8]));
    expect(shareAtRate(between(spans, 2), hz)).toBeGreaterThan(0.97);
    expect(governor.fixedCostTooDear).toBe(false);
  });

  it("adapts again once the level is released, even if the settings are set on every frame", () => {
    const governor = new Governor(COARSE_LADDER);
    governor.setFixedLevel(8);
    for (let frame = 0; frame < 900; frame++) {
      governor.setFixedLevel(null);
      governor.setBatterySaver(false);
      if (governor.shouldDraw((frame * 1000) / 60)) governor.frameDrawn(3, true);
    }
    expect([governor.level, governor.reason]).toEqual([0, "trying a better level"]);
  });
});

describe("reports", () => {
  it.each<[string, Partial<Phone>, boolean, number?]>([
    ["high fixed and pixel cost", { fixedMs: 16, pixelMs: 16 }, true],
    ["nothing but fixed cost", { fixedMs: 22, pixelMs: 2 }, true],
    ["a phone too slow for 30", { fixedMs: 40, pixelMs: 60 }, true],
    ["a load that the ladder absorbs", { gpuLoad: 2 }, false],
    ["a load that has ended", { gpuLoad: during(0, 10, 8, 1) }, false],
    ["a cap", { capHz: 30 }, false],
    ["a cap that begins at the lowest level", { capHz: 30 }, false, 99],
    ["slow script", { scriptMs: 25 }, false],
  ])("sets fixedCostTooDear correctly for %s", (_, changes, expected, savedLevel) => {
    for (const seed of SEEDS) {
      const governor = new Governor(ladderFor(seed), savedLevel);
      simulate(governor, phoneWith(changes, seed), 40, seed);
      expect(governor.fixedCostTooDear, `seed ${seed}`).toBe(expected);
    }
  });

  it("does not set fixedCostTooDear on falling from 120 to 60", () => {
    const phone = phoneWith({ screenHz: 120, pixelMs: 3, gpuLoad: during(0, 50, 1, 3.5) }, 2);
    const governor = new Governor(phone.ladder);
    simulate(governor, phone, 50.5, 2);
    expect(governor.reason).toBe("too slow for this rate");
    expect([governor.cadence, governor.fixedCostTooDear]).toEqual([2, false]);
  });

  it.each<[string, Partial<Phone>]>([
    ["start", {}],
    ["pixel-bound", { gpuLoad: 2 }],
    ["script-bound", { scriptMs: 25 }],
    ["drop bought nothing", { capHz: 30 }],
  ])("gives the reason %s", (reason, changes) => {
    const governor = new Governor(COARSE_LADDER);
    simulate(governor, phoneWith(changes, 1), 2, 1);
    expect(governor.reason).toBe(reason);
  });
});

describe("bad input", () => {
  it("refuses a ladder or a fixed level that cannot be used", () => {
    expect(() => new Governor([])).toThrow("at least one rung");
    expect(() => new Governor([{ pixelCost: 0, scriptCost: 1, nearScale: 1 }])).toThrow("Rung 0");
    expect(() => new Governor(COARSE_LADDER).setFixedLevel(COARSE_LADDER.length)).toThrow("no level");
  });

  it("draws once for a repeated timestamp", () => {
    const governor = new Governor(COARSE_LADDER);
    expect([governor.shouldDraw(100), governor.shouldDraw(100)]).toEqual([true, false]);
  });

  it("keeps drawing and adapting after invalid timings", () => {
    const governor = new Governor(COARSE_LADDER);
    for (const value of [5000, Number.NaN, 100, Infinity, -Infinity, -5, 9e9]) {
      expect(governor.shouldDraw(value)).toBe(true);
      governor.frameDrawn(value === 9e9 ? -1 : value, true);
    }
    const spans: Span[] = simulate(governor, phoneWith({ gpuLoad: 2 }, 1), 20, 1);
    expect(shareAtRate(between(spans, 2), 60)).toBeGreaterThan(0.97);
  });
});
