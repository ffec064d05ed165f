import { expect, it } from "vitest";
import { FramePacing } from "../../../../src/app/loop/frame-pacing.ts";

const IN_FLIGHT = { isCappedForMenu: false, mustDraw: false };

function pace(timestamps, options = IN_FLIGHT, shouldDraw = () => true) {
  const pacing = new FramePacing({ shouldDraw });
  return timestamps.map((timestampMs) => pacing.next(timestampMs, options));
}

it("advances 100 ms frames in full, and no more for a longer one", () => {
  expect(pace([0, 100, 200, 900]).map(({ seconds }) => seconds)).toEqual([0, 0.1, 0.1, 0.1]);
});

it("runs a frame with an unchanged timestamp, even if the governor would skip it", () => {
  expect(pace([5, 5], IN_FLIGHT, () => false)[1]).toMatchObject({
    intervalMs: 0,
    seconds: 0,
    isInstant: true,
  });
});

it("runs a frame a nanosecond after the last behind a menu too, and advances nothing", () => {
  const [, frame] = pace([5, 5 + 1e-6], { ...IN_FLIGHT, isCappedForMenu: true });
  expect(frame).toMatchObject({ seconds: 0, isInstant: true });
});

it("draws every other frame of a 60 Hz display behind a menu, and loses no time by it", () => {
  const frames = pace([0, 16, 33, 50, 66], { ...IN_FLIGHT, isCappedForMenu: true });
  expect(frames.map((frame) => frame?.intervalMs)).toEqual([0, undefined, 33, undefined, 33]);
});

it("never skips the frame after a resize", () => {
  expect(pace([0, 16], { isCappedForMenu: true, mustDraw: true }, () => false)[1]?.intervalMs).toBe(16);
});
