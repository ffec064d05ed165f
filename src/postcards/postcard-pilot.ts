// Lets the path planner fly a postcard. It is shown each opening that it must pass as the only gap in a wall, and
// nothing beyond the landing.

import { TICK_RATE } from "../city/grid.ts";
import type { Collider } from "../city/plan.ts";
import { STRETCHES } from "../city/route/stretches.ts";
import { Autopilot } from "../flight/autopilot.ts";
import { CollisionWorld } from "../flight/collision/collision-world.ts";
import type { Flight } from "../flight/flight.ts";
import { nextStar, SEGMENT_LENGTH, type Target } from "../flight/path-planner.ts";
import type { Plane } from "../flight/plane-physics.ts";
import type { Tuning } from "../flight/tuning.ts";
import { point } from "../math/shapes.ts";
import { lineAt } from "./line.ts";
import { isInside, type Opening, type Postcard } from "./postcard.ts";
import type { PostcardFlight } from "./postcard-flight.ts";

const WALL: Collider = { ...point(), half: point(), round: false, hazard: null, obstacle: null };

/** A pilot steers for an opening once it is this many metres away. */
const AIMING_METRES = 3 * SEGMENT_LENGTH;

/** However much clearance a pilot wants, it will settle for this share of an opening. */
const LEAST_SHARE = 0.4;

class WalledWorld extends CollisionWorld {
  constructor(
    private readonly flight: PostcardFlight,
    private readonly openings: readonly Opening[],
  ) {
    super(flight.city);
  }

  override hit(plane: Plane, tuning: Tuning, margin = 0): Collider | null {
    const from = plane.z - plane.speed / TICK_RATE;
    if (from >= this.flight.postcard.landing.z) return null;
    for (const opening of this.openings) {
      if (opening.z <= from || opening.z > plane.z) continue;
      const most = ((1 - LEAST_SHARE) * Math.min(opening.width, opening.height)) / 2;
      if (!isInside(opening, plane, Math.min(margin, most))) return WALL;
    }
    return super.hit(plane, tuning, margin);
  }
}

export interface PilotView {
  flight: Pick<Flight, "plane" | "tuning" | "collisionWorld">;
  chooseTarget: typeof nextStar;
}

/** What a pilot needs to pass through `gates` and land. Between them it steers for `between`. */
export function pilotView(
  flight: PostcardFlight,
  gates: readonly Opening[] = [],
  between = nextStar,
): PilotView {
  const openings = [...gates, flight.postcard.landing].sort((a, b) => a.z - b.z);
  const chooseTarget = (world: CollisionWorld, plane: Plane): Target => {
    const next = openings.find(({ z }) => z > plane.z) ?? flight.postcard.landing;
    return next.z - plane.z < AIMING_METRES ? next : between(world, plane);
  };
  const { plane, tuning } = flight;
  return { flight: { plane, tuning, collisionWorld: new WalledWorld(flight, openings) }, chooseTarget };
}

/** Steers along a postcard's line. Where that lies on the corridor's floor, it presses down to skim. */
export function alongLine({ line }: Postcard): typeof nextStar {
  return (_, { z }) => {
    const { x, y } = lineAt(line, z + SEGMENT_LENGTH);
    return { x, y: y > STRETCHES.street.floor ? y : 0 };
  };
}

/** The autopilot of a postcard. It follows the line, and lands. */
export function postcardPilot(flight: PostcardFlight): Autopilot {
  const view = pilotView(flight, [], alongLine(flight.postcard));
  return new Autopilot(view.flight, view.chooseTarget);
}
