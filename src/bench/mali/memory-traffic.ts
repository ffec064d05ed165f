// Models the memory traffic of a tile-based GPU. Consecutive work on one framebuffer forms a render pass,
// which is done in on-chip tile memory:
//
// - An attachment is loaded when the render pass first uses it, unless that use overwrites all of it, or
//   its contents are undefined.
// - An attachment that was written is stored when the render pass ends, unless it was invalidated by then.
// - A blit or copy reads its source from memory. So resolving MSAA by a blit stores and loads every sample.
// - A render target that is sampled as a texture is read whole, once for each pass.

import type { PassTraffic } from "./frame-work.ts";

/** The colour or the depth and stencil storage of a framebuffer. Attachments are compared by identity. */
export interface Attachment {
  /** Width × height × bytes per sample × samples. */
  bytes: number;
}

/** One GL call's effect on attachments. */
export interface Access {
  pass: string;
  /** The framebuffer that the call works on, compared by identity. Absent for an invalidation. */
  target?: object;
  /** Attachments whose earlier contents are needed. */
  reads?: Attachment[];
  writes?: Attachment[];
  invalidates?: Attachment[];
  samples?: Attachment[];
  /** The source of a blit or copy, and the bytes that it reads from there. */
  copies?: Attachment[];
  blitBytes?: number;
}

/** `undefinedAtStart` lists attachments that hold nothing when the frame begins, as the canvas's do. */
export function memoryTraffic(accesses: readonly Access[], undefinedAtStart: Attachment[]): PassTraffic[] {
  const passes = new Map<string, PassTraffic & { sampled: Set<Attachment> }>();
  const notInMemory = new Set(undefinedAtStart);
  const inTileMemory = new Set<Attachment>();
  /** The attachments to store, each with the pass that first wrote it. */
  const dirty = new Map<Attachment, PassTraffic>();
  let openTarget: object | undefined;

  const endRenderPass = (): void => {
    for (const [attachment, writer] of dirty) {
      writer.storeBytes += attachment.bytes;
      notInMemory.delete(attachment);
    }
    dirty.clear();
    inTileMemory.clear();
  };

  for (const {
    pass,
    target,
    reads = [],
    writes = [],
    invalidates = [],
    samples = [],
    blitBytes,
  } of accesses) {
    const own = passes.get(pass) ?? {
      pass,
      loadBytes: 0,
      storeBytes: 0,
      sampledBytes: 0,
      sampled: new Set(),
    };
    passes.set(pass, own);
    if (target && target !== openTarget) {
      endRenderPass();
      openTarget = target;
    }
    own.loadBytes += blitBytes ?? 0;
    for (const attachment of reads) {
      if (!inTileMemory.has(attachment) && !notInMemory.has(attachment)) own.loadBytes += attachment.bytes;
      inTileMemory.add(attachment);
    }
    for (const attachment of writes) {
      inTileMemory.add(attachment);
      if (!dirty.has(attachment)) dirty.set(attachment, own);
    }
    for (const attachment of invalidates) {
      dirty.delete(attachment);
      notInMemory.add(attachment);
    }
    for (const attachment of samples) {
      if (!own.sampled.has(attachment)) own.sampledBytes += attachment.bytes;
      own.sampled.add(attachment);
    }
  }
  endRenderPass();
  return [...passes.values()].map(({ sampled: _, ...traffic }) => traffic);
}
