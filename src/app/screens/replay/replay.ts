// The replay screen: a run played again as a film. It works on a recording of its own, so it cannot touch the run or
// the save. The run is simulated first, a slice in each frame, so that a long one does not freeze the page.

import { rewindMenu } from "../../../ui/menus/replay.ts";
import { Recording } from "../../replay/recording.ts";
import type { ReplaySource } from "../../replay/replay-source.ts";
import type { Screen, ScreenContext } from "../screen.ts";
import { filmScreen } from "./film.ts";

/** The first slice is longer, so that a short run opens with no wait to show. */
const SLICE_MS = { first: 40, later: 12 } as const;

export function replayScreen(context: ScreenContext, source: ReplaySource, back: () => void): Screen {
  const { graphics, ui } = context;
  const recording = new Recording(source.takeOff(), source.commands);
  const simulateFor = (ms: number): Screen | null => {
    const until = graphics.clock.nowMs() + ms;
    recording.simulate(() => graphics.clock.nowMs() < until);
    return recording.progress === 1 ? filmScreen(context, source, recording, back) : null;
  };
  let film = simulateFor(SLICE_MS.first);
  return {
    get scene() {
      return film?.scene;
    },
    menu: (layout) => film?.menu?.(layout) ?? rewindMenu(layout, () => recording.progress, ["Cancel", back]),
    update: (elapsedSeconds) => {
      if (film) return film.update?.(elapsedSeconds);
      film = simulateFor(SLICE_MS.later);
      if (film) ui.refresh();
    },
    replay: () => film?.replay?.() ?? null,
    back,
  };
}
