// What a run asks of whoever started it. `npm run bench` can do more than a page can by itself.

export interface Host {
  /** `share` is of the whole run, from 0 to 1. */
  progress(doing: string, share: number): Promise<void>;
  /** Script heaps and array buffers, or null if they cannot be measured. */
  heapBytes(): Promise<number | null>;
  /** Slows the page and its worker, or restores them. Returns by how many times they are now slowed. */
  slowCpu(isSlow: boolean): Promise<number>;
}

/** Tells how far one pass has got, from 0 to 1. */
export type Progress = (doing: string, share: number) => Promise<void>;

declare global {
  interface Window {
    /** Put here by `npm run bench`. The page then waits to be told what to run. */
    benchHost?: Host;
  }
}
