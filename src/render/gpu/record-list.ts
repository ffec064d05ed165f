// One frame's records for a GPU buffer of fixed size. If more are added than fit, the farthest are dropped.
// Distances are computed only then, so a list that fits costs no more than an array.

import type { View } from "../view.ts";

export class RecordList {
  /** The records. Each starts with its position, with z measured from the floating origin. */
  floats: Float32Array;
  count = 0;

  constructor(
    private readonly stride: number,
    readonly capacity: number,
  ) {
    this.floats = new Float32Array(capacity * stride);
  }

  /** Adds a record for the caller to fill, and returns its offset. It may replace `floats`. */
  push(): number {
    const at = this.count++ * this.stride;
    if (at === this.floats.length) {
      const grown = new Float32Array(2 * at + this.stride);
      grown.set(this.floats);
      this.floats = grown;
    }
    return at;
  }

  /**
   * Drops the farthest records until the rest fit, and returns how many it dropped. The rest keep their order.
   * Records at one position, such as the patches of a model, stay or go together.
   */
  trim({ pose, originZ }: Pick<View, "pose" | "originZ">): number {
    const { floats, count, stride } = this;
    if (count <= this.capacity) return 0;
    const eye = [pose.x, pose.y, pose.z - originZ];
    const distances = new Float32Array(count).map((_, index) =>
      eye.reduce((total, from, axis) => total + ((floats[index * stride + axis] ?? 0) - from) ** 2, 0),
    );
    const cutoff = distances.slice().sort()[this.capacity] ?? 0;
    this.count = 0;
    distances.forEach((distance, index) => {
      if (distance < cutoff) floats.copyWithin(this.push(), index * stride, (index + 1) * stride);
    });
    return count - this.count;
  }
}
