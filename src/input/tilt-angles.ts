// Converts device orientation to stick deflection. The sensor's Euler angles jump when the phone is nearly
// upright (gimbal lock), so they are first converted to the world's up vector in screen space, which is
// continuous.

import { clamp, wrap } from "../math/scalar.ts";

const RADIANS = Math.PI / 180;

/** Tilt below this many degrees is ignored, to filter out hand tremor. */
const DEAD_ZONE = 1.5;
/** Tilt for full deflection: about as far as a wrist turns with the screen still in view. */
const FULL_STICK_DEGREES = { bank: 20, pitch: 16 } as const;

/**
 * How the phone is held, in degrees, relative to the screen's current orientation (portrait or landscape).
 */
export interface Attitude {
  /** Sideways tilt: positive when the screen's right edge is lower than its left. */
  bank: number;
  /** Forward tilt: 0 when the phone lies flat, face up, and 90 when it is upright. */
  pitch: number;
}

/**
 * Converts a `deviceorientation` event's `beta` and `gamma` to bank and pitch. `screenAngle` is the screen's
 * rotation from portrait. All are in degrees.
 */
export function attitudeOf(beta: number, gamma: number, screenAngle: number): Attitude {
  const x = -Math.cos(beta * RADIANS) * Math.sin(gamma * RADIANS);
  const y = Math.sin(beta * RADIANS);
  const out = Math.cos(beta * RADIANS) * Math.cos(gamma * RADIANS);
  const [sin, cos] = [Math.sin(screenAngle * RADIANS), Math.cos(screenAngle * RADIANS)];
  return {
    bank: Math.asin(clamp(y * sin - x * cos, -1, 1)) / RADIANS,
    pitch: Math.atan2(x * sin + y * cos, out) / RADIANS,
  };
}

function axis(degrees: number, fullStick: number): number {
  return Math.sign(degrees) * clamp((Math.abs(degrees) - DEAD_ZONE) / (fullStick - DEAD_ZONE), 0, 1);
}

/**
 * Stick deflection for the tilt away from the neutral pose `centre`. Tipping the top edge towards the player
 * climbs, like pulling back an aircraft's yoke.
 */
export function tiltStick(now: Attitude, centre: Attitude, sensitivity: number): { x: number; y: number } {
  return {
    x: axis(now.bank - centre.bank, FULL_STICK_DEGREES.bank / sensitivity),
    y: axis(wrap(now.pitch - centre.pitch + 180, 360) - 180, FULL_STICK_DEGREES.pitch / sensitivity),
  };
}
