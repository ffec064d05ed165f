// The pause screen. It saves the whole run as it opens, because a phone may close a paused game at any time.

import type { Action } from "../../ui/menus/buttons.ts";
import { missionList } from "../../ui/menus/missions.ts";
import { pauseMenu } from "../../ui/menus/pause.ts";
import type { PlayerRun } from "../run/player-run.ts";
import type { Screen, ScreenContext } from "./screen.ts";

export function pausedScreen({ screens, session }: ScreenContext, run: PlayerRun): Screen {
  const { score, tally, options } = run.driver.flight;
  const resume = (): void => screens.go("countdown", run);
  const goHome = (): void => {
    session.returnToAttractMode();
    screens.go("title");
  };
  const others: Action[] = [
    ["Home", goHome],
    ["Settings", () => screens.push("settings")],
    ["Photo", () => screens.push("photo", run.driver)],
  ];
  return {
    enter: () => run.autosaveNow(),
    menu: (layout) => {
      const missions = run.progress?.missions ?? null;
      const list = missions && ((top: number) => missionList(missions, top));
      const paused = { score: options.zen ? null : score, distance: tally.metres, list };
      return pauseMenu(layout, paused, ["Resume", resume], others);
    },
    back: resume,
  };
}
