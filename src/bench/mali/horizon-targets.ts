// What `horizon` must achieve by day: no more cost on the Mali than `plain` has in the street, and a picture close
// to the reference's. `npm run bench -- --mali` fails on a miss.

import type { StretchName } from "../../city/route/stretches.ts";
import { PRESETS } from "../../quality/presets.ts";
import { BASELINE, differOnlyIn, HORIZON, timeOfDay } from "../cases.ts";
import type { CaseResult, Report } from "../report/report.ts";
import { mean } from "../statistics.ts";

/** Limits on the means over the stops in a stretch. */
const TARGETS = [
  { stretch: "street", maxCost: 1, minFullSsim: 0.93 },
  { stretch: "skyline", maxCost: 1, minFullSsim: 0.87 },
] as const;

/** No frame may cost more than this multiple of the mean frame at its stop. */
const MAX_PEAK = 1.3;

export const HORIZON_STRETCHES = TARGETS.map(({ stretch }) => stretch);

export interface HorizonResult {
  name: string;
  stretch: StretchName;
  figure: "cost" | "dearest frame" | "full SSIM";
  value: number;
  limit: number;
  isMet: boolean;
}

/** The mean of a figure over the Mali's stops in a stretch, or null if there is none. */
export function meanIn(
  { mali }: Report,
  stretch: StretchName,
  byStop: readonly number[] = [],
): number | null {
  const own = byStop.filter((_, index) => mali?.stops[index]?.stretch === stretch);
  return own.length > 0 ? mean(own) : null;
}

/** A case's mean cost in a stretch, over the baseline's in the street. */
export function costRatio(report: Report, { mali }: CaseResult, stretch: StretchName): number | null {
  const baseline = report.cases.find(({ name }) => name === BASELINE);
  const own = meanIn(report, stretch, mali?.stopsShare);
  const base = meanIn(report, "street", baseline?.mali?.stopsShare);
  return own !== null && base ? own / base : null;
}

/** SSIM depends on the size and the stops, so it is judged only at the estimate's own. */
function hasMaliStills({ mali, width, height, stops }: Report): boolean {
  const framesOf = (places: Report["stops"]): string => places.map(({ frame }) => frame).join();
  return width === mali?.width && height === mali.height && framesOf(stops) === framesOf(mali.stops);
}

export function checkHorizon(report: Report): HorizonResult[] {
  const subjects = report.cases.filter(
    ({ knobs }) => timeOfDay(knobs) === "day" && differOnlyIn(knobs, PRESETS[HORIZON], "time"),
  );
  return subjects.flatMap((subject) =>
    TARGETS.flatMap(({ stretch, maxCost, minFullSsim }) => {
      const { name, picture } = subject;
      const cost = costRatio(report, subject, stretch);
      const ssim = hasMaliStills(report) ? meanIn(report, stretch, picture?.stopsFullSsim) : null;
      const results: HorizonResult[] = [];
      if (cost !== null)
        results.push({ name, stretch, figure: "cost", value: cost, limit: maxCost, isMet: cost <= maxCost });
      const peaks =
        subject.mali?.stopsPeak.filter((_, index) => report.mali?.stops[index]?.stretch === stretch) ?? [];
      if (peaks.length > 0) {
        const value = Math.max(...peaks);
        results.push({
          name,
          stretch,
          figure: "dearest frame",
          value,
          limit: MAX_PEAK,
          isMet: value <= MAX_PEAK,
        });
      }
      if (ssim !== null) {
        const isMet = ssim >= minFullSsim;
        results.push({ name, stretch, figure: "full SSIM", value: ssim, limit: minFullSsim, isMet });
      }
      return results;
    }),
  );
}
