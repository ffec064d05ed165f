// A postcard's card: its idea and its goals, over the plane as it waits to take off.

import { DISTRICTS } from "../../../city/districts.ts";
import { HOURS } from "../../../postcards/postcard.ts";
import { PostcardFlight } from "../../../postcards/postcard-flight.ts";
import { withTouchdown } from "../../../postcards/postcard-replay.ts";
import type { Save } from "../../../progress/save-format.ts";
import type { Action } from "../../../ui/menus/buttons.ts";
import { cardMenu, planeX } from "../../../ui/postcards/card-menu.ts";
import { stampsOf } from "../../../ui/postcards/stamps.ts";
import { formatScore } from "../../../ui/theme.ts";
import type { PostcardRun } from "../../postcards/postcard-run.ts";
import { whyNoStamps } from "../../postcards/results-summary.ts";
import { TakeOffScene } from "../../postcards/take-off-scene.ts";
import { NO_REPLAY } from "../../replay/replay-source.ts";
import type { Challenge } from "../../run/challenge-link.ts";
import type { Screen, ScreenContext } from "../screen.ts";
import { backToAlbum, continuePostcard } from "./open.ts";

function noteFor(run: PostcardRun, { album }: Save): string {
  const verdict = run.config.challenge?.verdict;
  const best = album[run.flight.postcard.id]?.best;
  if (verdict) {
    const caveat = verdict.kind !== "checked" ? " (unchecked)" : run.earns ? "" : " (earns no stamps)";
    return `Challenge: beat ${formatScore(verdict.score)}${caveat}`;
  }
  return whyNoStamps(run) ?? (best === undefined ? "" : `Best ${formatScore(best)}`);
}

export function cardScreen(context: ScreenContext, run: PostcardRun): Screen {
  const { screens, session, saveStore, quality, ui } = context;
  const { city, challenge } = run.start;
  const { postcard } = city;
  const scene = new TakeOffScene(run.driver);
  const back = (): void => backToAlbum(context, run);
  const watch = ({ replay: { plane, assist, commands }, verdict }: Challenge): void => {
    if (verdict.kind !== "checked") ui.notices.add(NO_REPLAY[verdict.kind]);
    else {
      const takeOff = (): PostcardFlight => new PostcardFlight(city, { plane, assist });
      const source = { takeOff, commands: withTouchdown(commands ?? []), daySeconds: HOURS[postcard.hour] };
      // It is not pushed, because it would then inherit this screen's reduced frame rate.
      screens.go("replay", source, () => screens.go("postcard", run));
    }
  };
  return {
    scene,
    menu: (layout) => {
      const { save } = saveStore;
      const { width, height } = layout.screen;
      scene.frame((2 * planeX(layout)) / width - 1, quality.knobs.fieldOfView, width / height);
      const others: Action[] = [["Postcards", back]];
      if (challenge) others.push(["Watch", () => watch(challenge)]);
      if (session.unfinishedPostcard?.number === postcard.number)
        others.push(["Continue", () => continuePostcard(context)]);
      const district = DISTRICTS[postcard.district].title;
      const card = { postcard, district, stamps: stampsOf(postcard, save), note: noteFor(run, save) };
      return cardMenu(layout, card, ["Fly", () => screens.go("flying", run)], others);
    },
    back,
  };
}
