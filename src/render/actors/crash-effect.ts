// The crash animation: brief slow motion, the plane crumpling into a ball, a burst of confetti, and an impact
// mark that stays on the obstacle.

import { ACCENTS, PAPER } from "../../city/palette.ts";
import type { Flight } from "../../flight/flight.ts";
import { worldPosition } from "../../flight/plane-physics.ts";
import { Random } from "../../math/random.ts";
import { smoothstep } from "../../math/scalar.ts";
import { type Point, point, setPoint } from "../../math/shapes.ts";
import { Instance, type InstanceList } from "../instances/instance.ts";
import { type Paper, posePlane, poseSelfLit } from "./instance-poses.ts";

const CONFETTI = 70;

/** For the first `seconds` after a crash, the animation runs at `share` of normal speed. */
const SLOW_MOTION = { share: 0.22, seconds: 0.4 } as const;

/** The impact mark is drawn this many metres behind the plane, so that it is not inside the surface that was hit. */
const IMPACT_MARK_OFFSET = 1.4;

const instance = new Instance();
const position = point();

/** Converts `age`, the real seconds since the crash, to animation seconds, allowing for the slow motion. */
function slowMotionSeconds(age: number): number {
  return age - Math.min(age, SLOW_MOTION.seconds) * (1 - SLOW_MOTION.share);
}

/**
 * How many seconds the city's animation has advanced, `age` seconds after a crash. It eases to a stop, so
 * that a moving obstacle stays by the impact mark.
 */
export function worldSecondsAfterCrash(age: number): number {
  return SLOW_MOTION.share * SLOW_MOTION.seconds * (1 - Math.exp(-age / SLOW_MOTION.seconds));
}

/** Where the crumpled plane is: it bounces back from the impact, and falls to whatever is below. */
export function crumpledPosition(flight: Flight, realAge: number, out: Point): Point {
  const { x, y, z } = worldPosition(flight.plane, out);
  const age = slowMotionSeconds(realAge);
  const height = Math.max(flight.collisionWorld.surfaceBelow(out) + 0.6, y + 3.5 * age - 4.5 * age * age);
  return setPoint(out, x, height, z - 0.6 - 4 * (1 - Math.exp(-4 * age)));
}

export function addCrashEffect(list: InstanceList, flight: Flight, paper: Paper, realAge: number): void {
  const { x, y, z } = worldPosition(flight.plane, position);
  const age = slowMotionSeconds(realAge);
  const floor = flight.collisionWorld.surfaceBelow(position);
  const spin = 1 - Math.exp(-1.5 * age);
  posePlane(instance, flight.kind, paper, crumpledPosition(flight, realAge, position));
  Object.assign(instance, {
    pitch: spin * 7,
    roll: spin * 5,
    animationParam: smoothstep(0, 0.1, age),
    scale: 1.5,
    // Foliage is drawn beyond its collider, and would swallow it.
    isOnTop: true,
  });
  list.add(instance);

  // The impact mark is a light starburst on a dark one, so that it shows against any background.
  const size = 2.6 * smoothstep(0, 0.2, realAge);
  list.add(poseSelfLit(instance, "starburst", x, y, z - IMPACT_MARK_OFFSET, PAPER.ink, size * 1.25));
  list.add(poseSelfLit(instance, "starburst", x, y, z - IMPACT_MARK_OFFSET - 0.1, PAPER.cream, size));

  const random = new Random(CONFETTI);
  const burst = 1 - Math.exp(-3.2 * age);
  for (let scrap = 0; scrap < CONFETTI; scrap++) {
    const rise = random.range(-4, 7) * burst - age * random.range(0.7, 2);
    const [across, back] = [random.spread(7) * burst, random.range(0.6, 7) * burst];
    poseSelfLit(
      instance,
      "scrap",
      x + across,
      Math.max(floor + 0.2, y + rise),
      z - back,
      random.pick(ACCENTS),
      random.range(0.9, 1.9),
    );
    instance.roll = age * random.spread(8);
    instance.pitch = age * random.spread(9);
    list.add(instance);
  }
}
