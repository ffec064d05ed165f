// Two things leave the canvas blank for good: a shader that a driver will not compile, and a lost context
// that the browser does not give back. This says which, and steps aside if the picture does return.

import type { Clock } from "../../platform/clock.ts";
import { hideLoadingCard, showFailure } from "../../platform/page.ts";
import type { Gpu } from "../../render/gpu/gpu.ts";

/** About three seconds. It is counted in frames, because a hidden page has none and loses nothing by waiting. */
const PATIENCE_FRAMES = 180;

const MESSAGE = "The browser took away the game's graphics (WebGL), and has not given them back.";

export function watchForGpuFailure(gpu: Gpu, clock: Clock): void {
  const nameBadShader = (): void => {
    // Nothing compiles in a lost context, and all is compiled again in the next.
    gpu.linked.catch((error) => gpu.gl.isContextLost() || showFailure(error));
  };
  nameBadShader();
  // The error may come while the program is still being made, before `gpu` has heard of it.
  gpu.engine.onEffectErrorObservable.add(() => queueMicrotask(nameBadShader));

  let lostFrames = 0;
  const frame = (): void => {
    if (gpu.isLost) {
      if (++lostFrames === PATIENCE_FRAMES) showFailure(MESSAGE);
      clock.onNextFrame(frame);
      return;
    }
    if (lostFrames >= PATIENCE_FRAMES) hideLoadingCard();
    lostFrames = 0;
  };
  gpu.engine.onContextLostObservable.add(() => {
    if (lostFrames > 0) return;
    lostFrames = 1;
    clock.onNextFrame(frame);
  });
}
