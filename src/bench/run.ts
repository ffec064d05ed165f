// One run of the benchmark: each pass of the plan in turn, gathered into a report.

import type { Studio } from "../app/boot/graphics-context.ts";
import { rowAt } from "../city/grid.ts";
import { BASELINE, type Case } from "./cases.ts";
import type { Host, Progress } from "./host.ts";
import { race } from "./measurements/governor-race.ts";
import { type Toured, tour } from "./measurements/interleaved-rounds.ts";
import { live } from "./measurements/real-time-flight.ts";
import { placeStops } from "./measurements/stops.ts";
import { type Counts, count, soak } from "./measurements/worst-frame.ts";
import { nightRatios } from "./night-ratios.ts";
import type { Plan } from "./plan.ts";
import { type CaseResult, REPORT_VERSION, type Report } from "./report/report.ts";
import { Rig } from "./route-renderer.ts";
import { ratioOf, type Spread, sum } from "./statistics.ts";

/** Rough seconds on a software rasteriser. They only share out the progress bar. */
const PACE = { dryFrame: 0.003, timedFrame: 0.16, still: 0.4, stop: 1 } as const;

export function rendererName({ renderer: { gpu } }: Studio): string {
  const names = gpu.gl.getExtension("WEBGL_debug_renderer_info");
  return String(gpu.gl.getParameter(names?.UNMASKED_RENDERER_WEBGL ?? gpu.gl.RENDERER));
}

function gather(cases: Case[], toured: Map<Case, Toured>, counts: Map<Case, Counts>): CaseResult[] {
  const timings = new Map([...toured].map(([{ name }, { timing }]) => [name, timing]));
  const against = (name: string, other: string | null): Spread | null => {
    const [own, base] = [timings.get(name), timings.get(other ?? "")];
    return own && base ? ratioOf(own.roundsMs, base.roundsMs) : null;
  };
  return cases.map((each) => ({
    ...each,
    ratio: against(each.name, BASELINE),
    parentRatio: against(each.name, each.parent),
    timing: toured.get(each)?.timing ?? null,
    picture: toured.get(each)?.picture ?? null,
    counts: counts.get(each) ?? null,
  }));
}

export async function runBenchmark(studio: Studio, plan: Plan, host: Host): Promise<Report> {
  const { seed, route, width, height, frames, rounds, fps, passes, cases, governors } = plan;
  const rig = new Rig(studio, plan);
  const stops = placeStops(frames, rig.path.frames, (frame) => rig.isClear(frame));
  const counts = new Map<Case, Counts>();
  let toured = new Map<Case, Toured>();
  const report: Report = {
    version: REPORT_VERSION,
    date: new Date().toISOString(),
    renderer: rendererName(studio),
    browser: navigator.userAgent,
    ...{ seed, route, width, height, frames, rounds, fps },
    stops: stops.map(({ first }) => {
      const metres = rig.path.pointAt(first).z;
      return { frame: first, metres, district: studio.renderer.city.district(rowAt(metres)).title };
    }),
    cases: [],
    night: [],
    live: null,
    governors: [],
    soak: null,
  };

  // Memory is measured first, before stills and kept bakes are on the heap.
  const jobs: [seconds: number, work: (progress: Progress) => Promise<void>][] = [];
  if (plan.soakMetres > 0)
    jobs.push([
      (plan.soakMetres / rig.path.metresPerFrame) * PACE.dryFrame,
      async (progress) => {
        report.soak = { name: plan.subject.name, points: await soak(rig, host, progress) };
      },
    ]);
  for (const each of passes.includes("counts") ? cases : [])
    jobs.push([
      rig.path.frames * PACE.dryFrame,
      async (progress) => {
        counts.set(
          each,
          await count(rig, each.knobs, host, (share) => progress(`Counting ${each.name}`, share)),
        );
      },
    ]);
  const caseSeconds =
    (passes.includes("timing") ? frames * rounds * PACE.timedFrame : 0) +
    (passes.includes("stills") ? stops.length * PACE.still : 0);
  if (caseSeconds > 0)
    jobs.push([
      stops.length * PACE.stop + cases.length * caseSeconds,
      async (progress) => {
        toured = await tour(rig, stops, progress);
      },
    ]);
  if (passes.includes("live"))
    jobs.push([
      plan.seconds,
      async (progress) => {
        report.live = await live(rig, host, progress);
      },
    ]);

  if (governors)
    jobs.push([
      3 * plan.seconds,
      async (progress) => {
        report.governors = await race(rig, governors, progress);
      },
    ]);

  const total = sum(jobs.map(([seconds]) => seconds));
  let done = 0;
  try {
    for (const [seconds, work] of jobs) {
      await work((doing, share) => host.progress(doing, (done + share * seconds) / total));
      done += seconds;
    }
  } finally {
    rig.close();
  }
  rig.checkContext();
  const results = gather(cases, toured, counts);
  const night = nightRatios(new Map(results.map(({ name, timing }) => [name, timing])));
  return { ...report, cases: results, night };
}
