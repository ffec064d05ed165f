// What can happen on a tick, as bits of one number. Picture, sound and vibration all answer these.

export const EVENT = {
  star: 1 << 0,
  roll: 1 << 1,
  crash: 1 << 2,
  /** Passed close to an obstacle, and came away clean. */
  nearMiss: 1 << 3,
  /** Passed through a narrow gap. */
  thread: 1 << 4,
  /** Took the last star of a trail, having missed none. */
  trail: 1 << 5,
  /** Tore a wing. */
  graze: 1 << 6,
  /** Picked up that power-up. */
  tape: 1 << 7,
  paperclip: 1 << 8,
  gust: 1 << 9,
  /** The tape just picked up mended a torn wing, and so gave no shield. */
  mend: 1 << 10,
  /** The shield took a hit and is gone. */
  shieldUsed: 1 << 11,
  /** Entered a column of steam. */
  vent: 1 << 12,
  district: 1 << 13,
  multiplierUp: 1 << 14,
  /** Safe flying cost one step of the multiplier. */
  multiplierFaded: 1 << 15,
  /** A graze cost all of it. */
  multiplierLost: 1 << 16,
  /** Knocked against something without harm: in zen, or just after a graze. */
  bump: 1 << 17,
} as const;

export type EventName = keyof typeof EVENT;
