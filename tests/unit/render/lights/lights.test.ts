import { describe, expect, it } from "vitest";
import { median, sum } from "../../../../src/bench/statistics.ts";
import { DISTRICT_NAMES } from "../../../../src/city/districts.ts";
import { rowAt, TICK_RATE } from "../../../../src/city/grid.ts";
import { BoundedCache } from "../../../../src/math/bounded-cache.ts";
import { PRESETS } from "../../../../src/quality/presets.ts";
import { KnobFades } from "../../../../src/render/knob-fades.ts";
import { LightHarness } from "./light-harness.ts";

/** No light moves this many metres in a frame, so it is the radius for matching a light between frames. */
const FARTHEST_MOVE = 1.5;

/**
 * The largest allowed change in a light's brightness in one frame, as a fraction of full strength: in steady
 * flight, and while the budget changes.
 */
const GREATEST_STEP = { inFlight: 0.25, withBudget: 0.4 };

/** The greatest change in any one light from a frame to the next. One that is not drawn counts as dark. */
function greatestChange(before, after) {
  const changes = (from, to) =>
    from.map((light) => {
      const same = to.filter(
        ({ x, y, z, radius, hue }) =>
          Math.abs(z - light.z) < FARTHEST_MOVE &&
          Math.abs(radius - light.radius) + Math.abs(hue - light.hue) < 0.01 &&
          Math.hypot(x - light.x, y - light.y) < FARTHEST_MOVE,
      );
      const steps = same.map(({ brightness }) => Math.abs(brightness - light.brightness));
      return (Math.min(light.brightness, ...steps) / Math.max(1, light.brightness)) * light.inView;
    });
  return Math.max(0, ...changes(before, after), ...changes(after, before));
}

/** The most times in any second that a series rises and falls again by a tenth of its peak. */
function flashesASecond(series) {
  const swing = Math.max(...series) / 10;
  const peaks = [];
  let [isRising, extreme] = [false, series[0]];
  series.forEach((value, frame) => {
    if (isRising ? value > extreme : value < extreme) extreme = value;
    if (Math.abs(value - extreme) <= swing) return;
    if (isRising) peaks.push(frame);
    [isRising, extreme] = [!isRising, value];
  });
  return Math.max(
    0,
    ...peaks.map((first) => peaks.filter((at) => at >= first && at < first + TICK_RATE).length),
  );
}

/** The lights drawn in each frame of a lap at top speed. */
const laps = new BoundedCache(2, (budget) => {
  const harness = new LightHarness("lights");
  return Array.from({ length: harness.path.frames }, (_, frame) => harness.draw(frame, budget));
});

describe("the lights that are drawn", () => {
  it.each([30, PRESETS.high.lights])("never pop on a lap, and never number more than %i", (budget) => {
    const lap = laps.get(budget);
    const most = Math.max(...lap.map(({ length }) => length));
    expect(most).toBe(budget);
    const steps = lap.slice(1).map((after, frame) => greatestChange(lap[frame], after));
    expect(Math.max(...steps)).toBeLessThan(GREATEST_STEP.inFlight);
  });

  it("never pop while the budget falls to zero and rises again", () => {
    const harness = new LightHarness("lights");
    let greatest = 0;
    for (let frame = 200; frame < harness.path.frames; frame += 1100) {
      const fades = new KnobFades();
      fades.update(PRESETS.high, Infinity);
      let before = harness.draw(frame, fades.lights);
      for (const knobs of [PRESETS.low, PRESETS.high]) {
        while (!fades.hasReached(knobs)) {
          fades.update(knobs, 1 / TICK_RATE);
          const after = harness.draw(frame, fades.lights);
          expect(after.length).toBeLessThanOrEqual(Math.ceil(fades.lights));
          greatest = Math.max(greatest, greatestChange(before, after));
          before = after;
        }
        expect(before.length > 0).toBe(knobs.lights > 0);
      }
    }
    expect(greatest).toBeLessThan(GREATEST_STEP.withBudget);
  });
});

describe("the city's lights", () => {
  it("usually fill high's budget in every district, in portrait", () => {
    const offers = new Map();
    for (const seed of ["bench", "lights"]) {
      const harness = new LightHarness(seed);
      for (let frame = 0; frame < harness.path.frames; frame += 24) {
        harness.draw(frame, 0);
        const { stretch, district } = harness.city.route.section(rowAt(harness.path.pointAt(frame, 80).z));
        const { title } = district;
        if (stretch !== "street") continue;
        offers.set(title, [...(offers.get(title) ?? []), harness.list.offered]);
      }
    }
    const usual = [...offers].map(([title, counts]) => ({ title, offered: median(counts) }));
    expect(usual).toHaveLength(DISTRICT_NAMES.length);
    expect(usual.filter(({ offered }) => offered < PRESETS.high.lights)).toEqual([]);
  });

  it("never flash more than three times a second, individually", () => {
    const pulses = new Set();
    const harness = new LightHarness("lights");
    const { list, view } = harness;
    const add = list.add.bind(list);
    const samples = [];
    list.add = (light) => pulses.has(light.pulse) || (pulses.add(light.pulse) && samples.push({ ...light }));
    for (let frame = 0; frame < harness.path.frames; frame += 60) harness.draw(frame, 0);
    const rates = samples.map((light) => {
      const series = Array.from({ length: 10 * TICK_RATE }, (_, tick) => {
        view.seconds = tick / TICK_RATE;
        list.clear();
        add({ ...light, radius: 10 }, view.pose.x, view.pose.y, view.pose.z + 30);
        list.choose(1);
        return Math.max(...list.floats.subarray(4, 7));
      });
      return flashesASecond(series);
    });
    expect(Math.max(...rates)).toBeGreaterThan(0);
    expect(Math.max(...rates)).toBeLessThanOrEqual(3);
  });

  it("never flash more than three times a second in total, including fireworks", () => {
    const { path } = new LightHarness("lights");
    const series = laps.get(PRESETS.high.lights).map((lights, frame) => {
      const eye = path.poseAt(frame);
      // Each light counts by about the share of the screen that it covers.
      const sizeOf = ({ x, y, z, radius }) =>
        (radius / (radius + Math.hypot(x - eye.x, y - eye.y, z - eye.z))) ** 2;
      return sum(lights.map((light) => light.brightness * light.inView * sizeOf(light)));
    });
    expect(flashesASecond(series)).toBeLessThanOrEqual(3);
  });
});
