// Summary statistics for the benchmark's reports: means, percentiles and paired ratios.

export interface Summary {
  mean: number;
  median: number;
  p95: number;
  p99: number;
  worst: number;
}

/** The median, minimum and maximum of a measurement over the benchmark's repeated rounds. */
export interface Spread {
  median: number;
  low: number;
  high: number;
}

export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

export function mean(values: readonly number[]): number {
  return sum(values) / Math.max(1, values.length);
}

/**
 * The percentile at `share` (0 to 1), interpolated linearly between the two nearest ranks. Returns 0 for an
 * empty list.
 */
export function percentile(values: readonly number[], share: number): number {
  const sorted = [...values].sort((a, b) => a - b);
  const rank = share * (sorted.length - 1);
  const below = sorted[Math.floor(rank)] ?? 0;
  return below + ((sorted[Math.ceil(rank)] ?? 0) - below) * (rank % 1);
}

export function median(values: readonly number[]): number {
  return percentile(values, 0.5);
}

export function summarise(values: readonly number[]): Summary {
  return {
    mean: mean(values),
    median: median(values),
    p95: percentile(values, 0.95),
    p99: percentile(values, 0.99),
    worst: percentile(values, 1),
  };
}

/**
 * The ratio of two cases' times, computed round by round, so that a slowdown which affected both in one round
 * cancels out.
 */
export function ratioOf(rounds: readonly number[], baseRounds: readonly number[]): Spread {
  const ratios = rounds.map((ms, round) => ms / (baseRounds[round] || Number.NaN)).filter(Number.isFinite);
  return { median: median(ratios), low: percentile(ratios, 0), high: percentile(ratios, 1) };
}
