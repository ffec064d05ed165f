// The flight model: advances the plane's state by one fixed tick, given one command. The plane is a glider,
// so diving gains speed and climbing loses it. With the stick centred, it levels out. It flies in corridor
// coordinates, so it follows the route's bends and slopes by itself, and they cost no speed.

import { rowAt, TICK_RATE } from "../city/grid.ts";
import type { Route } from "../city/route/route.ts";
import { STRETCHES } from "../city/route/stretches.ts";
import { valueAt } from "../city/route/transition.ts";
import { clamp } from "../math/scalar.ts";
import { type Point, point, setPoint } from "../math/shapes.ts";
import { type Command, stickX, stickY, wantsRoll } from "./command.ts";
import { type Air, OPEN_AIR } from "./moves/air.ts";
import { isOnEdge, isRolling, type RollState, sideslip, sinkRate, stepRoll } from "./moves/roll.ts";
import { type SkimState, stepSkim } from "./moves/skim.ts";
import { flingStrength, isPlunging, type SwoopState, stepSwoop } from "./moves/swoop.ts";
import type { Tuning } from "./tuning.ts";

/** The plane's simulation state. The rules version hashes these field names, so a rename changes it. */
export interface Plane extends Point, RollState, SwoopState, SkimState {
  /** Ticks since take-off. */
  tick: number;
  /** Sideways, vertical and forward velocity, in m/s. */
  vx: number;
  vy: number;
  speed: number;
  /** Forward speed relative to cruising speed, in m/s: positive after a dive, negative after a climb. */
  surplus: number;
  /** The extra rate of climb from a steam vent, in m/s. It decays after the plane leaves the steam. */
  updraught: number;
  /** Ticks remaining of the gust power-up (a speed boost with invulnerability). */
  gust: number;
  /** The world position of the route's centre line and ground level at the plane's z. */
  routeX: number;
  routeY: number;
  /** How fast that position moved during the last tick, in m/s. */
  routeVx: number;
  routeVy: number;
}

/** The height at take-off, and the planner's default, as a fraction of the ceiling: 22 m in the street. */
const CRUISING_HEIGHT = 22 / STRETCHES.street.ceiling;

/** The forward speed, in m/s, at which the tuning table's steering speeds apply unscaled. */
const REFERENCE_SPEED = 28;

/** The most speed that diving can add or climbing can remove, in m/s. */
const MAX_SURPLUS = 9;

/** The fraction of the full climb rate that remains when climbing has cost all the speed that it can. */
const MIN_CLIMB_SCALE = 0.65;

/**
 * Velocity towards a corridor edge is capped at this many m/s per metre left, so the plane stops smoothly.
 */
export const EDGE_BRAKING = 7;

/** The decay of `updraught` per tick. The lift lasts about half a second after the plane leaves the steam. */
const UPDRAUGHT_DECAY = 0.955;

/** The ticks over which a gust's speed boost ramps up, and later down. */
const GUST_EASE_TICKS = 20;
/** The boost ends this many ticks before the invulnerability does, so the player can steer clear in time. */
const GUST_GRACE_TICKS = 45;

export function cruisingHeight(route: Route, z: number): number {
  return CRUISING_HEIGHT * route.ceiling(z);
}

export function worldPosition({ x, y, z, routeX, routeY }: Plane, out: Point = point()): Point {
  return setPoint(out, x + routeX, y + routeY, z);
}

export function spawnPlane(route: Route, z: number, tuning: Tuning): Plane {
  const speed = cruisingSpeed(z, tuning);
  return {
    tick: 0,
    x: 0,
    y: cruisingHeight(route, z),
    z,
    vx: 0,
    vy: 0,
    speed,
    surplus: 0,
    rollAge: 999,
    dodge: 0,
    lean: 0,
    pressAge: 999,
    edgeFrom: 0,
    edgeTo: 0,
    slotted: 0,
    dived: 0,
    diveAge: 999,
    fling: 0,
    skimmed: 0,
    updraught: 0,
    gust: 0,
    routeX: route.x(z),
    routeY: route.y(z),
    routeVx: route.slopeX(z) * speed,
    routeVy: route.slopeY(z) * speed,
  };
}

/**
 * A spread would do, but its copies have other hidden classes than the original, and the flight model then runs
 * at a fraction of its speed.
 */
export function copyPlane(from: Plane): Plane {
  return {
    tick: from.tick,
    x: from.x,
    y: from.y,
    z: from.z,
    vx: from.vx,
    vy: from.vy,
    speed: from.speed,
    surplus: from.surplus,
    rollAge: from.rollAge,
    dodge: from.dodge,
    lean: from.lean,
    pressAge: from.pressAge,
    edgeFrom: from.edgeFrom,
    edgeTo: from.edgeTo,
    slotted: from.slotted,
    dived: from.dived,
    diveAge: from.diveAge,
    fling: from.fling,
    skimmed: from.skimmed,
    updraught: from.updraught,
    gust: from.gust,
    routeX: from.routeX,
    routeY: from.routeY,
    routeVx: from.routeVx,
    routeVy: from.routeVy,
  };
}

