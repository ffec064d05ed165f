// All of the game's audio (music, wind and sound effects) on any audio context. The time is always passed in
// and never read from a clock, so a test can render exactly what a player would hear in an
// OfflineAudioContext.

import { EVENT, type EventName } from "../flight/events.ts";
import { degreeToNote } from "./instruments.ts";
import { type EnabledBuses, Mixer } from "./mixer.ts";
import { Music } from "./music.ts";
import { CUES, type CueName, CuePlayer } from "./sound-effects.ts";
import { createNoiseBuffers, Synth } from "./synth.ts";
import { TUNES, type TuneName } from "./tunes.ts";
import { type Airflow, Wind } from "./wind.ts";

/**
 * Minimum time between updates of the wind and the music. Wind parameters are smoothed between updates, so
 * updating on every frame would only waste CPU.
 */
const UPDATE_INTERVAL_SECONDS = 0.045;

/**
 * A sound effect cannot replay within `cooldownSeconds`. Star chimes are delayed instead of dropped, so
 * stars caught together play in turn, unless the delay would exceed `maxDelaySeconds`.
 */
const RETRIGGER = { cooldownSeconds: 0.06, maxDelaySeconds: 0.25 } as const;

/**
 * Each star in a streak chimes one scale step higher, up to `steps` (two octaves), and then the top two
 * notes alternate. A gap of `gapSeconds` resets the pitch.
 */
const STAR_SCALE = { steps: 10, gapSeconds: 1.3 } as const;

/**
 * Cap on how far the score multiplier raises the pitch of its sound effects, so that they never get shrill.
 */
const MAX_MULTIPLIER_STEP = 10;

const EVENT_NAMES = Object.keys(EVENT) as EventName[];

export interface SoundState extends EnabledBuses {
  tune: TuneName;
  /** The plane's motion, which drives the wind sound. Null unless the player's plane is flying. */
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

  /** Updates the mixer, the wind and the music. Call on every frame. */
  update(now: number, state: SoundState): void {
    this.mixer.set(now, state);
    if (now - this.updatedAt < UPDATE_INTERVAL_SECONDS) return;
    this.updatedAt = now;
    this.wind.update(now, state.airflow);
    if (state.music) this.music.play(now, TUNES[state.tune], state.airflow !== null);
  }

  /** Plays a sound effect for each flag in `events`, one tick's bit mask of `EVENT`. */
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
