// The music of each district, the skyline and the tunnel, as data for the sequencer in `music.ts`. A melody or
// bass pattern has one character per eighth note: a digit is a scale degree, and a dot is a rest. Melody degrees
// count from the key note, and bass degrees from the root of the bar's chord.

import type { DistrictName } from "../city/districts.ts";
import type { StretchName } from "../city/route/stretches.ts";
import type { InstrumentName } from "./instruments.ts";

/**
 * A musical mode, in semitones above the key note. `scale` has all seven notes; `pentatonic` has the five
 * that sound effects can play over any chord without clashing.
 */
export interface Mode {
  scale: readonly number[];
  pentatonic: readonly number[];
}

const MAJOR: Mode = { scale: [0, 2, 4, 5, 7, 9, 11], pentatonic: [0, 2, 4, 7, 9] };
const LYDIAN: Mode = { ...MAJOR, scale: [0, 2, 4, 6, 7, 9, 11] };
const MIXOLYDIAN: Mode = { ...MAJOR, scale: [0, 2, 4, 5, 7, 9, 10] };
const DORIAN: Mode = { scale: [0, 2, 3, 5, 7, 9, 10], pentatonic: [0, 3, 5, 7, 10] };

export interface Tune {
  /** The key note as a MIDI number, near middle C (60). */
  root: number;
  mode: Mode;
  beatsPerMinute: number;
  /** Swing rhythm: how much every second eighth note is delayed, as a fraction of an eighth note. */
  swing: number;
  lead: InstrumentName;
  /** The chord progression: for each bar, the scale degree of the chord's root. */
  chords: readonly number[];
  melody: readonly string[];
  /** `bass` and `percussion` are one-bar patterns. In `percussion`, `x` is a high tick and `o` a low tap. */
  bass: string;
  percussion: string;
}

export type TuneName = DistrictName | Exclude<StretchName, "street">;

export const TUNES: Record<TuneName, Tune> = {
  skyline: {
    root: 70,
    mode: LYDIAN,
    beatsPerMinute: 104,
    swing: 0,
    lead: "flute",
    chords: [0, 1, -3, -2],
    melody: ["0..4..7.", "8...5...", "6..4..1.", "2...5.4."],
    bass: "0...4...",
    percussion: "....x...",
  },
  tunnel: {
    root: 62,
    mode: DORIAN,
    beatsPerMinute: 132,
    swing: 0,
    lead: "vibes",
    chords: [0, 0, 2, 3],
    melody: ["7..6.4..", "7..6.4.3", "9..8.6..", "7.5.3.4."],
    bass: "00.000.4",
    percussion: "oo..xx..",
  },
  brownstones: {
    root: 65,
    mode: MAJOR,
    beatsPerMinute: 96,
    swing: 0.25,
    lead: "piano",
    chords: [0, -2, 1, -3],
    melody: ["2.4.5.42", "0...2...", "1.3.5.31", "4...1..."],
    bass: "0...4...",
    percussion: "..x...xx",
  },
  park: {
    root: 67,
    mode: LYDIAN,
    beatsPerMinute: 84,
    swing: 0,
    lead: "flute",
    chords: [0, 1, -2, -3],
    melody: ["4..57.", "8..5..", "7.542.", "4..1.."],
    bass: "0.....",
    percussion: "..x.x.",
  },
  river: {
    root: 62,
    mode: MIXOLYDIAN,
    beatsPerMinute: 90,
    swing: 0,
    lead: "harp",
    chords: [0, -1, 3, 0],
    melody: ["0247.4.2", "1368.6.3", "3579.7.5", "7..4..2."],
    bass: "0.....4.",
    percussion: "...x..x.",
  },
  midtown: {
    root: 64,
    mode: DORIAN,
    beatsPerMinute: 116,
    swing: 0.3,
    lead: "vibes",
    chords: [0, 3, 0, -1],
    melody: ["4.67.4..", ".5.3.23.", "4.67.9.7", "8.6..3.."],
    bass: "0.2.4.2.",
    percussion: "x.xxx.xx",
  },
  site: {
    root: 69,
    mode: DORIAN,
    beatsPerMinute: 108,
    swing: 0,
    lead: "marimba",
    chords: [0, 0, -1, -4],
    melody: ["00.2.04.", "00.2.43.", "11.3.16.", "5.3.0.3."],
    bass: "0..0..4.",
    percussion: "o.xo.xox",
  },
  harbour: {
    root: 60,
    mode: MAJOR,
    beatsPerMinute: 100,
    swing: 0,
    lead: "squeezebox",
    chords: [0, 3, 0, 4],
    melody: ["4.47.4", "5.7..5", "4.24.7", "8..6.."],
    bass: "0..4..",
    percussion: "o.x..x",
  },
  theatre: {
    root: 63,
    mode: MAJOR,
    beatsPerMinute: 128,
    swing: 0.33,
    lead: "horn",
    chords: [0, -2, 1, 4],
    melody: ["4.57.9.7", "..5.7.5.", "3.58.5.3", "4.6.8..."],
    bass: "0.4.7.4.",
    percussion: "o.xxo.xx",
  },
};