export function cruisingSpeed(z: number, { startSpeed, lateSpeed, rampDistance }: Tuning): number {
  const t = clamp(z / rampDistance, 0, 1);
  return startSpeed + (lateSpeed - startSpeed) * t * (1.4 - 0.4 * t);
}

/** What the tuning table's steering speeds are multiplied by at a forward speed. */
export function steeringScale(speed: number, { agility }: Tuning): number {
  return 1 + agility * (speed - REFERENCE_SPEED);
}

/** The fraction of the gust's full speed boost that applies now, from 0 to 1. */
export function gustStrength({ gust }: Plane, { gustTicks }: Tuning): number {
  return clamp(Math.min(gustTicks - gust, gust - GUST_GRACE_TICKS) / GUST_EASE_TICKS, 0, 1);
}

/** The stick's response curve: less sensitive near the centre for fine control, and still 1 at full stick. */
function responseCurve(stick: number): number {
  return stick * (0.6 + 0.4 * Math.abs(stick));
}

function brakeAtEdges(speed: number, position: number, low: number, high: number): number {
  return clamp(speed, (low - position) * EDGE_BRAKING, (high - position) * EDGE_BRAKING);
}

/** Updates the route's position and velocity for the plane's new z. */
function trackRoute(plane: Plane, route: Route): void {
  const row = route.row(rowAt(plane.z));
  const x = valueAt(row.x, plane.z);
  const y = valueAt(row.y, plane.z);
  plane.routeVx = (x - plane.routeX) * TICK_RATE;
  plane.routeVy = (y - plane.routeY) * TICK_RATE;
  plane.routeX = x;
  plane.routeY = y;
}

/** Returns the `EVENT` flags of the plane's own moves. */
export function stepPlane(
  plane: Plane,
  command: Command,
  tuning: Tuning,
  route: Route,
  air: Air = OPEN_AIR,
): number {
  const x = stickX(command);
  const y = stickY(command);
  let events = stepRoll(plane, x, wantsRoll(command), air, tuning) | stepSwoop(plane, y, air, tuning);
  const isLevel = !isRolling(plane, tuning) && !isOnEdge(plane);
  const cushion = isLevel && !isPlunging(plane, tuning) ? air.cushion : -Infinity;
  events |= stepSkim(plane, cushion, isLevel, tuning);
  plane.updraught = air.inSteam ? tuning.ventLift : plane.updraught * UPDRAUGHT_DECAY;
  if (plane.gust > 0) plane.gust--;

  const scale = steeringScale(plane.speed, tuning);
  const pitch = responseCurve(y);
  const climbScale = 1 + ((1 - MIN_CLIMB_SCALE) * Math.min(0, plane.surplus)) / MAX_SURPLUS;
  const targetVx = responseCurve(x) * tuning.sideSpeed * scale + sideslip(plane, air, tuning);
  const targetVy =
    pitch * (pitch > 0 ? tuning.climbSpeed * climbScale : tuning.diveSpeed) * scale +
    plane.updraught -
    sinkRate(plane, tuning);

  // Braking lags behind an edge that is closing in, so it uses the narrower of here and that much ahead.
  const ahead = plane.z + plane.speed / EDGE_BRAKING;
  const here = route.row(rowAt(plane.z));
  const there = rowAt(ahead) === rowAt(plane.z) ? here : route.row(rowAt(ahead));
  const halfWidth = Math.min(valueAt(here.halfWidth, plane.z), valueAt(there.halfWidth, ahead));
  const ceiling = Math.min(valueAt(here.ceiling, plane.z), valueAt(there.ceiling, ahead));
  const floor = clamp(cushion, STRETCHES.street.floor, ceiling);
  plane.vx = brakeAtEdges(
    plane.vx + (targetVx - plane.vx) * tuning.sideResponse,
    plane.x,
    -halfWidth,
    halfWidth,
  );
  plane.vy = brakeAtEdges(plane.vy + (targetVy - plane.vy) * tuning.pitchResponse, plane.y, floor, ceiling);

  // A climb costs no forward speed after a swoop, nor does the part of it that is due to steam.
  const climb = plane.vy - clamp(plane.vy, 0, plane.fling > 0 ? Infinity : plane.updraught);
  const traded = plane.surplus * (1 - tuning.surplusFade) - (climb / TICK_RATE) * tuning.heightTrade;
  plane.surplus = clamp(traded, -MAX_SURPLUS, MAX_SURPLUS);
  const fling = tuning.flingSpeed * flingStrength(plane, tuning);
  plane.speed = Math.min(tuning.topSpeed, cruisingSpeed(plane.z, tuning) + plane.surplus + fling);
  plane.speed += tuning.gustSpeed * gustStrength(plane, tuning);

  plane.x += plane.vx / TICK_RATE;
  plane.y += plane.vy / TICK_RATE;
  plane.z += plane.speed / TICK_RATE;
  plane.tick++;
  trackRoute(plane, route);
  return events;
}
