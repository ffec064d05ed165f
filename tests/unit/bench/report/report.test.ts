import { describe, expect, it } from "vitest";
import { compareReports, readReport } from "../../../../src/bench/report/compare.ts";
import { toHtml } from "../../../../src/bench/report/html.ts";
import { type Report, toJson } from "../../../../src/bench/report/report.ts";
import { toText } from "../../../../src/bench/report/tables.ts";
import { type Figures, sampleReport } from "./sample.ts";

const saved = (report: Report) => readReport(Buffer.from(toJson(report)));
const against = (report: Report) => compareReports(saved(sampleReport()), saved(report));

describe("comparing two reports", () => {
  it("finds no regression if the rounds overlap, or if every case is slightly slower", () => {
    expect(against(sampleReport({ extendedMs: [10, 11, 12] })).worse).toEqual([]);
    expect(against(sampleReport({ plainMs: [12, 12, 12], extendedMs: [10, 11, 12] })).worse).toEqual([]);
  });

  it.each<[Partial<Figures>, string]>([
    [{ extendedMs: [11, 12, 13] }, "extended: frame time × plain: 0.8–1 → 1.1–1.3"],
    [{ plainMs: [20, 20, 20], extendedMs: [16, 18, 20] }, "plain: frame time, ms: 10 → 20"],
    [{ ssim: 0.93 }, "extended: 1 − SSIM: 0.05 → 0.07"],
    [{ draws: 55 }, "extended: draws in the worst frame: 50 → 55"],
    [{ shaderLinks: 1 }, "extended: things made in flight: 0 → 1"],
  ])("lists only the figure that regressed with %j", (change, line) => {
    expect(against(sampleReport(change)).worse).toEqual([line]);
  });

  it("lists improvements, and figures that only one report has", () => {
    const report = sampleReport({ draws: 40 });
    const { worse, better, unmatched } = against({ ...report, cases: report.cases.slice(1) });
    expect([worse, better]).toEqual([[], ["extended: draws in the worst frame: 50 → 40"]]);
    expect(unmatched).toContain("plain: frame time, ms");
  });

  it("refuses runs that differ in renderer or share no figure", () => {
    expect(() => against({ ...sampleReport(), renderer: "Slide rule" })).toThrow(
      '"Abacus" against "Slide rule"',
    );
    expect(() => against({ ...sampleReport(), cases: [] })).toThrow("no figure in common");
  });

  it("refuses a report of another format version", () => {
    expect(() => readReport(Buffer.from('{"version": 2}'))).toThrow("version: must be 1, not 2");
  });
});

describe("formatting a report", () => {
  it("gives each ratio with its spread", () => {
    expect(toText(sampleReport())).toMatch(/^extended +0\.90 \(0\.80–1\.00\) +0\.950 +960/m);
  });

  it("shows no spread for a single round", () => {
    expect(toText({ ...sampleReport(), rounds: 1 })).toContain("0.90 (one round)");
  });

  it("keeps stills in the HTML and out of the JSON", () => {
    expect(toHtml(sampleReport(), "")).toContain('src="data:image/jpeg');
    expect(toJson(sampleReport())).not.toContain("data:");
  });

  it("escapes HTML in the seed", () => {
    const html = toHtml({ ...sampleReport(), seed: "<b>x</b>" }, "");
    expect(html).toContain("&#60;b&#62;x");
    expect(html).not.toContain("<b>");
  });
});
