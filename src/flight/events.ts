// Bit flags for the events of one tick. Effects, sound, vibration and the HUD react to these.

export const EVENT = {
  star: 1 << 0,
  roll: 1 << 1,
  crash: 1 << 2,
  /** The plane passed close to an obstacle without hitting it. */
  nearMiss: 1 << 3,
  /** The plane flew through a narrow gap between obstacles. */
  thread: 1 << 4,
  /** The plane has now collected every star of one trail. */
  trail: 1 << 5,
  /** A shallow hit tore a wing. */
  graze: 1 << 6,
  /** A power-up was collected: tape (repair or shield), paperclip (star magnet) or gust (speed boost). */
  tape: 1 << 7,
  paperclip: 1 << 8,
  gust: 1 << 9,
  /** The tape collected on this tick repaired a torn wing instead of giving a shield. */
  mend: 1 << 10,
  /** The shield absorbed a hit and was used up. */
  shieldUsed: 1 << 11,
  /** The plane entered a vent's column of steam. */
  vent: 1 << 12,
  district: 1 << 13,
  multiplierUp: 1 << 14,
  /** The multiplier's timer ran out, and it dropped by one. */
  multiplierFaded: 1 << 15,
  /** A graze reset the multiplier to 1. */
  multiplierLost: 1 << 16,
  /** A collision did no damage, because the mode is zen or the graze cooldown is running. */
  bump: 1 << 17,
} as const;

export type EventName = keyof typeof EVENT;
