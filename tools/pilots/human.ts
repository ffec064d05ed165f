// A model of a human player. It runs the path planner over a short horizon, handicapped by a reaction
// delay, an error in its own perceived position, and noise on the stick. It compensates for the delay by
// predicting the effect of its recent commands (dead reckoning).

import { rowAt, TICK_RATE } from "../../src/city/grid.ts";
import { followRoute, placeCollider, travelAlongZ } from "../../src/city/hazard-movement.ts";
import { advancePlane } from "../../src/flight/advance-plane.ts";
import type { CollisionWorld } from "../../src/flight/collision/collision-world.ts";
import {
  type Command,
  NEUTRAL_COMMAND,
  packCommand,
  stickX,
  stickY,
  wantsRoll,
} from "../../src/flight/command.ts";
import type { Flight } from "../../src/flight/flight.ts";
import {
  nextStar,
  planPath,
  SEGMENT_LENGTH,
  type Segment,
  type Target,
} from "../../src/flight/path-planner.ts";
import { copyPlane, type Plane } from "../../src/flight/plane-physics.ts";
import type { Tuning } from "../../src/flight/tuning.ts";
import type { Random } from "../../src/math/random.ts";
import { clamp } from "../../src/math/scalar.ts";
import { point } from "../../src/math/shapes.ts";

export interface Skill {
  reactionTicks: number;
  /** The standard deviation of the error in the pilot's perceived position, in metres. */
  positionError: number;
  /** The standard deviation of the noise added to the stick, as a fraction of full stick. */
  stickNoise: number;
  /**
   * The standard deviation of the error in how far the stick is pushed, as a fraction of the intended push.
   */
  gainError: number;
}

export interface Style {
  /** The clearances from obstacles that the pilot tries to plan with, in metres, widest first. */
  margins: readonly number[];
  chooseTarget(collisionWorld: CollisionWorld, plane: Plane): Target;
  /** Commands to fly in place of a planned path, or null. */
  manoeuvre?(collisionWorld: CollisionWorld, plane: Plane, tuning: Tuning): Command[] | null;
}

export const NOVICE: Skill = { reactionTicks: 18, positionError: 0.8, stickNoise: 0.12, gainError: 0.25 };
export const PRACTISED: Skill = { reactionTicks: 9, positionError: 0.3, stickNoise: 0.05, gainError: 0.1 };

/** How many segments ahead the pilot plans, and how many it may simulate in one search. */
const HORIZON_SEGMENTS = 4;
const SEARCH_BUDGET = 60;

/** The fraction by which each noise value decays per tick, for a correlation time of half a second. */
const MEAN_REVERSION = 1 / 30;

/**
 * The risk-taker aims `x` metres beside a collider or `y` metres above or below it, if that point is within
 * `detour` metres of the plane's current line.
 */
const SKIM = { x: 2.4, y: 1.6, detour: 9 } as const;

const centre = point();

/** The risk-taker's target: a point just outside an upcoming obstacle, or the next star if none is near. */
function nextEdge(collisionWorld: CollisionWorld, plane: Plane): Target {
  let best = nextStar(collisionWorld, plane);
  let shortestDetour: number = SKIM.detour;
  for (const collider of collisionWorld.colliders(rowAt(plane.z + SEGMENT_LENGTH))) {
    const { obstacle, hazard, half, round } = collider;
    const z = collider.z + (hazard ? travelAlongZ(hazard, plane.tick, plane.z) : 0);
    if (!obstacle || z < plane.z || z - half.z > plane.z + 2 * SEGMENT_LENGTH) continue;
    placeCollider(collider, plane.tick + (TICK_RATE * (z - plane.z)) / plane.speed, z, centre);
    const { route } = collisionWorld.city;
    followRoute(hazard, route.x(z), route.y(z), centre);
    const [x, y] = [centre.x - route.x(z), centre.y - route.y(z)];
    const beside = {
      x: x + Math.sign(plane.x - x) * (half.x + SKIM.x),
      y: round ? y : clamp(plane.y, y - half.y, y + half.y),
    };
    const over = {
      x: round ? x : clamp(plane.x, x - half.x, x + half.x),
      y: y + Math.sign(plane.y - y) * (half.y + SKIM.y),
    };
    for (const target of [beside, over]) {
      const detour = Math.hypot(target.x - plane.x, target.y - plane.y);
      if (detour < shortestDetour) [best, shortestDetour] = [target, detour];
    }
  }
  return best;
}

