// Chooses the lots that hold one large model: a famous tower, or a giant tool from the model maker's table.

import { Random } from "../../math/random.ts";
import { STREAM } from "../random-streams.ts";
import type { Route } from "../route/route.ts";

export const FAMOUS_TOWERS = ["empire-state", "chrysler", "one-world-trade"] as const;
export const TOOLS = ["giant-pencil", "giant-scissors", "giant-glue", "giant-lamp"] as const;

export interface Sight {
  model: string;
  /** Columns from the corridor's lot, to the right. The model goes to the other side if this one is wet. */
  offset: number;
}

/** The famous towers stand this many rows apart, so that each is seen ahead as the last is passed. */
const TOWER_SPACING = 6;

/**
 * The nearest column that is clear of the corridor on the sharpest bend. Anything farther out leaves a
 * portrait screen while it is still in the haze.
 */
const SIGHT_COLUMN = 2;

/** At most one a row. Sights are placed by section, so that every skyline has them. */
export function sightAt(seed: number, route: Route, row: number): Sight | null {
  const { stretch, district, firstRow, pacing } = route.section(row);
  const random = new Random(seed, STREAM.sights, firstRow);
  const towers = random.shuffled(FAMOUS_TOWERS);
  const side = random.pick([-SIGHT_COLUMN, SIGHT_COLUMN]);
  const at = row - firstRow;
  const sight = (model: string | undefined, offset: number): Sight | null =>
    model ? { model, offset } : null;
  // Tools come in turn, so that neighbouring sections seldom have the same one.
  const tool = TOOLS[(seed + Math.floor(firstRow / 11)) % TOOLS.length];

  if (stretch === "skyline" && district.name === "midtown") {
    const index = (at - 1) / TOWER_SPACING;
    return at === TOWER_SPACING + 3 ? sight(tool, side) : sight(towers[index], index % 2 ? -side : side);
  }
  if (stretch === "skyline") return at === pacing.length - 3 ? sight(tool, side) : null;
  // In the street, they close the long view at the end of a park or of open water.
  const isOpen = (each: number): boolean => ["lawn", "water"].includes(route.section(each).district.floor);
  if (isOpen(row) || !isOpen(firstRow - 1)) return null;
  return at === 1 ? sight(tool, -side) : at === 3 ? sight(towers[0], side) : null;
}
