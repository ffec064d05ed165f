// What happens on every animation frame.

import { hideLoadingCard } from "../platform/page.ts";
import { FLIGHT_UPLOAD_BYTES } from "../render/renderer.ts";
import type { Game } from "./game.ts";
import type { Quality } from "./quality.ts";
import type { Studio } from "./studio.ts";

/** A longer frame slows the game down instead of making it leap. */
const LONGEST_STEP_MS = 100;

/** After a gap this long the player has lost the thread, so the game pauses. */
const STALL_MS = 1500;

/** The city behind a menu is drawn at about 30 frames a second. */
const MENU_FRAME_MS = 29;

/** The plane waits on the spot until this much of the way ahead has loaded. */
const CLEAR_TO_FLY = 110;

/** While the view has holes, filling them matters more than an even frame. */
export const CATCH_UP_UPLOAD_BYTES = 8 * 1024 * 1024;

/** The overlay's hooks into the loop. */
export interface Director {
  /** How far to advance the game, given the real time since the last frame. */
  gameSeconds(elapsedSeconds: number): number;
  /** Draws the frame in place of the loop, which `draw` would do. */
  draw(draw: () => void): void;
  frameDrawn(intervalMs: number, scriptMs: number): void;
}

export class FrameLoop {
  director: Director | null = null;
  private lastMs: number | null = null;
  private lastCalledMs: number | null = null;
  private isStale = true;

  constructor(
    private readonly studio: Studio,
    private readonly game: Game,
    private readonly quality: Quality,
  ) {}

  start(): void {
    const frame = (timestampMs: number): void => {
      this.studio.clock.onNextFrame(frame);
      this.frame(timestampMs);
    };
    this.studio.clock.onNextFrame(frame);
  }

  /** Something has changed that a still screen would not notice. */
  redraw(): void {
    this.isStale = true;
  }

  private frame(timestampMs: number): void {
    const { studio, game, quality, director } = this;
    const { renderer, screen, ui, clock } = studio;
    if (renderer.gpu.isLost) return;
    const startMs = clock.nowMs();
    const intervalMs = timestampMs - (this.lastMs ?? timestampMs);
    // A frame that takes no time is a stepped clock's way of letting the city load.
    const isInstant = timestampMs === this.lastCalledMs;
    this.lastCalledMs = timestampMs;
    const isTooSoon = game.isShowcase && intervalMs < MENU_FRAME_MS && !director;
    const isDue = isInstant || (quality.shouldDraw(timestampMs) && !isTooSoon);
    if (screen.measure()) {
      studio.resize(screen.viewport);
      this.redraw();
    } else if (!isDue && this.lastMs !== null) return;
    this.lastMs = timestampMs;
    if (intervalMs > STALL_MS && !game.run.flight.options.immortal) game.pause();

    const seconds = Math.max(0, Math.min(intervalMs, LONGEST_STEP_MS)) / 1000;
    renderer.setCity(game.run.flight.city);
    const isClear =
      renderer.cells.stream.clearDistance(game.shot.pose) > CLEAR_TO_FLY || renderer.inspection.frozen;
    if (isClear) game.advance(director?.gameSeconds(seconds) ?? seconds);

    renderer.gpu.beginFrame();
    const { hasHoles } = renderer;
    renderer.prepare(game.shot.pose, seconds, hasHoles ? CATCH_UP_UPLOAD_BYTES : FLIGHT_UPLOAD_BYTES);
    if (game.screen === "loading") {
      if (renderer.hasHoles) return;
      renderer.prepare(game.shot.pose, Infinity, 0);
      game.begin();
      hideLoadingCard();
    }

    const uiChanged = ui.update(renderer.knobs.hud ? game.hud : null, seconds);
    if (!game.isMoving && !uiChanged && !this.isStale && !director) return;
    this.isStale = !renderer.isSettled;
    const draw = (): void => studio.draw(game.shot);
    if (director) director.draw(draw);
    else draw();

    const scriptMs = clock.nowMs() - startMs;
    if (!isInstant) quality.frameDrawn(scriptMs, game.screen === "flying" && !hasHoles);
    director?.frameDrawn(intervalMs, scriptMs);
  }
}
