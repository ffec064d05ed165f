// A table of text in a benchmark report, and the number formats that several tables share.

export interface Table {
  title: string;
  /** A caption that explains the columns. */
  note: string;
  head: string[];
  rows: string[][];
}

export type Column<Row> = [head: string, cell: (row: Row) => string | null | undefined];

const EMPTY_CELL = "–";

export const formatInteger = (value: number): string => Math.round(value).toLocaleString("en-US");
export const megabytes = (bytes: number | null): string | null =>
  bytes === null ? null : (bytes / 2 ** 20).toFixed(1);

/** Builds a table without its empty columns. Returns no table if there are no rows. */
export function table<Row>(
  [title, note]: [string, string],
  rows: readonly Row[],
  columns: Column<Row>[],
): Table[] {
  const filled = columns.filter(([, cell]) => rows.some((row) => cell(row)));
  const cells = rows.map((row) => filled.map(([, cell]) => cell(row) ?? EMPTY_CELL));
  return rows.length > 0 ? [{ title, note, head: filled.map(([head]) => head), rows: cells }] : [];
}

export function tableToText({ title, note, head, rows }: Table): string {
  const widths = head.map((name, column) =>
    Math.max(name.length, ...rows.map((row) => row[column]?.length ?? 0)),
  );
  const line = (cells: string[]): string =>
    cells.map((cell, column) => cell[column ? "padStart" : "padEnd"](widths[column] ?? 0)).join("  ");
  return [title, ...[head, widths.map((width) => "─".repeat(width)), ...rows].map(line), note].join("\n");
}
