// The soundtrack on the browser's real audio context, which starts only on a gesture and which a
// phone call can take away. Nothing waits for it: what happens while it is not running goes unheard.

import { FADE_SECONDS } from "./mixer.ts";
import type { CueName } from "./sound-effects.ts";
import { type SoundState, Soundtrack } from "./soundtrack.ts";

/** The audio thread is already this far on, and a sound that began in its past would begin with a click. */
const SCHEDULE_AHEAD_SECONDS = 0.02;

/** The context is suspended, to spare the battery, once the fade is over. */
const SUSPEND_AFTER_MS = (SCHEDULE_AHEAD_SECONDS + 8 * FADE_SECONDS) * 1000;

/** Longer than a Bluetooth speaker takes to start. */
const FROZEN_AFTER_MS = 2000;

function ignore(): void {}

export class AudioOutput {
  private context: AudioContext | null = null;
  private soundtrack: Soundtrack | null = null;
  private isEnabled = false;
  private hasEffects = false;
  private watchdog: ReturnType<typeof setTimeout> | undefined;
  private suspendTimer: ReturnType<typeof setTimeout> | undefined;

  /** Call on every frame, and when the page is hidden, because frames stop then. */
  update(state: SoundState): void {
    const isEnabled = state.music || state.effects;
    this.hasEffects = state.effects;
    if (isEnabled !== this.isEnabled) {
      this.isEnabled = isEnabled;
      clearTimeout(this.suspendTimer);
      if (isEnabled) this.context?.resume().catch(ignore);
      else this.suspendTimer = setTimeout(() => this.context?.suspend().catch(ignore), SUSPEND_AFTER_MS);
    }
    this.runningSoundtrack?.update(this.now, state);
  }

  /** Call during every gesture: no browser says which of them it will accept. */
  unlock(): void {
    if (!this.isEnabled || this.context?.state === "running") return;
    try {
      if (!this.context || this.context.state === "closed") {
        this.context = new AudioContext();
        this.context.onstatechange = () => this.closeIfFrozen();
        this.soundtrack = null;
      }
      this.context.resume().catch(ignore);
    } catch {
      // There is no Web Audio, or no device to play on. The game does without.
    }
  }

  playEvents(events: number, multiplier: number): void {
    if (this.hasEffects) this.runningSoundtrack?.playEvents(this.now, events, multiplier);
  }

  play(cue: CueName): void {
    if (this.hasEffects) this.runningSoundtrack?.play(this.now, cue);
  }

  /**
   * After a call or a spell in the background, iOS may say that a context is running while its clock
   * stands still. Only a new one cures that, so this one is closed for the next gesture to replace.
   */
  private closeIfFrozen(): void {
    clearTimeout(this.watchdog);
    const { context } = this;
    if (context?.state !== "running") return;
    const startedAt = context.currentTime;
    this.watchdog = setTimeout(() => {
      if (context.currentTime === startedAt) context.close().catch(ignore);
    }, FROZEN_AFTER_MS);
  }

  /** A stopped context's clock stands still, so whatever it was given would all sound at once later. */
  private get runningSoundtrack(): Soundtrack | null {
    if (this.context?.state !== "running") return null;
    this.soundtrack ??= new Soundtrack(this.context);
    return this.soundtrack;
  }

  private get now(): number {
    return (this.context?.currentTime ?? 0) + SCHEDULE_AHEAD_SECONDS;
  }
}
