// Draws power-ups, steam vents, the marks for moves, and the ribbon that marks the player's best distance.

import { rowAt, TICK_RATE } from "../../city/grid.ts";
import { type Colour, PAPER } from "../../city/palette.ts";
import type { PowerUp, PowerUpKind, Vent } from "../../city/plan.ts";
import type { Route } from "../../city/route/route.ts";
import { STRETCHES } from "../../city/route/stretches.ts";
import type { Flight } from "../../flight/flight.ts";
import { smoothstep, wrap } from "../../math/scalar.ts";
import type { Point } from "../../math/shapes.ts";
import { TURN } from "../../math/trig.ts";
import { Instance, type InstanceList } from "../instances/instance.ts";
import { MASK_BITS } from "../layers/layer-ranges.ts";
import { poseSelfLit } from "./instance-poses.ts";
import { addStuntMark } from "./moves/stunt-marks.ts";

export const POWER_UP_COLOURS: Record<PowerUpKind, Colour> = {
  tape: PAPER.copper,
  paperclip: PAPER.magenta,
  gust: PAPER.navy,
};

/** Power-ups and vents scale up from nothing at this distance, in metres: two seconds ahead at top speed. */
const DRAW_DISTANCE = 120;

const PUFFS = 16;
const ARROWS = 3;
/** Solid steam would look like an obstacle, and hide real ones. */
const STEAM_OPACITY = 0.45;
const STEAM_SECONDS = 1.8;

/**
 * The angle between successive steam puffs, in revolutions. The golden angle spreads them evenly round the
 * column.
 */
const PUFF_TURNS = 0.382;

/**
 * The ribbon hangs above the highest camera, so that it never hides an obstacle: this many metres over the corridor's
 * ceiling, plus more for each unit of its scale.
 */
const RIBBON_HEADROOM = { fixed: 3.2, perScale: 5.8 } as const;

const instance = new Instance();

/**
 * The scale of a pickup at `z`: 0 beyond the draw distance, and 0 again close to the camera, where it would
 * block the view.
 */
function sizeAt(z: number, eye: Point): number {
  const distance = Math.abs(z - eye.z);
  return smoothstep(DRAW_DISTANCE, DRAW_DISTANCE * 0.8, distance) * smoothstep(4, 14, distance);
}

function addPickup(list: InstanceList): void {
  instance.maskBit = MASK_BITS.pickups;
  if (instance.scale > 0) list.add(instance);
}

function addPowerUp(list: InstanceList, { kind, x, y, z }: PowerUp, size: number, seconds: number): void {
  const height = y + 0.25 * Math.sin(seconds * 3);
  poseSelfLit(instance, kind, x, height, z, POWER_UP_COLOURS[kind], size);
  // The tape roll's model has its axis along x, so it gets an extra quarter turn to show its hole.
  instance.yaw = 0.45 * Math.sin(seconds * 2) + (kind === "tape" ? TURN / 4 : 0);
  instance.roll = kind === "paperclip" ? -0.5 : 0;
  addPickup(list);
  // A rosette behind the power-up makes its silhouette clear against any background.
  poseSelfLit(instance, "badge", x, height, z + 1.4, PAPER.cream, size * 2.9).roll = seconds * 0.8;
  addPickup(list);
  poseSelfLit(instance, "starburst", x, height, z + 1.5, POWER_UP_COLOURS[kind], size * 2.9).roll =
    seconds * 0.8;
  addPickup(list);
}

function addVent(list: InstanceList, { x, y, z, height }: Vent, size: number, seconds: number): void {
  poseSelfLit(instance, "vent", x, y, z, PAPER.autumn, size);
  addPickup(list);
  for (let puff = 0; puff < PUFFS; puff++) {
    const age = wrap(seconds / STEAM_SECONDS + puff / PUFFS, 1);
    const angle = (puff * PUFF_TURNS + age * 0.5) * TURN;
    const radius = 0.8 + 1.8 * age;
    const swell = Math.sqrt(Math.sin(age * Math.PI));
    poseSelfLit(
      instance,
      "steam",
      x + radius * Math.cos(angle),
      y + 1.5 + age * height,
      z + radius * Math.sin(angle),
      puff % 2 ? PAPER.cream : PAPER.ice,
      1.35 * swell * size,
    ).yaw = angle;
    instance.opacity = STEAM_OPACITY;
    addPickup(list);
  }
  for (let arrow = 0; arrow < ARROWS; arrow++) {
    const age = wrap(seconds / STEAM_SECONDS + arrow / ARROWS, 1);
    poseSelfLit(
      instance,
      "chevron",
      x,
      y + 1.5 + age * height,
      z - 3.5,
      PAPER.autumn,
      1.6 * Math.sqrt(Math.sin(age * Math.PI)) * size,
    );
    addPickup(list);
  }
}

export function addPowerUpsAndVents(list: InstanceList, flight: Flight, eye: Point, tick: number): void {
  const seconds = tick / TICK_RATE;
  for (let row = Math.max(0, rowAt(eye.z - DRAW_DISTANCE)); row <= rowAt(eye.z + DRAW_DISTANCE); row++) {
    const { powerUp, vents, stunt } = flight.city.layout(row);
    if (powerUp && !flight.pickups.isPowerUpTaken(row))
      addPowerUp(list, powerUp, sizeAt(powerUp.z, eye), seconds);
    if (stunt) addStuntMark(list, flight.city.route, stunt, (z) => sizeAt(z, eye), seconds);
    for (const vent of vents) addVent(list, vent, sizeAt(vent.z, eye), seconds);
  }
}

export function addRibbon(list: InstanceList, route: Route, distance: number, tick: number): void {
  const ceiling = route.ceiling(distance);
  const scale = ceiling / STRETCHES.street.ceiling;
  const { x, y } = route.toWorld(
    0,
    ceiling + RIBBON_HEADROOM.fixed + RIBBON_HEADROOM.perScale * scale,
    distance,
  );
  poseSelfLit(instance, "ribbon", x, y, distance, PAPER.red, scale).pitch = 0.12 * Math.sin(tick / 40);
  list.add(instance);
}
