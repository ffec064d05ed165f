// Entry point of the Web Worker that bakes models, meshes, light map tiles and PVSs off the main thread.
// Each result's buffer is transferred back, not copied.

import "../polyfills.ts";
import type { Catalogue } from "../city/chunk-design.ts";
import { City } from "../city/city.ts";
import { bakeCell } from "./bake/bake-cell.ts";
import { bakeLightMap } from "./bake/bake-light-map.ts";
import { bakeModels } from "./bake/bake-models.ts";
import { bakePvs } from "./bake/bake-pvs.ts";
import type { Baked, Job, JobReply, ModelsReply, ToWorker } from "./jobs.ts";
import type { Models } from "./model.ts";
import { unpackModels } from "./model-pack.ts";

let catalogue: Catalogue = { designs: [], solids: {} };
let models: Models = {};
let city: City | undefined;

function bake(source: City, { kind, cell }: Job): Baked {
  if (kind === "mesh") return { kind, mesh: bakeCell(source, models, cell) };
  return {
    kind,
    bytes: kind === "light" ? bakeLightMap(source, cell) : bakePvs(source, models, cell.row),
  };
}

function receiveModels(json: string): void {
  const reply: ModelsReply = { models: null };
  try {
    models = unpackModels(JSON.parse(json));
    reply.models = bakeModels(models);
  } catch {
    // The page reports it.
  }
  self.postMessage(reply, { transfer: reply.models ? [reply.models.floats.buffer] : [] });
}

self.onmessage = ({ data }: MessageEvent<ToWorker>): void => {
  if (data.type === "catalogue") catalogue = data.catalogue;
  if (data.type === "models") receiveModels(data.json);
  if (data.type !== "job") return;
  const reply: JobReply = { id: data.id, baked: null };
  try {
    if (data.city) city = new City(data.city, catalogue);
    if (data.city?.course) Object.assign(models, unpackModels(JSON.parse(data.city.course.models)));
    if (city) reply.baked = bake(city, data.job);
  } catch (error) {
    console.error(error);
  }
  const array = reply.baked?.kind === "mesh" ? reply.baked.mesh.vertices : reply.baked?.bytes;
  self.postMessage(reply, { transfer: array ? [array.buffer] : [] });
};
