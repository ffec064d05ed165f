// Runs the benchmark: performs each measurement in the plan in turn, and collects the results into a report.

import type { GraphicsContext } from "../app/boot/graphics-context.ts";
import { BASELINE, type Case } from "./cases.ts";
import type { Host, Progress } from "./host.ts";
import { resultsByStretch } from "./measurements/by-stretch.ts";
import { compareGovernors, GOVERNOR_FLIGHTS } from "./measurements/governor-comparison.ts";
import { type InterleavedResult, measureInterleaved } from "./measurements/interleaved-rounds.ts";
import { measureRealTime } from "./measurements/real-time-flight.ts";
import type { Stop } from "./measurements/stops.ts";
import { type Counts, countRoute, soak } from "./measurements/worst-frame.ts";
import { nightRatios } from "./night-ratios.ts";
import type { Plan } from "./plan.ts";
import { type CaseResult, REPORT_VERSION, type Report } from "./report/report.ts";
import { RouteRenderer } from "./route-renderer.ts";
import { ratioOf, type Spread, sum } from "./statistics.ts";

/**
 * Rough durations of each kind of work on a software rasteriser. They are used only to weight the progress
 * bar.
 */
const ESTIMATED_SECONDS = { undrawnFrame: 0.003, timedFrame: 0.16, still: 1, stop: 3 } as const;

export function rendererName({ renderer: { gpu } }: GraphicsContext): string {
  const names = gpu.gl.getExtension("WEBGL_debug_renderer_info");
  return String(gpu.gl.getParameter(names?.UNMASKED_RENDERER_WEBGL ?? gpu.gl.RENDERER));
}

function collectResults(
  cases: Case[],
  stops: readonly Stop[],
  interleaved: Map<Case, InterleavedResult>,
  counts: Map<Case, Counts>,
): CaseResult[] {
  const timings = new Map([...interleaved].map(([{ name }, { timing }]) => [name, timing]));
  const against = (name: string, other: string | null): Spread | null => {
    const [own, base] = [timings.get(name), timings.get(other ?? "")];
    return own && base ? ratioOf(own.roundsMs, base.roundsMs) : null;
  };
  return cases.map((each) => ({
    ...each,
    ratio: against(each.name, BASELINE),
    parentRatio: against(each.name, each.parent),
    stretches: resultsByStretch(stops, interleaved.get(each), counts.get(each), timings.get(BASELINE)),
    timing: interleaved.get(each)?.timing ?? null,
    picture: interleaved.get(each)?.picture ?? null,
    counts: counts.get(each) ?? null,
    mali: null,
  }));
}

export async function runBenchmark(graphics: GraphicsContext, plan: Plan, host: Host): Promise<Report> {
  const { seed, route, width, height, frames, rounds, fps, passes, cases, governors } = plan;
  const routeRenderer = new RouteRenderer(graphics, plan);
  const stops = routeRenderer.stops(frames);
  const counts = new Map<Case, Counts>();
  let interleaved = new Map<Case, InterleavedResult>();
  const report: Report = {
    version: REPORT_VERSION,
    date: new Date().toISOString(),
    renderer: rendererName(graphics),
    browser: navigator.userAgent,
    ...{ seed, route, width, height, frames, rounds, fps },
    stops: stops.map(({ first }) => routeRenderer.placeAt(first)),
    cases: [],
    night: [],
    live: null,
    governors: [],
    soak: null,
    mali: null,
  };

  // The jobs that measure memory go first, before screenshots and cached cells have enlarged the heap.
  const jobs: [seconds: number, work: (progress: Progress) => Promise<void>][] = [];
  if (plan.soakMetres > 0)
    jobs.push([
      (plan.soakMetres / routeRenderer.path.metresPerFrame) * ESTIMATED_SECONDS.undrawnFrame,
      async (progress) => {
        report.soak = { name: plan.subject.name, points: await soak(routeRenderer, host, progress) };
      },
    ]);
  const counted = cases.filter(({ name }) => passes.includes("counts") && !plan.uncounted.includes(name));
  for (const each of counted)
    jobs.push([
      routeRenderer.path.frames * ESTIMATED_SECONDS.undrawnFrame,
      async (progress) => {
        counts.set(
          each,
          await countRoute(routeRenderer, each.knobs, host, (share) =>
            progress(`Counting ${each.name}`, share),
          ),
        );
      },
    ]);
  const caseSeconds =
    (passes.includes("timing") ? frames * rounds * ESTIMATED_SECONDS.timedFrame : 0) +
    (passes.includes("stills") ? stops.length * ESTIMATED_SECONDS.still : 0);
  if (caseSeconds > 0)
    jobs.push([
      stops.length * ESTIMATED_SECONDS.stop + cases.length * caseSeconds,
      async (progress) => {
        interleaved = await measureInterleaved(routeRenderer, stops, progress);
      },
    ]);
  if (passes.includes("live"))
    jobs.push([
      plan.seconds,
      async (progress) => {
        report.live = await measureRealTime(routeRenderer, host, progress);
      },
    ]);

  if (governors)
    jobs.push([
      GOVERNOR_FLIGHTS * plan.seconds,
      async (progress) => {
        report.governors = await compareGovernors(routeRenderer, governors, progress);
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
    routeRenderer.close();
  }
  routeRenderer.checkContext();
  const results = collectResults(cases, stops, interleaved, counts);
  const night = nightRatios(new Map(results.map(({ name, timing }) => [name, timing])));
  return { ...report, cases: results, night };
}
