// The loading screen. Its card is plain HTML in `index.html`, so that it shows before any script has run.

import { hideLoadingCard } from "../../platform/page.ts";
import { fromPostcards } from "./postcards/on-demand.ts";
import type { Screen, ScreenContext } from "./screen.ts";

export function loadingScreen(context: ScreenContext): Screen {
  const { screens, session, params } = context;
  const openUsual = (): void => {
    if (params.autopilot) screens.go("flying", session.startRun(session.mode));
    else screens.go("title");
  };
  /** Null while the postcards that a link names are downloading. */
  let openFirst: (() => void) | null = openUsual;
  return {
    // The take-off's view loads first, so that Fly never waits. The title's view shares most of its cells.
    get scene() {
      return session.driver;
    },
    enter: () => {
      if ((params.postcard ?? params.challenge?.postcard) === undefined) return;
      openFirst = null;
      const prepare = (prepareLink: (context: ScreenContext) => (() => void) | null): void => {
        openFirst = prepareLink(context) ?? openUsual;
      };
      screens.whenLoaded(
        fromPostcards((code) => code.prepareLink),
        prepare,
        () => prepare(() => null),
      );
    },
    loaded: () => {
      session.applyMotionSetting();
      openFirst?.();
    },
    exit: hideLoadingCard,
  };
}
