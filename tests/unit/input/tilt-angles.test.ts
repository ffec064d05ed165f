import { describe, expect, test } from "vitest";
import { attitudeOf, tiltStick } from "../../../src/input/tilt-angles.ts";

const RADIANS = Math.PI / 180;

/** The inverse of `attitudeOf`: the sensor's `beta` and `gamma` for a phone held at this bank and pitch. */
function sensorAngles(bank: number, pitch: number, screenAngle: number): [beta: number, gamma: number] {
  const [b, p, a] = [bank * RADIANS, pitch * RADIANS, screenAngle * RADIANS];
  const [right, top, out] = [-Math.sin(b), Math.cos(b) * Math.sin(p), Math.cos(b) * Math.cos(p)];
  const x = right * Math.cos(a) + top * Math.sin(a);
  const y = top * Math.cos(a) - right * Math.sin(a);
  // The sensor keeps gamma within ±90°, so both angles flip once the screen tips past vertical and faces
  // down.
  const side = out < 0 ? -1 : 1;
  return [Math.atan2(y, side * Math.hypot(x, out)) / RADIANS, Math.atan2(-side * x, side * out) / RADIANS];
}

function stick(bank: number, pitch: number, heldAt: number, angle: number, sensitivity = 1) {
  const centre = attitudeOf(...sensorAngles(0, heldAt, angle), angle);
  return tiltStick(attitudeOf(...sensorAngles(bank, pitch, angle), angle), centre, sensitivity);
}

test("the sensor's axes are read as the standard defines them", () => {
  // A flat phone with the screen's right edge 10° down: in portrait, then in each landscape orientation.
  expect(attitudeOf(0, 10, 0).bank).toBeCloseTo(10);
  expect(attitudeOf(10, 0, 90).bank).toBeCloseTo(10);
  expect(attitudeOf(-10, 0, 270).bank).toBeCloseTo(10);
  expect(attitudeOf(0, -40, 90).pitch).toBeCloseTo(40);
});

describe.each([0, 90, 180, 270])("with the screen turned %i°", (angle) => {
  test.each([0, 40, 88, 92, 175])(
    "and held at %i°, banking left steers left and tipping back climbs",
    (heldAt) => {
      expect(stick(-25, heldAt, heldAt, angle).x).toBe(-1);
      expect(stick(-25, heldAt, heldAt, angle).y).toBeCloseTo(0);
      expect(stick(0, heldAt + 20, heldAt, angle).y).toBe(1);
      expect(stick(0, heldAt - 20, heldAt, angle).y).toBe(-1);
    },
  );

  test("nothing jumps as the phone passes upright", () => {
    for (let pitch = 80; pitch < 100; pitch += 0.5) {
      const [before, after] = [stick(8, pitch, 88, angle), stick(8, pitch + 0.5, 88, angle)];
      expect(Math.hypot(after.x - before.x, after.y - before.y)).toBeLessThan(0.04);
    }
  });
});

test("a tilt inside the dead zone does not steer, and higher sensitivity needs less tilt", () => {
  expect(stick(1, 41, 40, 0)).toEqual({ x: 0, y: 0 });
  expect(stick(10, 40, 40, 0, 1.4).x).toBeGreaterThan(stick(10, 40, 40, 0).x * 1.3);
});
