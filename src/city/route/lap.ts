// Plans one lap of the route: the order of its sections, and the corridor's shape in every row. Every lap is
// the same length, and starts and ends in column 0 at street level, so any lap can be planned alone.

import { Random } from "../../math/random.ts";
import { DISTRICTS, type District, type DistrictName } from "../districts.ts";
import { CHUNK } from "../grid.ts";
import { STREAM } from "../random-streams.ts";
import { TEMPLATES, type Template } from "./sections.ts";
import { type Phase, STRETCHES, type Stretch, type StretchName } from "./stretches.ts";
import { constant, type Transition } from "./transition.ts";

/** Consecutive rows in one stretch and one district. Aloft and underground, the district is at street level. */
export interface Section {
  stretch: StretchName;
  district: District;
  firstRow: number;
  /** One character for each row: see `Template`. */
  pacing: string;
}

export interface RouteRow {
  section: Section;
  phase: Phase;
  /** The world position of the corridor's centre line and ground level. */
  x: Transition;
  y: Transition;
  halfWidth: Transition;
  ceiling: Transition;
}

export type Part = readonly [Template, DistrictName];

/** The centre line stays within this many columns of column 0. */
export const MAX_ROUTE_COLUMN = 4;

/** The rows over which the corridor changes size, at each end of a stretch. */
const RESIZE_ROWS = { skyline: 1, tunnel: 2 } as const;

/**
 * A lap visits all seven districts in the street: the brownstones, then canyons and open views in turn,
 * because a long canyon would hide the far layer. Two skylines and a tunnel go between them.
 */
function orderSections(random: Random): Part[] {
  const bending = (name: DistrictName): Part => [
    random.pick([TEMPLATES.earlyBend, TEMPLATES.lateBend]),
    name,
  ];
  const [straight, diagonal] = random.chance(0.5)
    ? (["midtown", "theatre"] as const)
    : (["theatre", "midtown"] as const);
  const canyons = random.shuffled<Part>([
    [TEMPLATES.canyon, straight],
    [TEMPLATES.diagonal, diagonal],
    bending("site"),
  ]);
  const open = random.shuffled<Part>([[TEMPLATES.winding, "park"], bending("river"), bending("harbour")]);
  const street = canyons.flatMap((canyon, index) => [canyon, ...open.slice(index, index + 1)]);

  const below = random.shuffled<DistrictName>(["brownstones", "park", "river"]);
  const [first = [], second = []] = random
    .shuffled([TEMPLATES.descentBySetPiece, TEMPLATES.descentByFork])
    .map((descent, index): Part[] => [
      [TEMPLATES.ascent, below[index] ?? "park"],
      [descent, "midtown"],
    ]);
  const [tunnelAt, secondAt] = [random.int(0, 2), random.int(3, 5)];
  return [
    [TEMPLATES.opening, "brownstones"],
    ...first,
    ...street.slice(0, tunnelAt),
    [TEMPLATES.subway, random.pick<DistrictName>(["brownstones", "midtown"])],
    ...street.slice(tunnelAt, secondAt),
    ...second,
    ...street.slice(secondAt),
  ];
}

/**
 * How many columns each bend moves the centre line. Most move it by two. The tunnel's and one other move it
 * by one. The directions are drawn again until the lap stays in bounds and returns to column 0.
 */
function chooseShifts(parts: readonly Part[], random: Random): number[] {
  const sizes = parts.flatMap(([{ stretch, bends }]) =>
    bends.map((): number => (stretch === "tunnel" ? 1 : 2)),
  );
  sizes[random.pick(sizes.flatMap((size, index) => (size === 2 ? [index] : [])))] = 1;
  for (;;) {
    const shifts = sizes.map((size) => (random.chance(0.5) ? size : -size));
    let column = 0;
    const staysInBounds = shifts.every((shift) => {
      column += shift;
      return Math.abs(column) <= MAX_ROUTE_COLUMN;
    });
    if (staysInBounds && column === 0) return shifts;
  }
}

/** A row that is straight and level, in the middle of its section's stretch. */
export function levelRow(section: Section, x = 0): RouteRow {
  const { level, halfWidth, ceiling } = STRETCHES[section.stretch];
  return {
    section,
    phase: section.stretch,
    x: constant(x),
    y: constant(level),
    halfWidth: constant(halfWidth),
    ceiling: constant(ceiling),
  };
}

/** Adds a section's slopes to its rows, and the changes of cross-section that go with them. */
function addSlopes(rows: RouteRow[], { stretch, slopeIn, slopeOut }: Template, firstRow: number): void {
  if (stretch === "street") return;
  const [outside, inside] = [STRETCHES.street, STRETCHES[stretch]];
  const add = (
    phase: Phase,
    first: number,
    count: number,
    resizeAt: number,
    from: Stretch,
    to: Stretch,
  ): void => {
    const change = (name: keyof Stretch, at: number, length: number): Transition => ({
      from: from[name],
      to: to[name],
      start: (firstRow + at) * CHUNK,
      length: length * CHUNK,
    });
    const resizeRows = RESIZE_ROWS[stretch];
    for (const row of rows.slice(first, first + count))
      Object.assign(row, { phase, y: change("level", first, count) });
    for (const row of rows.slice(Math.min(first, resizeAt), Math.max(first + count, resizeAt + resizeRows))) {
      row.halfWidth = change("halfWidth", resizeAt, resizeRows);
      row.ceiling = change("ceiling", resizeAt, resizeRows);
    }
  };
  // The corridor is wide only above the roofs, and is narrow before it reaches the tunnel's portal.
  const isAloft = stretch === "skyline";
  if (slopeIn) add(slopeIn.phase, 0, slopeIn.rows, isAloft ? slopeIn.rows : 0, outside, inside);
  if (slopeOut) {
    const first = rows.length - slopeOut.rows;
    add(
      slopeOut.phase,
      first,
      slopeOut.rows,
      (isAloft ? first : rows.length) - RESIZE_ROWS[stretch],
      inside,
      outside,
    );
  }
}

export const LAP_ROWS = orderSections(new Random(0)).reduce((sum, [{ pacing }]) => sum + pacing.length, 0);

export function planLap(seed: number, lap: number): RouteRow[] {
  const random = new Random(seed, STREAM.lap, lap);
  const parts = orderSections(random);
  return joinSections(parts, chooseShifts(parts, random), lap * LAP_ROWS);
}

/** Lays sections end to end from column 0 of row `start`. Each bend takes the next of `columnShifts`. */
export function joinSections(
  parts: readonly Part[],
  columnShifts: readonly number[],
  start: number,
): RouteRow[] {
  const shifts = [...columnShifts];
  const joined: RouteRow[] = [];
  let x = 0;
  for (const [template, name] of parts) {
    const { stretch, pacing, bends } = template;
    const firstRow = start + joined.length;
    const section = { stretch, district: DISTRICTS[name], firstRow, pacing };
    const rows = Array.from(pacing, () => levelRow(section, x));
    for (const [first, count] of bends) {
      const to = x + (shifts.shift() ?? 0) * CHUNK;
      const bend = { from: x, to, start: (firstRow + first) * CHUNK, length: count * CHUNK };
      rows.slice(first).forEach((row, index) => {
        row.x = index < count ? bend : constant(to);
      });
      x = to;
    }
    addSlopes(rows, template, firstRow);
    joined.push(...rows);
  }
  return joined;
}
