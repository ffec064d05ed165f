// The flying screen: the HUD over a run, until the player pauses, or the plane crashes or lands.

import type { Run } from "../run/game-session.ts";
import type { Screen, ScreenContext, ScreenNavigator } from "./screen.ts";

export function pauseRun(screens: ScreenNavigator, run: Run): void {
  if (run.kind === "postcard") screens.go("postcardPaused", run);
  else screens.go("paused", run);
}

export function flyingScreen({ screens, onRunEnded }: ScreenContext, run: Run): Screen {
  const { flight } = run.driver;
  const pause = (): void => {
    if (!run.isOver) pauseRun(screens, run);
  };
  return {
    hud: () => run.hud(0),
    update: () => {
      if (!run.hasPlayedOut) return;
      onRunEnded();
      if (run.kind === "postcard") screens.go("postcardResults", run);
      else if (flight.crashedInto) screens.go("results", run, flight.crashedInto);
    },
    back: pause,
    pause,
  };
}
