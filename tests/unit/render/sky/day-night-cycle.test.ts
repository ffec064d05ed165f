import { describe, expect, it } from "vitest";
import { TICK_RATE } from "../../../../src/city/grid.ts";
import { DAY_SECONDS, DayNightCycle } from "../../../../src/render/sky/day-night-cycle.ts";

/** Darkness first, then every channel of every colour. */
function at(time, seconds) {
  const dayNight = new DayNightCycle();
  dayNight.set(time, seconds);
  return [dayNight.darkness, ...Object.values(dayNight.colours).flat()];
}

const twoDays = Array.from({ length: 2 * DAY_SECONDS * TICK_RATE }, (_, tick) =>
  at("cycle", tick / TICK_RATE),
);

describe("the day-night cycle", () => {
  it("begins in daylight, and reaches dusk about a minute in", () => {
    const [dusk] = at("dusk", 0);
    expect(twoDays[0]).toEqual(at("day", 0));
    const seconds = twoDays.findIndex(([darkness]) => darkness >= dusk) / TICK_RATE;
    expect(seconds).toBeGreaterThan(50);
    expect(seconds).toBeLessThan(70);
  });

  it("passes through dusk, night and dawn in turn, and again", () => {
    const times = ["day", "dusk", "night", "dawn"].map((time) => [time, at(time, 0)]);
    const passed = twoDays.flatMap(
      (now) =>
        times.find(([, keyframe]) =>
          keyframe.every((value, index) => Math.abs(value - now[index]) < 1e-3),
        )?.[0] ?? [],
    );
    expect(passed.filter((time, index) => time !== passed[index - 1]).join()).toBe(
      "day,dusk,night,dawn,day,dusk,night,dawn,day",
    );
  });

  it("changes no colour by as much as one step in 255 from a frame to the next", () => {
    const steps = twoDays
      .slice(1)
      .map((now, tick) => Math.max(...now.map((value, index) => Math.abs(value - twoDays[tick][index]))));
    expect(Math.max(...steps)).toBeLessThan(1 / 255);
  });

  it("does not advance when the time knob fixes it", () => {
    for (const time of ["day", "dusk", "night", "dawn"]) expect(at(time, 100)).toEqual(at(time, 0));
  });
});
