// The most that the `high` and `low` tiers may cost on the Mali. `npm run bench -- --mali` fails on a miss.

import { KNOB_NAMES, type Knobs } from "../../quality/knobs.ts";
import { TIERS } from "../../quality/ladder.ts";
import type { MaliCost, MeanAndWorst } from "./pricing.ts";

/** Limits on the mean share over the stops. */
const TARGETS = [
  { tier: TIERS.high, day: 0.25, night: 0.4 },
  { tier: TIERS.low, day: 0.1, night: 0.12 },
] as const;

/** No stop may cost more than this multiple of its target. */
const WORST_STOP = 1.3;

export interface TargetResult {
  name: string;
  share: MeanAndWorst;
  limit: MeanAndWorst;
  isMet: boolean;
}

function targetFor(knobs: Knobs): number | undefined {
  const target = TARGETS.find(({ tier }) =>
    KNOB_NAMES.every((name) => name === "time" || knobs[name] === tier[name]),
  );
  // The benchmark holds the day-night cycle at its start, which is day.
  return knobs.time === "cycle" || knobs.time === "day" ? target?.day : target?.night;
}

/** Judges each priced case that has a target. */
export function checkTargets(
  cases: readonly { name: string; knobs: Knobs; mali: Pick<MaliCost, "share"> | null }[],
): TargetResult[] {
  return cases.flatMap(({ name, knobs, mali }) => {
    const mean = targetFor(knobs);
    if (!mali || mean === undefined) return [];
    const [share, limit] = [mali.share, { mean, worst: mean * WORST_STOP }];
    return [{ name, share, limit, isMet: share.mean <= limit.mean && share.worst <= limit.worst }];
  });
}
