// From a phone's orientation to a stick. The sensor's Euler angles jump when the phone is near upright,
// so they are first turned into the direction of "up", which does not.

import { clamp, wrap } from "../math/scalar.ts";

const RADIANS = Math.PI / 180;

/** In degrees: a hand's tremor, and as far as a wrist turns without losing sight of the screen. */
const DEAD_ZONE = 1.5;
const FULL_STICK_DEGREES = { bank: 20, pitch: 16 } as const;

/** In degrees, as the screen is now turned. */
export interface Attitude {
  /** Positive with the right edge down. */
  bank: number;
  /** 0 lying flat, 90 upright. */
  pitch: number;
}

/** `beta` and `gamma` are the sensor's; `screenAngle` is how far the screen has turned from portrait. */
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

/** Tipping the top edge towards you climbs, as pulling a yoke does. */
export function tiltStick(now: Attitude, centre: Attitude, sensitivity: number): { x: number; y: number } {
  return {
    x: axis(now.bank - centre.bank, FULL_STICK_DEGREES.bank / sensitivity),
    y: axis(wrap(now.pitch - centre.pitch + 180, 360) - 180, FULL_STICK_DEGREES.pitch / sensitivity),
  };
}
