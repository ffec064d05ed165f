import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { MAX_QUERY_LENGTH, readUrlParams } from "../../../../src/app/boot/url-params.ts";

const read = (query: string) => readUrlParams(query, ["park-kites"]);

describe("a link", () => {
  it("means the same whatever its case, spacing or Unicode form", () => {
    const clean = read("?seed=caf%C3%A9&start=1200&preset=classic&autopilot");
    expect(clean).toMatchObject({
      seed: "café",
      start: 1200,
      preset: "classic",
      autopilot: true,
      notices: [],
    });
    expect(read("?SEED=+CAFE%CC%81+&Start=1,200&preset=Classic%20&autopilot=yes&fbclid=x")).toEqual(clean);
  });

  it.each([
    "seed=",
    `seed=${"x".repeat(65)}`,
    "start=-1",
    "start=NaN",
    "startX=left",
    "startY=1001",
    "preset=best",
    "nearScale=9",
    "design=x",
    "postcard=0",
    "postcard=1.5",
    "postcard=first",
  ])("names the bad value in %s, and uses the default", (query) => {
    const { notices, ...rest } = read(query);
    expect(notices).toEqual([expect.stringContaining(`Ignored ${query.slice(0, 20)}`)]);
    expect({ ...rest, notices: [] }).toEqual(read(""));
  });

  it("keeps its good values beside a bad one", () => {
    expect(read("start=far&seed=a")).toMatchObject({ seed: "a", start: undefined });
  });

  it("is ignored entirely when it exceeds the length limit", () => {
    const link = read(`seed=a&x=${"y".repeat(MAX_QUERY_LENGTH)}`);
    expect(link.seed).toBeUndefined();
    expect(link.notices).toEqual([expect.stringContaining(String(MAX_QUERY_LENGTH))]);
  });

  it("gives a start in range or a notice, whatever was typed", () => {
    const text = fc.oneof(fc.string({ unit: "grapheme" }), fc.double().map(String));
    const property = fc.property(text, (typed) => {
      const { start, notices } = read(`start=${encodeURIComponent(typed)}`);
      return start === undefined ? notices.length === 1 : start >= 0 && start <= 1e6;
    });
    fc.assert(property, { seed: 1 });
  });
});
