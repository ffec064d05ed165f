// Collects one case's results for each kind of stretch on the route.

import { STRETCH_NAMES, type StretchName } from "../../city/route/stretches.ts";
import { ratioOf, type Spread } from "../statistics.ts";
import type { InterleavedResult } from "./interleaved-rounds.ts";
import { meanScores } from "./picture-scores.ts";
import type { Shimmer } from "./shimmer.ts";
import type { Stop } from "./stops.ts";
import type { Timing } from "./timing.ts";
import type { Counts, Peak } from "./worst-frame.ts";

/** A figure is null if its pass did not run, or had no frame in the stretch. */
export interface StretchResult {
  stretch: StretchName;
  /** Frame time over the baseline's in the street. */
  ratio: Spread | null;
  ssim: number | null;
  fullSsim: number | null;
  shimmer: Shimmer | null;
  worst: Peak | null;
}

export function resultsByStretch(
  stops: readonly Stop[],
  own: InterleavedResult | undefined,
  counts: Counts | undefined,
  baseline: Timing | null | undefined,
): StretchResult[] {
  return STRETCH_NAMES.map((stretch): StretchResult => {
    const roundsMs = own?.timing?.stretchRoundsMs[stretch] ?? [];
    const scores =
      own?.picture && stops.some((stop) => stop.stretch === stretch)
        ? meanScores(own.picture, (all) => all.filter((_, index) => stops[index]?.stretch === stretch))
        : { ssim: null, fullSsim: null, shimmer: null };
    return {
      stretch,
      ratio: baseline && roundsMs.length > 0 ? ratioOf(roundsMs, baseline.roundsMs) : null,
      ...scores,
      worst: counts?.stretchPeaks[stretch] ?? null,
    };
  }).filter(({ ratio, ssim, worst }) => ratio || ssim !== null || worst);
}
