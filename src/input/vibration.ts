// Flight events as something felt: through the gamepad in use, or else the phone's own motor.

import { EVENT, type EventName } from "../flight/events.ts";

/**
 * The weightiest first. A pattern is milliseconds on, off, on…; only a pad can vary its strength.
 * Harm is long, a reward is a double tick, and a star is the least that a motor can do.
 */
const HAPTIC_PATTERNS: readonly (readonly [event: EventName, pattern: number[], strength: number])[] = [
  ["crash", [140, 50, 70], 1],
  ["graze", [80], 0.8],
  ["shieldUsed", [40, 40, 40], 0.7],
  ["bump", [30], 0.5],
  ["gust", [20, 30, 30, 30, 50], 0.5],
  ["tape", [18, 50, 18], 0.4],
  ["paperclip", [18, 50, 18], 0.4],
  ["thread", [14, 40, 24], 0.4],
  ["trail", [12, 40, 12, 40, 12], 0.3],
  ["nearMiss", [20], 0.35],
  ["vent", [12, 25, 12, 25, 12], 0.25],
  ["district", [15, 90, 15], 0.25],
  ["roll", [12], 0.2],
  ["star", [8], 0.15],
];

/** A pad's motors are heavier than a phone's, and take this long to be felt. */
const MIN_RUMBLE_MS = 50;

export class Vibration {
  private playing = { rank: 0, untilMs: -Infinity };

  /** Answers one tick's bits of `EVENT`. A new pulse cuts the last one short, so a lighter one is dropped. */
  playEvents(nowMs: number, events: number, pad: Gamepad | null): void {
    const rank = HAPTIC_PATTERNS.findIndex(([name]) => events & EVENT[name]);
    const haptic = HAPTIC_PATTERNS[rank];
    if (!haptic || (nowMs < this.playing.untilMs && rank >= this.playing.rank)) return;
    const [, pattern, strength] = haptic;
    const lengthMs = pattern.reduce((sum, ms) => sum + ms);
    this.playing = { rank, untilMs: nowMs + lengthMs };
    if (pad?.vibrationActuator?.playEffect) {
      const duration = Math.max(MIN_RUMBLE_MS, lengthMs);
      const effect = { duration, weakMagnitude: strength, strongMagnitude: strength * strength };
      pad.vibrationActuator.playEffect("dual-rumble", effect).catch(() => {});
    } else if (navigator.userActivation?.hasBeenActive !== false) {
      // Before the first tap a browser refuses, with an error. Safari has no vibration at all.
      navigator.vibrate?.(pattern);
    }
  }
}
