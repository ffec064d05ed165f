// The logs beside this file were recorded from Mesa 25.0.7's compiler for the Mali-G52.

import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { BUDGET_CYCLES, priceFrames, readCycles } from "../../../../src/bench/mali/pricing.ts";
import { compareReports, readReport } from "../../../../src/bench/report/compare.ts";
import { toHtml } from "../../../../src/bench/report/html.ts";
import { toJson } from "../../../../src/bench/report/report.ts";
import { toText } from "../../../../src/bench/report/tables.ts";
import { sampleReport } from "../report/sample.ts";

const log = (name) => readFileSync(new URL(`${name}-log.txt`, import.meta.url), "utf8");

const PROGRAMS = [
  { name: "paper", ...readCycles(log("night-paper")) },
  { name: "<short>", ...readCycles(log("short-fragment")) },
];

const frame = (fragments, storeBytes = 2 ** 22) => ({
  batches: [
    { pass: "near", program: 1, draws: 1, vertices: 0, fragments: 200_000 },
    { pass: "near", program: 0, draws: 3, vertices: 4000, fragments },
    { pass: "near", program: 0, draws: 1, vertices: 6000, fragments: 0 },
    { pass: "post", program: 1, draws: 1, vertices: 0, fragments: 1_000_000 },
  ],
  traffic: [
    { pass: "near", loadBytes: 0, storeBytes, sampledBytes: 0 },
    { pass: "post", loadBytes: 2 ** 20, storeBytes: 2 ** 21, sampledBytes: 2 ** 22 },
  ],
});

describe("reading the compiler's log", () => {
  it("charges a vertex its position shader and half its varying shader", () => {
    expect(readCycles(log("night-paper"))).toEqual({ vertexCycles: 3 + 20 / 2, fragmentCycles: 8.083333 });
  });

  it("charges a fragment at least half a cycle", () => {
    expect(readCycles(log("short-fragment")).fragmentCycles).toBe(0.5);
  });

  it.each(["POSITION", "FRAGMENT"])(
    "refuses a log without the %s stage, rather than price it at 0",
    (stage) => {
      expect(() => readCycles(log("night-paper").replace(stage, "OTHER"))).toThrow("no cycle counts");
    },
  );
});

it("prices frames by stop, by pass and by shader", () => {
  const { share, cycles, passes, storeBytes } = priceFrames([frame(600_000), frame(1_200_000)], PROGRAMS);
  expect(BUDGET_CYCLES).toBeCloseTo(26_916_667, 0);
  // 10,000 vertices × 13, 1,200,000 fragments × 0.5, and 600,000 or 1,200,000 fragments × 8.083333.
  expect([cycles.mean, cycles.worst].map(Math.round)).toEqual([8_005_000, 10_430_000]);
  expect(share).toEqual({ mean: expect.closeTo(0.2974, 4), worst: expect.closeTo(0.3875, 4) });
  expect(storeBytes).toBe(6 * 2 ** 20);
  expect(passes).toMatchObject([
    {
      name: "near",
      share: { mean: expect.closeTo(0.2788, 4), worst: expect.closeTo(0.3689, 4) },
      storeBytes: 2 ** 22,
      shaders: [
        { name: "paper", draws: 4, vertices: 10_000, fragments: 900_000, share: expect.closeTo(0.2751, 4) },
        { name: "<short>", share: expect.closeTo(0.0037, 4) },
      ],
    },
    { name: "post", share: { mean: expect.closeTo(0.0186, 4) }, loadBytes: 2 ** 20 },
  ]);
});

it("averages work that is spread over frames, and prices the dearest frame against that mean", () => {
  const work = (pass, fragments, storeBytes) => ({
    batches: [{ pass, program: 1, draws: 2, vertices: 0, fragments }],
    traffic: [{ pass, loadBytes: 0, storeBytes, sampledBytes: 0 }],
  });
  const [near, idle] = [work("near", 6000, 100), { batches: [], traffic: [] }];
  const spread = [work("far", 6000, 40), idle, work("far", 2000, 40), idle];
  const { cycles, stopsPeak, storeBytes, passes } = priceFrames([{ ...near, spread }, near], PROGRAMS);
  // At half a cycle a fragment, the first stop's frames cost 6,000, 3,000, 4,000 and 3,000.
  expect(cycles).toEqual({ mean: 3500, worst: 4000 });
  expect(stopsPeak).toEqual([expect.closeTo(1.5, 9), 1]);
  expect(storeBytes).toBe(110);
  expect(passes.find(({ name }) => name === "far").shaders).toMatchObject([{ draws: 0.5, fragments: 1000 }]);
});

describe("a priced report", () => {
  const priced = (frames, compiler = "Mesa 25") => {
    const report = sampleReport();
    report.cases[1].mali = priceFrames(frames, PROGRAMS);
    const stops = ["Uptown", "Downtown"].map((district, index) => ({
      frame: index,
      metres: index,
      district,
      stretch: "street",
    }));
    const phone = { gpu: "Mali-G52 MC2", width: 720, height: 1600, fps: 60, budgetCycles: BUDGET_CYCLES };
    return { ...report, mali: { ...phone, compiler, stops } };
  };
  const saved = (report) => readReport(Buffer.from(toJson(report)));
  const before = priced([frame(600_000), frame(1_200_000)]);
  const worse = (after) => compareReports(saved(before), saved(after)).worse;

  it("shows the estimate as text and as HTML", () => {
    expect(toText(before)).toMatch(/^extended +0\.297 +0\.387 +Downtown +0\.297 +1\.0 +6\.0 +4\.0$/m);
    expect(toText(before)).toMatch(/^extended +near +paper +0\.2751 +10,000 +13\.00 +900,000 +8\.08$/m);
    expect(toHtml(before, "")).toMatch(/Mali estimate along the route.*&#60;short&#62;/s);
  });

  it("fails a comparison on a rise of one fragment, or in memory traffic", () => {
    expect(worse(before)).toEqual([]);
    expect(worse(priced([frame(599_999), frame(1_200_001)]))).toEqual([
      "extended: Mali cycles at the worst stop: 10430000 → 10430008",
    ]);
    expect(worse(priced([frame(600_001), frame(1_200_000)]))).toEqual([
      "extended: Mali cycles, mean of the stops: 8005000 → 8005004",
    ]);
    expect(worse(priced([frame(600_000, 2 ** 23), frame(1_200_000)]))).toEqual([
      "extended: Mali memory traffic, KB: 11264 → 13312",
    ]);
  });

  it("is not compared with one from another compiler", () => {
    expect(() => worse(priced([frame(1)], "Mesa 26"))).toThrow("Mali compiler: Mesa 25 against Mesa 26");
  });

  it("is compared with a report that has no Mali fields", () => {
    const old = JSON.stringify(sampleReport(), (key, value) => (key === "mali" ? undefined : value));
    const { worse, unmatched } = compareReports(readReport(Buffer.from(old)), saved(before));
    expect([worse.length, unmatched.length]).toEqual([0, 3]);
  });
});
