// Joins sound, vibration, tilt and gamepads to the game. They have an animation frame of their own,
// because they must go on while the picture stands still or skips a frame.

import { Speaker } from "../../audio/audio-output.ts";
import type { Scene } from "../../audio/soundtrack.ts";
import { rowAt } from "../../city/grid.ts";
import type { Flight } from "../../flight/flight.ts";
import { Pad } from "../../input/gamepad.ts";
import { PadMenus } from "../../input/gamepad-menus.ts";
import { Tilt } from "../../input/tilt.ts";
import { Vibration } from "../../input/vibration.ts";
import { onLeave } from "../../platform/lifecycle.ts";
import { element } from "../../platform/page.ts";
import type { Settings } from "../../progress/save-format.ts";
import type { Studio } from "../boot/graphics-context.ts";
import type { Game, ScreenName } from "../run/game-session.ts";
import type { Saving } from "../save/save-store.ts";

/** Browsers differ on which of these may start sound, and a swipe ends in no click. */
const GESTURES = ["pointerup", "touchend", "mousedown", "keydown", "click"];

export class Senses {
  readonly pad: Pad;
  readonly tilt: Tilt;
  private readonly speaker = new Speaker();
  private readonly vibration = new Vibration();
  private readonly twins = element("twins", HTMLElement);
  private readonly menus = new PadMenus(this.twins);
  private lastScreen: ScreenName = "loading";
  private lastCount = 0;
  /** Also true in a menu that was opened from the pause. */
  private isPaused = false;

  constructor(
    private readonly studio: Studio,
    private readonly saving: Saving,
  ) {
    const sensitivity = (): number => this.settings.sensitivity;
    this.pad = new Pad(sensitivity);
    this.tilt = new Tilt(sensitivity, (reason) => {
      saving.change((save) => {
        save.settings.tilt = false;
      });
      studio.ui.notices.add(reason);
      studio.ui.refresh();
    });
  }

  /** Call before the frame loop starts, so that a pad is read before the plane is stepped. */
  start(game: Game): void {
    const { clock } = this.studio;
    let lastMs = clock.nowMs();
    const frame = (timestampMs: number): void => {
      clock.onNextFrame(frame);
      const elapsedMs = Math.max(0, timestampMs - lastMs);
      lastMs = timestampMs;
      this.readPad(game, elapsedMs);
      this.tilt.follow(this.settings.tilt, elapsedMs);
      if (this.tilt.isPrompting) game.interrupt();
      this.followGame(game);
    };
    clock.onNextFrame(frame);

    // These hear a tap after its button has acted, and so see the screen and settings that it led to.
    for (const gesture of GESTURES) window.addEventListener(gesture, () => this.wake(game));
    window.addEventListener("click", () => {
      this.tilt.follow(this.settings.tilt, 0);
      this.tilt.askPermission();
    });
    this.twins.addEventListener("click", () => this.speaker.play("press"));
    onLeave(() => this.followGame(game));
  }

  /** Answers the events of the tick just flown. */
  answer({ events, multiplier }: Flight): void {
    if (events === 0) return;
    this.speaker.answer(events, multiplier);
    if (this.settings.vibration) this.vibration.answer(this.studio.clock.nowMs(), events, this.pad.inUse);
  }

  private get settings(): Settings {
    return this.saving.save.settings;
  }

  private wake(game: Game): void {
    this.followGame(game);
    this.speaker.wake();
  }

  private readPad(game: Game, elapsedMs: number): void {
    const { pad } = this;
    const { isInFlight } = game;
    const wasInUse = pad.inUse !== null;
    pad.poll();
    this.menus.follow(pad, !isInFlight, elapsedMs);
    if (wasInUse && !pad.inUse) game.pause();
    else if (pad.wasPressed("start") || (pad.wasPressed("back") && !isInFlight)) game.back();
    if (pad.wasPressed("confirm") || pad.wasPressed("start")) this.wake(game);
  }

  private followGame(game: Game): void {
    const { screen } = game;
    const count = screen === "countdown" ? (game.hud?.countdown ?? 0) : 0;
    if (screen === "paused") this.isPaused = true;
    else if (screen === "title" || screen === "countdown" || screen === "flying") this.isPaused = false;
    this.speaker.follow(this.sceneOf(game));
    if (count > 0 && count !== this.lastCount) this.speaker.play("count");
    if (screen === "flying" && this.lastScreen !== "flying") this.speaker.play("takeOff");
    this.lastScreen = screen;
    this.lastCount = count;
  }

  private sceneOf({ screen, run }: Game): Scene {
    const { city, plane, crashedInto, tornWing } = run.flight;
    const { speed, vx, vy } = plane;
    const isHeard = !this.isPaused && !document.hidden;
    return {
      music: isHeard && this.settings.music,
      effects: isHeard && this.settings.effects,
      district: city.district(rowAt(plane.z)).name,
      airflow: screen === "flying" && !crashedInto ? { speed, vx, vy, isTorn: tornWing !== 0 } : null,
    };
  }
}
