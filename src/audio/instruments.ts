// The pitched instruments, made by additive synthesis: a note is a fundamental plus a few overtones, each
// played as one tone of the synthesiser.

import type { Synth } from "./synth.ts";

/** One partial of a note: its frequency, level and duration, each as a multiple of the fundamental's. */
type Overtone = readonly [ratio: number, level: number, length: number];

interface Instrument {
  wave: OscillatorType;
  seconds: number;
  attackSeconds: number;
  overtones: readonly Overtone[];
}

function instrument(
  wave: OscillatorType,
  seconds: number,
  attackSeconds: number,
  ...overtones: Overtone[]
): Instrument {
  return { wave, seconds, attackSeconds, overtones: [[1, 1, 1], ...overtones] };
}

const INSTRUMENTS = {
  chime: instrument("sine", 0.8, 0.004, [2, 0.25, 0.5], [3, 0.1, 0.2]),
  piano: instrument("triangle", 1.1, 0.006, [2, 0.3, 0.5]),
  flute: instrument("sine", 1.3, 0.07, [2, 0.18, 0.9]),
  harp: instrument("triangle", 1.6, 0.005),
  vibes: instrument("sine", 1.4, 0.005, [4, 0.16, 0.3]),
  marimba: instrument("sine", 0.45, 0.004, [3.9, 0.35, 0.25]),
  squeezebox: instrument("triangle", 1.2, 0.05, [1.006, 0.5, 1], [3, 0.1, 0.8]),
  horn: instrument("triangle", 0.65, 0.02, [2, 0.45, 0.8], [3, 0.25, 0.6]),
  // A phone's speaker cannot play low notes, so a strong overtone an octave up implies the bass pitch.
  bass: instrument("triangle", 0.9, 0.012, [2, 0.5, 0.6]),
  pad: instrument("sine", 4.5, 0.5),
} satisfies Record<string, Instrument>;

export type InstrumentName = keyof typeof INSTRUMENTS;

/** Converts a MIDI note number (60 is middle C, 12 to an octave) to a frequency in hertz. */
export function noteToHz(note: number): number {
  return 440 * 2 ** ((note - 69) / 12);
}

/**
 * Returns the MIDI note that is `degree` scale steps above `root`. Degrees outside the scale, negative ones
 * included, continue into other octaves.
 */
export function degreeToNote(root: number, scale: readonly number[], degree: number): number {
  const octave = Math.floor(degree / scale.length);
  return root + 12 * octave + (scale[degree - octave * scale.length] ?? 0);
}

export function playNote(synth: Synth, name: InstrumentName, at: number, note: number, level: number): void {
  const { wave, seconds, attackSeconds, overtones } = INSTRUMENTS[name];
  for (const [ratio, partialLevel, length] of overtones) {
    const partial = { hz: noteToHz(note) * ratio, seconds: seconds * length, level: level * partialLevel };
    synth.tone({ at, attackSeconds, wave: ratio < 2 ? wave : "sine", ...partial });
  }
}
