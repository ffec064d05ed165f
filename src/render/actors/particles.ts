// Particle effects round the plane: an expanding ring for each flight event, collected stars flying into the
// plane, and the airflow. All are positioned relative to the plane, and come from fixed-size pools.

import { type Colour, PAPER } from "../../city/palette.ts";
import { EVENT } from "../../flight/events.ts";
import type { Flight } from "../../flight/flight.ts";
import type { Point } from "../../math/shapes.ts";
import { TURN } from "../../math/trig.ts";
import { Instance, type InstanceList } from "../instances/instance.ts";
import { addAirflow } from "./airflow.ts";
import { poseSelfLit } from "./instance-poses.ts";
import { addMoveEffects, addPullOutCue } from "./moves/move-effects.ts";
import type { PlaneActor } from "./plane-actor.ts";
import { POWER_UP_COLOURS } from "./power-ups.ts";

interface Ring {
  events: number;
  model: string;
  colour: Colour;
  pieces: number;
  size: number;
  /** The ring's final radius, in metres. */
  radius: number;
}

const RINGS: readonly Ring[] = [
  { events: EVENT.nearMiss, model: "scrap", colour: PAPER.cream, pieces: 10, size: 1.5, radius: 3.2 },
  { events: EVENT.thread, model: "chevron", colour: PAPER.yellow, pieces: 8, size: 0.36, radius: 4.2 },
  { events: EVENT.knifeEdge, model: "chevron", colour: PAPER.magenta, pieces: 12, size: 0.44, radius: 5 },
  { events: EVENT.skim, model: "chevron", colour: PAPER.magenta, pieces: 10, size: 0.4, radius: 4.6 },
  { events: EVENT.trail, model: "star", colour: PAPER.yellow, pieces: 7, size: 0.34, radius: 3.6 },
  { events: EVENT.graze | EVENT.bump, model: "scrap", colour: PAPER.red, pieces: 18, size: 2.2, radius: 4 },
  {
    events: EVENT.tape | EVENT.shieldUsed,
    model: "scrap",
    colour: POWER_UP_COLOURS.tape,
    pieces: 16,
    size: 2.2,
    radius: 4,
  },
  {
    events: EVENT.paperclip,
    model: "paperclip",
    colour: POWER_UP_COLOURS.paperclip,
    pieces: 6,
    size: 0.3,
    radius: 4,
  },
  { events: EVENT.gust | EVENT.vent, model: "steam", colour: PAPER.cream, pieces: 9, size: 0.45, radius: 4 },
];

const RING_TICKS = 28;
const STAR_TICKS = 14;

/** The size of the pool of collected stars: more than the paperclip (a magnet) can pull in at once. */
const MAX_STARS = 8;

const instance = new Instance();

export class Particles {
  /** The tick on which each ring in `RINGS` was last triggered. */
  private readonly ringStartTicks = RINGS.map(() => -Infinity);
  /** Each collected star's position relative to the plane, and the tick, when it was collected. */
  private readonly stars = Array.from({ length: MAX_STARS }, () => ({ x: 0, y: 0, z: 0, tick: -Infinity }));
  private nextStar = 0;

  /** Starts particles for the flight's latest events. Call it after every simulation tick. */
  onTick({ events, collectedStars, plane }: Flight): void {
    if (events === 0) return;
    RINGS.forEach((ring, index) => {
      if (events & ring.events) this.ringStartTicks[index] = plane.tick;
    });
    for (const { x, y, z } of collectedStars) {
      this.stars[this.nextStar++ % MAX_STARS] = {
        x: x - plane.x - plane.routeX,
        y: y - plane.y - plane.routeY,
        z: z - plane.z,
        tick: plane.tick,
      };
    }
  }

  addTo(list: InstanceList, actor: PlaneActor, reducedMotion: boolean): void {
    const { plane, position } = actor;
    RINGS.forEach((ring, index) => {
      const age = (plane.tick - (this.ringStartTicks[index] ?? -Infinity)) / RING_TICKS;
      if (age > 0 && age < 1) addRing(list, ring, position, age, reducedMotion);
    });
    for (const { x, y, z, tick } of this.stars) {
      const left = Math.min(1, 1 - (plane.tick - tick) / STAR_TICKS);
      if (left <= 0) continue;
      poseSelfLit(
        instance,
        "star",
        position.x + x * left,
        position.y + y * left,
        position.z + z * left,
        PAPER.yellow,
        0.55 * left,
      );
      instance.roll = (1 - left) * 4;
      list.add(instance);
    }
    addPullOutCue(list, actor);
    if (reducedMotion) return;
    addAirflow(list, actor);
    addMoveEffects(list, actor);
  }
}

/** Adds one ring's particles. With reduced motion (`isStill`) they shrink without moving outwards. */
function addRing(list: InstanceList, ring: Ring, { x, y, z }: Point, age: number, isStill: boolean): void {
  const spread = isStill ? 0.7 : 1 - 0.7 * (1 - age) ** 3;
  for (let piece = 0; piece < ring.pieces; piece++) {
    const angle = (piece / ring.pieces) * TURN;
    const radius = ring.radius * spread * (piece % 2 ? 1 : 0.85);
    poseSelfLit(
      instance,
      ring.model,
      x + radius * Math.cos(angle),
      y + radius * Math.sin(angle) * 0.8,
      z,
      ring.colour,
      ring.size * (1 - age * age),
    );
    instance.roll = angle - TURN / 4;
    list.add(instance);
  }
}