/** Flying styles. ORDINARY and CAUTIOUS steer for stars, and DARING steers for near misses. */
export const ORDINARY: Style = { margins: [2, 1, 0.2], chooseTarget: nextStar };
export const CAUTIOUS: Style = { margins: [3.5, 2, 1, 0.2], chooseTarget: nextStar };
export const DARING: Style = { margins: [0.8, 0.2], chooseTarget: nextEdge };

/** Noise that varies smoothly over time: an Ornstein-Uhlenbeck process with a standard deviation of 1. */
class CorrelatedNoise {
  private value = 0;

  constructor(private readonly random: Random) {}

  next(): number {
    this.value += this.random.spread(Math.sqrt(6 * MEAN_REVERSION)) - this.value * MEAN_REVERSION;
    return this.value;
  }
}

export class Human {
  /** The plane's state and the intended command for each tick of the reaction delay, oldest first. */
  private readonly history: { plane: Plane; intended: Command }[] = [];
  private readonly errors: Record<"x" | "y" | "gain" | "positionX" | "positionY", CorrelatedNoise>;
  private segment: Command[] = [];

  constructor(
    private readonly flight: Pick<Flight, "plane" | "tuning" | "collisionWorld">,
    private readonly skill: Skill,
    private readonly style: Style,
    random: Random,
  ) {
    const noise = (): CorrelatedNoise => new CorrelatedNoise(random);
    this.errors = { x: noise(), y: noise(), gain: noise(), positionX: noise(), positionY: noise() };
  }

  command(): Command {
    const { errors, skill, history } = this;
    const [errorX, errorY] = [
      errors.positionX.next() * skill.positionError,
      errors.positionY.next() * skill.positionError,
    ];
    if (this.segment.length === 0) this.plan(errorX, errorY);
    const intended = this.segment.shift() ?? NEUTRAL_COMMAND;
    if (history.push({ plane: copyPlane(this.flight.plane), intended }) > skill.reactionTicks)
      history.shift();
    const gain = 1 + errors.gain.next() * skill.gainError;
    return packCommand(
      stickX(intended) * gain + errors.x.next() * skill.stickNoise,
      stickY(intended) * gain + errors.y.next() * skill.stickNoise,
      wantsRoll(intended),
    );
  }

  private plan(errorX: number, errorY: number): void {
    const { collisionWorld, tuning, plane } = this.flight;
    const estimate = copyPlane(this.history[0]?.plane ?? plane);
    for (const { intended } of this.history) advancePlane(estimate, intended, tuning, collisionWorld);
    estimate.x += errorX;
    estimate.y += errorY;
    // Rewind the tick, so that the pilot also sees moving obstacles late by its reaction delay.
    estimate.tick -= this.history.length;

    this.segment = this.style.manoeuvre?.(collisionWorld, estimate, tuning) ?? [];
    if (this.segment.length > 0) return;

    let best: Segment[] = [];
    for (const margin of this.style.margins) {
      const { segments, complete } = planPath(collisionWorld, estimate, tuning, {
        segments: HORIZON_SEGMENTS,
        margin,
        budget: SEARCH_BUDGET,
        chooseTarget: this.style.chooseTarget,
      });
      if (segments.length > best.length) best = segments;
      if (complete) break;
    }
    this.segment = best[0]?.commands ?? [];
  }
}
