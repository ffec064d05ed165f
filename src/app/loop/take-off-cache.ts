// Keeps what the worker has baked near the start of a fixed course. Every try of a postcard starts there, so a retry
// has only to upload it.

import type { CitySpec } from "../../city/city.ts";
import type { Baked, Baker } from "../../streaming/jobs.ts";
import { jobKey } from "../../streaming/load-queue.ts";
import { distanceTo } from "../../streaming/quadtree.ts";

const TAKE_OFF = { x: 0, y: 0, z: 0 } as const;

/** Cells within `metres` of take-off are kept, up to `bytes` in all. They load nearest first, so those get the room. */
export const KEPT = { metres: 400, bytes: 8 * 1024 * 1024 } as const;

function sizeOf(baked: Baked): number {
  return (baked.kind === "mesh" ? baked.mesh.vertices : baked.bytes).length;
}

/** It holds one city's results at a time. */
export function withTakeOffCache(bake: Baker): Baker {
  let cache: { city: CitySpec; results: Map<number, Baked>; bytes: number } | undefined;
  return (city, job, reply) => {
    if (cache?.city !== city) cache = { city, results: new Map(), bytes: 0 };
    const [kept, key] = [cache, jobKey(job)];
    const keepAndReply = (baked: Baked | null): void => {
      if (baked && kept.bytes + sizeOf(baked) <= KEPT.bytes) {
        kept.results.set(key, baked);
        kept.bytes += sizeOf(baked);
      }
      reply(baked);
    };
    const result = kept.results.get(key);
    if (result) queueMicrotask(() => reply(result));
    else bake(city, job, city.course && distanceTo(job.cell, TAKE_OFF) < KEPT.metres ? keepAndReply : reply);
  };
}
