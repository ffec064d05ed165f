// A pilot that steers through the same commands as a player. It plans a few legs ahead, flies the
// first, and plans again.

import { type Command, HANDS_OFF } from "./command.ts";
import type { Flight } from "./flight.ts";
import { planRoute, type Route, type Search } from "./planner.ts";

/** A wide berth if there is one; else whatever gets through. The efforts bound the worst frame. */
const SEARCHES: readonly Search[] = [
  { legs: 5, margin: 0.8, effort: 1500 },
  { legs: 5, margin: 0.1, effort: 4000 },
];

export class Autopilot {
  private leg: Command[] = [];
  private later: Command[][] = [];

  constructor(private readonly flight: Flight) {}

  command(): Command {
    if (this.leg.length === 0) this.plan();
    return this.leg.shift() ?? HANDS_OFF;
  }

  private plan(): void {
    const { course, plane, tuning } = this.flight;
    // The rules are exact, so the rest of the last plan is still good if nothing better turns up.
    let best: Route = { legs: this.later, complete: false };
    for (const search of SEARCHES) {
      const route = planRoute(course, plane, tuning, search);
      if (route.legs.length > best.legs.length) best = route;
      if (route.complete) break;
    }
    [this.leg = [], ...this.later] = best.legs;
  }
}
