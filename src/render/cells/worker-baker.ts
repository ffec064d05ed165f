// Starts the baking worker, and matches its replies to their jobs.

import type { Catalogue } from "../../city/chunk-design.ts";
import type { CitySpec } from "../../city/city.ts";
import type { BakedModels } from "../../streaming/bake/bake-models.ts";
import type { Baked, Baker, JobReply, ModelsReply, ToWorker } from "../../streaming/jobs.ts";

/** Failed jobs are retried, but after this many failures in a row the worker is reported as broken. */
const MAX_FAILURES = 30;

export class WorkerBaker {
  private readonly worker = new Worker(new URL("../../streaming/worker.ts", import.meta.url), {
    type: "module",
  });
  private readonly waiting = new Map<number, (baked: Baked | null) => void>();
  private onModels: (reply: ModelsReply) => void = () => {};
  private city: CitySpec | null = null;
  private nextId = 0;
  private failures = 0;

  constructor(onFailure: (error: Error) => void) {
    this.worker.onerror = () => onFailure(new Error("The worker that builds the city did not load."));
    this.worker.onmessage = ({ data }: MessageEvent<JobReply | ModelsReply>) => {
      if ("models" in data) return this.onModels(data);
      this.failures = data.baked ? 0 : this.failures + 1;
      if (this.failures === MAX_FAILURES)
        onFailure(new Error("The worker that builds the city keeps failing."));
      const reply = this.waiting.get(data.id);
      this.waiting.delete(data.id);
      reply?.(data.baked);
    };
  }

  /** Takes the text of a `ModelPack`. Call it once, before the first job. */
  supplyModels(json: string): Promise<BakedModels> {
    this.post({ type: "models", json });
    return new Promise((resolve, reject) => {
      this.onModels = ({ models }) => (models ? resolve(models) : reject(new Error("the file is damaged")));
    });
  }

  supplyCatalogue(catalogue: Catalogue): void {
    this.post({ type: "catalogue", catalogue });
  }

  readonly bake: Baker = (city, job, reply) => {
    this.waiting.set(this.nextId, reply);
    this.post({ type: "job", id: this.nextId++, city: city === this.city ? null : city, job });
    this.city = city;
  };

  private post(message: ToWorker): void {
    this.worker.postMessage(message);
  }
}
