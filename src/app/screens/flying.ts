// The flying screen: the HUD over a run, until the player pauses or the plane crashes.

import type { PlayerRun } from "../run/player-run.ts";
import type { Screen, ScreenContext } from "./screen.ts";

/** How long the crash plays before the results appear. */
const CRASH_SECONDS = 1.1;

export function flyingScreen({ screens, onRunEnded }: ScreenContext, run: PlayerRun): Screen {
  const { flight, actor } = run.driver;
  const pause = (): void => {
    if (!flight.crashedInto) screens.go("paused", run);
  };
  return {
    hud: () => run.hud(0),
    update: () => {
      if (!flight.crashedInto || actor.secondsSinceCrash < CRASH_SECONDS) return;
      onRunEnded();
      screens.go("results", run, flight.crashedInto);
    },
    back: pause,
    pause,
  };
}
