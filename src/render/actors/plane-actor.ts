// Draws a plane in flight: its banking and wing flex, its border, its streamers, its active power-ups, and a
// shadow on the ground below it when it flies low.

import { TICK_RATE } from "../../city/grid.ts";
import { PAPER } from "../../city/palette.ts";
import { turnRate } from "../../city/route/route.ts";
import type { Flight } from "../../flight/flight.ts";
import { PAPERS } from "../../flight/plane-kinds.ts";
import type { Plane } from "../../flight/plane-physics.ts";
import { clamp, lerp, smoothstep, wrap } from "../../math/scalar.ts";
import { type Point, point } from "../../math/shapes.ts";
import { TURN } from "../../math/trig.ts";
import { Instance, type InstanceList, ROLES, VERTEX_ANIMATIONS } from "../instances/instance.ts";
import { addCrashEffect } from "./crash-effect.ts";
import { type Paper, posePlane, poseSelfLit } from "./instance-poses.ts";
import { type MovePose, poseMoves } from "./moves/move-pose.ts";
import { addPlaneBorder, type BorderStyle } from "./plane-border.ts";
import { POWER_UP_COLOURS } from "./power-ups.ts";

/** The plane's pitch in level flight, in radians: nose up, so that the camera sees the top of the wings. */
const REST_PITCH = -0.24;

/** The shadow below the plane fades away between two heights, in metres. */
const CONTACT_SHADOW = { whole: 4, gone: 12, opacity: 0.4 } as const;

/** The bank in a bend, in radians for each radian a second of turn. */
const BEND_BANK = 3.2;

const INTERPOLATED_FIELDS = ["x", "y", "z", "vx", "vy", "tick"] as const;
const TORN_SCRAPS = 4;

const instance = new Instance();
const moves: MovePose = { roll: 0, pitch: 0, yaw: 0, flex: 0, edge: 0 };

export class PlaneActor {
  /** The plane's state, interpolated between the last two simulation ticks. */
  readonly plane: Plane;
  /** Its position in the world. */
  readonly position = point();
  /** The direction of the route at the plane, in radians. */
  readonly course = { pitch: 0, yaw: 0 };
  /** Seconds since the crash. */
  secondsSinceCrash = 0;
  /** The share of `REST_PITCH` to draw. A camera that is not behind the plane wants less. */
  noseUp = 1;
  private bank = 0;
  private flex = 0;
  /** The phase of the paper's flutter, from 0 to 1. */
  private flutter = 0;
  private readonly attitude = { pitch: REST_PITCH, yaw: 0, roll: 0 };

  constructor(
    readonly flight: Flight,
    private readonly paper: Paper = PAPERS[0],
  ) {
    this.plane = { ...flight.plane };
    this.followRoute();
  }

  /** Updates `position` and `course` from `plane`. */
  followRoute(): void {
    const { x, y, z } = this.plane;
    const { route } = this.flight.city;
    route.toWorld(x, y, z, this.position);
    this.course.pitch = -Math.atan(route.slopeY(z));
    this.course.yaw = Math.atan(route.slopeX(z));
  }

  /** `blend` is the interpolation factor, from 0 at the previous simulation tick to 1 at the current one. */
  update(blend: number, elapsedSeconds: number, reducedMotion = false): void {
    const { plane, flight, attitude } = this;
    const { previous: from, plane: to, tuning } = flight;
    const previousVy = plane.vy;
    Object.assign(plane, to);
    for (const field of INTERPOLATED_FIELDS) plane[field] = lerp(from[field], to[field], blend);
    plane.rollAge = Math.max(0, to.rollAge - 1 + blend);
    this.followRoute();
    if (flight.crashedInto) this.secondsSinceCrash += elapsedSeconds;
    if (elapsedSeconds <= 0) return;

    // The bank angle follows sideways acceleration as well as sideways speed, so that it anticipates the turn.
    const ease = 1 - Math.exp(-16 * elapsedSeconds);
    const bend = turnRate(flight.city.route, plane.z) * plane.speed * BEND_BANK;
    this.bank = lerp(this.bank, clamp(-plane.vx * 0.036 - (to.vx - from.vx) * 0.16 - bend, -1, 1), ease);
    // The wings bend under load, and shiver with the speed of a dive.
    const liveliness = reducedMotion ? 0 : 1;
    const load = clamp(((plane.vy - previousVy) / elapsedSeconds) * 0.0025, -0.14, 0.16);
    const shiver = 0.008 * Math.max(0, plane.surplus) * Math.sin(plane.tick * 0.9);
    poseMoves(plane, tuning, liveliness, moves);
    this.flex = lerp(this.flex, (load + shiver) * liveliness + moves.flex, ease);
    this.flutter = wrap(plane.tick / 9, 1) * liveliness;

    const sway = 0.03 * liveliness * Math.sin(plane.tick / 19) - 0.1 * flight.tornWing;
    attitude.roll = this.bank * (1 - 0.85 * moves.edge) + moves.roll + sway;
    attitude.pitch = REST_PITCH * this.noseUp - Math.atan2(plane.vy, plane.speed) * 0.8 + moves.pitch;
    attitude.yaw = Math.atan2(plane.vx, plane.speed) * 0.55 + moves.yaw;
  }

  addTo(list: InstanceList, eye: Point, border?: BorderStyle): void {
    if (this.flight.crashedInto) {
      addCrashEffect(list, this.flight, this.paper, this.secondsSinceCrash);
      return;
    }
    this.addBody(list);
    addPlaneBorder(list, instance, eye, border);
    for (const side of [-1, 1]) this.addTrail(list, side);
    this.addActivePowerUps(list);
    this.addContactShadow(list);
  }

