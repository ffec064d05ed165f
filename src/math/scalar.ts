// Small functions of one number. All use plain arithmetic, so every engine rounds them alike.

export function clamp(value: number, low: number, high: number): number {
  return Math.max(low, Math.min(value, high));
}

export function lerp(from: number, to: number, t: number): number {
  return from + (to - from) * t;
}

export function smoothstep(from: number, to: number, value: number): number {
  const t = clamp((value - from) / (to - from), 0, 1);
  return t * t * (3 - 2 * t);
}

/** The remainder in [0, period), for negative values too. */
export function wrap(value: number, period: number): number {
  return value - Math.floor(value / period) * period;
}

/** How far `value` lies outside [low, high]; 0 inside. */
export function gap(value: number, low: number, high: number): number {
  return Math.max(low - value, value - high, 0);
}
