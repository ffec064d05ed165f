// Chooses the chunk design for each row, from its section's pacing.

import { Random } from "../../math/random.ts";
import { clamp } from "../../math/scalar.ts";
import type { Beat, Design } from "../chunk-design.ts";
import type { DistrictName } from "../districts.ts";
import { STREAM } from "../random-streams.ts";
import { LAP_ROWS } from "./lap.ts";
import type { Route } from "./route.ts";

/** One row of a design. `part` counts from the design's first row. */
export interface DesignRow {
  design: Design;
  part: number;
  /** -1 if it is mirrored. Without this, the seed decides. */
  side?: 1 | -1;
}

const FIXED_BEATS: Record<string, Beat> = { ".": "rest", L: "landmark", S: "set-piece", F: "fork" };

/** The first rows of a run have no obstacles, which gives the player a few seconds to try the steering. */
const INTRO_ROWS = 4;

/** No design is `hard` before this row, where the first skyline starts. */
const FIRST_HARD_ROW = 11;

/** Difficulty rises linearly up to this row, at about 7 km, and is constant after it. */
const MAX_DIFFICULTY_ROW = 150;

export const EMPTY_DESIGN: Design = {
  name: "",
  stretch: "street",
  districts: [],
  beat: "rest",
  rows: 1,
  bends: true,
  things: [],
  stars: [],
  vents: [],
};

function beatAt(seed: number, route: Route, row: number, slot: string): Beat {
  if (row < INTRO_ROWS || (slot === "+" && row < LAP_ROWS)) return "rest";
  // Until it pulls out of a dive the camera looks down, so it would show an obstacle here too late.
  if (route.row(row - 2).phase === "dive") return "rest";
  // An obstacle here would hide the cutting, where the corridor narrows.
  if (slot === "?" && route.row(row + 1).phase === "entry") return "rest";
  const fixed = FIXED_BEATS[slot];
  if (fixed) return fixed;
  const random = new Random(seed, STREAM.beat, row);
  const difficulty = clamp(row / MAX_DIFFICULTY_ROW, 0, 1);
  if (slot === "?") return random.chance(difficulty) ? "easy" : "rest";
  return row >= FIRST_HARD_ROW && random.chance(0.25 + 0.5 * difficulty) ? "hard" : "easy";
}

/** Every obstacle row of the park is on a bend, and it has no walls to hang from, so any of its designs may bend. */
export function mayBend({ bends, stretch }: Design, district: DistrictName): boolean {
  return bends || (stretch === "street" && district === "park");
}

/** Whether a design can be placed in this row. A slope gets only stars, because a crest could hide more. */
export function suitsRow(design: Design, route: Route, row: number): boolean {
  const { stretch, district } = route.section(row);
  return (
    design.stretch === stretch &&
    // A run's first obstacle asks only for steering.
    !(design.stunt && row === INTRO_ROWS) &&
    design.districts.includes(district.name) &&
    (mayBend(design, district.name) || !route.bends(row)) &&
    (design.things.length + design.vents.length === 0 || !route.slopes(row))
  );
}

/**
 * Picks a row's design from a shuffle bag, so that a section uses every suitable design before a repeat. A
 * row that no design suits is empty.
 */
export function designAt(seed: number, route: Route, row: number, designs: readonly Design[]): DesignRow {
  const { firstRow, pacing } = route.section(row);
  const bag = new Random(seed, STREAM.designOrder, firstRow).shuffled(designs);
  let current: DesignRow = { design: EMPTY_DESIGN, part: 0 };
  for (let each = Math.min(firstRow, row); each <= row; each++) {
    const slot = pacing[each - firstRow] ?? ".";
    if (slot === "-") {
      current = { design: current.design, part: current.part + 1 };
      continue;
    }
    const beat = beatAt(seed, route, each, slot);
    const index = bag.findIndex((design) => design.beat === beat && suitsRow(design, route, each));
    const [design = EMPTY_DESIGN] = index < 0 ? [] : bag.splice(index, 1);
    if (index >= 0) bag.push(design);
    current = { design, part: 0 };
  }
  return current;
}
