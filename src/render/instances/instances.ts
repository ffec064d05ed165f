// Instanced drawing of everything that moves. Instances are listed anew each frame, culled against each layer
// and shadow cascade, and drawn with one draw call for each of those.

import type { Models } from "../../streaming/model.ts";
import { Ring } from "../gpu/frame-queue.ts";
import type { Gpu } from "../gpu/gpu.ts";
import { floatLayout, VertexStore } from "../gpu/vertex-store.ts";
import { MASK_BITS } from "../layers/layer-ranges.ts";
import type { LayerStack } from "../layers/layer-stack.ts";
import type { Viewpoint } from "../layers/viewpoint.ts";
import type { MaterialPass } from "../material/material-pass.ts";
import type { ShadowMap } from "../shadows/shadow-map.ts";
import type { View } from "../view.ts";
import { type Instance, type InstanceList, ROLES } from "./instance.ts";
import {
  INSTANCE_ATTRIBUTES,
  PATCH_FIELD,
  setRecordOpacity,
  writeInstanceRecord,
} from "./instance-record.ts";
import { ModelTable, PATCH_FACES, type Patches } from "./model-table.ts";

const LAYOUT = floatLayout(INSTANCE_ATTRIBUTES, true);
const FLOATS = LAYOUT.stride / 4;

/**
 * The capacity of a layer's batch, in model patches. It is enough for the `plain-far` preset, which draws
 * every mover out to 960 m in one layer.
 */
const MAX_PATCHES = 4096;
const MAX_CASTER_PATCHES = 512;
const MAX_BLENDED_PATCHES = 512;

const record = new Float32Array(FLOATS);

class Batch {
  count = 0;
  readonly stores: Ring<VertexStore>;
  private readonly floats: Float32Array;

  constructor(
    gpu: Gpu,
    private readonly capacity: number,
  ) {
    this.floats = new Float32Array(capacity * FLOATS);
    this.stores = new Ring(() => new VertexStore(gpu, LAYOUT, this.floats.byteLength));
  }

  /** Adds a copy of `record` for each patch. */
  add({ first, count }: Patches): void {
    if (this.count + count > this.capacity) return;
    for (let patch = first; patch < first + count; patch++) {
      record[PATCH_FIELD] = patch;
      this.floats.set(record, this.count++ * FLOATS);
    }
  }

  upload(): void {
    if (this.count > 0) this.stores.next().write(this.floats.subarray(0, this.count * FLOATS));
  }
}

export class Instances implements InstanceList {
  /** The number of objects in view this frame. An object counts once, however many patches its model has. */
  inView = 0;
  /** Whether far layers draw each model's far LOD. */
  coarse = true;
  /** Whether `record` holds the instance being added. It is written only once something will draw it. */
  private hasRecord = false;
  private readonly table: ModelTable;
  private readonly batches = new Map<Viewpoint | "blended", Batch>();

  constructor(
    private readonly gpu: Gpu,
    private readonly view: View,
    private readonly layers: LayerStack,
    private readonly shadows: ShadowMap,
    models: Models,
  ) {
    this.table = new ModelTable(gpu, models);
    for (const layer of layers.all) this.batches.set(layer, new Batch(gpu, MAX_PATCHES));
    for (const cascade of shadows.cascades) this.batches.set(cascade, new Batch(gpu, MAX_CASTER_PATCHES));
    this.batches.set("blended", new Batch(gpu, MAX_BLENDED_PATCHES));
  }

  clear(): void {
    for (const batch of this.batches.values()) batch.count = 0;
    this.inView = 0;
  }

  add(instance: Instance): boolean {
    const { pose, hazeEnd, decorationDistance } = this.view;
    const shape = this.table.shape(instance.model);
    const { x, y, z } = instance;
    const radius = (shape.radius + Math.abs(instance.amplitude)) * instance.scale;
    const cullDistance =
      radius + (instance.maskBit === MASK_BITS.decoration ? Math.min(decorationDistance, hazeEnd) : hazeEnd);
    if ((x - pose.x) ** 2 + (y - pose.y) ** 2 + (z - pose.z) ** 2 > cullDistance * cullDistance) return false;

    this.hasRecord = false;
    if (instance.role === ROLES.unlit) {
      // Only its silhouette shows. As a blended instance it stays out of the G-buffer and the shadow map.
      this.addTo("blended", instance, shape.far);
      return true;
    }
    if (instance.castsShadow) {
      // `radius` covers the whole animated path, so it is used for culling. Whether the shadow is big enough
      // to show depends on the model's own radius.
      for (const cascade of this.shadows.active) {
        if (!cascade.resolves(shape.radius * instance.scale)) break;
        if (cascade.intersectsSphere(x, y, z, radius)) this.addTo(cascade, instance, shape.near);
        if (cascade.containsSphere(x, y, z, radius)) break;
      }
    }

    if (instance.opacity <= 0) return false;
    let seen = false;
    for (const layer of this.layers.active) {
      if (!layer.draws(instance.maskBit) || !layer.frustum.intersectsSphere(x, y, z, radius)) continue;
      // An object that a nearer layer also draws keeps its near LOD, so that its two parts match at the boundary.
      const usesFarLod = this.coarse && !seen && layer.range.from > 0;
      const isBlended = instance.opacity < 1 && layer === this.layers.near;
      this.addTo(isBlended ? "blended" : layer, instance, usesFarLod ? shape.far : shape.near);
      seen = true;
    }
    if (seen) this.inView++;
    return seen;
  }

  upload(): void {
    for (const batch of this.batches.values()) batch.upload();
  }

  draw(viewpoint: Viewpoint, materialPass: MaterialPass): void {
    this.drawBatch(this.batches.get(viewpoint), viewpoint, materialPass);
  }

  /** Draws the near layer's see-through and unlit instances, in the order that they were added. */
  drawBlended(viewpoint: Viewpoint, materialPass: MaterialPass): void {
    this.drawBatch(this.batches.get("blended"), viewpoint, materialPass);
  }

  private drawBatch(
    batch: Batch | undefined,
    viewpoint: Viewpoint,
    { instances: effect, bind }: MaterialPass,
  ): void {
    if (!batch?.count) return;
    viewpoint.use(effect);
    bind(effect);
    effect.setTexture("modelTable", this.table.texture);
    batch.stores.current.bind(effect);
    this.gpu.drawQuads(PATCH_FACES, batch.count);
  }

  private addTo(batch: Viewpoint | "blended", instance: Instance, patches: Patches): void {
    if (!this.hasRecord) writeInstanceRecord(instance, this.view, record);
    this.hasRecord = true;
    setRecordOpacity(record, batch === "blended" ? instance.opacity : 1);
    this.batches.get(batch)?.add(patches);
  }
}
