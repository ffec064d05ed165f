// The most that the `high` and `low` tiers may cost on the Mali. `npm run bench -- --mali` fails on a miss.

import { STRETCH_NAMES, type StretchName } from "../../city/route/stretches.ts";
import type { Knobs } from "../../quality/knobs.ts";
import { TIERS } from "../../quality/ladder.ts";
import { differOnlyIn } from "../cases.ts";
import { type MaliCost, type MeanAndWorst, meanAndWorst } from "./pricing.ts";

/** Limits on the mean share over the stops in each kind of stretch. */
const TARGETS = [
  { tier: TIERS.high, day: 0.25, night: 0.4 },
  { tier: TIERS.low, day: 0.1, night: 0.12 },
] as const;

/** No stop may cost more than this multiple of its target. */
const WORST_STOP = 1.3;

export interface TargetResult {
  name: string;
  stretch: StretchName;
  share: MeanAndWorst;
  limit: MeanAndWorst;
  isMet: boolean;
}

function targetFor(knobs: Knobs, stretch: StretchName): number | undefined {
  const target = TARGETS.find(({ tier }) => differOnlyIn(knobs, tier, "time"));
  // The benchmark holds the day-night cycle at its start, which is day. The tunnel counts as night.
  const isDay = stretch !== "tunnel" && (knobs.time === "cycle" || knobs.time === "day");
  return isDay ? target?.day : target?.night;
}

/** Judges each priced case that has a target, in each stretch apart, so that a cheap one cannot hide a dear one. */
export function checkTargets(
  cases: readonly { name: string; knobs: Knobs; mali: Pick<MaliCost, "stopsShare"> | null }[],
  stops: readonly { stretch: StretchName }[],
): TargetResult[] {
  return cases.flatMap(({ name, knobs, mali }) =>
    STRETCH_NAMES.flatMap((stretch) => {
      const mean = targetFor(knobs, stretch);
      const shares = mali?.stopsShare.filter((_, index) => stops[index]?.stretch === stretch) ?? [];
      if (shares.length === 0 || mean === undefined) return [];
      const [share, limit] = [meanAndWorst(shares), { mean, worst: mean * WORST_STOP }];
      return [{ name, stretch, share, limit, isMet: share.mean <= limit.mean && share.worst <= limit.worst }];
    }),
  );
}
