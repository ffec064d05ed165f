// Fills the odd corners that a bend leaves in the grid: with a wedge-shaped building, or with a small plaza.

import type { Point } from "../../math/shapes.ts";
import { ACCENTS, type Colour, LEAVES, PAPER, THEATRES } from "../palette.ts";
import { POSTERS, type Print, SHOPS } from "../prints.ts";
import type { Footprint } from "./footprint.ts";
import type { LotBuilder } from "./lot-builder.ts";

/** A wedge's width at its narrow end, and the least by which its other end is wider, in metres. */
const NOSE = { least: 2.5, most: 17 } as const;
const LEAST_TAPER = 8;

const STONE = [PAPER.sand, PAPER.peach, PAPER.apricot, PAPER.salmon];
const CORNICE = { height: 2.2, overhang: 0.9 } as const;

/** The room that a plaza's tree needs on every side, in metres. */
const TREE_RADIUS = 2.6;

type Ring = readonly [Point, Point, Point, Point];

function addWalls(builder: LotBuilder, low: Ring, high: Ring, colour: Colour, print: Print): void {
  low.forEach((a, index) => {
    const [b = a, c = a, d = a] = [low[(index + 1) % 4], high[(index + 1) % 4], high[index]];
    builder.face([a, b, c, d], colour, print);
  });
}

/**
 * Builds one wedge on `land` if a bend cuts it to a point, and returns whether it did. Its slanting wall is
 * behind the building line and out of the plane's reach, so it needs no collider.
 */
export function addWedge(builder: LotBuilder, land: Footprint, height: number): boolean {
  if (!builder.bordersBend || !builder.isDry(land)) return false;
  const { z0, z1, x1 } = land;
  const line = (z: number): number => builder.buildingLine(0, z, z) + CORNICE.overhang;
  const bulge = Math.max(0, line((z0 + z1) / 2) - (line(z0) + line(z1)) / 2);
  const [front, back] = [line(z0) + bulge, line(z1) + bulge];
  const nose = x1 - Math.max(front, back);
  const isFree = Math.min(front, back) >= land.x0;
  if (!isFree || nose < NOSE.least || Math.abs(front - back) < LEAST_TAPER) return false;
  if (nose > NOSE.most && !builder.random.chance(0.25)) return false;
  // On a wider plot the wedge takes only the part along the bend, and a plain building takes the rest.
  const rear = nose > NOSE.most ? x1 - nose + NOSE.least : x1;

  const ring = (y: number, out = 0): Ring => [
    { x: front - out, y, z: z0 - out },
    { x: rear + out, y, z: z0 - out },
    { x: rear + out, y, z: z1 + out },
    { x: back - out, y, z: z1 + out },
  ];
  const { random } = builder;
  const isTheatre = builder.use.kind === "theatres";
  const colour = random.pick(isTheatre ? THEATRES : STONE);
  const [shops, belt, attic, eaves] = [4.4, 6, height * 0.78, height - CORNICE.height];
  addWalls(builder, ring(0), ring(shops), random.pick(ACCENTS), random.pick(SHOPS));
  addWalls(builder, ring(shops), ring(belt), PAPER.red, isTheatre ? "bulbs" : "stripes");
  addWalls(builder, ring(belt), ring(attic), colour, "sash");
  if (isTheatre) addWalls(builder, ring(attic), ring(eaves), random.pick(ACCENTS), random.pick(POSTERS));
  else addWalls(builder, ring(attic), ring(eaves), PAPER.cream, "arches");
  addWalls(builder, ring(eaves), ring(height, CORNICE.overhang), PAPER.copper, "corrugated");
  builder.face(ring(height, CORNICE.overhang), PAPER.kerb, "roof");
  // Only blocks cast baked shadows, so one is hidden inside.
  const core = { x0: Math.max(front, back) + 0.5, z0: z0 + 0.5, x1: rear - 0.5, z1: z1 - 0.5 };
  builder.block(core, 0, eaves, colour, "plain");
  if (rear < x1) {
    const plot = { ...land, x0: rear + 3 };
    builder.block(plot, 0, height * random.range(0.4, 0.7), PAPER.brick, "loft", { finish: "tower" });
  }
  return true;
}

/** Puts trees and kiosks on the pavement between a bend's building line and the square buildings behind it. */
export function plantCorners(builder: LotBuilder, land: Footprint): void {
  const { random, route, row, columnDistance } = builder;
  if (columnDistance !== 1 || !route.isNearBend(row)) return;
  for (let z = land.z0 + TREE_RADIUS; z < land.z1; z += 7) {
    const from = builder.buildingLine(0, z - TREE_RADIUS, z + TREE_RADIUS) + TREE_RADIUS;
    for (const x of [from, from + 8]) {
      const plot = { x0: x - TREE_RADIUS, x1: x + TREE_RADIUS, z0: z - TREE_RADIUS, z1: z + TREE_RADIUS };
      const isOnAvenue = land.x0 > builder.inner + 10 && plot.x0 < land.x0 && plot.x1 > builder.inner;
      if (plot.x1 > land.x1 || isOnAvenue || !builder.isDry(plot) || builder.isBuiltOn(plot)) continue;
      if (random.chance(0.25)) builder.prop("kiosk", x, 0, z, "decoration", { colour: random.pick(ACCENTS) });
      else builder.prop("tree", x, 0, z, "scenery", { colour: random.pick(LEAVES), scale: 1.35 });
    }
  }
}
