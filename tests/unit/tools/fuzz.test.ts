import fc from "fast-check";
import { afterEach, describe, expect, it, vi } from "vitest";
import { loadContent } from "../../../tools/content/catalogue.ts";
import { createTargets } from "../../../tools/fuzz/targets.ts";

const targets = await createTargets(await loadContent());

afterEach(() => vi.restoreAllMocks());

describe.each(Object.entries(targets))("the %s parser", (_name, { limit, sample, inputs, check }) => {
  it("accepts or refuses any input, and what it accepts can be used", async () => {
    const outcomes = new Set();
    const property = fc.asyncProperty(inputs, async (input) => void outcomes.add(await check(input)));
    await fc.assert(property, { seed: 1, numRuns: 200 });
    expect(outcomes).toEqual(new Set([true, false]));
  });

  it("takes its sample up to the limit, and refuses one more character without parsing it", async () => {
    expect(await check(sample.padEnd(limit))).toBe(true);
    const parsers = [
      vi.spyOn(JSON, "parse"),
      vi.spyOn(TextDecoder.prototype, "decode"),
      vi.spyOn(globalThis, "atob"),
    ];
    expect(await check(sample.padEnd(limit + 1))).toBe(false);
    for (const parser of parsers) expect(parser).not.toHaveBeenCalled();
  });
});
