// Chooses the lots that hold one large model: a famous tower, or a giant tool from the model maker's table.

import { Random } from "../../math/random.ts";
import { STREAM } from "../random-streams.ts";
import { LAP_ROWS, type Section } from "../route/lap.ts";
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

/** The row of the tower that the title looks at, and that the first street leads past. */
export const TITLE_ROW = 10;

/** Whether a street section ends the long view down a park or open water. */
function closesView(route: Route, { stretch, firstRow }: Section): boolean {
  const isOpen = (row: number): boolean => ["lawn", "water"].includes(route.section(row).district.floor);
  return stretch !== "skyline" && !isOpen(firstRow) && isOpen(firstRow - 1);
}

/** A lap's tools come in turn, so that two in view are never the same. */
function toolOf(seed: number, route: Route, { firstRow }: Section): string | undefined {
  const lap = Math.floor(firstRow / LAP_ROWS);
  let turn = new Random(seed, STREAM.sights, lap).int(0, TOOLS.length - 1);
  for (let row = firstRow; row > lap * LAP_ROWS; row = route.section(row - 1).firstRow) {
    const section = route.section(row);
    if (section.stretch === "skyline" || closesView(route, section)) turn++;
  }
  return TOOLS[turn % TOOLS.length];
}

/** At most one a row. Sights are placed by section, so that every skyline has them. */
export function sightAt(seed: number, route: Route, row: number): Sight | null {
  const section = route.section(row);
  const { stretch, district, firstRow, pacing } = section;
  const random = new Random(seed, STREAM.sights, firstRow);
  const towers = random.shuffled(FAMOUS_TOWERS);
  const side = random.pick([-SIGHT_COLUMN, SIGHT_COLUMN]);
  const at = row - firstRow;
  const sight = (model: string | undefined, offset: number): Sight | null =>
    model ? { model, offset } : null;
  const tool = (offset: number): Sight | null => sight(toolOf(seed, route, section), offset);

  if (firstRow === 0) return at === TITLE_ROW ? { model: "empire-state", offset: side } : null;
  if (stretch === "skyline" && district.name === "midtown") {
    const index = (at - 1) / TOWER_SPACING;
    return at === TOWER_SPACING + 3 ? tool(side) : sight(towers[index], index % 2 ? -side : side);
  }
  if (stretch === "skyline") return at === pacing.length - 3 ? tool(side) : null;
  if (!closesView(route, section)) return null;
  return at === 1 ? tool(-side) : at === 3 ? sight(towers[0], side) : null;
}
