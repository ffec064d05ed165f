// Says which scene the game will be drawing at a given time, for the governor's forecast.

import type { Knobs } from "../../quality/knobs.ts";
import type { Scene } from "../../quality/scenes.ts";
import type { FrameContent } from "../../render/frame-content.ts";
import { isDark } from "../../render/sky/day-night-cycle.ts";

/** How far ahead the governor is told. After a step, the lights take up to this long to fade out. */
export const FORECAST_SECONDS = 3;

export function sceneAt(time: Knobs["time"], content: FrameContent, secondsAhead: number): Scene {
  return isDark(time, content.daySeconds + secondsAhead) ? "night" : "day";
}
