// Words for how far a run has got.

/** Before this share, the pace so far says little about the rest. */
const TOO_EARLY = 0.03;

export function describeProgress(doing: string, share: number, elapsedMs: number): string {
  const words = `${Math.floor(share * 100)}% · ${doing}`;
  if (share < TOO_EARLY) return words;
  const seconds = Math.round(((elapsedMs / 1000) * (1 - share)) / share);
  return `${words} · about ${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, "0")} left`;
}
