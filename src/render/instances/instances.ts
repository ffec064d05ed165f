// Instanced drawing of everything that moves. Instances are listed anew each frame, culled against each layer
// and shadow cascade, and drawn with one draw call for each of those.

import type { Point } from "../../math/shapes.ts";
import type { Knobs } from "../../quality/knobs.ts";
import { type BakedModels, PATCH_FACES, type Patches } from "../../streaming/bake/bake-models.ts";
import { Ring } from "../gpu/frame-queue.ts";
import type { Gpu } from "../gpu/gpu.ts";
import { RecordList } from "../gpu/record-list.ts";
import { floatLayout, VertexStore } from "../gpu/vertex-store.ts";
import { layerRanges, MASK_BITS } from "../layers/layer-ranges.ts";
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
import { ModelTable } from "./model-table.ts";

const LAYOUT = floatLayout(INSTANCE_ATTRIBUTES, true);
const FLOATS = LAYOUT.stride / 4;

/**
 * The room in a layer's batch, in model patches: some for the plane and its effects, and more for each metre of
 * the layer's depth. It is about one and a half times the most that a lap needs.
 */
const LAYER_PATCHES = { fixed: 512, largePerMetre: 1, smallPerMetre: 4 } as const;
const MAX_CASTER_PATCHES = 512;
const MAX_BLENDED_PATCHES = 512;
const MAX_ON_TOP_PATCHES = 192;

/** The near layer has two batches besides its opaque one. */
type BatchKey = Viewpoint | "blended" | "onTop";

/** A moving obstacle `beyond` this many metres shrinks away `over` this many, as its radius falls to `angle` radians. */
const SPECK = { beyond: 560, over: 160, angle: 0.014 } as const;

/** A model keeps its near LOD while its radius spans this many radians. Smaller, the change does not show. */
const NEAR_LOD_ANGLE = 0.03;

const record = new Float32Array(FLOATS);

/** The patches that the layer at `index` needs room for under these knobs. */
function layerCapacity(knobs: Knobs, index: number): number {
  const range = layerRanges(knobs)[index];
  if (!range) return 0;
  const { fixed, largePerMetre, smallPerMetre } = LAYER_PATCHES;
  const perMetre = largePerMetre + (range.mask === MASK_BITS.large ? 0 : smallPerMetre);
  return fixed + Math.ceil(perMetre * (range.to - range.from));
}

/** Scales down an obstacle that is far enough off to be a speck. Returns whether any of it is left. */
function shrinkWithDistance(instance: Instance, modelRadius: number, eye: Point): boolean {
  const depth = Math.abs(instance.z - eye.z);
  if (depth < SPECK.beyond) return true;
  const end = Math.max(SPECK.beyond + SPECK.over, (modelRadius * instance.scale) / SPECK.angle);
  instance.scale *= Math.min(1, (end - depth) / SPECK.over);
  return instance.scale > 0;
}

class Batch extends RecordList {
  readonly stores: Ring<VertexStore>;

  constructor(gpu: Gpu, capacity: number) {
    super(FLOATS, capacity);
    this.stores = new Ring(() => new VertexStore(gpu, LAYOUT, capacity * LAYOUT.stride));
  }

  /** Adds a copy of `record` for each patch. */
  add({ first, count }: Patches): void {
    for (let patch = first; patch < first + count; patch++) {
      const at = this.push();
      record[PATCH_FIELD] = patch;
      this.floats.set(record, at);
    }
  }

  upload(): void {
    if (this.count > 0) this.stores.next().write(this.floats.subarray(0, this.count * FLOATS));
  }
}

export class Instances implements InstanceList {
  /** The number of objects in view, once each. A reused layer's are left out, because most frames never list them. */
  inView = 0;
  /** The patches that did not fit in their batch this frame. */
  dropped = 0;
  /** Whether far layers draw each model's far LOD. */
  coarse = true;
  /** Whether `record` holds the instance being added. It is written only once something will draw it. */
  private hasRecord = false;
  private readonly table: ModelTable;
  private readonly batches = new Map<BatchKey, Batch>();

