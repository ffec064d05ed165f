// The frame loop: pace, advance the game, stream the city, update the GUI, draw, and report to the governor.

import { messageOf } from "../../platform/error-message.ts";
import { showFailure } from "../../platform/page.ts";
import type { GraphicsContext } from "../boot/graphics-context.ts";
import type { GameSession } from "../run/game-session.ts";
import type { ScreenMachine } from "../screens/screen-machine.ts";
import { CityLoading } from "./city-loading.ts";
import { FramePacing, type FrameTime } from "./frame-pacing.ts";
import type { QualityControl } from "./quality-control.ts";
import { FORECAST_SECONDS, sceneAt } from "./scene-schedule.ts";
import { ShaderWarmup } from "./shader-warmup.ts";

/** After a gap between frames this long, the game pauses, because the player will not be ready to steer. */
const STALL_MS = 1500;

/** A frame that throws is skipped. After this many in a row the game stops and says why, instead of freezing. */
const MAX_FAILED_FRAMES = 10;

/** How the debug overlay takes part in the loop while it is shown. */
export interface DebugHooks {
  /** How far to advance the game, given the real time since the last frame. */
  gameSeconds(elapsedSeconds: number): number;
  /** Wraps the frame's drawing. It must call `draw` once. */
  draw(draw: () => void): void;
  frameDrawn(intervalMs: number, scriptMs: number): void;
}

export class FrameLoop {
  debugHooks: DebugHooks | null = null;
  private readonly pacing: FramePacing;
  private readonly loading: CityLoading;
  private readonly warmup: ShaderWarmup;
  private needsRedraw = true;
  private failedFrames = 0;

  constructor(
    private readonly graphics: GraphicsContext,
    private readonly session: GameSession,
    private readonly screens: ScreenMachine,
    private readonly quality: QualityControl,
  ) {
    this.pacing = new FramePacing(quality);
    this.loading = new CityLoading(graphics.renderer);
    this.warmup = new ShaderWarmup(graphics.renderer);
  }

  start(): void {
    const onFrame = (timestampMs: number): void => {
      if (this.failedFrames >= MAX_FAILED_FRAMES) return;
      this.graphics.clock.onNextFrame(onFrame);
      try {
        this.frame(timestampMs);
      } catch (error) {
        if (++this.failedFrames === MAX_FAILED_FRAMES) this.stop(error);
        throw error;
      }
    };
    this.graphics.clock.onNextFrame(onFrame);
  }

  /** Draws the next frame even on a still screen, which is otherwise drawn only when its GUI changes. */
  redraw(): void {
    this.needsRedraw = true;
  }

  private frame(timestampMs: number): void {
    const { graphics, screens, quality, debugHooks } = this;
    const { renderer, ui, clock } = graphics;
    // The loading screen draws nothing, so the city can stream in while shaders link.
    if (!renderer.gpu.canDraw && !screens.needs.loading) return;
    const startMs = clock.nowMs();
    const isResized = graphics.fitToViewport();
    const isCappedForMenu = screens.needs.attractMode && !debugHooks;
    const time = this.pacing.next(timestampMs, { isCappedForMenu, mustDraw: isResized });
    if (!time) return;

    this.advance(time);
    const { time: timeOfDay } = quality.knobs;
    quality.expectScenes(
      sceneAt(timeOfDay, screens.content, 0),
      sceneAt(timeOfDay, screens.content, FORECAST_SECONDS),
    );
    renderer.gpu.beginFrame();
    const hadHoles = this.loading.stream(screens.content.pose, time.seconds);
    if (screens.needs.loading && !this.finishLoading(timestampMs)) return;
    const hasUiChanged = ui.update(quality.knobs.hud ? screens.hud : null, time.seconds);
    if (!(screens.isWorldMoving || hasUiChanged || isResized || this.needsRedraw || debugHooks)) return;
    if (screens.needs.warmsUpShaders && !time.isInstant) this.warmup.step(quality.reachable, screens.content);
    this.draw();

    const scriptMs = this.pacing.isClockCoarse ? 0 : clock.nowMs() - startMs;
    if (!time.isInstant) quality.frameDrawn(scriptMs, screens.needs.steering && time.isMeasured && !hadHoles);
    debugHooks?.frameDrawn(time.intervalMs, scriptMs);
  }

  private advance({ intervalMs, seconds }: FrameTime): void {
    const { screens, debugHooks } = this;
    const { renderer, viewportTracker } = this.graphics;
    const { plane } = this.session.driver.flight;
    // A long frame at take-off is only start-up work, and pausing for it would annoy.
    const hasStalled = intervalMs > STALL_MS && plane.tick > 0;
    const isBehindFailureCard = viewportTracker.stage.inert;
    if (hasStalled || isBehindFailureCard) screens.interrupt();
    renderer.setCity(screens.city);
    if (this.loading.isLoadedAhead() || renderer.debug.frozen)
      screens.update(debugHooks?.gameSeconds(seconds) ?? seconds);
  }

  private finishLoading(timestampMs: number): boolean {
    // The worker has its first jobs by now, so the HUD is built in time that would be spent waiting for it.
    this.graphics.ui.prepareHud();
    if (!this.loading.tryFinish(this.screens.content.pose, timestampMs)) return false;
    this.screens.loaded();
    // The first screen may have a camera of its own.
    this.loading.stream(this.screens.content.pose, 0);
    return true;
  }

  private draw(): void {
    const { graphics, screens, debugHooks } = this;
    this.needsRedraw = !graphics.renderer.isSettled;
    const draw = (): void => graphics.draw(screens.content);
    if (debugHooks) debugHooks.draw(draw);
    else draw();
    this.failedFrames = 0;
  }

  private stop(error: unknown): void {
    showFailure(`The game has stopped (${messageOf(error)}).`);
    this.screens.leave();
  }
}
