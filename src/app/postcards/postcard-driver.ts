// Runs a postcard's flight in real time, and throws confetti when it lands.

import { TICK_RATE } from "../../city/grid.ts";
import { ACCENTS } from "../../city/palette.ts";
import { Random } from "../../math/random.ts";
import type { PostcardFlight } from "../../postcards/postcard-flight.ts";
import { poseSelfLit } from "../../render/actors/instance-poses.ts";
import { Instance, type InstanceList } from "../../render/instances/instance.ts";
import { FlightDriver } from "../run/flight-driver.ts";

const SCRAPS = 60;

/** The confetti goes up this long after the plane arrives, when it has nearly stopped. */
const DELAY_SECONDS = 0.45;

const instance = new Instance();

export class PostcardDriver extends FlightDriver<PostcardFlight> {
  override addActors(list: InstanceList): void {
    super.addActors(list);
    const { outcome, endTick } = this.flight;
    const age = (this.tick - (endTick ?? Infinity)) / TICK_RATE - DELAY_SECONDS;
    if (outcome !== "landed" || age <= 0 || this.options.reducedMotion) return;
    const { x, y, z } = this.actor.position;
    const random = new Random(SCRAPS);
    const burst = 1 - Math.exp(-3.5 * age);
    for (let scrap = 0; scrap < SCRAPS; scrap++) {
      const [across, along] = [random.spread(6) * burst, random.range(-3, 4) * burst];
      const up = Math.max(0, random.range(2, 8) * burst - age * random.range(0.8, 2));
      poseSelfLit(
        instance,
        "scrap",
        x + across,
        y + up,
        z + along,
        random.pick(ACCENTS),
        burst * random.range(0.8, 1.6),
      );
      instance.roll = age * random.spread(8);
      instance.pitch = age * random.spread(9);
      list.add(instance);
    }
  }
}
