// Gets wanted things baked and uploaded, nearest first, and lets go of the rest. Each thing has one
// operation at a time. Wanting only sets a flag, so a load and an unload that cancel are both skipped.

import type { CitySpec } from "../city/city.ts";
import type { Baked, Baker, Job, JobKind } from "./jobs.ts";
import { cellKey } from "./quadtree.ts";

/** An upload that may take several frames. */
export interface Upload {
  /** Sends up to about `budget` more bytes, and returns how many it sent. */
  advance(budget: number): number;
  readonly done: boolean;
  release(): void;
}

export type Uploader<Resource extends Upload> = (job: Job, baked: Baked) => Resource;

export interface Entry<Resource> {
  job: Job;
  phase: "queued" | "baking" | "baked" | "uploading" | "ready";
  isRequested: boolean;
  /** In metres; the lowest goes first. */
  distance: number;
  baked: Baked | null;
  resource: Resource | null;
  /** After a failure, the pump at which to try again. */
  retryFrame: number;
}

/** Enough to keep the worker busy between messages, and few enough that a nearer job waits little. */
const MAX_BAKING = 3;

/** At start-up the page is too busy to answer each reply with a job, so the worker gets this many at once. */
const FIRST_BATCH_SIZE = 32;

/** Baking pauses while this many results wait for upload, which bounds the memory they hold. */
const MAX_AWAITING_UPLOAD = 16;

const RELEASES_PER_FRAME = 4;
const RETRY_FRAMES = 20;

const KIND_CODES: Record<JobKind, number> = { mesh: 0, light: 1, pvs: 2 };

export function jobKey({ kind, cell }: Job): number {
  return cellKey(cell) * 4 + KIND_CODES[kind];
}

export class LoadQueue<Resource extends Upload> {
  readonly entries = new Map<number, Entry<Resource>>();
  /** Goes up whenever something becomes ready. */
  completedCount = 0;
  private city: CitySpec = { seed: "" };
  private baking = 0;
  private frame = 0;

  constructor(
    public bake: Baker,
    private readonly upload: Uploader<Resource>,
  ) {}

  /** Wanted things that are not ready yet. */
  get pending(): number {
    let count = 0;
    for (const { isRequested, phase } of this.entries.values()) if (isRequested && phase !== "ready") count++;
    return count;
  }

  ready(job: Job): Resource | null {
    const entry = this.entries.get(jobKey(job));
    return entry?.phase === "ready" ? entry.resource : null;
  }

  /** Forgets everything. Replies still on their way find no entry, and are dropped. */
  restart(city: CitySpec): void {
    for (const entry of this.entries.values()) this.drop(entry);
    this.city = city;
  }

  /** Replaces the wanted set. */
  setRequests(jobs: readonly { job: Job; distance: number }[]): void {
    for (const entry of this.entries.values()) entry.isRequested = false;
    for (const { job, distance } of jobs) {
      const existing = this.entries.get(jobKey(job));
      if (existing) Object.assign(existing, { isRequested: true, distance });
      else
        this.entries.set(jobKey(job), {
          job,
          distance,
          isRequested: true,
          phase: "queued",
          baked: null,
          resource: null,
          retryFrame: 0,
        });
    }
    for (const entry of this.entries.values()) {
      if (entry.isRequested || entry.phase === "baking") continue;
      // Only a mesh is worth keeping in case it is wanted again; a light tile's place may be taken.
      if (entry.phase !== "ready" || entry.job.kind !== "mesh") this.drop(entry);
    }
  }

  /** One frame's share of the work. */
  update(uploadBudget: number): void {
    this.frame++;
    let releases = RELEASES_PER_FRAME;
    for (const entry of this.entries.values()) {
      if (!entry.isRequested && entry.phase === "ready" && releases-- > 0) this.drop(entry);
    }
    let budget = uploadBudget;
    while (budget > 0) {
      const entry = this.nearest("uploading") ?? this.nearest("baked");
      if (!entry) break;
      if (entry.baked) entry.resource = this.upload(entry.job, entry.baked);
      entry.baked = null;
      budget -= entry.resource?.advance(budget) ?? 0;
      entry.phase = entry.resource?.done ? "ready" : "uploading";
      if (entry.phase === "uploading") break;
      this.completedCount++;
    }
    this.dispatch();
  }

  private nearest(phase: Entry<Resource>["phase"]): Entry<Resource> | undefined {
    let best: Entry<Resource> | undefined;
    for (const entry of this.entries.values()) {
      if (entry.phase !== phase || entry.retryFrame > this.frame) continue;
      if (!best || entry.distance < best.distance) best = entry;
    }
    return best;
  }

  private dispatch(): void {
    let waiting = 0;
    for (const { phase } of this.entries.values()) if (phase === "baked") waiting++;
    const limit = this.frame === 1 && this.completedCount === 0 ? FIRST_BATCH_SIZE : MAX_BAKING;
    while (this.baking < limit && waiting < MAX_AWAITING_UPLOAD) {
      const entry = this.nearest("queued");
      if (!entry) return;
      entry.phase = "baking";
      this.baking++;
      this.bake(this.city, entry.job, (baked) => this.receive(entry, baked));
    }
  }

  private receive(entry: Entry<Resource>, baked: Baked | null): void {
    this.baking--;
    if (this.entries.get(jobKey(entry.job)) === entry) {
      if (!entry.isRequested) this.drop(entry);
      else if (baked) Object.assign(entry, { phase: "baked", baked });
      else Object.assign(entry, { phase: "queued", retryFrame: this.frame + RETRY_FRAMES });
    }
    this.dispatch();
  }

  private drop(entry: Entry<Resource>): void {
    entry.resource?.release();
    this.entries.delete(jobKey(entry.job));
  }
}
