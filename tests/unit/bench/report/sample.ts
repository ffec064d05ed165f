// A synthetic benchmark report with round figures, for tests.

import { presetCase } from "../../../../src/bench/cases.ts";
import { readPlan } from "../../../../src/bench/plan.ts";
import { type CaseResult, REPORT_VERSION, type Report } from "../../../../src/bench/report/report.ts";
import { ratioOf, summarise } from "../../../../src/bench/statistics.ts";

export interface Figures {
  plainMs: number[];
  extendedMs: number[];
  ssim: number;
  draws: number;
  shaderLinks: number;
}

const DEFAULTS: Figures = {
  plainMs: [10, 10, 10],
  extendedMs: [8, 9, 10],
  ssim: 0.95,
  draws: 50,
  shaderLinks: 0,
};

export function sampleReport(change: Partial<Figures> = {}): Report {
  const result = (
    name: string,
    roundsMs: number[],
    { plainMs, ssim, draws, shaderLinks }: Figures,
  ): CaseResult => {
    const work = { frames: 1, draws: summarise([draws]), triangles: summarise([20_000]), layers: [] };
    const scriptMs = summarise([1]);
    return {
      ...presetCase(name),
      ratio: ratioOf(roundsMs, plainMs),
      parentRatio: null,
      stretches: [],
      mali: null,
      timing: { frameMs: summarise(roundsMs), scriptMs, hudShare: 0.02, roundsMs, stopsMs: [9], work },
      picture: { ssim, stopsSsim: [ssim], stills: [{ stop: 0, url: "data:image/jpeg;base64,AAAA" }] },
      counts: {
        ...{
          work,
          scriptMs,
          uploadBytes: summarise([1024]),
          holeFrames: 0,
          gpuBytes: 2 ** 24,
          heapBytes: null,
        },
        made: { shaderLinks, targets: 0, textures: 0 },
      },
    };
  };
  const figures = { ...DEFAULTS, ...change };
  const { seed, route, width, height, frames, rounds, fps } = readPlan({});
  return {
    ...{ version: REPORT_VERSION, date: "2020-01-01", renderer: "Abacus", browser: "Lynx" },
    ...{ seed, route, width, height, frames, rounds, fps },
    stops: [{ frame: 100, metres: 100, district: "The Brownstones", stretch: "street" }],
    cases: [
      result("plain", figures.plainMs, { ...DEFAULTS, plainMs: figures.plainMs }),
      result("extended", figures.extendedMs, figures),
    ],
    live: null,
    night: [],
    governors: [],
    soak: null,
    mali: null,
  };
}
