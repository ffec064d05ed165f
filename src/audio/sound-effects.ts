// The sound effects ("cues"): one for each flight event, and a few for the menus. Rewards are rising notes
// in the music's key. Damage is unpitched paper noise and falling thuds.

import type { EventName } from "../flight/events.ts";
import { type InstrumentName, noteToHz, playNote } from "./instruments.ts";
import type { Noise, Synth, Tone } from "./synth.ts";

export type CueName = EventName | "press" | "count" | "takeOff";

/**
 * The building blocks for one playback of a sound effect. Each `delay` is in seconds from the effect's
 * start.
 */
export class CuePlayer {
  constructor(
    private readonly synth: Synth,
    private readonly start: number,
    /** Converts a degree of the current tune's pentatonic scale to a MIDI note. */
    private readonly noteAt: (degree: number) => number,
  ) {}

  tone(tone: Omit<Tone, "at">, delay = 0): void {
    this.synth.tone({ ...tone, at: this.start + delay });
  }

  noise(noise: Omit<Noise, "at">, delay = 0): void {
    this.synth.noise({ ...noise, at: this.start + delay });
  }

  notes(instrument: InstrumentName, degrees: number[], level: number, interval = 0, delay = 0): void {
    degrees.forEach((degree, index) => {
      playNote(this.synth, instrument, this.start + delay + index * interval, this.noteAt(degree), level);
    });
  }

  glide(from: number, to: number, seconds: number, level: number): void {
    this.tone({
      hz: noteToHz(this.noteAt(from)),
      toHz: noteToHz(this.noteAt(to)),
      seconds,
      level,
      wave: "triangle",
    });
  }

  whoosh(hz: number, toHz: number, seconds: number, level: number): void {
    this.noise({ hz, toHz, seconds, level, q: 2, attackSeconds: seconds / 5 });
  }

  paper(hz: number, toHz: number, seconds: number, level: number, delay = 0): void {
    this.noise({ buffer: "crinkle", hz, toHz, seconds, level, attackSeconds: 0.012 }, delay);
  }

  thud(hz: number, seconds: number, level: number): void {
    this.tone({ hz, toHz: hz / 3, seconds, level, wave: "triangle" });
  }
}

/**
 * Plays each sound effect. `step` raises the pitch: for `star` it is the star's position in a streak, and
 * for other events it is the score multiplier.
 */
