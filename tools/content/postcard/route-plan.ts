// Turns a postcard's sections into the templates that a route is built from, and numbers its rows.

import type { DistrictName } from "../../../src/city/districts.ts";
import { MAX_ROUTE_COLUMN, type Part } from "../../../src/city/route/lap.ts";
import { type Span, TEMPLATES, type Template } from "../../../src/city/route/sections.ts";
import type { StretchName } from "../../../src/city/route/stretches.ts";
import type { FieldPath } from "../../../src/platform/hand-written/jsonc.ts";
import { describeField, type Source } from "../../../src/platform/hand-written/lenient-schema.ts";
import { fail } from "../../lib/command.ts";
import type { Row, RowResolver } from "./rows.ts";
import { MAX_ROWS, type PostcardFile } from "./schema.ts";

const BEND_ROWS = 7;

/** The rows of the empty section that repeats after the last. */
const TAIL_ROWS = 11;

const SLOPES = {
  street: {},
  skyline: { slopeIn: TEMPLATES.ascent.slopeIn, slopeOut: TEMPLATES.descentByFork.slopeOut },
  tunnel: { slopeIn: TEMPLATES.subway.slopeIn, slopeOut: TEMPLATES.subway.slopeOut },
} as const;

/** The rows beside a slope over which the corridor changes size. */
const RESIZING_ROWS = 1;

export interface PlacedRow extends Row {
  /** Its first row, counted from take-off. */
  row: number;
  stretch: StretchName;
  lamps: boolean;
}

export interface RoutePlan {
  sections: Part[];
  shifts: number[];
  rows: PlacedRow[];
}

type Slopes = Pick<Template, "slopeIn" | "slopeOut">;

class RoutePlanner {
  readonly plan: RoutePlan = { sections: [], shifts: [], rows: [] };
  private length = 0;
  private column = 0;

  constructor(
    private readonly source: Source,
    private readonly resolver: RowResolver,
  ) {}

  addSection(
    { stretch, lamps, rows }: PostcardFile["route"][number],
    district: DistrictName,
    slopes: Slopes,
    path: FieldPath,
  ): void {
    const firstRow = this.length;
    const placed = rows.flatMap((given, index) => {
      const row = this.resolver.resolve(given, stretch, [...path, "rows", index]);
      return Array.from({ length: row.repeat }, (_, copy): PlacedRow => {
        this.length += row.rows;
        if (this.length > MAX_ROWS) this.refuse(row.path, `makes the route longer than ${MAX_ROWS} rows`);
        const once = copy > 0 && { bend: undefined, hint: undefined, picture: false };
        return { ...row, ...once, row: this.length - row.rows, stretch, lamps };
      });
    });
    const pacing = placed.map(({ wide, rows: count }) => (wide ? "S" : ".").repeat(count)).join("");
    this.checkSlopes(placed, firstRow, slopes, path);
    this.plan.sections.push([
      { stretch, pacing, bends: this.addBends(placed, firstRow), ...slopes },
      district,
    ]);
    this.plan.rows.push(...placed);
  }

  refuse(path: FieldPath, cause: string): never {
    return fail(describeField(this.source, path, cause));
  }

  private addBends(placed: readonly PlacedRow[], firstRow: number): Span[] {
    let straightFrom = firstRow;
    return placed.flatMap(({ bend, row, path }): Span[] => {
      if (bend === undefined) return [];
      const refuse = (cause: string): never => this.refuse([...path, "bend"], cause);
      if (row < straightFrom) refuse(`starts before the last bend ends; a bend takes ${BEND_ROWS} rows`);
      straightFrom = row + BEND_ROWS;
      if (straightFrom > this.length)
        refuse(`takes ${BEND_ROWS} rows, and its section has only ${this.length - row} left`);
      this.column += bend;
      if (Math.abs(this.column) > MAX_ROUTE_COLUMN)
        refuse(`leads more than ${MAX_ROUTE_COLUMN} columns to one side`);
      this.plan.shifts.push(bend);
      return [[row - firstRow, BEND_ROWS]];
    });
  }

  private checkSlopes(
    placed: readonly PlacedRow[],
    firstRow: number,
    { slopeIn, slopeOut }: Slopes,
    path: FieldPath,
  ): void {
    const [rising = 0, falling = 0] = [slopeIn?.rows, slopeOut?.rows];
    const least = [rising, falling].reduce((sum, rows) => sum + (rows && rows + RESIZING_ROWS), 0);
    if (this.length - firstRow < least)
      this.refuse([...path, "rows"], `needs at least ${least} rows, for its slopes`);
    for (const { row, rows, things, vents, landing, path: at } of placed) {
      const slopes = row < firstRow + rising || row + rows > this.length - falling;
      if (slopes && (things.length + vents.length > 0 || landing))
        this.refuse(at, "is on a slope, which may hold only stars, because a crest could hide an obstacle");
    }
  }
}

/** A section that is aloft or underground slopes at each end where it meets the street. */
export function planRoute(file: PostcardFile, source: Source, resolver: RowResolver): RoutePlan {
  const planner = new RoutePlanner(source, resolver);
  file.route.forEach((section, index) => {
    const { stretch, district = file.district } = section;
    const [before, after] = [file.route[index - 1]?.stretch, file.route[index + 1]?.stretch];
    if (before && before !== stretch && before !== "street" && stretch !== "street")
      planner.refuse(["route", index, "stretch"], `needs a section of street between it and the ${before}`);
    const { slopeIn, slopeOut }: Slopes = SLOPES[stretch];
    const slopes = {
      ...(slopeIn && before === "street" && { slopeIn }),
      ...(slopeOut && after === "street" && { slopeOut }),
    };
    planner.addSection(section, district, slopes, ["route", index]);
    if (!after) planner.plan.sections.push([{ stretch, pacing: ".".repeat(TAIL_ROWS), bends: [] }, district]);
  });
  return planner.plan;
}
