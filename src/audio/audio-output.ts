// Plays the soundtrack on the browser's real AudioContext. Autoplay rules let a context start only during a
// user gesture, and a phone call can interrupt it. The game never waits for it: sounds requested while it is
// not running are dropped.

import { FADE_SECONDS } from "./mixer.ts";
import type { CueName } from "./sound-effects.ts";
import { type SoundState, Soundtrack } from "./soundtrack.ts";

/**
 * Sounds are scheduled this far ahead of `currentTime`. The audio thread has already rendered up to about
 * there, and a sound that starts in its past loses its attack and clicks.
 */
const SCHEDULE_AHEAD_SECONDS = 0.02;

/** Delay from muting to suspending the context, which saves battery. It lets the fade-out finish first. */
const SUSPEND_AFTER_MS = (SCHEDULE_AHEAD_SECONDS + 8 * FADE_SECONDS) * 1000;

/**
 * A running context whose clock has not advanced in this time is taken to be frozen. The wait is longer than
 * a Bluetooth speaker takes to start.
 */
const FROZEN_AFTER_MS = 2000;

function ignore(): void {}

export class AudioOutput {
  private context: AudioContext | null = null;
  private soundtrack: Soundtrack | null = null;
  private isEnabled = false;
  private hasEffects = false;
  private watchdog: ReturnType<typeof setTimeout> | undefined;
  private suspendTimer: ReturnType<typeof setTimeout> | undefined;

  /**
   * Applies the game's sound state, and suspends the context while muted. Call on every frame, and also when
   * the page is hidden, because frames stop then.
   */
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

  /**
   * Creates or resumes the AudioContext. Call during every user gesture, because browsers differ on which
   * gestures may start audio.
   */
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
      // The browser has no Web Audio or no output device, so the game runs without sound.
    }
  }

  playEvents(events: number, multiplier: number): void {
    if (this.hasEffects) this.runningSoundtrack?.playEvents(this.now, events, multiplier);
  }

  play(cue: CueName): void {
    if (this.hasEffects) this.runningSoundtrack?.play(this.now, cue);
  }

  /**
   * Watchdog for an iOS bug: after a phone call or time in the background, a context may report "running"
   * while its clock is stopped. Only a new context recovers, so this closes the frozen one and the next
   * `unlock` replaces it.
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

  /**
   * The soundtrack, or null unless the context is running. A suspended context's clock is stopped, so sounds
   * scheduled on it would pile up and all play at once when it resumed.
   */
  private get runningSoundtrack(): Soundtrack | null {
    if (this.context?.state !== "running") return null;
    this.soundtrack ??= new Soundtrack(this.context);
    return this.soundtrack;
  }

  private get now(): number {
    return (this.context?.currentTime ?? 0) + SCHEDULE_AHEAD_SECONDS;
  }
}
