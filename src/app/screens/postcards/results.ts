// The results of a postcard: how it ended, the stamps that it won, and where to go next.

import postcards from "virtual:postcards";
import { HOURS } from "../../../postcards/postcard.ts";
import { PostcardFlight } from "../../../postcards/postcard-flight.ts";
import { withTouchdown } from "../../../postcards/postcard-replay.ts";
import { nextToFly } from "../../../progress/album.ts";
import { screenAreaOf } from "../../../ui/layout.ts";
import type { Action } from "../../../ui/menus/buttons.ts";
import { postcardResultsMenu } from "../../../ui/postcards/results-menu.ts";
import { formatScore } from "../../../ui/theme.ts";
import { EndingPhoto } from "../../postcards/ending-photo.ts";
import type { PostcardRun } from "../../postcards/postcard-run.ts";
import { summarisePostcard } from "../../postcards/results-summary.ts";
import { placeAtStart } from "../../run/start-position.ts";
import { shareChallenge } from "../results.ts";
import type { Screen, ScreenContext } from "../screen.ts";
import { backToAlbum, openCard, retry } from "./open.ts";

function watch({ screens, params }: ScreenContext, { flight, driver, start }: PostcardRun): void {
  const takeOff = (): PostcardFlight => {
    const again = new PostcardFlight(start.city, flight.options);
    placeAtStart(again, params);
    return again;
  };
  const commands = withTouchdown(driver.replay().commands ?? []);
  const source = { takeOff, commands, paper: driver.options.paper, daySeconds: HOURS[flight.postcard.hour] };
  screens.push("replay", source, () => screens.pop());
}

export function postcardResultsScreen(context: ScreenContext, run: PostcardRun): Screen {
  const { screens, session, saveStore, graphics, playSound } = context;
  const { postcard, outcome, score } = run.flight;
  const results = summarisePostcard(run, saveStore.save.album, postcards);
  const photo = new EndingPhoto(run, graphics);
  const back = (): void => backToAlbum(context, run);
  const goHome = (): void => {
    session.returnToAttractMode();
    screens.go("title");
  };
  const again: Action = ["Fly again", () => retry(context, run)];
  const next = outcome === "landed" && nextToFly(saveStore.save, postcards, postcard.number);
  const others: Action[] = [["Postcards", back], next ? again : ["Home", goHome]];
  const boast = `I scored ${formatScore(score)} on the Skyfold postcard “${postcard.title}”. Can you beat it?`;
  if (!run.isPractice) others.push(["Challenge", () => shareChallenge(context, run.driver, boast)]);
  const main: Action = next ? ["Next", () => openCard(context, next)] : again;
  // The menu is built again after Watch, when the stamps are already on it.
  let stampsToSound = results.stamps.filter(({ isEarned }) => isEarned).length;
  const onStamped = (): void => {
    if (stampsToSound-- > 0) playSound("bump");
  };
  return {
    get scene() {
      return photo.scene;
    },
    menu: (layout) => {
      const actions = { again: main, watch: ["Watch", () => watch(context, run)] as const, others };
      const { cards, picture } = postcardResultsMenu(layout, results, actions, {
        picture: () => photo.picture,
        onStamped,
      });
      photo.frameIn(screenAreaOf(layout, picture));
      return cards;
    },
    update: (elapsedSeconds) => photo.update(elapsedSeconds),
    exit: () => photo.dispose(),
    back,
  };
}
