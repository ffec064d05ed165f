import { expect, test } from "vitest";
import { Tilt } from "../../../src/input/tilt.ts";
import { fire, IDLE, stickOf, stubPage } from "./fake-page.ts";

const RADIANS = Math.PI / 180;

/** Tilt, switched on in a browser with these globals, and the setting that it switches. */
function startTilt(globals = {}) {
  stubPage({
    isSecureContext: true,
    screen: {},
    navigator: { userAgent: "" },
    DeviceOrientationEvent: {},
    DeviceMotionEvent: {},
    ...globals,
  });
  const setting = { isOn: true };
  const tilt = new Tilt(
    () => 1,
    (isOn) => Object.assign(setting, { isOn: isOn === true }),
  );
  /** Runs frames of 50 ms, calling `report` before each, and returns the stick. */
  const run = (ms, report = () => {}) => {
    for (let at = 0; at < ms; at += 50) {
      report();
      tilt.update(setting.isOn, 50);
    }
    return stickOf(tilt);
  };
  run(50);
  return { run, setting };
}

const orient = (beta, gamma, type = "deviceorientation") => fire(window, type, { beta, gamma });

const accelerate = (x, y, z) => fire(window, "devicemotion", { accelerationIncludingGravity: { x, y, z } });

/** Reports gravity for a phone with the screen's right edge `bank` degrees down and its top `pitch` up. */
function holdAccelerometer(bank, pitch, sign = 1, angle = 0) {
  const [b, p, a] = [bank * RADIANS, pitch * RADIANS, angle * RADIANS];
  const [right, top, out] = [-Math.sin(b), Math.cos(b) * Math.sin(p), Math.cos(b) * Math.cos(p)];
  const up = [right * Math.cos(a) + top * Math.sin(a), top * Math.cos(a) - right * Math.sin(a), out];
  accelerate(...up.map((component) => sign * 9.81 * component));
}

test.each([
  ["Android", 1, 0, 40],
  ["Android", 1, 90, 170],
  ["iPhone", -1, 0, 40],
  ["iPhone", -1, -90, 170],
  ["unknown", 1, 0, 0],
  ["unknown", -1, 90, 95],
])(
  "the accelerometer alone steers on %s (sign %i, screen at %i°, held at %i°)",
  (userAgent, sign, angle, held) => {
    const { run, setting } = startTilt({ navigator: { userAgent }, orientation: angle });
    const hold = (bank, pitch) => () => {
      orient(null, null);
      holdAccelerometer(bank, pitch, sign, angle);
    };
    expect(run(4000, hold(0, held)).y).toBeCloseTo(0);
    expect(setting.isOn).toBe(true);
    expect(run(300, hold(-25, held)).x).toBe(-1);
    expect(run(300, hold(0, held + 20)).y).toBe(1);
  },
);

test("the accelerometer's jitter is smoothed", () => {
  const { run } = startTilt();
  run(100, () => holdAccelerometer(0, 40));
  const jolt = run(50, () => holdAccelerometer(20, 40)).x;
  expect(jolt).toBeGreaterThan(0);
  expect(jolt).toBeLessThan(0.6);
});

test("absolute orientation alone steers", () => {
  const { run } = startTilt();
  orient(40, 0, "deviceorientationabsolute");
  expect(run(50, () => orient(40, 40, "deviceorientationabsolute")).x).toBe(1);
});

test("the accelerometer steers in a browser with no DeviceOrientationEvent", () => {
  const { run } = startTilt({ DeviceOrientationEvent: undefined });
  holdAccelerometer(0, 40);
  expect(run(300, () => holdAccelerometer(25, 40)).x).toBe(1);
});

test("orientation is preferred to the accelerometer, unless it is all zeros or has stopped", () => {
  const { run } = startTilt();
  const both = (beta, gamma) => () => {
    orient(beta, gamma);
    holdAccelerometer(25, 40);
  };
  orient(40, 0);
  expect(run(300, both(40, -40)).x).toBe(-1);
  expect(run(2000, () => holdAccelerometer(25, 40)).x).toBe(1);
  expect(run(300, both(0, 0)).x).toBe(1);
});

test("readings that are not numbers, or hold no gravity, are no sensor", () => {
  const { run, setting } = startTilt();
  const stick = run(3200, () => {
    orient(Number.NaN, 0);
    orient(undefined, undefined, "deviceorientationabsolute");
    for (const value of [0, null, Number.NaN, Infinity]) accelerate(value, value, value);
    fire(window, "devicemotion", { accelerationIncludingGravity: null });
  });
  expect([stick, setting.isOn]).toEqual([IDLE, false]);
});

test("when the sensor stops the plane flies straight, and it steers as before when it returns", () => {
  const { run } = startTilt();
  orient(40, 0);
  orient(40, 40);
  expect([run(500).x, run(1500).x, run(50, () => orient(40, 40)).x]).toEqual([1, 0, 1]);
});

test("a sensor that starts after the timeout switches tilt back on", () => {
  const { run, setting } = startTilt();
  run(5000);
  expect(setting.isOn).toBe(false);
  orient(40, 0);
  expect([run(50, () => orient(40, 40)).x, setting.isOn]).toEqual([1, true]);
  setting.isOn = false;
  run(50);
  expect([run(50, () => orient(40, 40)), setting.isOn]).toEqual([IDLE, false]);
});
