// Generates the mesh of one building block: walls, roof and cornice. Every LOD gets the same corners,
// colours and textures, so an LOD change only adds or removes the cornice and the wall decoration.

import { blend, PAPER } from "../../city/palette.ts";
import type { Block } from "../../city/plan.ts";
import type { Print } from "../../city/prints.ts";
import type { Route } from "../../city/route/route.ts";
import { Random } from "../../math/random.ts";
import { type Box, distanceToBox, type Point, point } from "../../math/shapes.ts";
import { ALL_FOLDS, type Face } from "../face.ts";
import { ROOT_LEVEL } from "../quadtree.ts";
import type { CellWriter } from "./cell-writer.ts";
import { withdrawInto } from "./geomorph.ts";
import { addPaperTrim } from "./paper-trim.ts";
import {
  expandQuad,
  horizontalQuad,
  lengthways,
  type Quad,
  sideQuads,
  texturedFace,
  underside,
} from "./quads.ts";
import { decorateWall } from "./wall-decoration.ts";

/**
 * Maximum random offset of a building's top corners, in metres, for a hand-made look. The PVS bake shrinks
 * its occluders by this much to stay conservative.
 */
export const CORNER_JITTER = 0.22;

/**
 * Base colours for roofs. They are darker than the cornices, so adjacent buildings are distinct from above.
 */
const ROOF_COLOURS = [PAPER.card, PAPER.card, PAPER.road, PAPER.peach, PAPER.teal];

const CORNICE = { height: 0.9, overhang: 0.45, rim: 0.5 } as const;

/** In metres: the coarsest LOD drops a wall in an alley this wide, if no more than this much of its edge is exposed. */
const ALLEY = { width: 4, exposed: 1.2 } as const;

/** The x and z that each wall faces, in the order of `sideQuads`. */
const OUTWARDS = [
  [0, -1],
  [1, 0],
  [0, 1],
  [-1, 0],
] as const;

/** Far off, a fold line this many metres wide stands for the cornice, along the roof's edges and the walls' tops. */
const CORNICE_LINE = 0.6;

/** The bit of a wall's top edge in `Face.folds`. */
const TOP_EDGE = 4;

/** A top is large if both its sides are at least this many metres long. */
const LARGE_TOP = 3.5;

/** The print of a large top, by the print of the walls. */
const TOP_PRINTS: Partial<Record<Print, Print>> = {
  cab: "skylights",
  ribbon: "skylights",
  loft: "skylights",
  sash: "skylights",
  arches: "skylights",
  piers: "skylights",
  grid: "skylights",
  bricks: "paving",
  corrugated: "corrugated",
  stripes: "stripes",
  chevrons: "chevrons",
  truss: "truss",
};

function jitteredTop(block: Block, random: Random): Quad {
  const { x0, z0, x1, z1, y1 } = block;
  const jitter = Math.min(CORNER_JITTER, (x1 - x0) / 40, (z1 - z0) / 40);
  const corner = (x: number, z: number) => point(x + random.spread(jitter), y1, z + random.spread(jitter));
  return [corner(x0, z0), corner(x1, z0), corner(x1, z1), corner(x0, z1)];
}

/** The cornice: an overhanging slab on top of the walls, textured as the cut edge of corrugated card. */
function corniceFaces(block: Block, top: Quad): Face[] {
  const low = expandQuad(top, CORNICE.overhang, -CORNICE.height + CORNICE.rim);
  const high = expandQuad(top, CORNICE.overhang, CORNICE.rim);
  const inner = expandQuad(top, -CORNICE.overhang, CORNICE.rim);
  const edge = block.finish === "theatre" ? "bulbs" : "flute";
  const colour = block.finish === "theatre" ? PAPER.red : blend(PAPER.card, PAPER.cream, 0.45);
  const outside = [
    ...sideQuads(low, high).map((side) => texturedFace(side, colour, edge)),
    texturedFace(underside(low), PAPER.cream, "plain"),
  ];
  if (block.peak || block.y1 > 50) return [...outside, texturedFace(high, PAPER.cream, "plain")];
  return [
    ...outside,
    ...sideQuads(high, inner).map((rim) => texturedFace(rim, PAPER.ivory, "plain", 0)),
    ...sideQuads(expandQuad(inner, 0, -CORNICE.rim), inner).map(([a, b, c, d]) =>
      texturedFace([b, a, d, c], PAPER.kerb, "plain", 0),
    ),
  ];
}

/** The inside of a block, clear of its jittered walls. */
function insideOf({ x0, x1, y0, y1, z0, z1 }: Block): Box {
  const margin = 2 * CORNER_JITTER;
  return { x0: x0 + margin, x1: x1 - margin, y0, y1: y1 - margin, z0: z0 + margin, z1: z1 - margin };
}

/** Whether a wall lies entirely inside a neighbouring block, so that it can never be seen and is skipped. */
function isInsideNeighbour([a, b, c]: Quad, block: Block, neighbours: readonly Block[]): boolean {
  // Both blocks' corners are jittered, so a wall that is flush with the neighbour's side may stick out.
  const margin = 2 * CORNER_JITTER;
  const within = (other: Block, { x, z }: { x: number; z: number }): boolean =>
    Math.min(x - other.x0, other.x1 - x, z - other.z0, other.z1 - z) >= margin;
  return neighbours.some(
    (other) =>
      other !== block &&
      other.grounded &&
      other.y1 >= c.y &&
      other.y0 <= a.y &&
      within(other, a) &&
      within(other, b),
  );
}

