// The pause screen of a postcard. It shows the goals in place of missions, and offers another try.

import type { Action } from "../../../ui/menus/buttons.ts";
import { pauseMenu } from "../../../ui/menus/pause.ts";
import { goalList } from "../../../ui/postcards/goal-progress.ts";
import type { PostcardRun } from "../../postcards/postcard-run.ts";
import type { Screen, ScreenContext } from "../screen.ts";
import { backToAlbum, retry } from "./open.ts";

export function postcardPausedScreen(context: ScreenContext, run: PostcardRun): Screen {
  const { screens } = context;
  const { score, tally } = run.flight;
  const resume = (): void => screens.go("countdown", run);
  const others: Action[] = [
    ["Postcards", () => backToAlbum(context, run)],
    ["Fly again", () => retry(context, run)],
    ["Settings", () => screens.push("settings")],
    ["Photo", () => screens.push("photo", run.driver)],
  ];
  const paused = { score, distance: tally.metres, list: (top: number) => goalList(run.progress, top) };
  return {
    enter: () => run.autosaveNow(),
    menu: (layout) => pauseMenu(layout, paused, ["Resume", resume], others),
    back: resume,
  };
}
