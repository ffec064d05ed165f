// Works out the words for a postcard's results, from the flight and the album before and after it.

import { PAPERS } from "../../flight/plane-kinds.ts";
import type { Point } from "../../math/shapes.ts";
import type { Opening, Postcard } from "../../postcards/postcard.ts";
import { countStamps, stampsToOpen } from "../../progress/album.ts";
import type { Album } from "../../progress/save-format.ts";
import { stampsFor } from "../../progress/shop.ts";
import type { PostcardResults } from "../../ui/postcards/results-menu.ts";
import { formatCount, formatScore } from "../../ui/theme.ts";
import { obstacleName } from "../run/obstacle-names.ts";
import type { PostcardRun } from "./postcard-run.ts";

/** Why a flight earns nothing, or null if it can earn stamps. */
export function whyNoStamps({ isPractice, stampsToGo }: PostcardRun): string | null {
  if (stampsToGo > 0) return `Earns nothing: ${formatCount(stampsToGo, "more stamp")} to open`;
  return isPractice ? "Practice flights earn nothing" : null;
}

/** What the stamps between two albums have opened, or null if nothing. */
function describeOpened(before: Album, album: Album, postcards: readonly Postcard[]): string | null {
  const [had, has] = [countStamps({ album: before }), countStamps({ album })];
  const paper = PAPERS.find((each) => stampsFor(each) > had && stampsFor(each) <= has);
  const opened = postcards.filter(
    (each) => stampsToOpen({ album: before }, each) > 0 && stampsToOpen({ album }, each) === 0,
  );
  const cards = formatCount(opened.length, "new postcard");
  if (paper)
    return opened.length > 0 ? `${paper.name} paper, and ${cards}!` : `${paper.name} paper is in the hangar!`;
  return opened.length > 0 ? `${cards} opened!` : null;
}

function describeNext(album: Album, postcards: readonly Postcard[]): string {
  const locked = postcards.find((each) => stampsToOpen({ album }, each) > 0);
  if (locked)
    return `${formatCount(stampsToOpen({ album }, locked), "more stamp")} to open No. ${locked.number}`;
  return `${countStamps({ album })} of ${3 * postcards.length} stamps`;
}

/** Names the side by which the plane was farthest outside the landing. */
export function describeMiss({ x, y, width, height }: Opening, plane: Pick<Point, "x" | "y">): string {
  const [right, up] = [plane.x - x, plane.y - y];
  if (Math.abs(up) - height / 2 > Math.abs(right) - width / 2) return up > 0 ? "too high" : "too low";
  return right > 0 ? "too far right" : "too far left";
}

function describeEnding({ flight, moments }: PostcardRun): string {
  const { outcome, crashedInto, city, postcard, plane } = flight;
  const { landing } = postcard;
  if (crashedInto) return `You hit ${obstacleName(city, crashedInto)}`;
  if (outcome === "landed") return `You reached ${landing.name}`;
  return `You missed ${landing.name}: ${describeMiss(landing, moments.lastChance ?? plane)}`;
}

function describeScore({ flight, config, albumBefore, earns }: PostcardRun): string {
  const { score, outcome, postcard, progress } = flight;
  const points = formatCount(score, "point");
  const verdict = config.challenge?.verdict;
  if (verdict)
    return `${points} · they scored ${formatScore(verdict.score)}${verdict.kind === "checked" ? "" : " (unchecked)"}`;
  if (outcome === "crashed") return `${points} · ${Math.min(99, Math.floor(100 * progress))}% of the way`;
  const best = albumBefore[postcard.id]?.best;
  if (best === undefined || outcome !== "landed" || !earns) return points;
  return `${points} · ${score > best ? "new best!" : `best ${formatScore(best)}`}`;
}

export function summarisePostcard(
  run: PostcardRun,
  album: Album,
  postcards: readonly Postcard[],
): PostcardResults {
  const { flight, faces, albumBefore, config } = run;
  const { outcome, postcard, crashedInto, stamps, score } = flight;
  const opened = describeOpened(albumBefore, album, postcards);
  const hasLanded = outcome === "landed";
  const earlier = albumBefore[postcard.id]?.stamps;
  const reminder = earlier ? "You keep the stamps won before" : "Stamps count once you land";
  const hasBeaten = score > (config.challenge?.verdict.score ?? Infinity);
  const landedHeading = hasBeaten
    ? "Challenge beaten!"
    : stamps.every(Boolean)
      ? "First class!"
      : "Delivered!";
  return {
    district: postcard.district,
    heading: hasLanded ? landedHeading : crashedInto ? "Crumpled!" : "Return to sender",
    cause: describeEnding(run),
    standing: describeScore(run),
    stamps: faces.map((face, index) => ({
      ...face,
      isEarned: stamps[index] ?? false,
      wasEarned: earlier?.[index] ?? false,
    })),
    news: whyNoStamps(run) ?? opened ?? (hasLanded ? describeNext(album, postcards) : reminder),
    isGoodNews: opened !== null,
  };
}
