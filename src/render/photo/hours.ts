// The hours that Photo offers, as times in the day-night cycle.

import { wrap } from "../../math/scalar.ts";
import type { Knobs } from "../../quality/knobs.ts";
import { DAY_SECONDS } from "../sky/day-night-cycle.ts";

/** Each is at a keyframe of the cycle, and the time `until` is halfway through the blend to the next. */
export const HOURS = {
  dawn: { seconds: 152, until: 160 },
  day: { seconds: 0, until: 43 },
  golden: { seconds: 50, until: 56 },
  dusk: { seconds: 62, until: 69 },
  night: { seconds: 100, until: 144 },
} as const;

export type Hour = keyof typeof HOURS;

/** The time in the cycle that looks as a frame does under the `time` knob. */
export function secondsShown(time: Knobs["time"], daySeconds: number): number {
  return time === "cycle" ? daySeconds : HOURS[time].seconds;
}

export function nearestHour(daySeconds: number): Hour {
  const wait = (hour: Hour): number => wrap(HOURS[hour].until - daySeconds, DAY_SECONDS);
  return (Object.keys(HOURS) as Hour[]).reduce((best, hour) => (wait(hour) < wait(best) ? hour : best));
}
