// The music sequencer, which plays the tunes in `tunes.ts`. It uses look-ahead scheduling: notes are queued
// on the audio clock slightly early, so a late frame does not disturb the rhythm. A change of tune
// waits for the next bar.

import { degreeToNote, playNote } from "./instruments.ts";
import type { Synth } from "./synth.ts";
import { TUNES, type Tune } from "./tunes.ts";

/** How far ahead notes are scheduled. It exceeds the slowest playable frame, so the queue never runs dry. */
const LOOK_AHEAD_SECONDS = 0.3;

const LEVELS = { lead: 0.085, bass: 0.06, pad: 0.022, tick: 0.045, tap: 0.05 } as const;

/**
 * What the lead instrument plays on each repeat of the chord progression, to add variety to a four-bar loop.
 */
const SONG_FORM = ["melody", "melody in thirds", "broken chords", "melody", "rest"] as const;

const TRIAD = [0, 2, 4];
const BROKEN_CHORD = [0, 4, 7, 4];

export class Music {
  /** The tune that is playing. Pitched sound effects use its key. */
  tune: Tune = TUNES.brownstones;
  /** `step` counts eighth notes since the tune began; `nextAt` is the audio-clock time of the next one. */
  private step = 0;
  private nextAt = 0;

  constructor(private readonly synth: Synth) {}

  /** Schedules the notes that fall in the look-ahead window. Percussion plays only if `inFlight`. */
  play(now: number, requested: Tune, inFlight: boolean): void {
    // After a stall, carry on from now. Otherwise all the overdue notes would play at once.
    this.nextAt = Math.max(this.nextAt, now);
    while (this.nextAt < now + LOOK_AHEAD_SECONDS) {
      if (requested !== this.tune && this.step % this.tune.bass.length === 0) {
        this.tune = requested;
        this.step = 0;
      }
      const eighthSeconds = 30 / this.tune.beatsPerMinute;
      this.playStep(this.nextAt + (this.step % 2) * this.tune.swing * eighthSeconds, inFlight);
      this.nextAt += eighthSeconds;
      this.step++;
    }
  }

  private playStep(at: number, inFlight: boolean): void {
    const { synth, step } = this;
    const { root, mode, lead, chords, melody, bass, percussion } = this.tune;
    const eighth = step % bass.length;
    const bars = Math.floor(step / bass.length);
    const bar = bars % chords.length;
    const chord = chords[bar] ?? 0;
    const section = SONG_FORM[Math.floor(bars / chords.length) % SONG_FORM.length];
    const note = (degree: number): number => degreeToNote(root, mode.scale, degree);
    const accent = eighth % 2 === 0 ? 1 : 0.75;

    const melodyDegree = Number.parseInt(melody[bar]?.[eighth] ?? "", 10);
    if (section === "broken chords" && eighth % 2 === 0) {
      playNote(synth, lead, at, note(chord + (BROKEN_CHORD[eighth / 2] ?? 0)), LEVELS.lead * 0.7);
    } else if (section?.startsWith("melody") && melodyDegree >= 0) {
      playNote(synth, lead, at, note(melodyDegree), LEVELS.lead * accent);
      if (section === "melody in thirds")
        playNote(synth, lead, at, note(melodyDegree - 2), LEVELS.lead * 0.45);
    }

    const bassDegree = Number.parseInt(bass[eighth] ?? "", 10);
    if (bassDegree >= 0) playNote(synth, "bass", at, note(chord + bassDegree) - 24, LEVELS.bass);
    if (eighth === 0)
      for (const interval of TRIAD) playNote(synth, "pad", at, note(chord + interval), LEVELS.pad);

    const hit = inFlight ? percussion[eighth] : ".";
    if (hit === "x") synth.noise({ at, hz: 5500, q: 2, seconds: 0.09, level: LEVELS.tick * accent });
    if (hit === "o") synth.tone({ at, hz: 330, toHz: 180, seconds: 0.1, level: LEVELS.tap });
  }
}
