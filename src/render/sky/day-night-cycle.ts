// The day-night cycle: interpolates the sky and light colours between keyframes. The sun and the moon share
// one fixed direction, so only colours change, and the baked shadows stay valid.

import { type Colour, channel } from "../../city/palette.ts";
import { lerp, smoothstep, wrap } from "../../math/scalar.ts";
import type { Triple } from "../../math/shapes.ts";
import type { Knobs } from "../../quality/knobs.ts";

export function toTriple(colour: Colour): Triple {
  return [channel(colour, 0) / 255, channel(colour, 1) / 255, channel(colour, 2) / 255];
}

/** Daytime colours: warm sunlight and blue shade. Each field sets the shader uniform of the same name. */
const DAY = {
  skyLow: toTriple(0xffe6c2),
  skyMiddle: toTriple(0x9dd6e6),
  skyHigh: toTriple(0x45a5dd),
  /** The total light on a surface that faces the sun or moon, including ambient light. */
  sunColour: [1.06, 1.015, 0.95],
  /** The ambient light from the sky, which is all that a shadowed surface gets. */
  shadeColour: [0.72, 0.75, 0.92],
  cityGlow: [0, 0, 0],
  cloudColour: [1, 0.995, 0.98],
  /**
   * The outline of obstacles: dark by day, and at night a cyan glow that cannot be mistaken for a warm window
   * or star.
   */
  outlineColour: [0.16, 0.2, 0.296],
} as const satisfies Record<string, Triple>;

export type ColourName = keyof typeof DAY;
export const COLOUR_NAMES = Object.keys(DAY) as ColourName[];

/** `darkness` scales every night effect, from 0 (none is drawn) to 1 (full night). */
type Keyframe = Record<ColourName, Triple> & { darkness: number };

const KEYFRAMES = {
  day: { ...DAY, darkness: 0 },
  golden: {
    skyLow: toTriple(0xffcf8c),
    skyMiddle: toTriple(0xf0c4ae),
    skyHigh: toTriple(0x5f94d2),
    sunColour: [1.14, 0.95, 0.74],
    shadeColour: [0.64, 0.62, 0.82],
    cityGlow: [0, 0, 0],
    cloudColour: [1, 0.91, 0.8],
    outlineColour: DAY.outlineColour,
    darkness: 0,
  },
  dusk: {
    skyLow: toTriple(0xffa05e),
    skyMiddle: toTriple(0xd4688e),
    skyHigh: toTriple(0x45448f),
    sunColour: [0.8, 0.63, 0.64],
    shadeColour: [0.34, 0.33, 0.6],
    cityGlow: [0.08, 0.04, 0.01],
    cloudColour: [1, 0.68, 0.62],
    outlineColour: [0.16, 0.14, 0.28],
    darkness: 0.55,
  },
  night: {
    skyLow: toTriple(0xc8628a),
    skyMiddle: toTriple(0x3f2f8c),
    skyHigh: toTriple(0x111a52),
    sunColour: [0.29, 0.35, 0.62],
    shadeColour: [0.15, 0.17, 0.39],
    cityGlow: [0.21, 0.1, 0.03],
    cloudColour: [0.4, 0.36, 0.68],
    outlineColour: [1.15, 2, 2.1],
    darkness: 1,
  },
  dawn: {
    skyLow: toTriple(0xffc6a2),
    skyMiddle: toTriple(0xc49fcb),
    skyHigh: toTriple(0x5470b8),
    sunColour: [0.95, 0.74, 0.72],
    shadeColour: [0.48, 0.5, 0.74],
    cityGlow: [0.03, 0.01, 0],
    cloudColour: [1, 0.82, 0.82],
    outlineColour: DAY.outlineColour,
    darkness: 0.35,
  },
} satisfies Record<string, Keyframe>;

/** Keyframes by seconds since take-off. The cycle repeats from the last entry. */
const TIMELINE: readonly (readonly [seconds: number, keyframe: Keyframe])[] = [
  [0, KEYFRAMES.day],
  [36, KEYFRAMES.day],
  [50, KEYFRAMES.golden],
  [62, KEYFRAMES.dusk],
  [76, KEYFRAMES.night],
  [136, KEYFRAMES.night],
  [152, KEYFRAMES.dawn],
  [168, KEYFRAMES.day],
];

export const DAY_SECONDS = 168;

/** Whether night's effects are drawn, as they are from the start of dusk to the end of dawn. */
export function isDark(time: Knobs["time"], secondsSinceTakeOff: number): boolean {
  if (time !== "cycle") return KEYFRAMES[time].darkness > 0;
  const seconds = wrap(secondsSinceTakeOff, DAY_SECONDS);
  const next = TIMELINE.findIndex(([at]) => at > seconds);
  return (TIMELINE[next - 1]?.[1].darkness ?? 0) + (TIMELINE[next]?.[1].darkness ?? 0) > 0;
}

/**
 * The city's glow reaches this many metres up the walls, and has this gain, as seen from the street and from over the
 * roofs. Up there no street lamp is near enough to light anything, so the glow stands in for them all.
 */
const CITY_GLOW = { street: { height: 34, gain: 1 }, aloft: { height: 120, gain: 1.6 } } as const;

/** The camera's heights, in metres, between which the view changes from the street's to the one aloft. */
const ALOFT = { from: 45, to: 150 } as const;

export class DayNightCycle {
  readonly colours = Object.fromEntries(COLOUR_NAMES.map((name) => [name, [...DAY[name]]])) as Record<
    ColourName,
    [number, number, number]
  >;
  darkness = 0;
  /** In metres. */
  glowHeight: number = CITY_GLOW.street.height;

  set(time: Knobs["time"], secondsSinceTakeOff: number): void {
    if (time !== "cycle") {
      this.blend(KEYFRAMES[time], KEYFRAMES[time], 0);
      return;
    }
    const seconds = wrap(secondsSinceTakeOff, DAY_SECONDS);
    const next = TIMELINE.findIndex(([at]) => at > seconds);
    const [from, to] = [TIMELINE[next - 1], TIMELINE[next]];
    if (from && to) this.blend(from[1], to[1], smoothstep(from[0], to[0], seconds));
  }

  /** Suits the city's glow to the camera's height, until the next `set`. */
  viewFrom(height: number): void {
    const { street, aloft } = CITY_GLOW;
    const share = smoothstep(ALOFT.from, ALOFT.to, height);
    this.glowHeight = lerp(street.height, aloft.height, share);
    for (const index of [0, 1, 2] as const)
      this.colours.cityGlow[index] *= lerp(street.gain, aloft.gain, share);
  }

  /** Multiplies the light of the sun and the sky, until the next `set`. */
  brighten(gain: number): void {
    for (const index of [0, 1, 2] as const) {
      this.colours.sunColour[index] *= gain;
      this.colours.shadeColour[index] *= gain;
    }
  }

  private blend(from: Keyframe, to: Keyframe, share: number): void {
    this.darkness = lerp(from.darkness, to.darkness, share);
    for (const name of COLOUR_NAMES) {
      for (const index of [0, 1, 2] as const)
        this.colours[name][index] = lerp(from[name][index], to[name][index], share);
    }
  }
}
