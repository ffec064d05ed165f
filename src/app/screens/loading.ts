// The loading screen. Its card is plain HTML in `index.html`, so that it shows before any script has run.

import { hideLoadingCard } from "../../platform/page.ts";
import type { Screen, ScreenContext } from "./screen.ts";

export function loadingScreen({ screens, session, params }: ScreenContext): Screen {
  return {
    // The take-off's view loads first, so that Fly never waits. The title's view shares most of its cells.
    scene: session.driver,
    loaded: () => {
      session.applyMotionSetting();
      if (params.autopilot) screens.go("flying", session.startRun(session.mode));
      else screens.go("title");
    },
    exit: hideLoadingCard,
  };
}
