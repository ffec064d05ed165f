// The benchmark's settings from a link. As in the game, a bad value gets a notice and the default.

import { type Link, MAX_QUERY_LENGTH } from "../../app/boot/url-params.ts";
import { messageOf } from "../../platform/error-message.ts";
import { readPlan, SETTING_NAMES, type Settings } from "../plan.ts";

export function readQuery(query: string, link: Link): { settings: Settings; notices: string[] } {
  const settings: Settings = {};
  const notices = [...link.notices];
  // The game's own `preset` and knobs name one case to measure.
  const knobs = Object.entries(link.knobs).map(([name, value]) => `${name}=${value}`);
  if (link.preset || knobs.length > 0) settings.presets = [link.preset ?? "extended", ...knobs].join(",");
  if (link.seed) settings.seed = link.seed;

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
