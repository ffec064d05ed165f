// The parts of the running game, as the debug overlay and `window.skyfold` see them.

import type { GraphicsContext } from "./boot/graphics-context.ts";
import type { FrameLoop } from "./loop/frame-loop.ts";
import type { QualityControl } from "./loop/quality-control.ts";
import type { GameSession } from "./run/game-session.ts";
import type { SaveStore } from "./save/save-store.ts";
import type { ScreenMachine } from "./screens/screen-machine.ts";

export interface App {
  graphics: GraphicsContext;
  saveStore: SaveStore;
  session: GameSession;
  screens: ScreenMachine;
  quality: QualityControl;
  loop: FrameLoop;
}
