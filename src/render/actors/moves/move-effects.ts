// What a move leaves in the air: sparks from a slot's walls, a swoop's burst and vapour, and a skim's wake. Like the
// pose, these depend only on the plane's state.

import { type Colour, PAPER } from "../../../city/palette.ts";
import { RIDE_HEIGHT, senseAir } from "../../../flight/advance-plane.ts";
import type { Flight } from "../../../flight/flight.ts";
import { flingStrength } from "../../../flight/moves/swoop.ts";
import type { Plane } from "../../../flight/plane-physics.ts";
import { hash } from "../../../math/random.ts";
import { smoothstep, wrap } from "../../../math/scalar.ts";
import { point } from "../../../math/shapes.ts";
import { TURN } from "../../../math/trig.ts";
import { Instance, type InstanceList } from "../../instances/instance.ts";
import { poseSelfLit } from "../instance-poses.ts";
import { MOVE_COLOUR } from "./stunt-marks.ts";

interface Flyer {
  plane: Plane;
  flight: Flight;
}

/** Pieces trail for this many metres. Any longer, and they would fill the camera. */
const TRAIL_METRES = 6;
const PIECES = 12;
const BURST = { ticks: 26, pieces: 12 } as const;

/** The cue to pull out shows this many seconds early, which is about a player's reaction time. */
const CUE_LEAD_SECONDS = 0.25;

const instance = new Instance();
const place = point();

/** Sets up the shared instance at an offset from the plane, along the route. */
function piece(
  { plane, flight }: Flyer,
  model: string,
  x: number,
  y: number,
  behind: number,
  colour: Colour,
  size: number,
): Instance {
  flight.city.route.toWorld(plane.x + x, plane.y + y, plane.z - behind, place);
  poseSelfLit(instance, model, place.x, place.y, place.z, colour, size).castsShadow = false;
  return instance;
}

/** Calls `add` for a stream of pieces on each side, with each one's age and a random number, both from 0 to 1. */
function stream({ tick }: Plane, add: (side: number, age: number, random: number) => void): void {
  for (let index = 0; index < 2 * PIECES; index++) {
    const phase = tick / 22 + index / (2 * PIECES);
    add(index % 2 ? 1 : -1, wrap(phase, 1), (hash(index, Math.floor(phase)) & 255) / 255);
  }
}

function addSparks(list: InstanceList, flyer: Flyer): void {
  const grown = smoothstep(0, 4, flyer.plane.slotted);
  stream(flyer.plane, (side, age, random) => {
    const colour = random < 0.5 ? PAPER.yellow : PAPER.cream;
    const [x, y] = [(random - 0.5) * 1.8 * age, side * (1.5 + 1.3 * age * random)];
    piece(flyer, "star", x, y, 1 + age * TRAIL_METRES, colour, 0.2 * grown * (1 - age)).roll =
      9 * age + random;
    list.add(instance);
  });
}

function addSwoop(list: InstanceList, flyer: Flyer): void {
  const { plane, flight } = flyer;
  const strength = flingStrength(plane, flight.tuning);
  stream(plane, (side, age, random) => {
    const [x, y] = [side * (1.5 + 0.3 * age), 0.3 - (age * TRAIL_METRES * plane.vy) / plane.speed];
    const colour = random < 0.4 ? MOVE_COLOUR : PAPER.cream;
    list.add(
      piece(flyer, "steam", x, y, 1.4 + age * TRAIL_METRES, colour, 0.2 * strength * Math.sin(age * Math.PI)),
    );
  });
  const age = (flight.tuning.flingTicks - plane.fling) / BURST.ticks;
  for (let index = 0; age < 1 && index < BURST.pieces; index++) {
    const [angle, radius] = [(index / BURST.pieces) * TURN, 1.5 + 4.5 * (1 - (1 - age) ** 3)];
    const [x, y] = [radius * Math.cos(angle), 0.55 * radius * Math.sin(angle) - 3 * age];
    list.add(piece(flyer, "steam", x, y, 2 * age, PAPER.cream, 0.6 * (1 - age * age)));
  }
}

function addWake(list: InstanceList, flyer: Flyer): void {
  const { plane, flight } = flyer;
  const isWater = flight.collisionWorld.roofBelow(plane) === -Infinity;
  const depth = isWater ? plane.y : RIDE_HEIGHT;
  const grown = smoothstep(-0.3 * flight.tuning.skimMetres, flight.tuning.skimMetres, plane.skimmed);
  stream(plane, (side, age, random) => {
    const x = side * (0.7 + (1.6 + 1.4 * random) * age);
    const y = depth * ((2.6 + random) * age * (1 - age) - 0.9);
    const colour = random < 0.6 ? PAPER.cream : PAPER.ice;
    const size = (isWater ? 0.42 : 0.3) * grown * Math.sqrt(Math.sin(age * Math.PI));
    piece(flyer, "steam", x, y, age * TRAIL_METRES - 1.5, colour, size).yaw = 6 * random;
    list.add(instance);
  });
}

/** Arrows beside the wings say when to pull out of a dive that will be long enough for a swoop. */
export function addPullOutCue(list: InstanceList, flyer: Flyer): void {
  const { plane, flight } = flyer;
  const { swoopDive, swoopHeight } = flight.tuning;
  if (plane.diveAge > 0 || plane.fling > 0) return;
  const lead = -plane.vy * CUE_LEAD_SECONDS;
  const height = plane.y - senseAir(flight.collisionWorld, plane).surface;
  const size = smoothstep(0, 1, Math.min(swoopHeight + lead - height, plane.dived + lead - swoopDive));
  for (let index = 0; size > 0 && index < 4; index++)
    list.add(
      piece(flyer, "chevron", index % 2 ? 2.7 : -2.7, index < 2 ? 0.2 : 0.9, 0, MOVE_COLOUR, 0.55 * size),
    );
}

export function addMoveEffects(list: InstanceList, flyer: Flyer): void {
  const { slotted, fling, skimmed } = flyer.plane;
  if (slotted > 0) addSparks(list, flyer);
  if (fling > 0) addSwoop(list, flyer);
  if (skimmed > 0) addWake(list, flyer);
}
