// The services that a benchmark run needs from its environment. `npm run bench` provides all of them from
// outside the browser. A page opened directly cannot throttle the CPU, and may not be able to measure the
// heap.

export interface Host {
  /** Reports the current activity, and the fraction of the whole run that is complete, from 0 to 1. */
  progress(doing: string, share: number): Promise<void>;
  /** The bytes used by JavaScript heaps and array buffers, or null if they cannot be measured. */
  heapBytes(): Promise<number | null>;
  /** Turns CPU throttling of the page and its worker on or off. Returns the slowdown factor now in effect. */
  slowCpu(isSlow: boolean): Promise<number>;
}

/** Reports the current activity, and the fraction of one measurement that is complete, from 0 to 1. */
export type Progress = (doing: string, share: number) => Promise<void>;

declare global {
  interface Window {
    /**
     * Injected by `npm run bench`. When it is present, the page waits for a call to `window.bench.run`
     * instead of starting by itself.
     */
    benchHost?: Host;
  }
}
