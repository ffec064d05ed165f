// The outline of a park: a rectangle of whole lots that holds every bend of its drive.

import type { Route } from "../route/route.ts";

/** Both ends of each range are included. */
export interface Park {
  firstRow: number;
  lastRow: number;
  firstColumn: number;
  lastColumn: number;
}

/** The least number of lawns between the drive and each side of the park. */
const MARGIN_COLUMNS = 2;

/** The search for a park's ends stops after this many rows, because a preview's park has no end. */
const MAX_ROWS = 40;

export function parkAt(route: Route, row: number): Park | null {
  const isPark = (each: number): boolean => route.section(each).district.floor === "lawn";
  if (!isPark(row)) return null;
  let [firstRow, lastRow] = [row, row];
  while (row - firstRow < MAX_ROWS && isPark(firstRow - 1)) firstRow--;
  while (lastRow - row < MAX_ROWS && isPark(lastRow + 1)) lastRow++;
  const columns = Array.from({ length: lastRow - firstRow + 1 }, (_, index) =>
    route.column(firstRow + index),
  );
  return {
    firstRow,
    lastRow,
    firstColumn: Math.min(...columns) - MARGIN_COLUMNS,
    lastColumn: Math.max(...columns) + MARGIN_COLUMNS,
  };
}
