// Marks each place that is built for a move: arrows that point into a slot, a ring to swoop at, and a lane of
// arrows to skim along.

import { PAPER } from "../../../city/palette.ts";
import type { Stunt } from "../../../city/plan.ts";
import type { Route } from "../../../city/route/route.ts";
import { STRETCHES } from "../../../city/route/stretches.ts";
import { wrap } from "../../../math/scalar.ts";
import { TURN } from "../../../math/trig.ts";
import { Instance, type InstanceList } from "../../instances/instance.ts";
import { MASK_BITS } from "../../layers/layer-ranges.ts";
import { poseSelfLit } from "../instance-poses.ts";

/** Every place for a move has this colour. A slot's walls have it, so its arrows are cream. */
export const MOVE_COLOUR = PAPER.magenta;

const RING = { arrows: 10, radius: 5 } as const;
const LANE = { arrows: 6, metres: 34 } as const;

const instance = new Instance();

/** `sizeAt` scales the mark in from the distance, and away again near the camera. */
export function addStuntMark(
  list: InstanceList,
  route: Route,
  stunt: Stunt,
  sizeAt: (z: number) => number,
  seconds: number,
): void {
  const arrow = (x: number, y: number, z: number, scale: number): Instance => {
    const along = stunt.z + z;
    const shift = route.x(along) - route.x(stunt.z);
    poseSelfLit(
      instance,
      "chevron",
      stunt.x + shift + x,
      stunt.y + y,
      along,
      stunt.move === "knifeEdge" ? PAPER.cream : MOVE_COLOUR,
      scale * sizeAt(along),
    );
    instance.maskBit = MASK_BITS.pickups;
    instance.castsShadow = false;
    return instance;
  };
  const add = (): void => {
    if (instance.scale > 0) list.add(instance);
  };
  if (stunt.move === "knifeEdge") {
    for (let index = 0; index < 6; index++) {
      const side = index % 2 ? 1 : -1;
      arrow(side * (2.9 + 0.35 * Math.sin(seconds * 6)), 4 * (Math.floor(index / 2) - 1), -0.5, 1.1).roll =
        (side * TURN) / 4;
      add();
    }
  } else if (stunt.move === "swoop") {
    for (let index = 0; index < RING.arrows; index++) {
      const angle = (index / RING.arrows + seconds / 9) * TURN;
      arrow(RING.radius * Math.sin(angle), 0.9, RING.radius * Math.cos(angle), 1.2).yaw = angle + TURN / 2;
      instance.pitch = TURN / 4;
      add();
    }
    for (let index = 0; index < 3; index++) {
      const age = wrap(seconds + index / 3, 1);
      arrow(0, 4.5 - 3.5 * age, 0, 1.3 * Math.sin(age * Math.PI)).roll = TURN / 2;
      add();
    }
  } else {
    // Over water the place is at the corridor's floor, so the lane lies lower.
    const y = stunt.y - route.y(stunt.z) > STRETCHES.street.floor ? 0.5 : -1.3;
    for (let index = 0; index < LANE.arrows; index++) {
      const age = wrap(seconds / 4 + index / LANE.arrows, 1);
      arrow(0, y, age * LANE.metres, 1.7 * Math.min(1, 6 * age, 6 * (1 - age))).pitch = 0.21 * TURN;
      add();
    }
  }
}