/** Whether `other` touches and covers an obstacle's left or right wall, which is at `x`. */
function isGluedAt(x: number, block: Block, { x0, x1, y0, y1, z0, z1 }: Block): boolean {
  const covers = y0 <= block.y0 && y1 >= block.y1 && z0 <= block.z0 && z1 >= block.z1;
  return block.role === "obstacle" && covers && Math.abs((x === block.x1 ? x0 : x1) - x) < 1e-3;
}

/** Whether a wall is glued to a neighbour's. It would show through the near fade. */
function isGlued([a, b]: Quad, block: Block, neighbours: readonly Block[]): boolean {
  return a.x === b.x && neighbours.some((other) => isGluedAt(a.x, block, other));
}

/** Whether a wall faces a neighbour that is at least as large, across a gap too narrow to see into from far off. */
function facesNeighbour(wall: Quad, index: number, block: Block, neighbours: readonly Block[]): boolean {
  const [dx = 0, dz = 0] = OUTWARDS[index] ?? [];
  const covers = (other: Block, { x, y, z }: Point): boolean =>
    distanceToBox(point(x + dx * ALLEY.width, y, z + dz * ALLEY.width), other) <= ALLEY.exposed;
  return neighbours.some((other) => other !== block && wall.every((corner) => covers(other, corner)));
}

/** Whether a block is glued to a neighbour, or a neighbour to it. Their corners must then meet, or the joint would gape. */
function hasGluedJoint(block: Block, neighbours: readonly Block[]): boolean {
  const isGluedTo = (own: Block, other: Block): boolean =>
    [own.x0, own.x1].some((x) => isGluedAt(x, own, other));
  return neighbours.some((other) => isGluedTo(block, other) || isGluedTo(other, block));
}

/** Whether a block is one thick sheet of card that faces the player, such as a sign. */
function isSheet({ x0, x1, y0, y1, z0, z1, finish }: Block): boolean {
  return finish === "bare" && z1 - z0 < Math.min((x1 - x0) / 2, (y1 - y0) / 2.5);
}

function cutEdge(quad: Quad): Face {
  return texturedFace(lengthways(quad), PAPER.card, "flute");
}

/** An obstacle's blank faces get printed glue tabs. */
function panel(quad: Quad, { colour, role }: Block, print: Print): Face {
  const isBlank = role === "obstacle" && print === "plain";
  return isBlank ? texturedFace(lengthways(quad), colour, "seam") : texturedFace(quad, colour, print);
}

function lid(quad: Quad, block: Block): Face {
  return isSheet(block) ? cutEdge(quad) : panel(quad, block, "plain");
}

/** The top of a block with no roof. One that can fill the screen is printed to suit its walls. */
function bareTop(quad: Quad, block: Block): Face {
  const { x0, x1, z0, z1, colour } = block;
  const print = Math.min(x1 - x0, z1 - z0) >= LARGE_TOP ? TOP_PRINTS[block.print] : undefined;
  return print ? texturedFace(lengthways(quad), colour, print) : lid(quad, block);
}

export function bakeBuilding(
  writer: CellWriter,
  block: Block,
  neighbours: readonly Block[],
  level: number,
  route: Route,
): void {
  const { colour, print, role, finish, peak } = block;
  const random = new Random(block.seed);
  const base = horizontalQuad(block.x0, block.z0, block.x1, block.z1, block.y0);
  const jittered = jitteredTop(block, random);
  const top = hasGluedJoint(block, neighbours) ? expandQuad(base, 0, block.y1 - block.y0) : jittered;
  const roofColour = blend(random.pick([...ROOF_COLOURS, colour]), PAPER.kerb, 0.42);
  // The lots' own towers have `decorateWall`, which stops far below a skyline.
  const hasTrim = level === 0 && role === "obstacle" && (finish === "bare" || route.y(block.z0) > 0);
  const withCornice = (face: Face, edges: number): Face =>
    finish === "bare" ? face : { ...face, band: { edges, width: CORNICE_LINE } };

  sideQuads(base, top).forEach((wall, index) => {
    if (isInsideNeighbour(wall, block, neighbours) || isGlued(wall, block, neighbours)) return;
    if (level > ROOT_LEVEL && facesNeighbour(wall, index, block, neighbours)) return;
    const face = index % 2 === 1 && isSheet(block) ? cutEdge(wall) : panel(wall, block, print);
    writer.add(withCornice(face, TOP_EDGE), role);
    if (hasTrim) addPaperTrim(writer, face, route, (block.z0 + block.z1) / 2);
    if (level === 0 && finish !== "bare" && index !== 2)
      decorateWall(writer, block, wall, index === 0, random, route);
  });
  if (!block.grounded) writer.add(lid(underside(base), block), role);

  if (peak) {
    const tip = point((block.x0 + block.x1) / 2, block.y1 + peak.height, (block.z0 + block.z1) / 2);
    for (const side of sideQuads(top, [tip, tip, tip, tip]))
      writer.add(texturedFace(side, peak.colour, "corrugated"), role);
  } else {
    writer.add(
      finish === "bare" ? bareTop(top, block) : withCornice(texturedFace(top, roofColour, "roof"), ALL_FOLDS),
      role,
    );
  }
  // An obstacle cannot geomorph, so it keeps its cornice as long as it is watched.
  if (finish === "bare" || level > (role === "obstacle" ? ROOT_LEVEL : 0)) return;
  const inside = insideOf(block);
  for (const face of corniceFaces(block, top)) writer.add(withdrawInto(face, inside), role);
}
