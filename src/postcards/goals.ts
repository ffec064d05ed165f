// Tracks one of a postcard's goals through a flight.

import { TICK_RATE } from "../city/grid.ts";
import type { Flight } from "../flight/flight.ts";
import { isRolling } from "../flight/moves/roll.ts";
import { point } from "../math/shapes.ts";
import { lineAt } from "./line.ts";
import { type Goal, isInside, type Postcard } from "./postcard.ts";

const track = point();

export class GoalTracker {
  /** Counts up to `target`. A goal with nothing to count has a target of 0. For `time`, both are seconds. */
  progress = 0;
  readonly target: number;
  /** A goal to avoid something, or to land in some way, is met only on landing. */
  isMet = false;
  /** Whether it can no longer be met on this flight. */
  isFailed = false;
  private metres = 0;
  private gatesLeft: number;

  /** `assist` slows the flight, so it lengthens a time limit. */
  constructor(
    readonly goal: Goal,
    private readonly postcard: Postcard,
    assist: number,
  ) {
    if (goal.kind === "time") this.target = Math.round(goal.seconds / assist);
    else this.target = "count" in goal ? goal.count : "metres" in goal ? goal.metres : 0;
    this.gatesLeft = postcard.gates.filter(({ tag }) => "tag" in goal && tag === goal.tag).length;
  }

  /** Call after every tick, up to and including the one that ends the flight. */
  step(flight: Flight, hasLanded: boolean): void {
    if (this.isMet || this.isFailed) return;
    const { goal } = this;
    const { plane, tally } = flight;
    if (goal.kind === "time") {
      this.progress = Math.floor(plane.tick / TICK_RATE);
      this.isFailed = plane.tick > this.target * TICK_RATE;
    } else if (goal.kind === "avoid") this.isFailed = tally[goal.feat] > 0;
    else if (goal.kind === "bullseye")
      this.isFailed = hasLanded && Math.abs(plane.x - this.postcard.landing.x) > goal.within;
    else {
      this.progress = Math.min(this.target, Math.floor(this.count(flight)));
      this.isMet = this.progress === this.target;
      this.isFailed = !this.isMet && (hasLanded || this.mostLeft(plane.z) < this.target - this.progress);
      return;
    }
    this.isMet = hasLanded && !this.isFailed;
  }

  private count(flight: Flight): number {
    const { goal } = this;
    if (goal.kind === "do") return flight.tally[goal.feat];
    if (goal.kind === "gates") return this.progress + this.passGates(flight, goal.tag);
    if (this.isOnTrack(flight)) this.metres += flight.plane.z - flight.previous.z;
    return this.metres;
  }

  /** An upper bound on the progress that is still to be had. */
  private mostLeft(z: number): number {
    const { goal, postcard } = this;
    if (goal.kind === "gates") return this.gatesLeft;
    return "metres" in goal ? postcard.landing.z + postcard.landing.depth - z + 2 : Infinity;
  }

  private passGates({ plane, previous, tuning }: Flight, tag: string): number {
    let passed = 0;
    for (const gate of this.postcard.gates) {
      if (gate.tag !== tag || gate.z <= previous.z || gate.z > plane.z) continue;
      this.gatesLeft--;
      if (isInside(gate, plane) && (!gate.rolling || isRolling(plane, tuning))) passed++;
    }
    return passed;
  }

  private isOnTrack({ plane }: Flight): boolean {
    const { goal } = this;
    if (goal.kind === "below") return plane.y < goal.height;
    if (goal.kind === "above") return plane.y > goal.height;
    lineAt(this.postcard.line, plane.z, track);
    const [x, y] = [plane.x - track.x, plane.y - track.y];
    return goal.kind === "follow" && x * x + y * y < goal.within * goal.within;
  }
}
