// Lists the updraught's fan, and the paper that it blows up the rise, as instances for one frame.

import {
  fanHub,
  planWindborne,
  riseStart,
  UPDRAUGHT_LENGTH,
  type Windborne,
} from "../../city/aloft/updraught.ts";
import type { City } from "../../city/city.ts";
import { TICK_RATE } from "../../city/grid.ts";
import { gap, smoothstep, wrap } from "../../math/scalar.ts";
import { point } from "../../math/shapes.ts";
import { TURN } from "../../math/trig.ts";
import { MASK_BITS } from "../layers/layer-ranges.ts";
import type { View } from "../view.ts";
import { Instance, type InstanceList, ROLES, VERTEX_ANIMATIONS } from "./instance.ts";

/** The updraught is listed from this many metres away. It grows to full size over the first quarter. */
const DRAW_DISTANCE = 420;

const FAN_TURNS_PER_SECOND = 0.9;

/** How far a streamer waves, as a fraction of its length, and how many times a second. */
const FLUTTER = { amplitude: 0.1, rate: 1.1 } as const;

const instance = new Instance();
const position = point();

export class UpdraughtMovers {
  private readonly windborne: readonly Windborne[];

  constructor(
    private readonly city: City,
    private readonly view: View,
    private readonly list: InstanceList,
  ) {
    this.windborne = planWindborne(city.seed);
  }

  add(tick: number): void {
    const { pose, hazeEnd } = this.view;
    const range = Math.min(DRAW_DISTANCE, hazeEnd);
    const [first, last] = this.view.rowsInView(range);
    for (let row = first; row <= last; row++) {
      const start = riseStart(this.city.route, row);
      if (start === null) continue;
      const seconds = tick / TICK_RATE;
      const size = smoothstep(range, range * 0.75, gap(pose.z, start, start + UPDRAUGHT_LENGTH));
      this.addFan(start, seconds, size);
      for (const each of this.windborne) this.addWindborne(each, start, seconds, size);
      return;
    }
  }

  private addFan(start: number, seconds: number, size: number): void {
    const { route } = this.city;
    const { x, y, z } = fanHub(route, start, position);
    // The fan lies in the slope. An instance applies roll, pitch and then yaw, so only roll can spin it: the
    // models face along z.
    instance.reset("fan-guard", x, y, z, 0);
    instance.scale = size;
    instance.pitch = TURN / 4 - Math.atan(route.slopeY(z));
    this.list.add(instance);
    instance.model = "fan-rotor";
    instance.roll = wrap(seconds * FAN_TURNS_PER_SECOND, 1) * TURN;
    this.list.add(instance);
  }

  private addWindborne(each: Windborne, start: number, seconds: number, size: number): void {
    const { route } = this.city;
    const { pose } = this.view;
    const t = wrap(each.phase + (each.speed * seconds) / UPDRAUGHT_LENGTH, 1);
    const { x, y, z } = route.toWorld(each.x, each.y, start + t * UPDRAUGHT_LENGTH, position);
    instance.reset(each.model, x, y, z, each.colour);
    // It shrinks away at both ends of the rise, and before it can fill the picture.
    const distance = Math.hypot(x - pose.x, y - pose.y, z - pose.z);
    instance.scale =
      each.scale *
      size *
      smoothstep(0.5, 0.4, Math.abs(t - 0.5)) *
      smoothstep(6, 20 + 6 * each.scale, distance);
    instance.role = ROLES.bright;
    instance.castsShadow = false;
    const climb = Math.atan(route.slopeY(z));
    if (each.model === "chevron") {
      instance.pitch = TURN / 4 - climb;
    } else if (each.model === "paper-streamer") {
      instance.roll = climb;
      instance.yaw = Math.atan(route.slopeX(z)) - TURN / 4;
      instance.animation = VERTEX_ANIMATIONS.flutter;
      instance.amplitude = FLUTTER.amplitude;
      instance.cycle = wrap(each.phase * 7 + seconds * FLUTTER.rate, 1);
    } else {
      instance.roll = (each.phase + t) * 3 * TURN;
      instance.yaw = (each.phase * 5 + t) * 2 * TURN;
      instance.maskBit = MASK_BITS.pickups;
    }
    if (instance.scale > 0) this.list.add(instance);
  }
}
