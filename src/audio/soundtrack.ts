// Everything that is heard, on any audio context. It is told the time and never reads a clock, so a
// test can render it offline, sample for sample as a player would hear it.

import type { DistrictName } from "../city/districts.ts";
import { EVENT, type EventName } from "../flight/events.ts";
import { degreeToNote } from "./instruments.ts";
import { type EnabledBuses, Mixer } from "./mixer.ts";
import { Music } from "./music.ts";
import { CUES, type CueName, CuePlayer } from "./sound-effects.ts";
import { createNoiseBuffers, Synth } from "./synth.ts";
import { TUNES } from "./tunes.ts";
import { type Airflow, Wind } from "./wind.ts";

/** The wind eases between updates, so more of them would only be more work. */
const UPDATE_INTERVAL_SECONDS = 0.045;

/** A cue does not repeat sooner than this. Stars caught together wait their turn, but not for long. */
const RETRIGGER = { cooldownSeconds: 0.06, maxDelaySeconds: 0.25 } as const;

/** Chimes climb two octaves, then trill at the top. After a gap they start from the bottom again. */
const STAR_SCALE = { steps: 10, gapSeconds: 1.3 } as const;

/** The multiplier's notes stop rising here, short of shrill. */
const MAX_MULTIPLIER_STEP = 10;

const EVENT_NAMES = Object.keys(EVENT) as EventName[];

export interface SoundState extends EnabledBuses {
  district: DistrictName;
  /** Null unless the player's plane is flying. */
  airflow: Airflow | null;
}

export class Soundtrack {
  private readonly mixer: Mixer;
  private readonly wind: Wind;
  private readonly music: Music;
  private readonly effects: Synth;
  private readonly playedAt = new Map<CueName, number>();
  private updatedAt = -Infinity;
  private starsInARow = 0;

  constructor(context: BaseAudioContext) {
    const noiseBuffers = createNoiseBuffers(context);
    this.mixer = new Mixer(context);
    this.wind = new Wind(this.mixer.effects, noiseBuffers);
    this.music = new Music(new Synth(this.mixer.music, noiseBuffers));
    this.effects = new Synth(this.mixer.effects, noiseBuffers);
  }

  /** Call on every frame. */
  update(now: number, state: SoundState): void {
    this.mixer.set(now, state);
    if (now - this.updatedAt < UPDATE_INTERVAL_SECONDS) return;
    this.updatedAt = now;
    this.wind.update(now, state.airflow);
    if (state.music) this.music.play(now, TUNES[state.district], state.airflow !== null);
  }

  /** Answers one tick's bits of `EVENT`. */
  playEvents(now: number, events: number, multiplier: number): void {
    for (const name of EVENT_NAMES) {
      if (!(events & EVENT[name])) continue;
      if (name === "star") this.playStarChime(now);
      else this.play(now, name, Math.min(multiplier, MAX_MULTIPLIER_STEP));
    }
  }

  play(at: number, name: CueName, step = 0): void {
    if (at < this.cooldownEnd(name)) return;
    this.playedAt.set(name, at);
    const { root, mode } = this.music.tune;
    CUES[name](
      new CuePlayer(this.effects, at, (degree) => degreeToNote(root, mode.pentatonic, degree)),
      step,
    );
  }

  private cooldownEnd(name: CueName): number {
    return (this.playedAt.get(name) ?? -Infinity) + RETRIGGER.cooldownSeconds;
  }

  private playStarChime(now: number): void {
    const cooldownEnd = this.cooldownEnd("star");
    if (cooldownEnd - now > RETRIGGER.maxDelaySeconds) return;
    if (now - cooldownEnd > STAR_SCALE.gapSeconds) this.starsInARow = 0;
    const count = this.starsInARow++;
    this.play(
      Math.max(now, cooldownEnd),
      "star",
      count <= STAR_SCALE.steps ? count : STAR_SCALE.steps - (count % 2),
    );
  }
}
