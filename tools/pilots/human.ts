// A model of a person at the controls. It sees the flight late and its own place imperfectly, allows
// for what it has done since, plans a short way ahead, and steers with an unsteady thumb.

import { rowAt, TICK_RATE } from "../../src/city/grid.ts";
import { placeCollider } from "../../src/city/hazard-movement.ts";
import type { CollisionWorld } from "../../src/flight/collision-world.ts";
import { type Command, HANDS_OFF, packCommand, stickX, stickY } from "../../src/flight/command.ts";
import type { Flight } from "../../src/flight/flight.ts";
import { type Aim, LEG, type Leg, nextStar, planRoute } from "../../src/flight/path-planner.ts";
import { type Plane, stepPlane } from "../../src/flight/plane-physics.ts";
import type { Random } from "../../src/math/random.ts";
import { clamp } from "../../src/math/scalar.ts";
import { point } from "../../src/math/shapes.ts";

export interface Skill {
  lateTicks: number;
  /** Standard deviations: of where it thinks it is, in metres; */
  sight: number;
  /** of the thumb's wander, as a share of the stick; and of how far it pushes, as a share of the push. */
  wander: number;
  overshoot: number;
}

export interface Style {
  /** The berths it would like, widest first, in metres. */
  margins: readonly number[];
  lure(collisionWorld: CollisionWorld, plane: Plane): Aim;
}

export const NOVICE: Skill = { lateTicks: 18, sight: 0.8, wander: 0.12, overshoot: 0.25 };
export const PRACTISED: Skill = { lateTicks: 9, sight: 0.3, wander: 0.05, overshoot: 0.1 };

/** How far ahead it looks, and how hard it thinks, in the planner's legs. */
const LEGS = 4;
const EFFORT = 60;

/** Each error is forgotten at this rate a tick, so it lasts about half a second. */
const FORGET = 1 / 30;

/** The risk-taker aims this far from the edge of a collider, if that is no longer a detour than this. */
const SKIM = { x: 2.4, y: 1.6, detour: 9 } as const;

const centre = point();

/** Just off the nearest edge of what comes next, or else the next star. */
function nextEdge(collisionWorld: CollisionWorld, plane: Plane): Aim {
  let best = nextStar(collisionWorld, plane);
  let least: number = SKIM.detour;
  for (const collider of collisionWorld.colliders(rowAt(plane.z + LEG))) {
    const { obstacle, z, half, round } = collider;
    if (!obstacle || z < plane.z || z - half.z > plane.z + 2 * LEG) continue;
    const { x, y } = placeCollider(collider, plane.tick + (TICK_RATE * (z - plane.z)) / plane.speed, centre);
    const beside = {
      x: x + Math.sign(plane.x - x) * (half.x + SKIM.x),
      y: round ? y : clamp(plane.y, y - half.y, y + half.y),
    };
    const over = {
      x: round ? x : clamp(plane.x, x - half.x, x + half.x),
      y: y + Math.sign(plane.y - y) * (half.y + SKIM.y),
    };
    for (const aim of [beside, over]) {
      const detour = Math.hypot(aim.x - plane.x, aim.y - plane.y);
      if (detour < least) [best, least] = [aim, detour];
    }
  }
  return best;
}

/** All three take the stars that their berth allows. */
export const ORDINARY: Style = { margins: [2, 1, 0.2], lure: nextStar };
export const CAUTIOUS: Style = { margins: [3.5, 2, 1, 0.2], lure: nextStar };
export const DARING: Style = { margins: [0.8, 0.2], lure: nextEdge };

/** An error that drifts: an Ornstein-Uhlenbeck process with a standard deviation of 1. */
class Drift {
  private value = 0;

  constructor(private readonly random: Random) {}

  next(): number {
    this.value += this.random.spread(Math.sqrt(6 * FORGET)) - this.value * FORGET;
    return this.value;
  }
}

export class Human {
  /** The last few ticks, oldest first: where the plane was, and what the pilot then meant to do. */
  private readonly past: { plane: Plane; meant: Command }[] = [];
  private readonly errors: Record<"x" | "y" | "push" | "seenX" | "seenY", Drift>;
  private leg: Command[] = [];

  constructor(
    private readonly flight: Flight,
    private readonly skill: Skill,
    private readonly style: Style,
    random: Random,
  ) {
    const drift = (): Drift => new Drift(random);
    this.errors = { x: drift(), y: drift(), push: drift(), seenX: drift(), seenY: drift() };
  }

  command(): Command {
    const { errors, skill, past } = this;
    const [offX, offY] = [errors.seenX.next() * skill.sight, errors.seenY.next() * skill.sight];
    if (this.leg.length === 0) this.plan(offX, offY);
    const meant = this.leg.shift() ?? HANDS_OFF;
    if (past.push({ plane: { ...this.flight.plane }, meant }) > skill.lateTicks) past.shift();
    const push = 1 + errors.push.next() * skill.overshoot;
    return packCommand(
      stickX(meant) * push + errors.x.next() * skill.wander,
      stickY(meant) * push + errors.y.next() * skill.wander,
      false,
    );
  }

  private plan(offX: number, offY: number): void {
    const { collisionWorld, tuning, plane } = this.flight;
    const belief = { ...(this.past[0]?.plane ?? plane) };
    for (const { meant } of this.past) stepPlane(belief, meant, tuning);
    belief.x += offX;
    belief.y += offY;
    // It also takes everything that moves to be where it was when last seen.
    belief.tick -= this.past.length;

    let best: Leg[] = [];
    for (const margin of this.style.margins) {
      const { legs, complete } = planRoute(collisionWorld, belief, tuning, {
        legs: LEGS,
        margin,
        effort: EFFORT,
        lure: this.style.lure,
      });
      if (legs.length > best.length) best = legs;
      if (complete) break;
    }
    this.leg = best[0]?.commands ?? [];
  }
}
