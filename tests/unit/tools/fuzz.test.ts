import fc from "fast-check";
import { afterEach, describe, expect, it, vi } from "vitest";
import { loadCatalogue } from "../../../tools/content/catalogue.ts";
import { createTargets } from "../../../tools/fuzz/targets.ts";

const targets = createTargets(await loadCatalogue());

afterEach(() => vi.restoreAllMocks());

describe.each(Object.entries(targets))("the %s parser", (_name, { limit, sample, inputs, check }) => {
  it("accepts or refuses any input, and what it accepts can be used", () => {
    const outcomes = new Set();
    const property = fc.property(inputs, (input) => void outcomes.add(check(input)));
    fc.assert(property, { seed: 1, numRuns: 200 });
    expect(outcomes).toEqual(new Set([true, false]));
  });

  it("takes its sample up to the limit, and refuses one more character without parsing it", () => {
    expect(check(sample.padEnd(limit))).toBe(true);
    const parsers = [
      vi.spyOn(JSON, "parse"),
      vi.spyOn(TextDecoder.prototype, "decode"),
      vi.spyOn(globalThis, "atob"),
    ];
    expect(check(sample.padEnd(limit + 1))).toBe(false);
    for (const parser of parsers) expect(parser).not.toHaveBeenCalled();
  });
});
