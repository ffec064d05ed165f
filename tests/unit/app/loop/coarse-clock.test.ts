// The frame pacing and the real governor together, on clocks that browsers coarsen for privacy.

import { describe, expect, it } from "vitest";
import { FramePacing } from "../../../../src/app/loop/frame-pacing.ts";
import { Random } from "../../../../src/math/random.ts";
import { CoarseClockFilter } from "../../../../src/platform/coarse-clock.ts";
import { Governor } from "../../../../src/quality/governor/governor.ts";
import { LADDER } from "../../../../src/quality/ladder.ts";

const REFRESH_MS = 1000 / 60;
const floorTo = (stepMs) => (ms) => Math.floor(ms / stepMs) * stepMs;

/** Firefox rounds up or down at a secret point in each step, so a timestamp may last from no time to two steps. */
const jitteredTo = (stepMs) => (ms) => {
  const step = Math.floor(ms / stepMs);
  return (step + Number(ms / stepMs - step > new Random(step).range(0, 1))) * stepMs;
};

const CLOCKS = {
  "100 ms with Firefox's jitter": jitteredTo(100),
  "16.67 ms with Firefox's jitter": jitteredTo(16.667),
  "100 ms": floorTo(100),
  "50 ms": floorTo(50),
  "33.3 ms": floorTo(100 / 3),
  "20 ms": floorTo(20),
  "16.67 ms": floorTo(REFRESH_MS),
  "16.67 ms, then rounded to 1 ms": (ms) => Math.round(floorTo(REFRESH_MS)(ms)),
  "16.667 ms, which drifts against the display": floorTo(16.667),
};

/** Flies for a minute. After half a second of loading, a frame takes `costMs` at the top level, and is shown at the next refresh. */
function fly(clock, { seed, refreshMs = REFRESH_MS, costMs = 0 }) {
  const random = new Random(seed);
  const governor = new Governor(LADDER);
  const pacing = new FramePacing(governor);
  const frames = [];
  for (let ms = 0, lastDrawnMs = 0; ms < 60_000; ) {
    const time = pacing.next(clock(1000 + ms + random.spread(0.3)), {
      isCappedForMenu: false,
      mustDraw: false,
    });
    if (time) {
      if (!time.isInstant) governor.frameDrawn(0, time.isMeasured);
      frames.push({ ms, realMs: ms - lastDrawnMs, gameMs: time.seconds * 1000, level: governor.level });
      lastDrawnMs = ms;
    }
    const takenMs = time && ms > 500 ? costMs * LADDER[governor.level].pixelCost : 0;
    ms += refreshMs * Math.max(1, Math.ceil(takenMs / refreshMs));
  }
  return frames;
}

const total = (frames, field) => frames.reduce((sum, frame) => sum + frame[field], 0);
const SEEDS = [1, 2, 3, 4, 5, 6, 7, 8];

describe.each(Object.entries(CLOCKS))("a clock floored to %s", (_, clock) => {
  it.each([60, 59.94])("flies smoothly, at full speed and full quality, at %d Hz", (hertz) => {
    for (const seed of SEEDS) {
      const frames = fly(clock, { seed, refreshMs: 1000 / hertz });
      const settled = frames.filter(({ ms }) => ms > 1000);
      const uneven = settled.filter(({ realMs, gameMs }) => Math.abs(gameMs - realMs) > 0.25 * realMs);
      expect(Math.max(...frames.map(({ level }) => level))).toBe(0);
      expect(settled.length).toBeGreaterThan(58 * 59);
      expect(uneven.length / settled.length).toBeLessThan(0.01);
      expect(total(settled, "gameMs") / total(settled, "realMs")).toBeCloseTo(1, 2);
    }
  });

  it("still lets the governor rescue a slow phone", () => {
    for (const seed of SEEDS) {
      const settled = fly(clock, { seed, costMs: 30 }).filter(({ ms }) => ms > 10_000);
      expect(total(settled, "realMs") / settled.length).toBeLessThan(1.15 * REFRESH_MS);
    }
  });
});

it.each([1, 2, 5])("a clock floored to %d ms keeps full quality", (stepMs) => {
  for (const seed of SEEDS) {
    const frames = fly(floorTo(stepMs), { seed });
    expect([Math.max(...frames.map(({ level }) => level)), frames.length > 3550]).toEqual([0, true]);
  }
});

it.each([90, 120, 144])("a 100 ms clock on a %d Hz display keeps full quality", (hertz) => {
  for (const seed of SEEDS)
    expect(Math.max(...fly(floorTo(100), { seed, refreshMs: 1000 / hertz }).map(({ level }) => level))).toBe(
      0,
    );
});

it("smooths a 100 ms clock on a display held at 30 Hz", () => {
  const settled = fly(floorTo(100), { seed: 1, refreshMs: 1000 / 30 }).filter(({ ms }) => ms > 3000);
  const uneven = settled.filter(({ realMs, gameMs }) => Math.abs(gameMs - realMs) > 0.25 * realMs);
  expect(settled.length).toBeGreaterThan(28 * 57);
  expect(uneven.length / settled.length).toBeLessThan(0.1);
});

it("trusts an ordinary clock again after it has repeated two timestamps", () => {
  const filter = new CoarseClockFilter();
  for (const frame of [0, 1, 1, 2, 3, 3, 4]) filter.next(frame * REFRESH_MS);
  expect(filter.resolutionMs).toBeCloseTo(REFRESH_MS);
  for (let frame = 5; frame < 700; frame++) filter.next(frame * REFRESH_MS);
  expect(filter.resolutionMs).toBe(0);
});

it("passes on a stall, so that the game can pause", () => {
  const filter = new CoarseClockFilter();
  const [before] = Array.from({ length: 60 }, (_, frame) =>
    filter.next(floorTo(100)(frame * REFRESH_MS)),
  ).slice(-1);
  expect(filter.next(3000) - before).toBeGreaterThan(1900);
});

it("leaves a script's frames alone: 100 ms steps, with any number a nanosecond apart between them", () => {
  const filter = new CoarseClockFilter();
  let ms = 0;
  for (let frame = 0; frame < 200; frame++) {
    ms += frame % 6 === 0 ? 100 : 1e-6;
    expect(filter.next(ms)).toBe(ms);
  }
});
