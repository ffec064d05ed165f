// How a model pilot flies each move at a place built for it. Each technique is a rule of thumb that reads only what
// a player sees. The pilot rehearses it in its head, and goes ahead if it comes off and leaves a way on.

import { rowAt } from "../../src/city/grid.ts";
import type { MoveName, Stunt } from "../../src/city/plan.ts";
import { advancePlane } from "../../src/flight/advance-plane.ts";
import type { CollisionWorld } from "../../src/flight/collision/collision-world.ts";
import { type Command, packCommand, stickX, stickY } from "../../src/flight/command.ts";
import { EVENT } from "../../src/flight/events.ts";
import { isOnEdge, isRolling } from "../../src/flight/moves/roll.ts";
import { planPath, steerTowards } from "../../src/flight/path-planner.ts";
import { copyPlane, type Plane } from "../../src/flight/plane-physics.ts";
import type { Tuning } from "../../src/flight/tuning.ts";
import type { Style } from "./human.ts";

/** In metres: a stunt is attempted from this far before its place, and given up this far after it. */
const RANGE = { before: 100, after: 50 } as const;

/** The clearance that a rehearsal must keep, in metres, and the search for a way on from its end. */
const MARGIN = 0.3;
const WAY_ON = { segments: 3, margin: 0.8, budget: 30 } as const;

/** The pilot looks again after this many ticks. */
const COMMITTED_TICKS = 10;

/** A comfortable double tap: 170 ms. */
const TAP_GAP_TICKS = 10;

/** `at` is in corridor coordinates. */
type Technique = (plane: Plane, at: Stunt, tuning: Tuning) => Command;

const secondsTo = ({ z, speed }: Plane, at: Stunt): number => (at.z - z) / speed;

const TECHNIQUES: Record<MoveName, Technique> = {
  // Line up, tap twice, and hold the height.
  knifeEdge(plane, at, tuning) {
    const command = steerTowards(plane, at);
    const isLinedUp = Math.abs(plane.x - at.x) < 1.2 && secondsTo(plane, at) < 0.9;
    const taps = isRolling(plane, tuning) ? plane.rollAge === TAP_GAP_TICKS : isLinedUp && !isOnEdge(plane);
    return packCommand(stickX(command), stickY(command), taps);
  },
  // Get high enough, dive so as to bottom out at the place, and pull up.
  swoop(plane, at, { swoopDive, diveSpeed }) {
    const pullAt = at.y + 4.5;
    const top = pullAt + swoopDive + 3;
    const command = steerTowards(plane, { x: at.x, y: Math.max(plane.y, top + 3) });
    const isDue = plane.y > top && secondsTo(plane, at) < (plane.y - pullAt) / diveSpeed + 0.15;
    const isDiving =
      isDue || (plane.diveAge === 0 && plane.y > pullAt) || (plane.vy < -2 && secondsTo(plane, at) < 1);
    return packCommand(stickX(command), plane.y <= pullAt ? 1 : isDiving ? -1 : stickY(command), false);
  },
  // Come in just above the surface, press down on it, and lift off after 30 m.
  skim(plane, at) {
    const height = plane.z > at.z + 30 ? 5 : plane.z > at.z ? -2 : 1.5;
    return steerTowards(plane, { x: at.x, y: at.y + height });
  },
};

/** The first commands of a stunt, if it comes off. */
export function rehearse(
  collisionWorld: CollisionWorld,
  from: Plane,
  at: Stunt,
  tuning: Tuning,
  margin = MARGIN,
): Command[] | null {
  const plane = copyPlane(from);
  const commands: Command[] = [];
  while (plane.z < at.z + RANGE.after) {
    const command = TECHNIQUES[at.move](plane, at, tuning);
    const events = advancePlane(plane, command, tuning, collisionWorld);
    if (collisionWorld.hit(plane, tuning, margin)) return null;
    commands.push(command);
    if (events & EVENT[at.move])
      return planPath(collisionWorld, plane, tuning, WAY_ON).complete
        ? commands.slice(0, COMMITTED_TICKS)
        : null;
  }
  return null;
}

/** The first commands of the nearest stunt that can be flown from here, or null. */
function nextStunt(collisionWorld: CollisionWorld, plane: Plane, tuning: Tuning): Command[] | null {
  const { city } = collisionWorld;
  for (let row = rowAt(plane.z - RANGE.after); row <= rowAt(plane.z + RANGE.before); row++) {
    const { stunt } = city.layout(row);
    if (!stunt || stunt.z > plane.z + RANGE.before) continue;
    const at = { ...stunt, x: stunt.x - city.route.x(stunt.z), y: stunt.y - city.route.y(stunt.z) };
    const commands = rehearse(collisionWorld, plane, at, tuning);
    if (commands) return commands;
  }
  return null;
}

/** A style that also flies every stunt that it can. */
export function withMoves(style: Style): Style {
  return { ...style, manoeuvre: nextStunt };
}
