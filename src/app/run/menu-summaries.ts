// Works out the text and figures for the title and results menus, from the save and the run.

import type { Collider } from "../../city/plan.ts";
import { planeById } from "../../flight/plane-kinds.ts";
import { streakOn } from "../../progress/daily.ts";
import { rankOf } from "../../progress/missions.ts";
import { recordsOf } from "../../progress/run-progress.ts";
import type { Save } from "../../progress/save-format.ts";
import { canBuyAnything } from "../../progress/shop.ts";
import type { Results } from "../../ui/menus/results.ts";
import type { Title } from "../../ui/menus/title.ts";
import { formatCount, formatDistance, formatScore } from "../../ui/theme.ts";
import type { UnfinishedRun } from "../save/unfinished-run.ts";
import { obstacleName } from "./obstacle-names.ts";
import type { PlayerRun } from "./player-run.ts";
import type { RunConfig } from "./run-config.ts";

function bestName(day: number | null, isAssisted: boolean): string {
  if (day === null) return isAssisted ? "Assisted best" : "Best";
  return isAssisted ? "Assisted daily best" : "Daily best";
}

function titleTag(save: Save, { mode, day, challenge }: RunConfig): Pick<Title, "tag" | "detail"> {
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

/** `config` is the run that Fly would start. */
export function summariseTitle(save: Save, config: RunConfig, today: number): Title {
  const canShop = canBuyAnything(save);
  return {
    ...titleTag(save, config),
    rank: rankOf(save),
    stars: save.stars,
    streak: streakOn(today, save),
    canShop,
  };
}

/** "Daily · 1.2 km", or for a plain run its score and distance. */
export function summariseUnfinishedRun({ mode, challenge, standing }: UnfinishedRun): string {
  const kind = {
    daily: "Daily",
    zen: "Zen",
    endless: challenge ? "Challenge" : formatCount(standing.score, "point"),
  }[mode];
  return `${kind} · ${formatDistance(standing.tally.metres)}`;
}

function describeResult(
  save: Save,
  { config, progress, driver }: PlayerRun,
): Pick<Results, "heading" | "standing"> {
  const { score, options } = driver.flight;
  if (!progress) return { heading: "Crumpled!", standing: "Practice runs set no records" };
  if (config.challenge) {
    const { score: theirs, kind } = config.challenge.verdict;
    const standing = `They scored ${formatScore(theirs)}${kind === "checked" ? "" : " (unchecked)"}`;
    return { heading: score > theirs ? "Challenge beaten!" : "Crumpled!", standing };
  }
  const { best } = progress.before;
  const name = bestName(config.day, (options.assist ?? 1) < 1);
  const beaten = best > 0 ? `${formatScore(score - best)} more than before` : "Your first record";
  const standing = score > best ? beaten : `${name} ${formatScore(best)}`;
  return {
    heading: score > best ? `New ${name.toLowerCase()}!` : "Crumpled!",
    standing:
      config.day === null ? standing : `${standing} · ${formatCount(streakOn(config.day, save), "day")}`,
  };
}

export function summariseRun(save: Save, playerRun: PlayerRun, hit: Collider): Results {
  const { progress } = playerRun;
  const { score, stars, tally, city } = playerRun.driver.flight;
  const rank = rankOf(save);
  return {
    ...describeResult(save, playerRun),
    cause: `You hit ${obstacleName(city, hit)}`,
    score,
    stars,
    distance: tally.metres,
    bestMultiplier: tally.bestMultiplier,
    earnings: progress && {
      missions: progress.missions,
      stars: progress.starsEarned,
      rank,
      isNewRank: rank.level > progress.before.rankLevel,
      canShop: canBuyAnything(save),
    },
  };
}
