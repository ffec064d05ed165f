// What happens on every animation frame.

import { clamp } from "../../math/scalar.ts";
import { messageOf } from "../../platform/error-message.ts";
import { hideLoadingCard, showFailure } from "../../platform/page.ts";
import { FLIGHT_UPLOAD_BYTES } from "../../render/renderer.ts";
import type { GraphicsContext } from "../boot/graphics-context.ts";
import type { GameSession } from "../run/game-session.ts";
import type { QualityControl } from "./quality-control.ts";
import { ShaderWarmup } from "./shader-warmup.ts";

/** A longer frame slows the game down instead of making it leap. */
const LONGEST_STEP_MS = 100;

/** After a gap this long the player has lost the thread, so the game pauses. */
const STALL_MS = 1500;

/** The city behind a menu is drawn at about 30 frames a second. */
const MENU_FRAME_MS = 29;

/** The plane waits on the spot until this much of the way ahead has loaded. */
const CLEAR_TO_FLY = 110;

/** One frame that throws is skipped. After this many in a row, a message is better than a frozen picture. */
const MAX_FAULTS = 10;

/** This long after the link was opened, the title waits only for the way ahead. Haze covers the rest. */
const PATIENCE_MS = 1000;

/** While the view has holes, filling them matters more than an even frame. */
export const CATCH_UP_UPLOAD_BYTES = 8 * 1024 * 1024;

/** The time that one frame covers. */
interface Beat {
  /** Since the last frame that was not skipped. */
  intervalMs: number;
  /** How much of that the game lives through. */
  seconds: number;
  /** A frame that takes no time is a stepped clock's way of letting the city load. */
  isInstant: boolean;
}

/** The overlay's hooks into the loop. */
export interface DebugHooks {
  /** How far to advance the game, given the real time since the last frame. */
  gameSeconds(elapsedSeconds: number): number;
  /** Draws the frame in place of the loop, which `draw` would do. */
  draw(draw: () => void): void;
  frameDrawn(intervalMs: number, scriptMs: number): void;
}

export class FrameLoop {
  debugHooks: DebugHooks | null = null;
  private lastMs: number | null = null;
  private lastCalledMs: number | null = null;
  private isStale = true;
  private hasHud = false;
  private readonly warmup: ShaderWarmup;
  /** Frames that have thrown since one was drawn. */
  private faults = 0;

  constructor(
    private readonly graphics: GraphicsContext,
    private readonly game: GameSession,
    private readonly quality: QualityControl,
  ) {
    this.warmup = new ShaderWarmup(graphics.renderer);
  }

  start(): void {
    const frame = (timestampMs: number): void => {
      if (this.faults >= MAX_FAULTS) return;
      this.graphics.clock.onNextFrame(frame);
      try {
        this.frame(timestampMs);
      } catch (error) {
        if (++this.faults === MAX_FAULTS) this.giveUp(error);
        throw error;
      }
    };
    this.graphics.clock.onNextFrame(frame);
  }

  /** Something has changed that a still screen would not notice. */
  redraw(): void {
    this.isStale = true;
  }

  private frame(timestampMs: number): void {
    const { graphics, game, quality, debugHooks } = this;
    const { renderer, ui, clock } = graphics;
    // The city can load while shaders link.
    if (renderer.gpu.isLost && game.screen !== "loading") return;
    const startMs = clock.nowMs();
    const beat = this.takeBeat(timestampMs);
    if (!beat) return;

    this.advance(beat);
    const hadHoles = this.stream(beat);
    if (game.screen === "loading" && !this.finishLoading(timestampMs)) return;
    const uiChanged = ui.update(renderer.knobs.hud ? game.hud : null, beat.seconds);
    if (!game.isMoving && !uiChanged && !this.isStale && !debugHooks) return;
    if (game.screen === "title" && !beat.isInstant) this.warmup.step(game.content);
    this.draw();

    const scriptMs = clock.nowMs() - startMs;
    if (!beat.isInstant) quality.frameDrawn(scriptMs, game.screen === "flying" && !hadHoles);
    debugHooks?.frameDrawn(beat.intervalMs, scriptMs);
  }

  /** Null if this animation frame is to be skipped. One on which the size has changed never is. */
  private takeBeat(timestampMs: number): Beat | null {
    const { graphics, game, quality, debugHooks } = this;
    const intervalMs = timestampMs - (this.lastMs ?? timestampMs);
    const isInstant = timestampMs === this.lastCalledMs;
    this.lastCalledMs = timestampMs;
    const isTooSoon = game.isShowcase && intervalMs < MENU_FRAME_MS && !debugHooks;
    const isDue = isInstant || (quality.shouldDraw(timestampMs) && !isTooSoon);
    if (graphics.viewportTracker.measure()) {
      graphics.resize(graphics.viewportTracker.viewport);
      this.redraw();
    } else if (!isDue && this.lastMs !== null) return null;
    this.lastMs = timestampMs;
    return { intervalMs, isInstant, seconds: clamp(intervalMs, 0, LONGEST_STEP_MS) / 1000 };
  }

  private advance({ intervalMs, seconds }: Beat): void {
    const { game, debugHooks } = this;
    const { renderer, viewportTracker } = this.graphics;
    // A slow take-off is no stall: there is no thread to lose yet.
    if (intervalMs > STALL_MS && game.driver.flight.plane.tick > 0) game.interrupt();
    // A failure's card covers the stage.
    if (viewportTracker.stage.inert) game.interrupt();
    renderer.setCity(game.driver.flight.city);
    if (this.clearDistance > CLEAR_TO_FLY || renderer.debug.frozen)
      game.advance(debugHooks?.gameSeconds(seconds) ?? seconds);
  }

  /** Returns whether the view had holes to fill. */
  private stream({ seconds }: Beat): boolean {
    const { renderer } = this.graphics;
    const { hasHoles } = renderer;
    renderer.gpu.beginFrame();
    renderer.prepare(this.game.content.pose, seconds, hasHoles ? CATCH_UP_UPLOAD_BYTES : FLIGHT_UPLOAD_BYTES);
    return hasHoles;
  }

  /** Returns whether the loading card has gone. */
  private finishLoading(timestampMs: number): boolean {
    const { renderer, ui } = this.graphics;
    // The worker has its first jobs by now, so the HUD is made in time that would be spent waiting.
    if (!this.hasHud) ui.prepareFlight([]);
    this.hasHud = true;
    const isEnough = timestampMs > PATIENCE_MS && this.clearDistance > CLEAR_TO_FLY;
    if (renderer.gpu.isLost || (renderer.hasHoles && !isEnough)) return false;
    renderer.prepare(this.game.content.pose, Infinity, 0);
    this.game.begin();
    hideLoadingCard();
    return true;
  }

  private draw(): void {
    const { graphics, game, debugHooks } = this;
    this.isStale = !graphics.renderer.isSettled;
    const draw = (): void => graphics.draw(game.content);
    if (debugHooks) debugHooks.draw(draw);
    else draw();
    this.faults = 0;
  }

  private giveUp(error: unknown): void {
    showFailure(`The game has stopped (${messageOf(error)}).`);
    this.game.leave();
  }

  private get clearDistance(): number {
    return this.graphics.renderer.cells.streamer.clearDistance(this.game.content.pose);
  }
}
