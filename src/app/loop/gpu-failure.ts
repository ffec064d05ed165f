// Shows the failure card for the two GPU faults that leave the canvas blank: a shader that does not
// compile, and a lost WebGL context that the browser does not restore. If the context does come back,
// the card is hidden again. Rebuilding resources after a restore is in `render/gpu/gpu.ts`.

import type { Clock } from "../../platform/clock.ts";
import { hideLoadingCard, showFailure } from "../../platform/page.ts";
import type { Gpu } from "../../render/gpu/gpu.ts";

/** How long to wait for a restore: about 3 s. It counts frames, so that time spent in a hidden tab does not count. */
const RESTORE_TIMEOUT_FRAMES = 180;

const MESSAGE = "The browser took away the game's graphics (WebGL), and has not given them back.";

export function watchForGpuFailure(gpu: Gpu, clock: Clock): void {
  const reportShaderErrors = (): void => {
    // Every compile fails in a lost context, and is retried after the restore, so those errors are ignored.
    gpu.linked.catch((error) => gpu.gl.isContextLost() || showFailure(error));
  };
  reportShaderErrors();
  // Babylon may report the error inside `createProgram`, before the program is in `gpu.linked`.
  gpu.engine.onEffectErrorObservable.add(() => queueMicrotask(reportShaderErrors));

  let lostFrames = 0;
  const waitForRestore = (): void => {
    if (!gpu.canDraw) {
      if (++lostFrames === RESTORE_TIMEOUT_FRAMES) showFailure(MESSAGE);
      clock.onNextFrame(waitForRestore);
      return;
    }
    if (lostFrames >= RESTORE_TIMEOUT_FRAMES) hideLoadingCard();
    lostFrames = 0;
  };
  gpu.engine.onContextLostObservable.add(() => {
    if (lostFrames > 0) return;
    lostFrames = 1;
    clock.onNextFrame(waitForRestore);
  });
}
