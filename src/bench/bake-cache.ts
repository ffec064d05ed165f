// Stands between the load queue and the worker. It lets a pass wait until the worker is idle, and can
// keep what was baked, so that cases which take turns at one place do not bake it again each time.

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
      // The reply may ask for more.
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

  /** Keeps what is baked from now on, and lets go of whatever lies before this row. */
  enableFromRow(firstRow: number): void {
    this.cache ??= new Map();
    for (const [key, { row }] of this.cache) if (row < firstRow) this.cache.delete(key);
  }

  disable(): void {
    this.cache = null;
  }
}
