// What the title and the results say about the save and the run.

import { planeById } from "../../flight/plane-kinds.ts";
import { streakOn } from "../../progress/daily.ts";
import { rankOf } from "../../progress/missions.ts";
import { recordsOf } from "../../progress/run-progress.ts";
import type { Save } from "../../progress/save-format.ts";
import { canBuyAnything } from "../../progress/shop.ts";
import type { Results } from "../../ui/menus/results.ts";
import type { Title } from "../../ui/menus/title.ts";
import { formatCount, formatDistance, formatScore } from "../../ui/theme.ts";
import type { Sortie } from "../run/player-run.ts";
import type { Trip } from "../run/run-config.ts";
import type { SavedRun } from "../save/unfinished-run.ts";

function bestName(day: number | null, isAssisted: boolean): string {
  if (day === null) return isAssisted ? "Assisted best" : "Best";
  return isAssisted ? "Assisted daily best" : "Daily best";
}

function titleTag(save: Save, { mode, day, challenge }: Trip): Pick<Title, "tag" | "detail"> {
  if (challenge) {
    const { verdict, replay } = challenge;
    const how =
      verdict.kind === "checked"
        ? `Race their ghost in the ${planeById(replay.plane).name}`
        : "Unchecked score, no ghost";
    return {
      tag: `Challenge: beat ${formatScore(verdict.score)}`,
      detail: replay.assist < 1 ? `${how} (assisted)` : how,
    };
  }
  if (mode === "zen") return { tag: "Zen: no crash, no score", detail: "" };
  const isAssisted = save.settings.assist;
  const { best } = recordsOf(save, { day, isAssisted });
  const welcome = day === null ? "A paper plane in a paper city" : "Today's city, the same for everyone";
  return { tag: best > 0 ? `${bestName(day, isAssisted)} ${formatScore(best)}` : welcome, detail: "" };
}

/** `trip` is the one that Fly would start. */
export function summariseTitle(save: Save, trip: Trip, today: number): Title {
  const canShop = canBuyAnything(save);
  return {
    ...titleTag(save, trip),
    rank: rankOf(save),
    stars: save.stars,
    streak: streakOn(today, save),
    canShop,
  };
}

/** "Daily · 1.2 km", or for a plain run its score and distance. */
export function summariseSavedRun({ mode, challenge, standing }: SavedRun): string {
  const kind = {
    daily: "Daily",
    zen: "Zen",
    endless: challenge ? "Challenge" : formatCount(standing.score, "point"),
  }[mode];
  return `${kind} · ${formatDistance(standing.tally.metres)}`;
}

function verdictOn(save: Save, { trip, logbook, run }: Sortie): Pick<Results, "heading" | "standing"> {
  const { score, options } = run.flight;
  if (!logbook) return { heading: "Crumpled!", standing: "Practice runs set no records" };
  if (trip.challenge) {
    const { score: theirs, kind } = trip.challenge.verdict;
    const standing = `They scored ${formatScore(theirs)}${kind === "checked" ? "" : " (unchecked)"}`;
    return { heading: score > theirs ? "Challenge beaten!" : "Crumpled!", standing };
  }
  const { best } = logbook.before;
  const name = bestName(trip.day, (options.assist ?? 1) < 1);
  const beaten = best > 0 ? `${formatScore(score - best)} more than before` : "Your first record";
  const standing = score > best ? beaten : `${name} ${formatScore(best)}`;
  return {
    heading: score > best ? `New ${name.toLowerCase()}!` : "Crumpled!",
    standing: trip.day === null ? standing : `${standing} · ${formatCount(save.daily.streak, "day")}`,
  };
}

export function summariseRun(save: Save, sortie: Sortie): Results {
  const { logbook } = sortie;
  const { score, stars, tally } = sortie.run.flight;
  const rank = rankOf(save);
  return {
    ...verdictOn(save, sortie),
    score,
    stars,
    distance: tally.metres,
    bestMultiplier: tally.bestMultiplier,
    earnings: logbook && {
      missions: logbook.missions,
      stars: logbook.starsEarned,
      rank,
      isNewRank: rank.level > logbook.before.rankLevel,
      canShop: canBuyAnything(save),
    },
  };
}
