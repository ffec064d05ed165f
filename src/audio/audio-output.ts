// Plays the soundtrack on the browser's real AudioContext. Autoplay rules let a context start only during a
// user gesture, and a phone call can interrupt it. The game never waits for it: sounds requested while it is
// not running are dropped.

import { request, takeAudioContext } from "./audio-context.ts";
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

/**
 * How long a context has to start after a gesture. It is under a second, because Safari counts a timer that
 * short as part of the gesture, and so lets a replacement context start.
 */
const START_TIMEOUT_MS = 500;

/**
 * A context that this many gestures in a row fail to start is replaced. Each replacement is allowed one
 * gesture more, so that an output that is only slow gets time to start.
 */
const GESTURES_BEFORE_REPLACING = 2;

/** After this many exceptions from the audio graph, as when a type of node is missing, sound stays off. */
const MAX_GRAPH_FAILURES = 3;

type Timer = ReturnType<typeof setTimeout> | undefined;

type WatchdogKind = "stuck" | "frozen";

export class AudioOutput {
  private context: AudioContext | null = null;
  private soundtrack: Soundtrack | null = null;
  private isEnabled = false;
  private hasEffects = false;
  private watchdog: { kind: WatchdogKind; timer: Timer } | null = null;
  private suspendTimer: Timer;
  private failedGestures = 0;
  private replacements = 0;
  private graphFailures = 0;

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
      this.stopWatchdog();
      if (isEnabled) void request(this.context, "resume");
      else this.suspendTimer = setTimeout(() => request(this.context, "suspend"), SUSPEND_AFTER_MS);
    }
    this.withSoundtrack((soundtrack, now) => soundtrack.update(now, state));
  }

  /**
   * Creates or resumes the AudioContext. Call during every user gesture, because browsers differ on which
   * gestures may start audio.
   */
  unlock(): void {
    if (!this.isEnabled || this.graphFailures >= MAX_GRAPH_FAILURES) return;
    if (!this.context || this.context.state === "closed") this.createContext();
    const { context } = this;
    if (!context) return;
    if (context.state !== "running") void request(context, "resume");
    // One tap fires several events. They share the first one's watchdog, and so count as one gesture.
    if (context.state === "running") {
      if (this.watchdog?.kind !== "frozen") this.closeIfFrozen(context);
    } else if (this.watchdog?.kind !== "stuck") this.replaceIfStuck(context);
  }

  playEvents(events: number, multiplier: number): void {
    if (this.hasEffects)
      this.withSoundtrack((soundtrack, now) => soundtrack.playEvents(now, events, multiplier));
  }

  play(cue: CueName): void {
    if (this.hasEffects) this.withSoundtrack((soundtrack, now) => soundtrack.play(now, cue));
  }

  private createContext(): void {
    this.closeContext();
    const context = takeAudioContext();
    if (!context) return;
    context.onstatechange = () => {
      if (context.state === "running") this.closeIfFrozen(context);
    };
    this.context = context;
    // The graph is built in the gesture, because the context may not start until the plane is flying.
    this.guard(() => {
      this.soundtrack = new Soundtrack(context);
    });
  }

  private closeContext(): void {
    this.stopWatchdog();
    if (this.context) this.context.onstatechange = null;
    if (this.context?.state !== "closed") void request(this.context, "close");
    this.context = this.soundtrack = null;
    this.failedGestures = 0;
  }

  /**
   * Watchdog for an iOS bug: after a phone call or time in the background, a context may stay "interrupted"
   * or "suspended" whatever `resume` does. Only a new context recovers.
   */
  private replaceIfStuck(context: AudioContext): void {
    this.startWatchdog("stuck", START_TIMEOUT_MS, () => {
      if (context.state === "running") return;
      if (++this.failedGestures < GESTURES_BEFORE_REPLACING + this.replacements) return;
      this.replacements++;
      this.closeContext();
      this.unlock();
    });
  }

  /**
   * Watchdog for a related bug: a context may report "running" while its clock is stopped. This closes the
   * frozen context, and the next `unlock` replaces it.
   */
  private closeIfFrozen(context: AudioContext): void {
    this.failedGestures = this.replacements = 0;
    const startedAt = context.currentTime;
    this.startWatchdog("frozen", FROZEN_AFTER_MS, () => {
      if (context.state === "running" && context.currentTime === startedAt) this.closeContext();
    });
  }

  private startWatchdog(kind: WatchdogKind, delayMs: number, check: () => void): void {
    this.stopWatchdog();
    const timer = setTimeout(() => {
      this.watchdog = null;
      check();
    }, delayMs);
    this.watchdog = { kind, timer };
  }

  private stopWatchdog(): void {
    clearTimeout(this.watchdog?.timer);
    this.watchdog = null;
  }

  /**
   * Calls `play` only if the context is running. A suspended context's clock is stopped, so sounds scheduled
   * on it would pile up and all play at once when it resumed.
   */
  private withSoundtrack(play: (soundtrack: Soundtrack, now: number) => void): void {
    const { context, soundtrack } = this;
    if (soundtrack && context?.state === "running")
      this.guard(() => play(soundtrack, context.currentTime + SCHEDULE_AHEAD_SECONDS));
  }

  /** Sound is played from inside the flight's tick, which an exception would stop. */
  private guard(work: () => void): void {
    try {
      work();
    } catch (error) {
      console.warn("Sound failed:", error);
      this.graphFailures++;
      this.closeContext();
    }
  }
}
