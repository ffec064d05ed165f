// The roll, and the knife-edge: a second press catches the roll with the wings upright, and holds it there. On edge
// the plane fits a slot, whose draught draws it to the middle. But its wings give no lift, and it cannot dodge.

import { TICK_RATE } from "../../city/grid.ts";
import { clamp } from "../../math/scalar.ts";
import { EVENT } from "../events.ts";
import type { Tuning } from "../tuning.ts";
import type { Air } from "./air.ts";

export interface RollState {
  /** Ticks since the last roll began. */
  rollAge: number;
  /** The sideways direction of the last roll's dodge: -1 for left, 1 for right, 0 for none. */
  dodge: number;
  /**
   * The recent peak of sideways input, decaying to 0. It sets a roll's dodge direction, so that a player
   * can flick, lift the thumb and then tap to roll.
   */
  lean: number;
  /** Ticks since the roll button was last down. */
  pressAge: number;
  /** The values of `rollAge` between which the plane is on edge. Both are 0 if the last roll was not caught. */
  edgeFrom: number;
  edgeTo: number;
  /** Metres flown on edge through the present slot. */
  slotted: number;
}

/**
 * The decay of `lean` per tick, and the least `lean` that makes a roll dodge. Together they let a roll
 * dodge for about a third of a second after full stick is released.
 */
const LEAN_DECAY = 0.93;
const DODGE_THRESHOLD = 0.22;

/**
 * A second press catches the roll if it comes this many ticks after the first: any sooner, and it is a bouncing
 * thumb. With more sideways stick than `stick`, the player wants to dodge.
 */
export const CATCH = { earliest: 5, latest: 24, stick: 0.5 } as const;

/** A further press levels the wings, but not in these first ticks, when it is one tap too many. */
const MIN_EDGE_TICKS = 18;

/** The ticks over which the wings' lift is lost. */
const SINK_TICKS = 30;

/** A slot's draught, in m/s for each metre from its middle. */
const DRAUGHT = 6;

/** A shorter slot, in metres, is only a gap to thread. */
const MIN_SLOT_METRES = 8;

export function isRolling({ rollAge, edgeTo }: RollState, tuning: Tuning): boolean {
  return rollAge < tuning.rollTicks && edgeTo === 0;
}

export function isOnEdge({ rollAge, edgeTo }: RollState): boolean {
  return rollAge < edgeTo;
}

/** The sideways speed, in m/s, that a dodge or a slot's draught adds. */
export function sideslip(plane: RollState & { x: number }, air: Air, tuning: Tuning): number {
  if (air.slotX !== null) return (air.slotX - plane.x) * DRAUGHT;
  return isRolling(plane, tuning)
    ? plane.dodge * tuning.dodgeSpeed * (1 - plane.rollAge / tuning.rollTicks)
    : 0;
}

/** How fast the plane sinks for want of lift, in m/s. */
export function sinkRate(plane: RollState, { edgeSink }: Tuning): number {
  return isOnEdge(plane) ? edgeSink * clamp((plane.rollAge - plane.edgeFrom) / SINK_TICKS, 0, 1) : 0;
}

function press(plane: RollState, stickX: number, tuning: Tuning): number {
  const { rollAge, pressAge, edgeFrom, edgeTo } = plane;
  plane.pressAge = 0;
  if (isOnEdge(plane)) {
    if (rollAge - edgeFrom >= MIN_EDGE_TICKS) plane.edgeTo = rollAge;
    return 0;
  }
  if (rollAge >= Math.max(tuning.rollTicks, edgeTo) + tuning.rollRestTicks) {
    plane.rollAge = plane.edgeFrom = plane.edgeTo = 0;
    plane.dodge = Math.abs(plane.lean) > DODGE_THRESHOLD ? Math.sign(plane.lean) : 0;
    return EVENT.roll;
  }
  if (edgeTo > 0 || pressAge < CATCH.earliest || rollAge > CATCH.latest || Math.abs(stickX) > CATCH.stick)
    return 0;
  plane.edgeFrom = rollAge;
  plane.edgeTo = rollAge + tuning.edgeTicks;
  return EVENT.onEdge;
}

function passSlot(plane: RollState & { speed: number }, air: Air): number {
  if (air.inSlot) {
    plane.slotted += plane.speed / TICK_RATE;
    // The walls hold the wings upright, so a knife-edge never ends between them.
    plane.edgeTo = Math.max(plane.edgeTo, plane.rollAge + 1);
    return 0;
  }
  const isThrough = plane.slotted >= MIN_SLOT_METRES;
  plane.slotted = 0;
  if (!isThrough) return 0;
  plane.edgeTo = plane.rollAge;
  return EVENT.knifeEdge;
}

/** Returns the tick's `EVENT` flags. */
export function stepRoll(
  plane: RollState & { speed: number },
  stickX: number,
  isPressed: boolean,
  air: Air,
  tuning: Tuning,
): number {
  plane.lean *= LEAN_DECAY;
  if (Math.abs(stickX) > Math.abs(plane.lean) || stickX * plane.lean < 0) plane.lean = stickX;
  plane.rollAge++;
  plane.pressAge++;
  return (isPressed ? press(plane, stickX, tuning) : 0) | passSlot(plane, air);
}
