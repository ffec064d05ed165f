// The moments of a run that are worth showing in slow motion. A new kind of feat is one row of `FEAT_KINDS`.

import { EVENT, type EventName } from "../../flight/events.ts";
import type { Flight } from "../../flight/flight.ts";
import { chainName } from "../../flight/moves/chain.ts";
import { isRolling } from "../../flight/moves/roll.ts";
import { COUNTED_CHAIN } from "../../flight/tally.ts";

interface FeatKind {
  event: EventName;
  caption: string;
  /** How good it is to watch. Points decide between feats of equal merit. */
  merit: number;
  /** Ticks from the event to the moment to show. A pass is reported only once the plane is clear. */
  peak: number;
}

/** Best first. */
const FEAT_KINDS: readonly FeatKind[] = [
  { event: "knifeEdge", caption: "Knife-edge!", merit: 12, peak: -12 },
  { event: "swoop", caption: "Swoop!", merit: 11, peak: 5 },
  { event: "skim", caption: "Skim!", merit: 10, peak: -12 },
  { event: "thread", caption: "Threaded!", merit: 8, peak: -3 },
  { event: "nearMiss", caption: "Close!", merit: 6, peak: -6 },
  { event: "shieldUsed", caption: "Saved by tape!", merit: 4, peak: 0 },
  { event: "trail", caption: "Full trail!", merit: 3, peak: 0 },
  { event: "roll", caption: "Roll!", merit: 1, peak: 10 },
];

/** A feat has this much more merit in a roll. */
const ROLLING_MERIT = 1;

/** A feat that adds to a chain has this much more merit for each earlier link. */
const LINK_MERIT = 0.5;

export interface Feat {
  tick: number;
  caption: string;
  merit: number;
  points: number;
}

/** The feat of the tick just flown, if any. */
export function featOf({ events, plane, tuning, pointsAwarded, chain }: Flight): Feat | null {
  const kind = FEAT_KINDS.find(({ event }) => events & EVENT[event]);
  if (!kind) return null;
  const links = events & EVENT.chain ? chain.links : [];
  const merit =
    kind.merit + (isRolling(plane, tuning) ? ROLLING_MERIT : 0) + LINK_MERIT * Math.max(0, links.length - 1);
  const caption = links.length >= COUNTED_CHAIN ? `${kind.caption} ${chainName(links)}` : kind.caption;
  return { tick: plane.tick + kind.peak, caption, merit, points: pointsAwarded };
}

export function bestFeat(feats: readonly Feat[]): Feat | null {
  return [...feats].sort((a, b) => b.merit - a.merit || b.points - a.points)[0] ?? null;
}
