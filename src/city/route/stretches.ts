// The three kinds of stretch that the route passes through, with the corridor's size and height in each.

export const STRETCH_NAMES = ["street", "skyline", "tunnel"] as const;
export type StretchName = (typeof STRETCH_NAMES)[number];

/** The limits on the plane's centre, in metres from the corridor's centre line and ground level. */
export interface CrossSection {
  halfWidth: number;
  floor: number;
  ceiling: number;
}

export interface Stretch extends CrossSection {
  /** The height of the corridor's ground level above the street, in metres. */
  level: number;
}

export const STRETCHES = {
  street: { level: 0, halfWidth: 20, floor: 2.5, ceiling: 45 },
  skyline: { level: 180, halfWidth: 26, floor: 2.5, ceiling: 45 },
  tunnel: { level: -24, halfWidth: 11, floor: 2.5, ceiling: 14 },
} as const satisfies Record<StretchName, Stretch>;

/**
 * The parts of a stretch. A skyline is reached by a `rise` and left by a `dive`. A tunnel has an open
 * cutting at each end: its `entry` and its `exit`. The other phases are level.
 */
export type Phase = StretchName | "rise" | "dive" | "entry" | "exit";
