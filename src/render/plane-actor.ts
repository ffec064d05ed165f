// How the plane looks: it banks and flexes with the stick, trails streamers, casts a shadow that
// tells its height, and at a crash crumples into a ball among confetti.

import { ACCENTS, PAPER } from "../city/palette.ts";
import type { Flight } from "../flight/flight.ts";
import { isRolling, type Plane } from "../flight/plane.ts";
import { Random } from "../math/random.ts";
import { clamp, lerp, smoothstep, wrap } from "../math/scalar.ts";
import { point, setPoint } from "../math/shapes.ts";
import { TURN } from "../math/trig.ts";
import { GAITS, Instance, type InstanceList, LOOKS } from "./instances/instance.ts";

const WING_TIP = { x: 1.5, y: 0.44, z: -1.33 } as const;
const CONFETTI = 70;
const SHADOW_TINT = 0x9096c8;

/** Nose up at rest, so that the camera sees the top of the wings. */
const TRIM = -0.13;

/** The shadow lands this far ahead for each metre of height, which keeps it on screen. */
const SHADOW_THROW = 2.1;

const instance = new Instance();
const spot = point();

export class PlaneActor {
  /** The plane between two ticks. */
  readonly plane: Plane;
  /** Seconds since the crash. */
  wreckAge = 0;
  private bank = 0;
  private flex = 0;

  constructor(readonly flight: Flight) {
    this.plane = { ...flight.plane };
  }

  /** `blend` is how far the clock has gone from the previous tick to the current one. */
  update(blend: number, elapsedSeconds: number): void {
    const { plane, flight } = this;
    const [from, to] = [flight.previous, flight.plane];
    const climbing = plane.vy;
    Object.assign(plane, to);
    for (const field of ["x", "y", "z", "vx", "vy", "tick"] as const)
      plane[field] = lerp(from[field], to[field], blend);
    plane.rollAge = Math.max(0, to.rollAge - 1 + blend);
    if (flight.crashedInto) this.wreckAge += elapsedSeconds;
    if (elapsedSeconds <= 0) return;

    // Banking leads the turn: it follows the sideways push as well as the sideways speed.
    const ease = 1 - Math.exp(-16 * elapsedSeconds);
    this.bank = lerp(this.bank, clamp(-plane.vx * 0.036 - (to.vx - from.vx) * 0.16, -1, 1), ease);
    this.flex = lerp(this.flex, clamp(((plane.vy - climbing) / elapsedSeconds) * 0.002, -0.12, 0.14), ease);
  }

  addTo(list: InstanceList): void {
    if (this.flight.crashedInto) {
      this.addWreck(list);
      return;
    }
    const { plane } = this;
    const { tuning } = this.flight;
    const progress = isRolling(plane, tuning) ? plane.rollAge / tuning.rollTicks : 0;
    const spin = -(plane.dodge || 1) * TURN * (1 - (1 - progress) ** 1.7);
    const roll = this.bank + spin + 0.03 * Math.sin(plane.tick / 19);
    const pitch = TRIM - Math.atan2(plane.vy, plane.speed) * 0.8;
    const yaw = Math.atan2(plane.vx, plane.speed) * 0.55;

    this.pose("plane", plane.x, plane.y, plane.z, GAITS.flex, roll);
    Object.assign(instance, { pitch, yaw, reach: this.flex });
    list.add(instance);

    const [sin, cos] = [Math.sin(roll), Math.cos(roll)];
    for (const side of [-1, 1]) {
      const x = side * WING_TIP.x * cos - WING_TIP.y * sin;
      const y = side * WING_TIP.x * sin + WING_TIP.y * cos;
      const tip = [x + WING_TIP.z * yaw, y - WING_TIP.z * pitch, WING_TIP.z - x * yaw] as const;
      this.pose("streamer", plane.x + tip[0], plane.y + tip[1], plane.z + tip[2], GAITS.trail, 0);
      Object.assign(instance, { colour: PAPER.cream, reach: -plane.vx * 0.005, spare: -plane.vy * 0.004 });
      list.add(instance);
    }
    this.addShadow(list, Math.abs(cos));
  }

  private pose(model: string, x: number, y: number, z: number, gait: number, roll: number): void {
    instance.reset(model, x, y, z, PAPER.red);
    instance.look = LOOKS.bright;
    instance.gait = gait;
    instance.roll = roll;
    instance.cycle = wrap(this.plane.tick / 9, 1);
  }

  private addShadow(list: InstanceList, width: number): void {
    const { plane } = this;
    const { course } = this.flight;
    const height = plane.y - course.surfaceBelow(plane);
    setPoint(spot, plane.x, plane.y, plane.z + height * SHADOW_THROW);
    instance.reset("shadow", spot.x, course.surfaceBelow(spot) + 0.7, spot.z, SHADOW_TINT);
    instance.scale = (0.85 + height * 0.035) * (0.7 + 0.3 * width);
    list.addShadow(instance);
  }

  private addWreck(list: InstanceList): void {
    const { plane, wreckAge: age } = this;
    const drop = Math.max(0.6 - plane.y, 3.5 * age - 4.5 * age * age);
    const bounce = 0.6 + 4 * (1 - Math.exp(-4 * age));
    this.pose("plane", plane.x, plane.y + drop, plane.z - bounce, GAITS.flex, age * 5);
    Object.assign(instance, { pitch: age * 7, spare: smoothstep(0, 0.16, age), scale: 1.25 });
    list.add(instance);

    const random = new Random(CONFETTI);
    const burst = 1 - Math.exp(-3.2 * age);
    for (let scrap = 0; scrap < CONFETTI; scrap++) {
      const sink = age * random.range(0.7, 2);
      const [x, y, z] = [
        random.spread(7) * burst,
        random.range(-4, 7) * burst - sink,
        -random.range(0.6, 7) * burst,
      ];
      this.pose(
        "scrap",
        plane.x + x,
        Math.max(0.2, plane.y + y),
        plane.z + z,
        GAITS.still,
        age * random.spread(8),
      );
      Object.assign(instance, {
        colour: random.pick(ACCENTS),
        pitch: age * random.spread(9),
        scale: random.range(0.9, 1.9),
      });
      list.add(instance);
    }
  }
}
