// Lists the city's moving objects as instances for one frame: hazards, stars, and harmless movers such as
// traffic and birds. After dusk it lists the lights too.

import { planLargeMovers, planSmallMovers } from "../../city/ambient-movers.ts";
import type { City } from "../../city/city.ts";
import { CHUNK, TICK_RATE } from "../../city/grid.ts";
import { followRoute, hazardRoll, placeHazard } from "../../city/hazard-movement.ts";
import type { Mover } from "../../city/mover.ts";
import { PAPER } from "../../city/palette.ts";
import type { Hazard } from "../../city/plan.ts";
import { BoundedCache } from "../../math/bounded-cache.ts";
import { smoothstep, wrap } from "../../math/scalar.ts";
import { point } from "../../math/shapes.ts";
import { TURN } from "../../math/trig.ts";
import type { FrameContent } from "../frame-content.ts";
import { MASK_BITS } from "../layers/layer-ranges.ts";
import type { CityLights } from "../lights/city-lights.ts";
import type { View } from "../view.ts";
import { Instance, type InstanceList, ROLES, VERTEX_ANIMATIONS } from "./instance.ts";
import { starOpacity } from "./star-opacity.ts";
import { GOLDEN_RATIO, thinned } from "./thinning.ts";
import { TrafficMovers } from "./traffic-movers.ts";
import { UpdraughtMovers } from "./updraught-movers.ts";

/** The scale of a star's model, which makes it about a metre in radius. */
const STAR_SIZE = 0.8;

/** A hazard's model may stick out this far beyond its colliders, in metres. */
const OVERHANG = 4;

const instance = new Instance();
const position = point();

export class CityMovers {
  private readonly smallMovers = new BoundedCache(64, (row) => planSmallMovers(this.city, row));
  private readonly largeMovers = new BoundedCache(64, (row) => planLargeMovers(this.city, row));
  private readonly reaches = new WeakMap<Hazard, number>();
  private readonly traffic: TrafficMovers;
  private readonly updraught: UpdraughtMovers;

  constructor(
    readonly city: City,
    private readonly view: View,
    private readonly list: InstanceList,
    private readonly lights: CityLights,
  ) {
    this.traffic = new TrafficMovers(city, view, list, lights);
    this.updraught = new UpdraughtMovers(city, view, list);
  }

  /** `effects` is the fraction of the small harmless movers to draw, from 0 to 1. */
  add({ tick, planeZ, isTaken, planeLight }: FrameContent, effects: number): void {
    this.addStars(tick, isTaken);
    this.addHazards(tick, planeZ);
    this.addAmbientMovers(tick, effects);
    this.addMovers(this.city.leaders(planeZ), tick, effects);
    this.traffic.add(tick, effects);
    this.updraught.add(tick);
    this.lights.addTunnelLamps();
    if (!this.isDark) return;
    this.lights.addRows();
    if (planeLight) this.lights.addPlaneLight(planeLight);
  }

  private get isDark(): boolean {
    return this.view.dayNight.darkness > 0;
  }

  private addHazards(tick: number, planeZ: number): void {
    const [first, last] = this.view.rowsInView(this.view.hazeEnd);
    const { route } = this.city;
    const { nearFade } = this.view;
    // A train may have travelled up to two rows from its own.
    for (let row = first - 1; row <= last + 1; row++) {
      for (const hazard of this.city.layout(row).hazards) {
        placeHazard(hazard, tick, planeZ, position);
        followRoute(hazard, route.x(position.z), route.y(position.z), position);
        instance.reset(hazard.model, position.x, position.y, position.z, hazard.colour);
        instance.scale = hazard.scale;
        instance.role = ROLES.obstacle;
        const reach = this.reachOf(hazard);
        instance.isPassing = nearFade.reaches({ z0: position.z - reach });
        if (nearFade.hides({ z1: position.z + reach + OVERHANG })) instance.opacity = 0;
        // A hazard leans about the world's z axis, but an instance applies roll before yaw, so the lean is
        // split into roll and pitch.
        const lean = hazardRoll(hazard, tick) * TURN;
        instance.yaw = hazard.turns * TURN;
        instance.roll = lean * Math.cos(instance.yaw);
        instance.pitch = -lean * Math.sin(instance.yaw);
        if (hazard.routeAtRest) this.layAlongTrack(route.slopeX(position.z));
        this.list.add(instance);
        if (this.isDark)
          this.lights.addCarried(instance, nearFade.opacityAt(position.x, position.y, position.z + reach));
      }
    }
  }