  /** Adds only the plane's model, with no border, streamers or power-ups. */
  addBody(list: InstanceList, opacity = 1): void {
    const { kind, tornWing } = this.flight;
    Object.assign(posePlane(instance, kind, this.paper, this.position), this.attitude);
    instance.pitch += this.course.pitch;
    instance.yaw += this.course.yaw;
    instance.opacity = opacity;
    instance.castsShadow = opacity === 1;
    instance.amplitude = this.flex;
    instance.cycle = this.flutter;
    if (tornWing !== 0) {
      instance.animation = VERTEX_ANIMATIONS.torn;
      instance.animationParam = tornWing / kind.wingTip[0];
    }
    instance.isOnTop = opacity === 1;
    list.add(instance);
  }

  /** Sets up the shared instance at a point in the plane's local space. */
  private attach(
    model: string,
    across: number,
    up: number,
    along: number,
    colour: number,
    scale = 1,
  ): Instance {
    const { position, course, attitude } = this;
    const { roll } = attitude;
    const [pitch, yaw] = [attitude.pitch + course.pitch, attitude.yaw + course.yaw];
    const x = across * Math.cos(roll) - up * Math.sin(roll);
    const y = across * Math.sin(roll) + up * Math.cos(roll);
    const z = y * Math.sin(pitch) + along * Math.cos(pitch);
    return poseSelfLit(
      instance,
      model,
      position.x + x * Math.cos(yaw) + z * Math.sin(yaw),
      position.y + y * Math.cos(pitch) - along * Math.sin(pitch),
      position.z + z * Math.cos(yaw) - x * Math.sin(yaw),
      colour,
      scale,
    );
  }

  /** Adds what trails from one wing: a streamer if it is intact, or scraps of paper if it is torn. */
  private addTrail(list: InstanceList, side: number): void {
    const { plane, flight } = this;
    const [x, y, z] = flight.kind.wingTip;
    if (side === flight.tornWing) {
      for (let scrap = 0; scrap < TORN_SCRAPS; scrap++) {
        const age = wrap(plane.tick / 30 + scrap / TORN_SCRAPS, 1);
        this.attach(
          "scrap",
          side * (x * 0.7 + age * 0.5),
          0,
          z - age * 4,
          PAPER[this.paper.colour],
          1.2 * (1 - age),
        );
        instance.roll = age * 9 + scrap;
        list.add(instance);
      }
      return;
    }
    // Streamers turn yellow while the score multiplier is above 2.
    this.attach(
      "streamer",
      side * x,
      y + this.flex * x * x,
      z,
      flight.multiplier > 2 ? PAPER.yellow : PAPER.cream,
    );
    Object.assign(instance, this.course);
    instance.animation = VERTEX_ANIMATIONS.trail;
    instance.cycle = this.flutter;
    instance.amplitude = -plane.vx * 0.005;
    instance.animationParam = -plane.vy * 0.004;
    list.add(instance);
  }

  /** Active power-ups orbit the plane, and shrink as they run out. */
  private addActivePowerUps(list: InstanceList): void {
    const { hasShield, magnetLeft, gustLeft, isInvulnerable, tally } = this.flight;
    if (hasShield) this.addOrbiter(list, "tape", 0, 1);
    if (magnetLeft > 0) this.addOrbiter(list, "paperclip", 1 / 3, smoothstep(0, 0.25, magnetLeft));
    if (gustLeft > 0) this.addOrbiter(list, "gust", 2 / 3, smoothstep(0, 0.25, gustLeft));
    // The starburst shows invulnerability from a power-up. It is not drawn for the grace period after a start
    // in mid-city.
    if (!isInvulnerable || tally.powerUps === 0) return;
    const size = gustLeft > 0 ? 1.2 + smoothstep(0, 0.25, gustLeft) : 2.2;
    this.attach("starburst", 0, 0, 0.8, gustLeft > 0 ? POWER_UP_COLOURS.gust : POWER_UP_COLOURS.tape, size);
    instance.roll = this.plane.tick / 40;
    list.add(instance);
  }

  private addOrbiter(
    list: InstanceList,
    kind: keyof typeof POWER_UP_COLOURS,
    phase: number,
    size: number,
  ): void {
    const { x, y, z } = this.position;
    const angle = (phase + this.plane.tick / (2 * TICK_RATE)) * TURN;
    poseSelfLit(
      instance,
      kind,
      x + 2.1 * Math.cos(angle),
      y + 0.2,
      z + 2.1 * Math.sin(angle),
      POWER_UP_COLOURS[kind],
      0.24 * size,
    );
    if (kind === "tape") instance.yaw = 1.2;
    instance.isOnTop = true;
    list.add(instance);
  }

  /** Unlike the sun's, this shadow is straight below the plane, and is there on every tier and in a tunnel. */
  private addContactShadow(list: InstanceList): void {
    const { position, flight, attitude, course } = this;
    const surface = flight.collisionWorld.surfaceBelow(position);
    const strength = smoothstep(CONTACT_SHADOW.gone, CONTACT_SHADOW.whole, position.y - surface);
    if (strength === 0) return;
    instance.reset(
      flight.kind.model,
      position.x,
      Math.min(surface + 0.7, position.y - 0.4),
      position.z,
      PAPER.ink,
    );
    instance.role = ROLES.unlit;
    instance.opacity = CONTACT_SHADOW.opacity * strength;
    instance.yaw = attitude.yaw + course.yaw;
    list.add(instance);
  }
}
