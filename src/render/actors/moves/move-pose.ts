// What the roll and the moves add to the plane's attitude and to the bend of its wings. It depends only on the
// plane's state, so a replay can jump to any moment.

import type { Plane } from "../../../flight/plane-physics.ts";
import type { Tuning } from "../../../flight/tuning.ts";
import { clamp, lerp, smoothstep } from "../../../math/scalar.ts";
import { TURN } from "../../../math/trig.ts";

export interface MovePose {
  /** In radians. */
  roll: number;
  pitch: number;
  yaw: number;
  /** How far the wings bend up, as `Instance.amplitude`. */
  flex: number;
  /** From 0 when level to 1 on edge, where the plane no longer banks. */
  edge: number;
}

/** A caught roll springs to upright, with this decay time in ticks and this frequency in radians a tick. */
const CATCH_SPRING = { ticks: 3.6, frequency: 0.36 } as const;
const LEVELLING_TICKS = 9;

/** On edge the nose turns this far, in radians, so that the camera sees a wing and not only its edge. */
const EDGE_YAW = 0.3;

/** The plane wobbles for this many ticks before a knife-edge runs out. */
const WARNING_TICKS = 35;

function rollTurns(age: number, { rollTicks }: Tuning): number {
  return 1 - (1 - Math.min(1, age / rollTicks)) ** 1.7;
}

function poseRoll(
  { rollAge, edgeFrom, edgeTo, dodge, slotted }: Plane,
  tuning: Tuning,
  life: number,
  out: MovePose,
): void {
  const turn = -(dodge || 1) * TURN;
  out.roll = turn * rollTurns(rollAge, tuning);
  out.edge = out.yaw = 0;
  if (edgeTo === 0 || rollAge < edgeFrom) return;
  const caughtAt = rollTurns(edgeFrom, tuning);
  const upright = caughtAt < 0.45 ? 0.25 : 0.75;
  const held = rollAge - edgeFrom;
  const spring = Math.exp(-held / CATCH_SPRING.ticks) * Math.cos(held * CATCH_SPRING.frequency);
  const levelled = smoothstep(0, LEVELLING_TICKS, rollAge - edgeTo);
  const tiring = slotted > 0 ? 0 : smoothstep(tuning.edgeTicks - WARNING_TICKS, tuning.edgeTicks, held);
  const turns = lerp(upright, caughtAt, spring) + 0.035 * tiring * life * Math.sin(held * 0.7);
  out.roll = turn * lerp(turns, Math.round(upright), levelled);
  out.edge = smoothstep(0, 6, held) * (1 - levelled);
  out.yaw = -EDGE_YAW * out.edge * Math.sin(turn * upright);
}

/** `life` is 0 with reduced motion, which leaves out every shiver, and otherwise 1. */
export function poseMoves(plane: Plane, tuning: Tuning, life: number, out: MovePose): MovePose {
  poseRoll(plane, tuning, life, out);
  // A long dive sweeps the wings up. The pull-out rears the nose, and the wings beat down once, like a bird's.
  const tuck =
    smoothstep(0.5 * tuning.swoopDive, tuning.swoopDive, plane.dived) * smoothstep(12, 4, plane.diveAge);
  const flung = plane.fling > 0 ? tuning.flingTicks - plane.fling : Infinity;
  const beat = flung < 40 ? Math.exp(-flung / 11) * Math.cos(flung * 0.26) : 0;
  const rear = smoothstep(0, 5, flung) * smoothstep(30, 8, flung);
  // In a skim the wings cup the air, and the plane skips on it.
  const cup = clamp(plane.skimmed / tuning.skimMetres, 0, 1);
  out.flex = 0.24 * tuck + 0.36 * beat - 0.17 * cup;
  out.pitch = -0.42 * rear + cup * life * 0.05 * Math.sin(plane.z * 0.9);
  return out;
}
