// Reads the benchmark's settings from the URL. As in the game, an invalid value produces a notice, and the
// default is used.

import { MAX_QUERY_LENGTH, type UrlParams } from "../../app/boot/url-params.ts";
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

  for (const [key, text] of new URLSearchParams(query.length > MAX_QUERY_LENGTH ? "" : query)) {
    const name = SETTING_NAMES.find((each) => each === key.trim().toLowerCase());
    if (!name || name === "seed") continue;
    try {
      readPlan({ ...settings, [name]: text });
      settings[name] = text;
    } catch (error) {
      notices.push(`Ignored ${messageOf(error)}.`);
    }
  }
  return { settings, notices };
}
