// A crash: a beat of slow motion, the plane crumpling into a ball among confetti, and a mark that
// stays on what it hit.

import { ACCENTS, PAPER } from "../../city/palette.ts";
import type { Flight } from "../../flight/flight.ts";
import { Random } from "../../math/random.ts";
import { smoothstep } from "../../math/scalar.ts";
import { point, setPoint } from "../../math/shapes.ts";
import { Instance, type InstanceList } from "../instances/instance.ts";
import { type Paper, posePlane, poseSelfLit } from "./instance-poses.ts";

const CONFETTI = 70;

/** Time runs at this share of its speed for the first moments. */
const SLOW_MOTION = { share: 0.22, seconds: 0.4 } as const;

/** The mark stands this far back from the plane, clear of the face that was hit. */
const IMPACT_MARK_OFFSET = 1.4;

const instance = new Instance();
const position = point();

/** The seconds that have passed in the picture, `age` real seconds after a crash. */
function slowMotionSeconds(age: number): number {
  return age - Math.min(age, SLOW_MOTION.seconds) * (1 - SLOW_MOTION.share);
}

/** The seconds that the city has moved on by then. It coasts to a stop, so what was hit stays put. */
export function worldSecondsAfterCrash(age: number): number {
  return SLOW_MOTION.share * SLOW_MOTION.seconds * (1 - Math.exp(-age / SLOW_MOTION.seconds));
}

export function addCrashEffect(list: InstanceList, flight: Flight, paper: Paper, realAge: number): void {
  const { x, y, z } = flight.plane;
  const age = slowMotionSeconds(realAge);
  const floor = flight.collisionWorld.surfaceBelow(flight.plane);
  const height = Math.max(floor + 0.6, y + 3.5 * age - 4.5 * age * age);
  const spin = 1 - Math.exp(-1.5 * age);
  posePlane(
    instance,
    flight.kind,
    paper,
    setPoint(position, x, height, z - 0.6 - 4 * (1 - Math.exp(-4 * age))),
  );
  Object.assign(instance, {
    pitch: spin * 7,
    roll: spin * 5,
    animationParam: smoothstep(0, 0.1, age),
    scale: 1.5,
  });
  list.add(instance);

  // Two colours, so that one of them shows against anything.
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
      Math.max(0.2, y + rise),
      z - back,
      random.pick(ACCENTS),
      random.range(0.9, 1.9),
    );
    instance.roll = age * random.spread(8);
    instance.pitch = age * random.spread(9);
    list.add(instance);
  }
}
