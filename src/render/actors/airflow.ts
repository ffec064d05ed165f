// Shows the air going by, so that speed is felt even in the open: scraps of paper that hang in it, and speed lines.

import { ACCENTS, PAPER } from "../../city/palette.ts";
import { flingStrength } from "../../flight/moves/swoop.ts";
import { gustStrength, type Plane } from "../../flight/plane-physics.ts";
import type { Tuning } from "../../flight/tuning.ts";
import { hash } from "../../math/random.ts";
import { clamp, smoothstep, wrap } from "../../math/scalar.ts";
import { point } from "../../math/shapes.ts";
import { TURN } from "../../math/trig.ts";
import { Instance, type InstanceList, ROLES } from "../instances/instance.ts";
import { poseSelfLit } from "./instance-poses.ts";
import type { PlaneActor } from "./plane-actor.ts";

const MAX_LINES = 22;

/**
 * In metres: speed lines stay outside this radius so as not to hide the way ahead, and each travels this far
 * along z.
 */
const LINE_RADIUS = 3.6;
const LINE_TRAVEL = 34;

/**
 * In metres: the scraps hang in a lattice that repeats across the corridor, one to each step along z, and are drawn
 * over this range of z about the plane. They shrink away near its course.
 */
const SCRAPS = { repeat: 20, step: 3, behind: 9, ahead: 24, clear: 2.5 } as const;

const instance = new Instance();
const place = point();

export function addAirflow(list: InstanceList, actor: PlaneActor): void {
  addScraps(list, actor);
  addSpeedLines(list, actor, speedLineIntensity(actor.plane, actor.flight.tuning));
}

function addScraps(list: InstanceList, { plane, flight }: PlaneActor): void {
  const { repeat, step, behind, ahead, clear } = SCRAPS;
  const nearest = (bits: number, to: number): number =>
    wrap(((bits & 255) / 256) * repeat - to, repeat) - repeat / 2;
  for (let index = Math.ceil((plane.z - behind) / step); index * step < plane.z + ahead; index++) {
    const bits = hash(index, 1);
    const [x, y, z] = [nearest(bits, plane.x), nearest(bits >>> 8, plane.y), index * step - plane.z];
    const radius = Math.hypot(x, y);
    const size =
      smoothstep(ahead, ahead * 0.6, z) *
      smoothstep(clear, clear + 1.5, radius) *
      smoothstep(repeat / 2, repeat / 2 - 2, radius);
    if (size === 0) continue;
    flight.city.route.toWorld(plane.x + x, plane.y + y, plane.z + z, place);
    const colour = ACCENTS[(bits >>> 16) % ACCENTS.length] ?? PAPER.cream;
    poseSelfLit(instance, "scrap", place.x, place.y, place.z, colour, 0.8 * size).castsShadow = false;
    instance.roll = index + plane.tick / 14;
    instance.pitch = index * 2 + plane.tick / 23;
    list.add(instance);
  }
}

/** The strength of the speed lines, from 0 to 1. It rises with a dive, a slope, a gust, a swoop or high speed. */
function speedLineIntensity(plane: Plane, tuning: Tuning): number {
  return clamp(
    (plane.surplus - 1) / 9 +
      (Math.abs(plane.routeVy) / plane.speed) * 1.3 +
      gustStrength(plane, tuning) +
      flingStrength(plane, tuning) +
      Math.max(0, plane.speed - 40) / 50,
    0,
    1,
  );
}

function addSpeedLines(list: InstanceList, { plane, flight, course }: PlaneActor, intensity: number): void {
  const { x, y, z } = plane;
  const { route } = flight.city;
  for (let line = 0; line < intensity * MAX_LINES; line++) {
    const travel = z / LINE_TRAVEL + line * 0.618;
    const share = wrap(travel, 1);
    const bits = hash(line, Math.floor(travel));
    const angle = ((bits & 255) / 256) * TURN;
    const radius = LINE_RADIUS + ((bits >>> 8) & 255) / 64;
    const length = 3.4 * Math.sin(share * Math.PI) * Math.min(1, intensity * MAX_LINES - line);
    route.toWorld(
      x + radius * Math.cos(angle),
      y + 2 + radius * Math.sin(angle),
      z + (0.85 - share) * LINE_TRAVEL,
      place,
    );
    Object.assign(poseSelfLit(instance, "streak", place.x, place.y, place.z, PAPER.cream, length), course);
    instance.roll = angle + TURN / 4;
    instance.role = ROLES.unlit;
    instance.opacity = 0.7;
    list.add(instance);
  }
}
