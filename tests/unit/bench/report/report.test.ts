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

describe("a report with full-size scores", () => {
  /** The sample is in the form of an older report, which has none. */
  function scored({ fullSsim = 0.9, skyline = 0.8, flicker = 0.1, patches = 0, referenceMetres = 960 } = {}) {
    const report = sampleReport();
    const { picture, counts, stretches } = report.cases[1];
    const shimmer = { flicker, lag: 0.2 };
    Object.assign(picture, {
      fullSsim,
      shimmer,
      referenceMetres,
      stopsFullSsim: [fullSsim],
      stopsShimmer: [shimmer],
    });
    picture.stills[0].errorUrl = "data:image/jpeg;base64,BBBB";
    Object.assign(counts, { dropped: { patches, glows: 0, clouds: 0 }, dropFrames: patches && 7 });
    stretches.push({
      stretch: "skyline",
      ratio: null,
      ssim: 0.85,
      fullSsim: skyline,
      shimmer: null,
      worst: null,
    });
    return report;
  }

  it.each([
    [{ fullSsim: 0.895 }, ["extended: 1 − full SSIM: 0.1 → 0.105"]],
    [{ fullSsim: 0.8 }, ["extended: 1 − full SSIM: 0.1 → 0.2", "extended, stop 1: 1 − full SSIM: 0.1 → 0.2"]],
    [{ skyline: 0.7 }, ["extended, skyline: 1 − full SSIM: 0.2 → 0.3"]],
    [{ flicker: 0.12 }, ["extended: flicker: 0.1 → 0.12"]],
    [{ patches: 1 }, ["extended: things dropped by full buffers: 0 → 1"]],
  ])("regresses with %j", (change, lines) => {
    expect(compareReports(saved(scored()), saved(scored(change))).worse).toEqual(lines);
  });

  it("compares its SSIM with an older report's only if the reference is the same", () => {
    expect(against(scored()).unmatched).not.toContain("extended: 1 − SSIM");
    expect(against(scored({ referenceMetres: 1920 })).unmatched).toContain("extended: 1 − SSIM");
  });

  it("shows them by case, stretch and stop, with the error map and what was dropped", () => {
    const text = toText(scored({ patches: 3 }));
    expect(text).toMatch(/^extended .* 0\.950 +0\.900 +0\.100 +0\.200 /m);
    expect(text).toMatch(/^extended +skyline +0\.850 +0\.800$/m);
    expect(text).toMatch(/^The Brownstones, street, 100 m +0\.950 \/ 0\.900$/m);
    expect(text).toMatch(/^The Brownstones, street, 100 m +0\.100 \/ 0\.200$/m);
    expect(text).toMatch(/ 3 \/ 0 \/ 0 +7 /);
    expect(toHtml(scored(), "")).toContain("base64,BBBB");
    expect(toJson(scored())).not.toContain("data:");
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
