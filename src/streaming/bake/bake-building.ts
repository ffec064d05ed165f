// Folds a block: walls, roof and cornice. Every level of detail gets the same corners, colours and
// prints, so only the cornice's overhang and the trim come and go.

import { blend, PAPER } from "../../city/palette.ts";
import type { Block } from "../../city/plan.ts";
import { Random } from "../../math/random.ts";
import { point } from "../../math/shapes.ts";
import type { CellWriter } from "./cell-writer.ts";
import { expandQuad, flat, panel, type Quad, underside, walls } from "./quads.ts";
import { decorateWall } from "./wall-decoration.ts";

/** How far a top corner may stray from square, in metres. Visibility sets allow for it. */
export const NUDGE = 0.22;

/** Roofs are cut from offcuts, darker than their cornices so that each stands apart from above. */
const ROOF_STOCK = [PAPER.card, PAPER.card, PAPER.road, PAPER.peach, PAPER.teal];

const CORNICE = { height: 0.9, overhang: 0.45, rim: 0.5 } as const;

function nudged(block: Block, random: Random): Quad {
  const { x0, z0, x1, z1, y1 } = block;
  const reach = Math.min(NUDGE, (x1 - x0) / 40, (z1 - z0) / 40);
  const corner = (x: number, z: number) => point(x + random.spread(reach), y1, z + random.spread(reach));
  return [corner(x0, z0), corner(x1, z0), corner(x1, z1), corner(x0, z1)];
}

/** A slab of thick card on top of the walls, showing its corrugated cut edge. */
function addCornice(writer: CellWriter, block: Block, top: Quad): void {
  const low = expandQuad(top, CORNICE.overhang, -CORNICE.height + CORNICE.rim);
  const high = expandQuad(top, CORNICE.overhang, CORNICE.rim);
  const inner = expandQuad(top, -CORNICE.overhang, CORNICE.rim);
  const edge = block.finish === "theatre" ? "bulbs" : "flute";
  const colour = block.finish === "theatre" ? PAPER.red : blend(PAPER.card, PAPER.cream, 0.45);
  for (const side of walls(low, high)) writer.add(panel(side, colour, edge), block.role);
  writer.add(panel(underside(low), PAPER.cream, "plain"), block.role);
  if (block.peak || block.y1 > 50) writer.add(panel(high, PAPER.cream, "plain"), block.role);
  else {
    for (const rim of walls(high, inner)) writer.add(panel(rim, PAPER.ivory, "plain", 0), block.role);
    for (const [a, b, c, d] of walls(expandQuad(inner, 0, -CORNICE.rim), inner)) {
      writer.add(panel([b, a, d, c], PAPER.kerb, "plain", 0), block.role);
    }
  }
}

/** Whether a wall is wholly inside a neighbour. */
function isCovered([a, b, c]: Quad, block: Block, neighbours: readonly Block[]): boolean {
  const within = (other: Block, { x, z }: { x: number; z: number }): boolean =>
    x >= other.x0 && x <= other.x1 && z >= other.z0 && z <= other.z1;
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

export function bakeBuilding(
  writer: CellWriter,
  block: Block,
  neighbours: readonly Block[],
  level: number,
): void {
  const { colour, print, role, finish, peak } = block;
  const random = new Random(block.seed);
  const base = flat(block.x0, block.z0, block.x1, block.z1, block.y0);
  const top = nudged(block, random);
  const roofColour = blend(random.pick([...ROOF_STOCK, colour]), PAPER.kerb, 0.42);
  const thin = Math.min(block.x1 - block.x0, block.z1 - block.z0) < (block.y1 - block.y0) / 5;

  walls(base, top).forEach((wall, index) => {
    if (isCovered(wall, block, neighbours)) return;
    // The narrow ends of a sign are cut card, not print.
    const cutEnd =
      finish === "bare" && thin && index % 2 === 1 && block.x1 - block.x0 > 2 * (block.z1 - block.z0);
    writer.add(cutEnd ? panel(wall, PAPER.card, "corrugated") : panel(wall, colour, print), role);
    if (level === 0 && finish !== "bare" && index !== 2)
      decorateWall(writer, block, wall, index === 0, random);
  });
  if (!block.grounded) writer.add(panel(underside(base), colour, "plain"), role);

  if (peak) {
    const tip = point((block.x0 + block.x1) / 2, block.y1 + peak.height, (block.z0 + block.z1) / 2);
    for (const side of walls(top, [tip, tip, tip, tip]))
      writer.add(panel(side, peak.colour, "corrugated"), role);
  } else {
    writer.add(finish === "bare" ? panel(top, colour, "plain") : panel(top, roofColour, "roof"), role);
  }
  if (level === 0 && finish !== "bare") addCornice(writer, block, top);
}
