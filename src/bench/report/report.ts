// The benchmark's report. Its JSON is a public format: fields may be added, but any other change needs a
// new version.

import type { Case } from "../cases.ts";
import type { MaliCost, MaliSettings } from "../mali/pricing.ts";
import type { StretchResult } from "../measurements/by-stretch.ts";
import type { GovernorResult } from "../measurements/governor-comparison.ts";
import type { InterleavedResult } from "../measurements/interleaved-rounds.ts";
import type { Live } from "../measurements/real-time-flight.ts";
import type { Place } from "../measurements/stops.ts";
import type { Counts, SoakPoint } from "../measurements/worst-frame.ts";
import type { NightRatio } from "../night-ratios.ts";
import type { Plan } from "../plan.ts";
import type { Spread } from "../statistics.ts";

export const REPORT_VERSION = 1;

export interface CaseResult extends Case, InterleavedResult {
  /**
   * `ratio` is frame time over the baseline's. `parentRatio` is over that of the case which this one
   * varies. Both are for the street.
   */
  ratio: Spread | null;
  parentRatio: Spread | null;
  stretches: StretchResult[];
  counts: Counts | null;
  mali: MaliCost | null;
}

export interface Report
  extends Pick<Plan, "seed" | "route" | "width" | "height" | "frames" | "rounds" | "fps"> {
  version: typeof REPORT_VERSION;
  date: string;
  /** The WebGL renderer string. */
  renderer: string;
  browser: string;
  stops: Place[];
  cases: CaseResult[];
  night: NightRatio[];
  live: Live | null;
  governors: GovernorResult[];
  soak: { name: string; points: SoakPoint[] } | null;
  mali: MaliSettings | null;
}

/** Omits the stills, and rounds numbers to four decimal places. */
export function toJson(report: Report): string {
  const replacer = (key: string, value: unknown): unknown => {
    if (key === "stills") return undefined;
    return typeof value === "number" ? Number(value.toFixed(4)) : value;
  };
  return `${JSON.stringify(report, replacer, 2)}\n`;
}
