// Joins sound, vibration, tilt and gamepads to the game. They have an animation frame of their own,
// because they must go on while the picture stands still or skips a frame.

import { AudioOutput } from "../../audio/audio-output.ts";
import type { SoundState } from "../../audio/soundtrack.ts";
import { rowAt } from "../../city/grid.ts";
import type { Flight } from "../../flight/flight.ts";
import { Gamepads } from "../../input/gamepad.ts";
import { GamepadMenus } from "../../input/gamepad-menus.ts";
import { Tilt } from "../../input/tilt.ts";
import { Vibration } from "../../input/vibration.ts";
import { onLeave } from "../../platform/lifecycle.ts";
import { element } from "../../platform/page.ts";
import type { Settings } from "../../progress/save-format.ts";
import type { GraphicsContext } from "../boot/graphics-context.ts";
import type { GameSession, ScreenName } from "../run/game-session.ts";
import type { SaveStore } from "../save/save-store.ts";

/** Browsers differ on which of these may start sound, and a swipe ends in no click. */
const GESTURES = ["pointerup", "touchend", "mousedown", "keydown", "click"];

export class Senses {
  readonly pad: Gamepads;
  readonly tilt: Tilt;
  private readonly audio = new AudioOutput();
  private readonly vibration = new Vibration();
  private readonly domProxies = element("dom-proxies", HTMLElement);
  private readonly menus = new GamepadMenus(this.domProxies);
  private lastScreen: ScreenName = "loading";
  private lastCount = 0;
  /** Also true in a menu that was opened from the pause. */
  private isPaused = false;

  constructor(
    private readonly graphics: GraphicsContext,
    private readonly saveStore: SaveStore,
  ) {
    const sensitivity = (): number => this.settings.sensitivity;
    this.pad = new Gamepads(sensitivity);
    this.tilt = new Tilt(sensitivity, (reason) => {
      saveStore.change((save) => {
        save.settings.tilt = false;
      });
      graphics.ui.notices.add(reason);
      graphics.ui.refresh();
    });
  }

  /** Call before the frame loop starts, so that a pad is read before the plane is stepped. */
  start(game: GameSession): void {
    const { clock } = this.graphics;
    let lastMs = clock.nowMs();
    const frame = (timestampMs: number): void => {
      clock.onNextFrame(frame);
      const elapsedMs = Math.max(0, timestampMs - lastMs);
      lastMs = timestampMs;
      this.readPad(game, elapsedMs);
      this.tilt.update(this.settings.tilt, elapsedMs);
      if (this.tilt.isPrompting) game.interrupt();
      this.followGame(game);
    };
    clock.onNextFrame(frame);

    // These hear a tap after its button has acted, and so see the screen and settings that it led to.
    for (const gesture of GESTURES) window.addEventListener(gesture, () => this.wake(game));
    window.addEventListener("click", () => {
      this.tilt.update(this.settings.tilt, 0);
      this.tilt.askPermission();
    });
    this.domProxies.addEventListener("click", () => this.audio.play("press"));
    onLeave(() => this.followGame(game));
  }

  /** Answers the events of the tick just flown. */
  answer({ events, multiplier }: Flight): void {
    if (events === 0) return;
    this.audio.playEvents(events, multiplier);
    if (this.settings.vibration)
      this.vibration.playEvents(this.graphics.clock.nowMs(), events, this.pad.inUse);
  }

  private get settings(): Settings {
    return this.saveStore.save.settings;
  }

  private wake(game: GameSession): void {
    this.followGame(game);
    this.audio.unlock();
  }

  private readPad(game: GameSession, elapsedMs: number): void {
    const { pad } = this;
    const { isInFlight } = game;
    const wasInUse = pad.inUse !== null;
    pad.poll();
    this.menus.update(pad, !isInFlight, elapsedMs);
    if (wasInUse && !pad.inUse) game.pause();
    else if (pad.wasPressed("start") || (pad.wasPressed("back") && !isInFlight)) game.back();
    if (pad.wasPressed("confirm") || pad.wasPressed("start")) this.wake(game);
  }

  private followGame(game: GameSession): void {
    const { screen } = game;
    const count = screen === "countdown" ? (game.hud?.countdown ?? 0) : 0;
    if (screen === "paused") this.isPaused = true;
    else if (screen === "title" || screen === "countdown" || screen === "flying") this.isPaused = false;
    this.audio.update(this.sceneOf(game));
    if (count > 0 && count !== this.lastCount) this.audio.play("count");
    if (screen === "flying" && this.lastScreen !== "flying") this.audio.play("takeOff");
    this.lastScreen = screen;
    this.lastCount = count;
  }

  private sceneOf({ screen, driver }: GameSession): SoundState {
    const { city, plane, crashedInto, tornWing } = driver.flight;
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
