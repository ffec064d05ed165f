import { describe, expect, it } from "vitest";
import { countLateFrames } from "../../../src/bench/measurements/late-frames.ts";
import { counterbalancedOrder, placeStops } from "../../../src/bench/measurements/stops.ts";
import { typicalFrameMs } from "../../../src/bench/measurements/timing.ts";
import { ratioOf, summarise } from "../../../src/bench/statistics.ts";
import { describeProgress } from "../../../src/bench/time-left.ts";

const repeat = (ms: number, frames: number): number[] => Array(frames).fill(ms);

describe("statistics", () => {
  it("summarises values in any order", () => {
    const values = Array.from({ length: 101 }, (_, index) => (index * 37) % 101);
    expect(summarise(values)).toEqual({ mean: 50, median: 50, p95: 95, p99: 99, worst: 100 });
  });

  it("cancels a slow round that both cases shared", () => {
    expect(ratioOf([5, 50, 6], [10, 100, 10])).toEqual({ median: 0.5, low: 0.5, high: 0.6 });
  });
});

describe("the typical frame time", () => {
  it("is the median if every frame draws the same pictures", () => {
    expect(typicalFrameMs([{ frameMs: [10, 900, 12], pictures: [2, 2, 2] }])).toBe(12);
  });

  it("charges for a picture that only some frames draw, and still ignores a stall", () => {
    const blocks = [
      { frameMs: [10, 18, 10, 900], pictures: [2, 3, 2, 2] },
      { frameMs: [18, 10, 10, 18], pictures: [3, 2, 2, 3] },
    ];
    expect(typicalFrameMs(blocks)).toBe((5 * 10 + 3 * 18) / 8);
  });
});

describe("stops", () => {
  const STREET = [{ first: 0, frames: 600, stretch: "street" }];

  it("add up to exactly the number of frames requested", () => {
    expect(placeStops(7, STREET, () => true)).toMatchObject([
      { first: 100, frames: 3 },
      { first: 300, frames: 3 },
      { first: 500, frames: 1 },
    ]);
  });

  it("move forward past an obstacle, up to a limit", () => {
    expect(placeStops(3, STREET, (frame) => frame >= 320)[0]?.first).toBe(320);
    expect(placeStops(3, STREET, () => false)[0]?.first).toBe(300);
  });

  it("time every case in every position of the order equally often", () => {
    const turns = Array.from({ length: 6 }, (_, turn) => counterbalancedOrder(["a", "b", "c"], turn));
    for (const position of [0, 1, 2])
      expect(
        turns
          .map((order) => order[position])
          .sort()
          .join(""),
      ).toBe("aabbcc");
  });
});

describe("counting late frames", () => {
  it("ignores timestamp jitter, and counts a missed refresh", () => {
    expect(countLateFrames([16, 18, 33, 33], 1000 / 60)).toMatchObject({
      lateFrames: 2,
      lateTimeShare: 0.66,
    });
  });

  it("settles at the start of a long run of on-time frames, not a short one", () => {
    const flight = [...repeat(50, 20), ...repeat(16, 10), ...repeat(50, 20), ...repeat(16, 300)];
    expect(countLateFrames(flight, 1000 / 60).settledMs).toBe(2160);
    expect(countLateFrames(flight.slice(0, 100), 1000 / 60).settledMs).toBeNull();
  });
});

it("estimates the time left from the progress so far", () => {
  expect(describeProgress("Stop 3 of 12", 0.25, 22_000)).toBe("25% · Stop 3 of 12 · about 1:06 left");
  expect(describeProgress("Starting", 0, 10)).toBe("0% · Starting");
});
