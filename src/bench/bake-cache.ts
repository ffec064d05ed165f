// Stands between the load queue and the worker. It lets a pass wait until the worker is idle, and can
// keep what was baked, so that cases which take turns at one place do not bake it again each time.

import type { Baked, Baker } from "../streaming/jobs.ts";
import { jobKey } from "../streaming/load-queue.ts";

export class BakeCache {
  private kept: Map<number, { row: number; baked: Baked }> | null = null;
  private busy = 0;
  private hasFailed = false;
  private wake: () => void = () => {};

  constructor(readonly worker: Baker) {}

  readonly bake: Baker = (city, job, reply) => {
    const finish = (baked: Baked | null): void => {
      if (baked) this.kept?.set(jobKey(job), { row: job.cell.row, baked });
      else this.hasFailed = true;
      // The reply may ask for more.
      reply(baked);
      if (--this.busy === 0) this.wake();
    };
    this.busy++;
    const known = this.kept?.get(jobKey(job));
    if (known) queueMicrotask(() => finish(known.baked));
    else this.worker(city, job, finish);
  };

  async idle(): Promise<void> {
    if (this.busy > 0)
      await new Promise<void>((resolve) => {
        this.wake = resolve;
      });
    if (this.hasFailed) throw new Error("The worker could not build a part of the city.");
  }

  /** Keeps what is baked from now on, and lets go of whatever lies before this row. */
  keepFrom(firstRow: number): void {
    this.kept ??= new Map();
    for (const [key, { row }] of this.kept) if (row < firstRow) this.kept.delete(key);
  }

  keepNothing(): void {
    this.kept = null;
  }
}
