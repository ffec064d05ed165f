// Times all the cases, interleaved. At each sample position on the route (a "stop"), every case is timed once
// per round, so that thermal throttling or background load affects them all equally. Then each case's
// picture is scored.

import { rowAt } from "../../city/grid.ts";
import { ROOT_LOTS } from "../../streaming/quadtree.ts";
import type { Case } from "../cases.ts";
import type { Progress } from "../host.ts";
import type { RouteRenderer } from "../route-renderer.ts";
import { collectPicture, type Picture, StopScorer, type StopScores } from "./picture-scores.ts";
import { StillCapture } from "./stills.ts";
import { counterbalancedOrder, type Stop } from "./stops.ts";
import { CaseTimer, type Timing } from "./timing.ts";

/** Screenshots are scored at every stop, but the report embeds those of at most this many stops. */
const KEPT_STILLS = 4;

export interface InterleavedResult {
  timing: Timing | null;
  picture: Picture | null;
}

export async function measureInterleaved(
  routeRenderer: RouteRenderer,
  stops: readonly Stop[],
  progress: Progress,
): Promise<Map<Case, InterleavedResult>> {
  const { cases, passes } = routeRenderer.plan;
  const rounds = passes.includes("timing") ? routeRenderer.plan.rounds : 0;
  const capture = passes.includes("stills") ? new StillCapture(routeRenderer) : null;
  const entries = cases.map((each) => {
    const scores: StopScores[] = [];
    return { each, scores, timer: new CaseTimer(routeRenderer, each.knobs) };
  });

  for (const [index, stop] of stops.entries()) {
    const report = (share: number): Promise<void> =>
      progress(`Stop ${index + 1} of ${stops.length}`, (index + share) / stops.length);
    routeRenderer.bakeCache.enableFromRow(rowAt(routeRenderer.path.pointAt(stop.first).z) - 2 * ROOT_LOTS);
    for (let round = 0; round < rounds; round++) {
      for (const [turn, { timer }] of counterbalancedOrder(entries, index * rounds + round).entries()) {
        await report((round + turn / entries.length) / (rounds + 1));
        await timer.time(stop, round);
      }
    }
    if (!capture) continue;
    await report(rounds / (rounds + 1));
    const scorer = new StopScorer(capture, stop.first, index % Math.ceil(stops.length / KEPT_STILLS) === 0);
    for (const { each, scores } of entries) scores.push(await scorer.score(each.knobs));
  }
  routeRenderer.bakeCache.disable();
  return new Map(
    entries.map(({ each, timer, scores }) => [
      each,
      {
        timing: rounds > 0 ? timer.timing : null,
        picture: capture && collectPicture(each.knobs, scores, stops),
      },
    ]),
  );
}
