// How the plane moves: state + command → state, one tick at a time. It is a glider, so height and
// speed trade against each other, and it flies level when left alone.

import { CORRIDOR, TICK_RATE } from "../city/grid.ts";
import { clamp } from "../math/scalar.ts";
import type { Point } from "../math/shapes.ts";
import { type Command, stickX, stickY, wantsRoll } from "./command.ts";
import type { Tuning } from "./tuning.ts";

export interface Plane extends Point {
  /** Fixed steps since take-off. */
  tick: number;
  /** In m/s. */
  vx: number;
  vy: number;
  speed: number;
  /** Speed above cruising, bought by diving; negative after a climb. */
  surplus: number;
  /** Ticks since the last roll began. */
  rollAge: number;
  /** Which way that roll dodges: -1, 1, or 0 for straight ahead. */
  dodge: number;
  /** Recent sideways steering, fading to 0. It lets one thumb flick, lift and tap to dodge. */
  lean: number;
  /** Rate of climb given by steam, in m/s. It fades once the plane has left the vent. */
  updraught: number;
  /** Ticks of gust left. */
  gust: number;
}

const TAKE_OFF_HEIGHT = 22;

/** The speed at which the steering speeds in the tuning table apply. */
const REFERENCE_SPEED = 28;

/** The most speed that diving can bank, or climbing can spend, in m/s. */
const MAX_SURPLUS = 9;

/** A climb on no speed at all still manages this share of the full rate. */
const MIN_CLIMB_SCALE = 0.65;

/** The plane eases to a stop at the corridor's edges: no faster than this many m/s for each metre left. */
const EDGE_BRAKING = 7;

/** Lean stays above the threshold for about a third of a second after the stick is released. */
const LEAN_DECAY = 0.93;
const DODGE_THRESHOLD = 0.22;

/** Steam carries the plane up for about half a second after it has passed. */
const UPDRAUGHT_DECAY = 0.955;

/** A gust builds and dies away over this long, and the plane stays safe a while after, to find its line. */
const GUST_EASE_TICKS = 20;
const GUST_GRACE_TICKS = 45;

export function spawnPlane(z: number, tuning: Tuning): Plane {
  const speed = cruisingSpeed(z, tuning);
  return {
    tick: 0,
    x: 0,
    y: TAKE_OFF_HEIGHT,
    z,
    vx: 0,
    vy: 0,
    speed,
    surplus: 0,
    rollAge: 999,
    dodge: 0,
    lean: 0,
    updraught: 0,
    gust: 0,
  };
}

export function cruisingSpeed(z: number, { startSpeed, lateSpeed, rampDistance }: Tuning): number {
  const t = clamp(z / rampDistance, 0, 1);
  return startSpeed + (lateSpeed - startSpeed) * t * (1.4 - 0.4 * t);
}

export function isRolling(plane: Plane, tuning: Tuning): boolean {
  return plane.rollAge < tuning.rollTicks;
}

/** How hard a gust is blowing, from 0 to 1. */
export function gustStrength({ gust }: Plane, { gustTicks }: Tuning): number {
  return clamp(Math.min(gustTicks - gust, gust - GUST_GRACE_TICKS) / GUST_EASE_TICKS, 0, 1);
}

/** Gentler near the centre, for fine lines; 1 at the edge. */
function responseCurve(stick: number): number {
  return stick * (0.6 + 0.4 * Math.abs(stick));
}

function brakeAtEdges(speed: number, position: number, low: number, high: number): number {
  return clamp(speed, (low - position) * EDGE_BRAKING, (high - position) * EDGE_BRAKING);
}

function stepRoll(plane: Plane, command: Command, tuning: Tuning): void {
  const x = stickX(command);
  plane.lean *= LEAN_DECAY;
  if (Math.abs(x) > Math.abs(plane.lean) || x * plane.lean < 0) plane.lean = x;
  plane.rollAge++;
  if (wantsRoll(command) && plane.rollAge >= tuning.rollTicks + tuning.rollRestTicks) {
    plane.rollAge = 0;
    plane.dodge = Math.abs(plane.lean) > DODGE_THRESHOLD ? Math.sign(plane.lean) : 0;
  }
}

export function stepPlane(plane: Plane, command: Command, tuning: Tuning, inSteam = false): void {
  stepRoll(plane, command, tuning);
  plane.updraught = inSteam ? tuning.ventLift : plane.updraught * UPDRAUGHT_DECAY;
  if (plane.gust > 0) plane.gust--;

  const steeringScale = 1 + tuning.agility * (plane.speed - REFERENCE_SPEED);
  const dodge = plane.dodge * tuning.dodgeSpeed * Math.max(0, 1 - plane.rollAge / tuning.rollTicks);
  const pitch = responseCurve(stickY(command));
  const climbScale = 1 + ((1 - MIN_CLIMB_SCALE) * Math.min(0, plane.surplus)) / MAX_SURPLUS;
  const targetVx = responseCurve(stickX(command)) * tuning.sideSpeed * steeringScale + dodge;
  const targetVy =
    pitch * (pitch > 0 ? tuning.climbSpeed * climbScale : tuning.diveSpeed) * steeringScale + plane.updraught;

  const { halfWidth, floor, ceiling } = CORRIDOR;
  plane.vx = brakeAtEdges(
    plane.vx + (targetVx - plane.vx) * tuning.sideResponse,
    plane.x,
    -halfWidth,
    halfWidth,
  );
  plane.vy = brakeAtEdges(plane.vy + (targetVy - plane.vy) * tuning.pitchResponse, plane.y, floor, ceiling);

  // Height that steam gives costs no speed.
  const climb = plane.vy - clamp(plane.vy, 0, plane.updraught);
  const traded = plane.surplus * (1 - tuning.surplusFade) - (climb / TICK_RATE) * tuning.heightTrade;
  plane.surplus = clamp(traded, -MAX_SURPLUS, MAX_SURPLUS);
  plane.speed = Math.min(tuning.topSpeed, cruisingSpeed(plane.z, tuning) + plane.surplus);
  plane.speed += tuning.gustSpeed * gustStrength(plane, tuning);

  plane.x += plane.vx / TICK_RATE;
  plane.y += plane.vy / TICK_RATE;
  plane.z += plane.speed / TICK_RATE;
  plane.tick++;
}
