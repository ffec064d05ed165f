// A course made by hand, for a postcard. It is plain data, so the baking worker can build the same city from it.

import type { Design } from "../chunk-design.ts";
import type { Solid } from "../plan.ts";
import { type DesignRow, EMPTY_DESIGN } from "./design-schedule.ts";
import { joinSections, type Part } from "./lap.ts";
import { Route } from "./route.ts";

export interface FixedCourse {
  /** The postcard's number, and the version of the rules that its replays need. */
  postcard: number;
  rules: number;
  /** The cruising speed, in m/s. */
  speed: number;
  /** The last is straight, level and empty, and repeats for ever. */
  sections: Part[];
  /** How many columns each bend moves the centre line to the right. */
  shifts: number[];
  placements: { row: number; design: Design; side: 1 | -1 }[];
  /** Rows of tunnel whose wall lamps are out. */
  unlitRows: number[];
  /** Fixed models that are not in the first download: the text of a `ModelPack`, and their collision shapes. */
  models: string;
  solids: Record<string, Solid[]>;
}

export function courseRoute({ sections, shifts }: FixedCourse): Route {
  const rows = joinSections(sections, shifts, 0);
  return new Route((row) => {
    const found = rows[Math.max(0, Math.min(row, rows.length - 1))];
    if (!found) throw new Error("The course has no rows.");
    const { firstRow, pacing } = found.section;
    if (row < rows.length) return found;
    return { ...found, section: { ...found.section, firstRow: row - ((row - firstRow) % pacing.length) } };
  });
}

export function placementAt({ placements }: FixedCourse, row: number): DesignRow {
  const found = placements.find((each) => row >= each.row && row < each.row + each.design.rows);
  return found ? { ...found, part: row - found.row } : { design: EMPTY_DESIGN, part: 0 };
}
