// A proxy between the load queue and the worker that bakes city cells. It lets a measurement wait until the
// worker is idle. It can also cache the results, so that cases measured at the same position bake each cell
// only once.

import type { Baked, Baker } from "../streaming/jobs.ts";
import { jobKey } from "../streaming/load-queue.ts";

export class BakeCache {
  private cache: Map<number, { row: number; baked: Baked }> | null = null;
  private pendingJobs = 0;
  private hasFailed = false;
  private resolveIdle: () => void = () => {};

  constructor(readonly worker: Baker) {}

  readonly bake: Baker = (city, job, reply) => {
    const finish = (baked: Baked | null): void => {
      if (baked) this.cache?.set(jobKey(job), { row: job.cell.row, baked });
      else this.hasFailed = true;
      // `reply` may submit another job, so call it before testing whether the worker is idle.
      reply(baked);
      if (--this.pendingJobs === 0) this.resolveIdle();
    };
    this.pendingJobs++;
    const cached = this.cache?.get(jobKey(job));
    if (cached) queueMicrotask(() => finish(cached.baked));
    else this.worker(city, job, finish);
  };

  async idle(): Promise<void> {
    if (this.pendingJobs > 0)
      await new Promise<void>((resolve) => {
        this.resolveIdle = resolve;
      });
    if (this.hasFailed) throw new Error("The worker could not build a part of the city.");
  }

  /** Turns caching on, and evicts the cells of city rows before `firstRow`. */
  enableFromRow(firstRow: number): void {
    this.cache ??= new Map();
    for (const [key, { row }] of this.cache) if (row < firstRow) this.cache.delete(key);
  }

  disable(): void {
    this.cache = null;
  }
}
