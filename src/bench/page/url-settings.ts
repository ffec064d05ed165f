// Reads the benchmark's settings from the URL. As in the game, an invalid value produces a notice, and the
// default is used.

import { readParameters, type UrlParams } from "../../app/boot/url-params.ts";
import { parseRepaired } from "../../app/boot/url-query.ts";
import { messageOf } from "../../platform/error-message.ts";
import { readPlan, SETTING_NAMES, type Settings } from "../plan.ts";

export function readQuery(query: string, params: UrlParams): { settings: Settings; notices: string[] } {
  const settings: Settings = {};
  const notices = [...params.notices];
  // The game's URL parameters `preset` and knob overrides also work here: together they define one case to
  // measure.
  const knobs = Object.entries(params.knobs).map(([name, value]) => `${name}=${value}`);
  if (params.preset || knobs.length > 0) settings.presets = [params.preset ?? "extended", ...knobs].join(",");
  if (params.seed) settings.seed = params.seed;

  for (const [key, text] of readParameters(query, SETTING_NAMES) ?? []) {
    const name = SETTING_NAMES.find((each) => each === key);
    if (!name || name === "seed") continue;
    try {
      settings[name] = parseRepaired(text, (value) => {
        readPlan({ ...settings, [name]: value });
        return value;
      });
    } catch (error) {
      notices.push(`Ignored ${messageOf(error)}.`);
    }
  }
  return { settings, notices };
}
