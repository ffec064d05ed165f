// The ways into a postcard's flight: from the album, a link, a challenge or storage, and again after a try.

import postcards from "virtual:postcards";
import { ASSIST_SPEEDS } from "../../../flight/plane-kinds.ts";
import { type Replay, rulesOf } from "../../../flight/replay/replay.ts";
import { decodeReplay } from "../../../flight/replay/replay-text.ts";
import type { Postcard } from "../../../postcards/postcard.ts";
import { PostcardCity } from "../../../postcards/postcard-city.ts";
import { checkPostcardReplay, flyReplay } from "../../../postcards/postcard-replay.ts";
import { PostcardRun, type PostcardStart } from "../../postcards/postcard-run.ts";
import { CHALLENGE_NOTICES, type Challenge } from "../../run/challenge-link.ts";
import type { ScreenContext } from "../screen.ts";

const CANNOT_CONTINUE = "This postcard has changed since you paused it, so it starts again.";

/** A postcard is found by its id first, which outlives a change of number. */
function postcardOf({ seed, postcard }: Replay): Postcard | undefined {
  return postcards.find(({ id }) => id === seed) ?? postcards[(postcard ?? 0) - 1];
}

function challengeIn(city: PostcardCity, replay: Replay | undefined): Challenge | null {
  return replay ? { replay, verdict: checkPostcardReplay(replay, city) } : null;
}

function createRun(
  context: ScreenContext,
  city: PostcardCity,
  choices: Partial<PostcardStart> = {},
): PostcardRun {
  const { params, saveStore, session } = context;
  const { plane, settings } = saveStore.save;
  const { autopilot, startX, startY } = params;
  const start: PostcardStart = {
    city,
    challenge: null,
    plane: choices.challenge?.replay.plane ?? plane,
    assist: settings.assist && !autopilot ? ASSIST_SPEEDS[2] : 1,
    start: 0,
    isPractice: session.isTuned || autopilot || Boolean(choices.start) || (startX ?? startY) !== undefined,
    ...choices,
  };
  return session.setRun(new PostcardRun(start, context));
}

export function openCard(context: ScreenContext, postcard: Postcard): void {
  context.screens.go("postcard", createRun(context, new PostcardCity(postcard, context.catalogue)));
}

/** The city is the same object, so the renderer keeps what it has loaded. The assist setting may have changed. */
export function retry(context: ScreenContext, { start: { city, challenge, start } }: PostcardRun): void {
  context.screens.go("flying", createRun(context, city, { challenge, start }));
}

export function backToAlbum({ screens, session }: ScreenContext, { flight }: PostcardRun): void {
  session.returnToAttractMode();
  screens.go("postcards", flight.postcard.number);
}

/**
 * Puts the link's postcard at take-off, so that its city is the one that loads. Returns what to do once it has, or
 * null, after a notice, if there is no such postcard.
 */
export function prepareLink(context: ScreenContext): (() => void) | null {
  const { params, catalogue, screens, ui } = context;
  const replay = params.challenge?.postcard === undefined ? undefined : params.challenge;
  const postcard = replay ? postcardOf(replay) : postcards[(params.postcard ?? 0) - 1];
  if (!postcard) {
    ui.notices.add(
      replay
        ? `The challenge did not open: this version has no postcard ${replay.postcard}. Press Fly for a normal flight.`
        : `Ignored postcard=${params.postcard}: it must be a whole number from 1 to ${postcards.length}.`,
    );
    return null;
  }
  const city = new PostcardCity(postcard, catalogue);
  const challenge = challengeIn(city, replay);
  const notice = challenge && CHALLENGE_NOTICES[challenge.verdict.kind];
  if (notice) ui.notices.add(notice);
  const run = createRun(context, city, { challenge, start: params.start ?? 0 });
  return () => screens.go(params.autopilot ? "flying" : "postcard", run);
}

/** Continues the stored flight on the tick where it was paused. If that cannot be done, its card opens instead. */
export function continuePostcard(context: ScreenContext): void {
  const { screens, session, catalogue, ui } = context;
  const saved = session.unfinishedPostcard;
  const { replay } = decodeReplay(saved?.replay ?? "");
  const postcard = (replay && postcardOf(replay)) ?? postcards[(saved?.number ?? 0) - 1];
  const city = postcard && new PostcardCity(postcard, catalogue);
  if (city && replay?.commands && replay.rules === rulesOf(city) && !flyReplay(replay, city).outcome) {
    const challenge = challengeIn(city, decodeReplay(saved?.challenge ?? "").replay);
    const { plane, assist, commands: flown } = replay;
    screens.go("countdown", createRun(context, city, { challenge, plane, assist, flown }));
    return;
  }
  // If nothing is stored, another tab has finished the flight since the menu was drawn.
  if (saved) ui.notices.add(CANNOT_CONTINUE);
  session.discardUnfinishedPostcard();
  if (postcard) openCard(context, postcard);
  else ui.refresh();
}
