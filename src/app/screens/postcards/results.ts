// The results of a postcard. While they are up the take-off's view is kept loaded, so that another try starts at once.

import postcards from "virtual:postcards";
import { paperById } from "../../../flight/plane-kinds.ts";
import { HOURS } from "../../../postcards/postcard.ts";
import { PostcardFlight } from "../../../postcards/postcard-flight.ts";
import { withTouchdown } from "../../../postcards/postcard-replay.ts";
import { nextToFly } from "../../../progress/album.ts";
import { ImpactScene } from "../../../render/actors/impact-scene.ts";
import type { Scene, ScreenArea } from "../../../render/actors/scene.ts";
import { type Pose, View } from "../../../render/view.ts";
import type { CameraView } from "../../../streaming/culling/view-frustum.ts";
import { screenAreaOf } from "../../../ui/layout.ts";
import type { Action } from "../../../ui/menus/buttons.ts";
import { postcardResultsMenu } from "../../../ui/postcards/results-menu.ts";
import { formatScore } from "../../../ui/theme.ts";
import type { PostcardRun } from "../../postcards/postcard-run.ts";
import { summarisePostcard } from "../../postcards/results-summary.ts";
import { StillScene } from "../../postcards/still-scene.ts";
import { placeAtStart } from "../../run/start-position.ts";
import { shareChallenge } from "../results.ts";
import type { Screen, ScreenContext } from "../screen.ts";
import { backToAlbum, openCard, retry } from "./open.ts";

/** The crash, the plane at rest, or the moment when it passed the landing by. */
function endingOf(
  { graphics }: ScreenContext,
  run: PostcardRun,
): { scene: Scene; frame(area: ScreenArea): void } {
  const { flight, driver, start } = run;
  if (flight.crashedInto) {
    const impact = new ImpactScene(flight, flight.crashedInto, paperById(driver.options.paper));
    return {
      scene: Object.assign(impact, { daySeconds: driver.daySeconds }),
      frame: (area) => impact.frame(area),
    };
  }
  const hasLanded = flight.outcome === "landed";
  const moment = (!hasLanded && run.moments.approach) || run.moment;
  const scene = new StillScene(start.city, moment, graphics.loadedModels.baked.shapes, hasLanded);
  return { scene, frame: (area) => scene.frameIn(area) };
}

function viewFrom(pose: Pose, fieldOfView: number, aspect: number): CameraView {
  const view = new View();
  view.aim(pose, fieldOfView, aspect);
  return { pose: view.pose, halfWidth: view.halfWidth, halfHeight: view.halfHeight };
}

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
  const { screens, session, saveStore, quality, playSound } = context;
  const { postcard, outcome, score } = run.flight;
  const results = summarisePostcard(run, saveStore.save.album, postcards);
  const { scene, frame } = endingOf(context, run);
  const takeOffPose = run.again().driver.pose;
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
    scene,
    menu: (layout) => {
      const actions = { again: main, watch: ["Watch", () => watch(context, run)] as const, others };
      const { cards, picture } = postcardResultsMenu(layout, results, actions, onStamped);
      const area = screenAreaOf(layout, picture);
      frame(area);
      scene.pose.upcoming = [viewFrom(takeOffPose, quality.knobs.fieldOfView, area.aspect)];
      return cards;
    },
    back,
  };
}
