import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { DEFAULT_KNOBS, KNOB_TABLE } from "../../../../src/quality/knobs.ts";
import { layerRanges, MASK_BITS } from "../../../../src/render/layers/layer-ranges.ts";

describe("layers", () => {
  it("leave no gap, and all draw obstacles, whatever the knobs", () => {
    const within = (name) => fc.integer({ min: KNOB_TABLE[name].min, max: KNOB_TABLE[name].max });
    const names = ["viewDistance", "nearDistance", "farDistance", "farLayers"];
    const property = fc.property(
      fc.record(Object.fromEntries(names.map((name) => [name, within(name)]))),
      (change) => {
        let end = 0;
        for (const { from, to, mask } of layerRanges({ ...DEFAULT_KNOBS, ...change })) {
          expect([from, to > from, mask & MASK_BITS.large]).toEqual([end, true, MASK_BITS.large]);
          end = to;
        }
        expect(end).toBe(change.viewDistance);
      },
    );
    fc.assert(property, { seed: 1 });
  });
});