  constructor(
    private readonly gpu: Gpu,
    private readonly view: View,
    private readonly layers: LayerStack,
    private readonly shadows: ShadowMap,
    models: BakedModels,
  ) {
    this.table = new ModelTable(gpu, models);
  }

  /** Sizes each batch for the most that any of these knob sets needs, and frees those that none uses. */
  reserve(reachable: readonly Knobs[]): void {
    const hasShadows = reachable.some(({ shadows }) => shadows !== "baked");
    for (const layer of this.layers.all)
      this.fit(layer, Math.max(...reachable.map((knobs) => layerCapacity(knobs, layer.index))));
    for (const cascade of this.shadows.cascades) this.fit(cascade, hasShadows ? MAX_CASTER_PATCHES : 0);
    this.fit("blended", MAX_BLENDED_PATCHES);
    this.fit("onTop", MAX_ON_TOP_PATCHES);
  }

  clear(): void {
    for (const batch of this.batches.values()) batch.count = 0;
    this.inView = this.dropped = 0;
  }

  add(instance: Instance): boolean {
    const { pose, hazeEnd, decorationDistance } = this.view;
    const shape = this.table.shape(instance.model);
    const { x, y, z } = instance;
    const radius = (shape.radius + Math.abs(instance.amplitude)) * instance.scale;
    const cullDistance =
      radius + (instance.maskBit === MASK_BITS.decoration ? Math.min(decorationDistance, hazeEnd) : hazeEnd);
    if ((x - pose.x) ** 2 + (y - pose.y) ** 2 + (z - pose.z) ** 2 > cullDistance * cullDistance) return false;

    if (this.coarse && instance.role === ROLES.obstacle && !shrinkWithDistance(instance, shape.radius, pose))
      return false;

    this.hasRecord = false;
    if (instance.role === ROLES.unlit) {
      // Only its silhouette shows, so it stays out of the G-buffer and the shadow map.
      this.addTo(instance.isOnTop ? "onTop" : "blended", instance, shape.far);
      return true;
    }
    if (instance.isOnTop) this.addTo("onTop", instance, shape.near);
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
    const isSmall = shape.radius * instance.scale < NEAR_LOD_ANGLE * Math.abs(z - pose.z);
    let seen = false;
    for (const layer of this.layers.due) {
      if (!layer.draws(instance.maskBit) || !layer.frustum.intersectsSphere(x, y, z, radius)) continue;
      // An object that a nearer layer also draws keeps its near LOD, so that its two parts match at the boundary.
      const usesFarLod = this.coarse && !seen && layer.range.from > 0 && isSmall;
      const isBlended = (instance.opacity < 1 || instance.isPassing) && layer === this.layers.near;
      this.addTo(isBlended ? "blended" : layer, instance, usesFarLod ? shape.far : shape.near);
      if (!seen && !layer.isReused) this.inView++;
      seen = true;
    }
    return seen;
  }

  upload(): void {
    for (const batch of this.batches.values()) {
      this.dropped += batch.trim(this.view);
      batch.upload();
    }
  }

  draw(viewpoint: Viewpoint, materialPass: MaterialPass): void {
    this.drawBatch(this.batches.get(viewpoint), viewpoint, materialPass);
  }

  drawOnTop(viewpoint: Viewpoint, materialPass: MaterialPass): void {
    this.drawBatch(this.batches.get("onTop"), viewpoint, materialPass);
  }

  /** Draws the near layer's see-through and unlit instances, in the order that they were added. */
  drawBlended(viewpoint: Viewpoint, materialPass: MaterialPass): void {
    this.drawBatch(this.batches.get("blended"), viewpoint, materialPass);
  }

  private fit(key: BatchKey, capacity: number): void {
    const old = this.batches.get(key);
    if (old?.capacity === capacity) return;
    for (const store of old?.stores.copies ?? []) store.dispose();
    if (capacity > 0) this.batches.set(key, new Batch(this.gpu, capacity));
    else this.batches.delete(key);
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

  private addTo(batch: BatchKey, instance: Instance, patches: Patches): void {
    if (!this.hasRecord) writeInstanceRecord(instance, this.view, record);
    this.hasRecord = true;
    setRecordOpacity(record, batch === "blended" ? instance.opacity : 1);
    this.batches.get(batch)?.add(patches);
  }
}
