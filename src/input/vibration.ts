// Haptic feedback for flight events: rumble on the active gamepad if it has any, otherwise phone vibration.

import { EVENT, type EventName } from "../flight/events.ts";

/**
 * Vibration patterns, highest priority first. A pattern alternates milliseconds on and off. Strength applies
 * only to gamepads. Damage gets long pulses, rewards get short repeated ones, and a star gets the shortest.
 */
const HAPTIC_PATTERNS: readonly (readonly [event: EventName, pattern: number[], strength: number])[] = [
  ["crash", [140, 50, 70], 1],
  ["graze", [80], 0.8],
  ["shieldUsed", [40, 40, 40], 0.7],
  ["bump", [30], 0.5],
  ["gust", [20, 30, 30, 30, 50], 0.5],
  ["tape", [18, 50, 18], 0.4],
  ["paperclip", [18, 50, 18], 0.4],
  ["knifeEdge", [10, 30, 10, 30, 45], 0.55],
  ["swoop", [60, 25, 28, 25, 12], 0.6],
  ["skim", [12, 70, 12, 45, 12, 25, 26], 0.45],
  ["thread", [14, 40, 24], 0.4],
  ["trail", [12, 40, 12, 40, 12], 0.3],
  ["nearMiss", [20], 0.35],
  ["vent", [12, 25, 12, 25, 12], 0.25],
  ["rise", [10, 60, 16, 50, 24, 40, 36], 0.3],
  ["dive", [36, 40, 24, 50, 16, 60, 10], 0.3],
  ["tunnel", [16, 50, 16, 200, 16, 50, 16], 0.3],
  ["district", [15, 90, 15], 0.25],
  ["onEdge", [26], 0.35],
  ["onCushion", [8, 35, 8, 35, 8, 35, 8, 35, 8], 0.2],
  ["roll", [12], 0.2],
  ["star", [8], 0.15],
];

/** Minimum gamepad rumble. Its motors are heavier than a phone's, and a shorter pulse cannot be felt. */
const MIN_RUMBLE_MS = 50;

async function rumble(actuator: GamepadHapticActuator, effect: GamepadEffectParameters): Promise<void> {
  try {
    await actuator.playEffect("dual-rumble", effect);
  } catch {
    // The pad has no such motors, or has just been unplugged.
  }
}

export class Vibration {
  private playing = { rank: 0, untilMs: -Infinity };

  /**
   * Plays the highest-priority pattern in `events`, one tick's bit mask of `EVENT`. Starting a pattern
   * cancels the one that is playing, so it is skipped unless it has a higher priority than that one.
   */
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
      void rumble(pad.vibrationActuator, effect);
    } else if (navigator.userActivation?.hasBeenActive !== false) {
      // Browsers log an error if `vibrate` is called before the first tap. Safari does not have it at all.
      navigator.vibrate?.(pattern);
    }
  }
}
