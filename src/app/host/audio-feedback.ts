// Plays the game's music, sound effects and vibration to match the screen and the flight.

import { AudioOutput } from "../../audio/audio-output.ts";
import type { CueName } from "../../audio/sound-effects.ts";
import { rowAt } from "../../city/grid.ts";
import type { Flight } from "../../flight/flight.ts";
import type { Gamepads } from "../../input/gamepad.ts";
import { Vibration } from "../../input/vibration.ts";
import type { Clock } from "../../platform/clock.ts";
import { onLeave } from "../../platform/lifecycle.ts";
import { element } from "../../platform/page.ts";
import type { GameSession } from "../run/game-session.ts";
import type { SaveStore } from "../save/save-store.ts";
import type { ScreenMachine } from "../screens/screen-machine.ts";

/** Sound may start only in a user gesture. Browsers differ on which events count, and a swipe fires no click. */
const GESTURE_EVENTS = ["pointerup", "touchend", "mousedown", "keydown", "click"];

export class AudioFeedback {
  private readonly audio = new AudioOutput();
  private readonly vibration = new Vibration();
  private wasSteering = false;
  private lastCount = 0;

  constructor(
    private readonly session: GameSession,
    private readonly screens: ScreenMachine,
    private readonly saveStore: SaveStore,
    private readonly clock: Clock,
  ) {
    // A listener on `window` runs after the button's own, so it sees the screen and settings that the tap led to.
    for (const type of GESTURE_EVENTS) window.addEventListener(type, () => this.unlock());
    element("dom-proxies", HTMLElement).addEventListener("click", () => this.audio.play("press"));
    onLeave(() => this.update());
  }

  /** Call during a user gesture. */
  unlock(): void {
    this.update();
    this.audio.unlock();
  }

  play(cue: CueName): void {
    this.audio.play(cue);
  }

  /** Plays the events of the tick just flown. The pad in use rumbles in place of the phone. */
  onTick({ events, multiplier }: Flight, pad: Gamepads): void {
    if (events === 0) return;
    this.audio.playEvents(events, multiplier);
    if (this.saveStore.save.settings.vibration)
      this.vibration.playEvents(this.clock.nowMs(), events, pad.activePad);
  }

  update(): void {
    const { audio, screens } = this;
    const { steering, silent } = screens.needs;
    const { music, effects } = this.saveStore.save.settings;
    const { replay } = screens;
    const { city, plane, crashedInto, tornWing, multiplier } = replay?.flight ?? this.session.driver.flight;
    const rate = replay?.soundRate ?? Number(steering);
    const { vx, vy } = plane;
    // The wind follows the speed through the air, which a rise or a dive adds to.
    const speed = rate * Math.hypot(plane.speed, plane.routeVx, plane.routeVy);
    const { stretch, district } = city.route.section(rowAt(replay?.playedZ ?? plane.z));
    const isAudible = !silent && !document.hidden;
    audio.update({
      music: isAudible && music,
      effects: isAudible && effects,
      tune: stretch === "street" ? district.name : stretch,
      airflow: rate > 0 && !crashedInto ? { speed, vx, vy, isTorn: tornWing !== 0 } : null,
    });
    const events = replay?.takeEvents();
    if (events) audio.playEvents(events, multiplier);
    const count = steering ? 0 : (screens.hud?.countdown ?? 0);
    if (count > 0 && count !== this.lastCount) audio.play("count");
    if (steering && !this.wasSteering) audio.play("takeOff");
    this.wasSteering = steering;
    this.lastCount = count;
  }
}
