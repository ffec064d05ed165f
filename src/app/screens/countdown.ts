// The countdown before a paused or saved run goes on, which gives the player time to get ready.

import { COUNTDOWN_START } from "../../ui/hud-state.ts";
import type { Run } from "../run/game-session.ts";
import { pauseRun } from "./flying.ts";
import type { Screen, ScreenContext } from "./screen.ts";

const SECONDS_PER_COUNT = 0.6;

export function countdownScreen({ screens }: ScreenContext, run: Run): Screen {
  let secondsLeft = COUNTDOWN_START * SECONDS_PER_COUNT;
  const pause = (): void => pauseRun(screens, run);
  return {
    hud: () => run.hud(Math.ceil(secondsLeft / SECONDS_PER_COUNT)),
    update: (elapsedSeconds) => {
      secondsLeft -= elapsedSeconds;
      if (secondsLeft <= 0) screens.go("flying", run);
    },
    back: pause,
    pause,
  };
}
