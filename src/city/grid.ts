// The city's grid and coordinate system: +z is forward, +x is right and +y is up, in metres. A chunk is one
// row of square lots. The flight corridor moves between columns: see `route/route.ts`.

/** The length of a row, which is also the width of a lot. */
export const CHUNK = 48;

/** The width of the cross street at the start of each row. */
export const CROSS_STREET = 10;

export const ROAD_HALF_WIDTH = 8.5;

/** Simulation ticks per second. It is defined here because moving obstacles are functions of the tick. */
export const TICK_RATE = 60;

export function rowAt(z: number): number {
  return Math.floor(z / CHUNK);
}

/** The x of a column's left edge. */
export function columnLeft(column: number): number {
  return (column - 0.5) * CHUNK;
}

export function columnAt(x: number): number {
  return Math.floor(x / CHUNK + 0.5);
}
