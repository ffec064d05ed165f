// Takes every case along the route together. At each stop the cases take turns, round after round, so
// that a machine which heats up or gets busy slows them all alike. Then each has its still taken.

import { rowAt } from "../../city/grid.ts";
import { ROOT_LOTS } from "../../streaming/quadtree.ts";
import { type Case, hourOf, referenceFor, type Time } from "../cases.ts";
import type { Progress } from "../host.ts";
import type { RouteRenderer } from "../route-renderer.ts";
import { mean } from "../statistics.ts";
import { type Picture, StillCapture, similarity } from "./stills.ts";
import { type Stop, takeTurns } from "./stops.ts";
import { Stopwatch, type Timing } from "./timing.ts";

/** Stills are scored at every stop, but kept at no more than this many. */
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
    const picture: Picture = { ssim: 0, stopsSsim: [], stills: [] };
    return { each, picture, stopwatch: new Stopwatch(routeRenderer, each.knobs) };
  });

  for (const [index, stop] of stops.entries()) {
    const report = (share: number): Promise<void> =>
      progress(`Stop ${index + 1} of ${stops.length}`, (index + share) / stops.length);
    routeRenderer.bakeCache.keepFrom(rowAt(routeRenderer.path.pointAt(stop.first).z) - 2 * ROOT_LOTS);
    for (let round = 0; round < rounds; round++) {
      for (const [turn, { stopwatch }] of takeTurns(entries, index * rounds + round).entries()) {
        await report((round + turn / entries.length) / (rounds + 1));
        await stopwatch.time(stop, round);
      }
    }
    if (!capture) continue;
    await report(rounds / (rounds + 1));
    const references = new Map<Time, ImageData>();
    for (const { each, picture } of entries) {
      const hour = hourOf(each.knobs);
      const reference = references.get(hour) ?? (await capture.take(referenceFor(hour), stop.first));
      references.set(hour, reference);
      picture.stopsSsim.push(similarity(await capture.take(each.knobs, stop.first), reference));
      picture.ssim = mean(picture.stopsSsim);
      if (index % Math.ceil(stops.length / KEPT_STILLS) === 0)
        picture.stills.push({ stop: index, url: capture.encode() });
    }
  }
  routeRenderer.bakeCache.keepNothing();
  return new Map(
    entries.map(({ each, stopwatch, picture }) => [
      each,
      { timing: rounds > 0 ? stopwatch.timing : null, picture: capture && picture },
    ]),
  );
}
