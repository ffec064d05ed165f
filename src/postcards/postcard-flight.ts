// A flight of a postcard. It follows the usual rules, tracks the goals, and ends at the landing. Stepped on from
// there, it ignores its commands and brings the plane to rest.

import type { Command } from "../flight/command.ts";
import { Flight, type FlightOptions } from "../flight/flight.ts";
import { tuningIn } from "../flight/replay/replay.ts";
import { clamp } from "../math/scalar.ts";
import { GoalTracker } from "./goals.ts";
import { type Hint, isInside, type Postcard, type Stamps } from "./postcard.ts";
import type { PostcardCity } from "./postcard-city.ts";
import { restingPlace, TOUCHDOWN_TICKS, Touchdown } from "./touchdown.ts";

export type Outcome = "landed" | "missed" | "crashed";

export class PostcardFlight extends Flight {
  readonly postcard: Postcard;
  readonly goals: readonly [GoalTracker, GoalTracker];
  /** Both are null while the plane flies. */
  outcome: Outcome | null = null;
  endTick: number | null = null;
  private touchdown: Touchdown | null = null;

  constructor(city: PostcardCity, options: Partial<Omit<FlightOptions, "zen">> = {}) {
    super(city, { start: 0, immortal: false, tuning: tuningIn(city), ...options });
    const { postcard } = city;
    const track = (index: 0 | 1): GoalTracker =>
      new GoalTracker(postcard.goals[index], postcard, options.assist ?? 1);
    this.postcard = postcard;
    this.goals = [track(0), track(1)];
  }

  /** How far along the route the plane is, from 0 at take-off to 1 at the landing. */
  get progress(): number {
    return clamp(this.plane.z / this.postcard.landing.z, 0, 1);
  }

  /** A goal earns its stamp only if the plane lands. */
  get stamps(): Stamps {
    const hasLanded = this.outcome === "landed";
    return [hasLanded, hasLanded && this.goals[0].isMet, hasLanded && this.goals[1].isMet];
  }

  /** True once a plane that landed or missed has stopped. */
  get isAtRest(): boolean {
    return this.touchdown !== null && this.plane.tick >= (this.endTick ?? 0) + TOUCHDOWN_TICKS;
  }

  get hint(): Hint | null {
    const { z } = this.plane;
    return this.outcome ? null : (this.postcard.hints.find(({ from, to }) => z >= from && z < to) ?? null);
  }

  override step(command: Command): void {
    const { plane, touchdown } = this;
    if (touchdown) {
      Object.assign(this.previous, plane);
      this.events = this.pointsAwarded = this.collectedStars.length = 0;
      touchdown.step(plane, this.tuning, this.city.route);
      return;
    }
    super.step(command);
    if (this.outcome) return;
    this.outcome = this.findOutcome();
    for (const goal of this.goals) goal.step(this, this.outcome === "landed");
    if (this.outcome) this.endTick = plane.tick;
    if (this.outcome === "landed")
      this.touchdown = new Touchdown(plane, restingPlace(this.postcard.landing, plane));
    if (this.outcome === "missed") this.touchdown = new Touchdown(plane, null);
  }

  private findOutcome(): Outcome | null {
    const { plane, previous } = this;
    const { landing } = this.postcard;
    const end = landing.z + landing.depth;
    if (this.crashedInto) return "crashed";
    if (plane.z >= landing.z && previous.z <= end && isInside(landing, plane)) return "landed";
    return plane.z > end + landing.runOut ? "missed" : null;
  }
}
