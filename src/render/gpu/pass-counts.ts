// What one pass drew in the last frame, for the overlay and the benchmark.

export interface PassCounts {
  /** The pass's name. It appears in benchmark reports, so it must not be changed. */
  name: string;
  draws: number;
  triangles: number;
  width: number;
  height: number;
}

export function passCounts(name: string): PassCounts {
  return { name, draws: 0, triangles: 0, width: 0, height: 0 };
}
