// Instantiates a chunk design at a row, in world space. Random numbers choose its colours, jitter its
// positions, set the phase of its moving obstacles and decide whether it has a power-up.

import type { Random } from "../math/random.ts";
import type { Point } from "../math/shapes.ts";
import type { Design, Thing, Trail } from "./chunk-design.ts";
import { CHUNK, rowAt } from "./grid.ts";
import { reachAlongZ } from "./hazard-movement.ts";
import { PAPER } from "./palette.ts";
import { type Hazard, type Layout, type Movement, POWER_UPS, type Prop, type Star } from "./plan.ts";
import type { Route } from "./route/route.ts";

/** 1 places a design as authored; -1 mirrors it left to right. */
export type Side = 1 | -1;

/** Where one row of a design goes. */
export interface Placement {
  route: Route;
  row: number;
  /** Which of the design's rows this is, from 0. */
  part: number;
  side: Side;
}

/** The chance that a design's power-up slot is filled. It gives about one power-up in twelve rows. */
const POWER_UP_CHANCE = 0.3;

/** Converts a position in the design to world space. */
type Place = (x: number, y: number, z: number) => Point;

export function layOut(design: Design, { route, row, part, side }: Placement, random: Random): Layout {
  const place: Place = (x, y, z) => route.toWorld(side * x, y, (row - part) * CHUNK + z);
  const isHere = (z: number): boolean => Math.min(rowAt(z), design.rows - 1) === part;
  const layout: Layout = {
    design: design.name,
    blocks: [],
    props: [],
    hazards: [],
    stars: design.stars.flatMap((trail, index) =>
      isHere((trail.from[2] + trail.to[2]) / 2) ? starsAlong(trail, index, place) : [],
    ),
    vents: design.vents.flatMap(({ x, z, height }) => (isHere(z) ? [{ ...place(x, 0, z), height }] : [])),
    powerUp: null,
  };
  // The design's moving obstacles share one phase, so that those designed to move together stay in sync.
  const phase = random.next();
  for (const thing of design.things) {
    if (isHere(thing.at[2])) addThing(layout, thing, place, side, phase, random);
  }
  if (design.powerUp && isHere(design.powerUp[2]) && random.chance(POWER_UP_CHANCE))
    layout.powerUp = { kind: random.pick(POWER_UPS), ...place(...design.powerUp) };
  if (design.stunt && isHere(design.stunt.at[2]))
    layout.stunt = { move: design.stunt.move, ...place(...design.stunt.at) };
  return layout;
}

function addThing(
  layout: Layout,
  thing: Thing,
  place: Place,
  side: Side,
  phase: number,
  random: Random,
): void {
  const varied = (axis: 0 | 1 | 2): number => thing.at[axis] + random.spread(thing.vary[axis]);
  const { x, y, z } = place(varied(0), varied(1), varied(2));
  const colour = PAPER[typeof thing.colour === "string" ? thing.colour : random.pick(thing.colour)];

  if ("block" in thing) {
    const [width, height, depth] = thing.block;
    layout.blocks.push({
      x0: x - width / 2,
      y0: y,
      z0: z - depth / 2,
      x1: x + width / 2,
      y1: y + height,
      z1: z + depth / 2,
      colour,
      print: thing.print,
      finish: thing.finish,
      role: thing.role,
      grounded: y === 0,
      peak: thing.peak ? { height: thing.peak.height, colour: PAPER[thing.peak.colour] } : null,
      seed: random.int(0, 0xffffff),
    });
    return;
  }

  const { model, role, scale, move } = thing;
  const prop: Prop = {
    model,
    role,
    scale,
    x,
    y,
    z,
    colour,
    turns: (side * thing.turn) / 360,
    mirrored: false,
  };
  // Moving obstacles are drawn as instances, which cannot be mirrored, so only their motion is mirrored.
  if (move) layout.hazards.push(toHazard(prop, mirrorMovement(move, side), phase, place));
  else layout.props.push({ ...prop, mirrored: side < 0 });
}

function toHazard(prop: Prop, movement: Movement, phase: number, place: Place): Hazard {
  const start = place(0, 0, 0).z;
  const hazard: Hazard = { ...prop, movement, phase };
  if (movement.kind === "run")
    hazard.movement = { ...movement, during: [start + movement.during[0], start + movement.during[1]] };
  if (reachAlongZ(hazard) > 0) hazard.routeAtRest = place(0, 0, prop.z - start);
  return hazard;
}

function mirrorMovement(movement: Movement, side: Side): Movement {
  if ("by" in movement) return { ...movement, by: [side * movement.by[0], movement.by[1], movement.by[2]] };
  return { ...movement, seconds: side * movement.seconds };
}

/** A trail's stars, along the parabola through `from`, `via` and `to` (a straight line without `via`). */
function starsAlong({ from, via, to, count }: Trail, trail: number, place: Place): Star[] {
  return Array.from({ length: count }, (_, index) => {
    const t = index / (count - 1);
    const along = (axis: 0 | 1 | 2): number => {
      const bulge = via ? via[axis] - (from[axis] + to[axis]) / 2 : 0;
      return from[axis] + (to[axis] - from[axis]) * t + 4 * t * (1 - t) * bulge;
    };
    return { ...place(along(0), along(1), along(2)), trail };
  });
}
