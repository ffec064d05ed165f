// The autopilot, which flies with the same commands as a player. It uses receding-horizon planning. The
// simulation is deterministic, so a plan stays valid and is normally only extended; more of it is discarded
// when no extension can be found.

import { type Command, NEUTRAL_COMMAND } from "./command.ts";
import type { Flight } from "./flight.ts";
import { nextStar, planPath, type Segment } from "./path-planner.ts";

/** When fewer than `min` planned segments remain, the plan is extended to `max` segments. */
const HORIZON = { min: 7, max: 9 } as const;

/**
 * Searches to try in order. Each keeps fewer segments of the existing plan and has a larger budget, and the
 * last accepts less clearance (`margin`, in metres). The budgets bound the time spent in one frame.
 */
const ATTEMPTS = [
  { keep: 5, margin: 0.8, budget: 60 },
  { keep: 2, margin: 0.8, budget: 120 },
  { keep: 0, margin: 0.1, budget: 500 },
] as const;

export class Autopilot {
  private segment: Segment | undefined;
  private commandIndex = 0;
  private queue: Segment[] = [];

  constructor(
    private readonly flight: Pick<Flight, "plane" | "tuning" | "collisionWorld">,
    private readonly chooseTarget = nextStar,
  ) {}

  command(): Command {
    if (this.commandIndex >= (this.segment?.commands.length ?? 0)) this.nextSegment();
    return this.segment?.commands[this.commandIndex++] ?? NEUTRAL_COMMAND;
  }

  private nextSegment(): void {
    const { plane } = this.flight;
    const end = this.segment?.end;
    // Discard the plan if the plane is not where it predicted, as after a gust or a change of tuning.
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
      const search = { segments: HORIZON.max - kept.length, margin, budget, chooseTarget: this.chooseTarget };
      const path = planPath(collisionWorld, kept.at(-1)?.end ?? plane, tuning, search);
      if (kept.length + path.segments.length > this.queue.length) this.queue = [...kept, ...path.segments];
      if (path.complete) return;
    }
  }
}