export const CUES: Record<CueName, (cue: CuePlayer, step: number) => void> = {
  star: (cue, step) => cue.notes("chime", [3 + step], 0.2),
  trail: (cue) => cue.notes("chime", [5, 8, 10, 13], 0.14, 0.06, 0.1),
  roll: (cue) => {
    cue.whoosh(500, 2400, 0.55, 0.7);
    cue.paper(2500, 3500, 0.4, 0.4);
  },
  nearMiss: (cue) => cue.whoosh(2800, 450, 0.42, 0.9),
  thread: (cue) => {
    cue.whoosh(900, 3800, 0.3, 0.7);
    cue.notes("vibes", [5, 8], 0.15, 0.07, 0.05);
  },
  // The paper snaps taut, and whistles along its edge.
  onEdge: (cue) => {
    cue.paper(4200, 2600, 0.1, 0.9);
    cue.noise({ hz: 2400, toHz: 3400, seconds: 0.9, level: 1.1, q: 14, attackSeconds: 0.08 });
  },
  edgeWasted: (cue) => cue.paper(2600, 900, 0.3, 0.7),
  // Two cuts of a pair of scissors, and the ring of the blade.
  knifeEdge: (cue) => {
    for (const delay of [0, 0.1]) cue.noise({ hz: 5200, toHz: 2400, seconds: 0.13, level: 0.9, q: 3 }, delay);
    cue.notes("chime", [10, 15], 0.15, 0.1, 0.04);
  },
  // The wings fill with a thump, and the pitch follows the plane up.
  swoop: (cue) => {
    cue.thud(320, 0.22, 0.25);
    cue.whoosh(320, 4200, 1, 1);
    cue.glide(-2, 10, 0.55, 0.12);
    cue.notes("flute", [8, 10], 0.1, 0.1, 0.25);
  },
  // A skipped stone: taps that come faster and faster.
  onCushion: (cue) => {
    cue.noise({ hz: 4600, toHz: 6000, seconds: 1.1, level: 0.25, attackSeconds: 0.1 });
    for (const delay of [0, 0.17, 0.3, 0.4, 0.47, 0.52])
      cue.noise({ hz: 900 + 1600 * delay, seconds: 0.08, level: 0.7, q: 5 }, delay);
  },
  skim: (cue) => {
    cue.whoosh(5200, 1400, 0.45, 0.5);
    cue.notes("harp", [3, 5, 7, 10], 0.13, 0.05);
  },
  chain: (cue, step) => cue.notes("horn", [Math.ceil(step / 2), Math.ceil(step / 2) + 3], 0.08, 0.09, 0.26),
  multiplierUp: (cue, step) => cue.notes("marimba", [step, step + 1], 0.17, 0.07, 0.12),
  multiplierFaded: (cue, step) => cue.notes("marimba", [step + 1, step], 0.07, 0.11),
  multiplierLost: (cue) => cue.notes("marimba", [5, 3, 1, -1], 0.15, 0.08, 0.18),
  bump: (cue) => {
    cue.thud(300, 0.16, 0.25);
    cue.paper(1500, 1100, 0.2, 0.6);
  },
  graze: (cue) => {
    cue.thud(340, 0.18, 0.3);
    cue.paper(1300, 4200, 0.6, 1.5);
    cue.noise({ hz: 1600, toHz: 3600, seconds: 0.35, level: 0.35, attackSeconds: 0.02 });
  },
  crash: (cue) => {
    cue.thud(240, 0.5, 0.5);
    cue.noise({ hz: 1100, toHz: 250, seconds: 0.4, level: 0.8 });
    cue.paper(2800, 900, 1.1, 1.4);
    cue.paper(3200, 2200, 1.2, 0.3, 0.35);
  },
  tape: (cue) => {
    cue.noise({ hz: 900, toHz: 3200, seconds: 0.28, level: 0.9, q: 6, attackSeconds: 0.1 });
    cue.notes("piano", [3, 5], 0.17, 0.09, 0.12);
  },
  mend: (cue) => cue.notes("flute", [5, 7, 8], 0.12, 0.09, 0.3),
  shieldUsed: (cue) => {
    cue.thud(620, 0.22, 0.3);
    cue.noise({ hz: 3400, toHz: 1000, seconds: 0.3, level: 0.8, q: 5 });
    cue.notes("vibes", [8, 5], 0.14, 0.1, 0.05);
  },
  paperclip: (cue) => {
    cue.glide(0, 10, 0.45, 0.16);
    cue.notes("vibes", [10, 8, 10], 0.1, 0.07, 0.1);
  },
  gust: (cue) => {
    cue.whoosh(300, 3000, 1.5, 0.9);
    cue.notes("harp", [0, 2, 3, 5, 7, 8], 0.1, 0.045);
  },
  vent: (cue) => {
    cue.whoosh(2600, 5200, 1, 0.35);
    cue.glide(-2, 4, 0.7, 0.08);
  },
  rise: (cue) => {
    cue.whoosh(350, 2600, 2.2, 0.8);
    cue.glide(-3, 7, 1.8, 0.07);
    cue.notes("harp", [0, 1, 2, 3, 4, 5, 6, 7], 0.08, 0.16);
  },
  skyline: (cue) => {
    cue.notes("flute", [5, 7, 10], 0.11, 0.16);
    cue.notes("chime", [10, 12], 0.09, 0.16, 0.48);
  },
  dive: (cue) => {
    cue.whoosh(3600, 450, 2.2, 0.9);
    cue.glide(12, 0, 1.8, 0.09);
  },
  // The two notes of a train's door chime.
  entry: (cue) => cue.notes("vibes", [7, 5], 0.17, 0.3),
  // A train's wheels cross a rail joint in pairs.
  tunnel: (cue) => {
    cue.whoosh(1100, 320, 1.2, 0.9);
    for (const delay of [0.1, 0.24, 0.62, 0.76, 1.14, 1.28])
      cue.noise({ hz: 700, toHz: 450, seconds: 0.1, level: 0.9, q: 4 }, delay);
  },
  exit: (cue) => {
    cue.whoosh(320, 4200, 1.1, 0.6);
    cue.notes("horn", [3, 5, 8], 0.1, 0.11, 0.15);
  },
  district: (cue) => cue.notes("harp", [0, 3, 5, 7, 10], 0.13, 0.1),
  press: (cue) => {
    cue.paper(2200, 3200, 0.12, 0.35);
    cue.notes("marimba", [3], 0.1);
  },
  count: (cue) => cue.notes("marimba", [5], 0.2),
  takeOff: (cue) => cue.whoosh(400, 1800, 0.8, 0.6),
};