  /** How far a hazard's colliders reach along z from its origin, either way, in metres. */
  private reachOf(hazard: Hazard): number {
    let reach = this.reaches.get(hazard);
    if (reach === undefined) {
      reach = Math.max(
        0,
        ...this.city.solidsOf(hazard).map(({ z, half }) => Math.abs(z - hazard.z) + half.z),
      );
      this.reaches.set(hazard, reach);
    }
    return reach;
  }

  /** On a bend a train is sheared instead of turned, because that is the shape of its collider. */
  private layAlongTrack(slope: number): void {
    instance.animation = VERTEX_ANIMATIONS.shear;
    instance.amplitude = slope * Math.cos(instance.yaw) ** 2;
    instance.animationParam = -slope * Math.sin(instance.yaw) ** 2;
    this.lights.addTrainLamps(instance, slope);
  }

  private addStars(tick: number, isTaken: FrameContent["isTaken"]): void {
    const { pose, frustum, hazeEnd, pickupDistance, focus } = this.view;
    const end = Math.min(pickupDistance, hazeEnd);
    const [first, last] = this.view.rowsInView(end);
    for (let row = first; row <= last; row++) {
      this.city.layout(row).stars.forEach(({ x, y, z }, index) => {
        if (isTaken(row, index)) return;
        const distance = Math.hypot(x - pose.x, y - pose.y, z - pose.z);
        instance.reset("star", x, y, z, PAPER.yellow);
        // A star scales up as it comes into range. If missed, it shrinks away before it can block the
        // camera's view.
        instance.scale =
          STAR_SIZE *
          smoothstep(end * 0.97, end * 0.8, distance) *
          smoothstep(7, 16, frustum.depthOf(x, y, z));
        instance.opacity = starOpacity(focus, pose, tick, instance, instance.scale);
        instance.yaw = 0.7 * Math.sin(tick / 22 + z * 0.12);
        instance.role = ROLES.bright;
        instance.maskBit = MASK_BITS.pickups;
        this.list.add(instance);
      });
    }
  }

  private addAmbientMovers(tick: number, effects: number): void {
    const { view } = this;
    const [first, last] = view.rowsInView(view.hazeEnd);
    const [firstSmall, lastSmall] = view.rowsInView(
      Math.min(view.hazeEnd, view.decorationDistance + CHUNK / 4),
    );
    for (let row = first; row <= last; row++) {
      this.addMovers(this.largeMovers.get(row), tick, effects);
      if (row >= firstSmall && row <= lastSmall) this.addMovers(this.smallMovers.get(row), tick, effects);
    }
  }

  private addMovers(movers: readonly Mover[], tick: number, effects: number): void {
    movers.forEach((mover, index) => {
      // All bunting shares one rank, so it disappears together. Otherwise part of a string would be left
      // hanging in mid-air.
      const rank = mover.animation === "dangle" ? 0.4 : index * GOLDEN_RATIO;
      const size = mover.large ? 1 : thinned(rank, effects);
      if (size > 0) this.addMover(mover, tick, size);
    });
  }

  private addMover(mover: Mover, tick: number, size: number): void {
    instance.reset(mover.model, mover.x, mover.y, mover.z, mover.colour);
    instance.scale = mover.scale * size;
    instance.yaw = mover.turns * TURN;
    instance.animation = VERTEX_ANIMATIONS[mover.animation];
    instance.amplitude = mover.amplitude;
    // The animation phase is wrapped to 0 to 1 here in double precision, so that the shader loses no
    // precision on a long flight.
    instance.cycle = wrap(mover.phase + (mover.rate * tick) / TICK_RATE, 1);
    instance.role = mover.large ? ROLES.scenery : ROLES.decoration;
    instance.maskBit = mover.large ? MASK_BITS.large : MASK_BITS.decoration;
    this.list.add(instance);
    if (this.isDark) this.lights.addCarried(instance, size);
  }
}
