// A pilot that steers through the same commands as a player. The rules are exact, so it keeps its plan
// and only adds to the far end. It goes back over the plan when that end has nowhere to go.

import { type Command, HANDS_OFF } from "./command.ts";
import type { Flight } from "./flight.ts";
import { type Leg, planRoute } from "./path-planner.ts";

/** It plans again when fewer legs than this are left, and then up to that many. */
const HORIZON = { least: 7, most: 9 } as const;

/** A wide berth if there is one; else whatever gets through. The efforts bound the worst frame. */
const ATTEMPTS = [
  { keep: 5, margin: 0.8, effort: 60 },
  { keep: 2, margin: 0.8, effort: 120 },
  { keep: 0, margin: 0.1, effort: 500 },
] as const;

export class Autopilot {
  private leg: Leg | undefined;
  private flown = 0;
  private later: Leg[] = [];

  constructor(private readonly flight: Flight) {}

  command(): Command {
    if (this.flown >= (this.leg?.commands.length ?? 0)) this.nextLeg();
    return this.leg?.commands[this.flown++] ?? HANDS_OFF;
  }

  private nextLeg(): void {
    const { plane } = this.flight;
    const end = this.leg?.end;
    // A gust or a change of tuning takes the plane off its plan.
    if (end?.x !== plane.x || end.y !== plane.y || end.z !== plane.z || end.gust !== plane.gust)
      this.later = [];
    if (this.later.length < HORIZON.least) this.plan();
    this.leg = this.later.shift();
    this.flown = 0;
  }

  private plan(): void {
    const { collisionWorld, plane, tuning } = this.flight;
    for (const { keep, margin, effort } of ATTEMPTS) {
      const kept = this.later.slice(0, keep);
      const search = { legs: HORIZON.most - kept.length, margin, effort };
      const route = planRoute(collisionWorld, kept.at(-1)?.end ?? plane, tuning, search);
      if (kept.length + route.legs.length > this.later.length) this.later = [...kept, ...route.legs];
      if (route.complete) return;
    }
  }
}
