// A pilot that steers through the same commands as a player. The rules are exact, so it keeps its plan
// and only adds to the far end. It goes back over the plan when that end has nowhere to go.

import { type Command, NEUTRAL_COMMAND } from "./command.ts";
import type { Flight } from "./flight.ts";
import { planRoute, type Segment } from "./path-planner.ts";

/** It plans again when fewer legs than this are left, and then up to that many. */
const HORIZON = { min: 7, max: 9 } as const;

/** A wide berth if there is one; else whatever gets through. The efforts bound the worst frame. */
const ATTEMPTS = [
  { keep: 5, margin: 0.8, budget: 60 },
  { keep: 2, margin: 0.8, budget: 120 },
  { keep: 0, margin: 0.1, budget: 500 },
] as const;

export class Autopilot {
  private segment: Segment | undefined;
  private commandIndex = 0;
  private queue: Segment[] = [];

  constructor(private readonly flight: Flight) {}

  command(): Command {
    if (this.commandIndex >= (this.segment?.commands.length ?? 0)) this.nextSegment();
    return this.segment?.commands[this.commandIndex++] ?? NEUTRAL_COMMAND;
  }

  private nextSegment(): void {
    const { plane } = this.flight;
    const end = this.segment?.end;
    // A gust or a change of tuning takes the plane off its plan.
    if (end?.x !== plane.x || end.y !== plane.y || end.z !== plane.z || end.gust !== plane.gust)
      this.queue = [];
    if (this.queue.length < HORIZON.min) this.plan();
    this.segment = this.queue.shift();
    this.commandIndex = 0;
  }

  private plan(): void {
    const { collisionWorld, plane, tuning } = this.flight;
    for (const { keep, margin, budget } of ATTEMPTS) {
      const kept = this.queue.slice(0, keep);
      const search = { segments: HORIZON.max - kept.length, margin, budget };
      const route = planRoute(collisionWorld, kept.at(-1)?.end ?? plane, tuning, search);
      if (kept.length + route.segments.length > this.queue.length) this.queue = [...kept, ...route.segments];
      if (route.complete) return;
    }
  }
}
