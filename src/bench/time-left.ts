// Formats a progress line with an estimate of the time left, for the benchmark's page and the tools.

/** Below this fraction of the work, an estimate would be too unreliable to show. */
const MIN_FRACTION_TO_ESTIMATE = 0.03;

export function describeProgress(activity: string, fraction: number, elapsedMs: number): string {
  const line = `${Math.floor(fraction * 100)}% · ${activity}`;
  if (fraction < MIN_FRACTION_TO_ESTIMATE) return line;
  const seconds = Math.round(((elapsedMs / 1000) * (1 - fraction)) / fraction);
  return `${line} · about ${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, "0")} left`;
}
