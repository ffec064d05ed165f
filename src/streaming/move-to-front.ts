// Move-to-front coding of a list of numbers. A mesh reuses the same few coordinates from face to face, so most
// become small ranks, which gzip packs about a third tighter than deltas.

export interface Coded {
  /** Each distinct value, in order of first use. */
  values: number[];
  /** For each item, 0 for the next new value, or else 1 for the latest value used, 2 for the one before, and so on. */
  ranks: number[];
}

export function encode(items: readonly number[]): Coded {
  const values: number[] = [];
  const recent: number[] = [];
  const ranks = items.map((item) => {
    const rank = recent.indexOf(item) + 1;
    if (rank === 0) values.push(item);
    else recent.splice(rank - 1, 1);
    recent.unshift(item);
    return rank;
  });
  return { values, ranks };
}

export function decode({ values, ranks }: Coded): number[] {
  const recent: number[] = [];
  let next = 0;
  return ranks.map((rank) => {
    let place = rank === 0 ? recent.length : rank - 1;
    const item = (rank === 0 ? values[next++] : recent[place]) ?? 0;
    // Shifting by hand allocates nothing, unlike `splice`, and this runs for every corner at start-up.
    for (; place > 0; place--) recent[place] = recent[place - 1] ?? 0;
    recent[0] = item;
    return item;
  });
}
