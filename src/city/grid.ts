// The city's grid. Forward is +z, right is +x, up is +y, in metres. A chunk is one row of square
// lots; the lot in column 0 holds the flight corridor.

export const CHUNK = 48;

/** Every chunk opens with a cross street this wide. */
export const CROSS_STREET = 10;

export const ROAD_HALF_WIDTH = 8.5;

/** Where the plane's centre can be. */
export const CORRIDOR = { halfWidth: 20, floor: 2.5, ceiling: 45 } as const;

/** Fixed steps a second. Movers are functions of the tick, so the city needs it too. */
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
