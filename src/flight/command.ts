// A command is one tick of input: a quantised stick position and a roll button, packed into 11 bits.
// Players, the autopilot and replays all control the plane through commands alone.
//
//   bit 10: roll    bits 5-9: stick y + 15 (up is positive)    bits 0-4: stick x + 15

import { clamp } from "../math/scalar.ts";

export type Command = number;

/** The number of quantisation steps from the centre of the stick to its edge. */
export const STICK_STEPS = 15;

const AXIS_BITS = 5;
const AXIS_MASK = (1 << AXIS_BITS) - 1;
const ROLL_BIT = 1 << (2 * AXIS_BITS);

function quantise(axis: number): number {
  return Math.round(clamp(axis, -1, 1) * STICK_STEPS) + STICK_STEPS;
}

/** Packs a stick position, with each axis clamped to [-1, 1], and the roll button. */
export function packCommand(x: number, y: number, roll: boolean): Command {
  return quantise(x) | (quantise(y) << AXIS_BITS) | (roll ? ROLL_BIT : 0);
}

export function stickX(command: Command): number {
  return ((command & AXIS_MASK) - STICK_STEPS) / STICK_STEPS;
}

export function stickY(command: Command): number {
  return stickX(command >> AXIS_BITS);
}

export function wantsRoll(command: Command): boolean {
  return (command & ROLL_BIT) !== 0;
}

export const NEUTRAL_COMMAND: Command = packCommand(0, 0, false);
