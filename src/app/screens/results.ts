// The results screen after a crash, and its Challenge button, which shares the run as a link.

import type { Collider } from "../../city/plan.ts";
import { paperById } from "../../flight/plane-kinds.ts";
import { shareLink } from "../../platform/share.ts";
import { ImpactScene } from "../../render/actors/impact-scene.ts";
import { screenAreaOf } from "../../ui/layout.ts";
import type { Action } from "../../ui/menus/buttons.ts";
import { resultsMenu } from "../../ui/menus/results.ts";
import { formatScore } from "../../ui/theme.ts";
import { sourceOfRun } from "../replay/replay-source.ts";
import { challengeLink } from "../run/challenge-link.ts";
import type { FlightDriver } from "../run/flight-driver.ts";
import { summariseRun } from "../run/menu-summaries.ts";
import type { PlayerRun } from "../run/player-run.ts";
import { offeredButton } from "./install.ts";
import type { Screen, ScreenContext } from "./screen.ts";

const TOO_LONG = "This run is too long for a link, so it carries only the city and your score, unchecked.";
const INTERRUPTED = "This run was interrupted, so its link carries only the city and your score, unchecked.";

export function resultsScreen(context: ScreenContext, run: PlayerRun, hit: Collider): Screen {
  const { screens, session, saveStore } = context;
  const results = summariseRun(saveStore.save, run, hit);
  const scene = new ImpactScene(run.driver.flight, hit, paperById(run.driver.options.paper));
  const leaveFor = (name: "title" | "hangar"): void => {
    session.returnToAttractMode();
    screens.go(name);
  };
  const again: Action = ["Fly again", () => screens.go("flying", session.startRun(run.config.mode))];
  const others: Action[] = [
    ["Home", () => leaveFor("title")],
    ["Hangar", () => leaveFor("hangar")],
  ];
  const boast = `I scored ${formatScore(results.score)} in Skyfold. Can you beat it?`;
  // A practice run has settings that a link cannot carry, so it cannot be a challenge.
  if (run.progress) others.push(["Challenge", () => shareChallenge(context, run.driver, boast)]);
  return {
    scene,
    menu: (layout) => {
      const { cards, picture } = resultsMenu(layout, results, {
        again,
        watch: ["Watch", () => watchRun(context, run)],
        others,
        offer: offeredButton(context),
      });
      scene.frame(screenAreaOf(layout, picture));
      return cards;
    },
  };
}

function watchRun({ screens, session, params, ui }: ScreenContext, { driver }: PlayerRun): void {
  const source = sourceOfRun(driver, params, session.isTuned);
  if (typeof source === "string") ui.notices.add(source);
  else screens.push("replay", source, () => screens.pop());
}

export async function shareChallenge(
  { screens, ui }: ScreenContext,
  driver: FlightDriver,
  boast: string,
): Promise<void> {
  const replay = driver.replay();
  // On a games portal the page is a frame, whose own address changes with each upload.
  const page: string = import.meta.env.SKYFOLD_URL || location.origin + location.pathname;
  const { url, isWhole } = challengeLink(replay, page);
  if (!isWhole) ui.notices.add(driver.flight.options.start > 0 ? INTERRUPTED : TOO_LONG);
  const outcome = await shareLink(url, boast);
  if (outcome === "copied") ui.notices.add("Challenge link copied. Paste it to a friend.");
  if (outcome === "failed" && screens.name === "results") screens.push("challenge", url);
}
