// Scalar helpers. They use only basic arithmetic, so every JavaScript engine gives the same result.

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

/** Floored modulo: the result is in [0, period), even for a negative value. */
export function wrap(value: number, period: number): number {
  return value - Math.floor(value / period) * period;
}

/** The distance from `value` to the interval [low, high], or 0 if it is inside. */
export function gap(value: number, low: number, high: number): number {
  return Math.max(low - value, value - high, 0);
}
