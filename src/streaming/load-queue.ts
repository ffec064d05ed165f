// A priority queue that takes each requested resource through baking (in the worker) and upload (to the
// GPU), nearest first, and releases those no longer requested. A resource has one operation in progress at a
// time. A request only sets a flag, so one that is made and withdrawn before work starts costs nothing.

import type { CitySpec } from "../city/city.ts";
import type { Baked, Baker, Job, JobKind } from "./jobs.ts";
import { cellKey } from "./quadtree.ts";

/** A resource whose upload to the GPU may be spread over several frames. */
export interface Upload {
  /** Uploads up to about `budget` more bytes, and returns how many it uploaded. */
  advance(budget: number): number;
  readonly done: boolean;
  release(): void;
}

export type Uploader<Resource extends Upload> = (job: Job, baked: Baked) => Resource;

export interface Request {
  job: Job;
  /** The job's priority, as its distance from the camera in metres. The nearest is processed first. */
  distance: number;
}

export interface Entry<Resource> extends Request {
  phase: "queued" | "baking" | "baked" | "uploading" | "ready";
  isRequested: boolean;
  baked: Baked | null;
  resource: Resource | null;
  /** After a failed bake, the value of the queue's frame counter at which to try again. */
  retryFrame: number;
}

/**
 * Limit on jobs sent to the worker at once: enough to keep it busy between messages, but few enough that a
 * new, more urgent job does not wait long.
 */
const MAX_BAKING = 3;

/**
 * The job limit for the first frame only. During start-up the main thread is too busy to send a new job
 * after each reply, so the worker gets a large batch.
 */
const FIRST_BATCH_SIZE = 32;

/** Backpressure: baking pauses while this many results are waiting for upload, which bounds their memory. */
const MAX_AWAITING_UPLOAD = 16;

const RELEASES_PER_FRAME = 4;
const RETRY_FRAMES = 20;

const KIND_CODES: Record<JobKind, number> = { mesh: 0, light: 1, pvs: 2 };

export function jobKey({ kind, cell }: Job): number {
  return cellKey(cell) * 4 + KIND_CODES[kind];
}

export class LoadQueue<Resource extends Upload> {
  readonly entries = new Map<number, Entry<Resource>>();
  /**
   * Counts the resources that have finished loading. Callers watch it to learn that something new is ready.
   */
  completedCount = 0;
  private city: CitySpec = { seed: "" };
  private baking = 0;
  private frame = 0;

  constructor(
    public bake: Baker,
    private readonly upload: Uploader<Resource>,
  ) {}

  /** The number of requested resources that have not finished loading. */
  get pending(): number {
    let count = 0;
    for (const { isRequested, phase } of this.entries.values()) if (isRequested && phase !== "ready") count++;
    return count;
  }

  ready(job: Job): Resource | null {
    const entry = this.entries.get(jobKey(job));
    return entry?.phase === "ready" ? entry.resource : null;
  }

  /** Releases everything and switches to another city. Late replies for the old city are ignored. */
  restart(city: CitySpec): void {
    for (const entry of this.entries.values()) this.drop(entry);
    this.city = city;
  }

  /** Replaces the set of requested jobs. Anything not listed is cancelled or released. A job may be listed twice. */
  setRequests(jobs: readonly Request[]): void {
    for (const entry of this.entries.values()) entry.isRequested = false;
    for (const { job, distance } of jobs) {
      const existing = this.entries.get(jobKey(job));
      if (existing) {
        existing.distance = existing.isRequested ? Math.min(existing.distance, distance) : distance;
        existing.isRequested = true;
      } else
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
      // A loaded mesh is kept until `update` releases it, in case it is requested again. Anything else is
      // dropped now: a light map tile's slot in the wrapping texture may be overwritten by another tile.
      if (entry.phase !== "ready" || entry.job.kind !== "mesh") this.drop(entry);
    }
  }

  /**
   * Does one frame's work: releases a few unused meshes, uploads up to `uploadBudget` bytes, and starts
   * bakes.
   */
  update(uploadBudget: number): void {
    this.frame++;
    let releases = RELEASES_PER_FRAME;
    for (const entry of this.entries.values()) {
      if (!entry.isRequested && entry.phase === "ready" && releases-- > 0) this.drop(entry);
    }
    // An upload may be waiting for the GPU and spend nothing, so it does not hold up the others.
    let budget = uploadBudget;
    for (const entry of this.entries.values()) {
      if (entry.phase === "uploading" && budget > 0) budget -= this.advance(entry, budget);
    }
    for (let entry = this.nearest("baked"); entry?.baked && budget > 0; entry = this.nearest("baked")) {
      entry.resource = this.upload(entry.job, entry.baked);
      entry.baked = null;
      budget -= this.advance(entry, budget);
    }
    this.dispatch();
  }

  /** Returns the bytes uploaded. */
  private advance(entry: Entry<Resource>, budget: number): number {
    const sent = entry.resource?.advance(budget) ?? 0;
    entry.phase = entry.resource?.done ? "ready" : "uploading";
    if (entry.phase === "ready") this.completedCount++;
    return sent;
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
