// What the plane's surroundings do to the air where it is. The flight model reads only this, and never the city.

/** Heights and positions are in corridor coordinates. */
export interface Air {
  inSteam: boolean;
  /** The height of the ground, water or roof below the plane. Aloft, with no roof, it is -Infinity. */
  surface: number;
  /** The height at which the plane rides on the air over water or a roof. Elsewhere it is -Infinity. */
  cushion: number;
  /** The x of the middle of a slot that a plane on edge is in or is about to enter, or null. */
  slotX: number | null;
  inSlot: boolean;
}

export const OPEN_AIR: Readonly<Air> = {
  inSteam: false,
  surface: -Infinity,
  cushion: -Infinity,
  slotX: null,
  inSlot: false,
};
