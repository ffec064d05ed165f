// Everything that is heard, on any audio context. It is told the time and never reads a clock, so a
// test can render it offline, sample for sample as a player would hear it.

import type { DistrictName } from "../city/districts.ts";
import { EVENT, type EventName } from "../flight/events.ts";
import { noteOf } from "./instruments.ts";
import { Mixer, type Switches } from "./mixer.ts";
import { Music } from "./music.ts";
import { CUES, type CueName, Phrase } from "./sound-effects.ts";
import { createTextures, Synth } from "./synth.ts";
import { TUNES } from "./tunes.ts";
import { type Airflow, Wind } from "./wind.ts";

/** The wind eases between updates, so more of them would only be more work. */
const FOLLOW_EVERY_SECONDS = 0.045;

/** A cue does not repeat sooner than this. Stars caught together wait their turn, but not for long. */
const REPEAT = { leastSeconds: 0.06, longestWaitSeconds: 0.25 } as const;

/** Chimes climb two octaves, then trill at the top. After a gap they start from the bottom again. */
const CLIMB = { steps: 10, gapSeconds: 1.3 } as const;

/** The multiplier's notes stop rising here, short of shrill. */
const HIGHEST_STEP = 10;

const EVENT_NAMES = Object.keys(EVENT) as EventName[];

export interface SoundState extends Switches {
  district: DistrictName;
  /** Null unless the player's plane is flying. */
  airflow: Airflow | null;
}

export class Soundtrack {
  private readonly mixer: Mixer;
  private readonly air: Wind;
  private readonly music: Music;
  private readonly effects: Synth;
  private readonly playedAt = new Map<CueName, number>();
  private followedAt = -Infinity;
  private starsInARow = 0;

  constructor(context: BaseAudioContext) {
    const textures = createTextures(context);
    this.mixer = new Mixer(context);
    this.air = new Wind(this.mixer.effects, textures);
    this.music = new Music(new Synth(this.mixer.music, textures));
    this.effects = new Synth(this.mixer.effects, textures);
  }

  /** Call on every frame. */
  update(now: number, scene: SoundState): void {
    this.mixer.set(now, scene);
    if (now - this.followedAt < FOLLOW_EVERY_SECONDS) return;
    this.followedAt = now;
    this.air.update(now, scene.airflow);
    if (scene.music) this.music.play(now, TUNES[scene.district], scene.airflow !== null);
  }

  /** Answers one tick's bits of `EVENT`. */
  playEvents(now: number, events: number, multiplier: number): void {
    for (const name of EVENT_NAMES) {
      if (!(events & EVENT[name])) continue;
      if (name === "star") this.chime(now);
      else this.play(now, name, Math.min(multiplier, HIGHEST_STEP));
    }
  }

  play(at: number, name: CueName, step = 0): void {
    if (at < this.freeAt(name)) return;
    this.playedAt.set(name, at);
    const { root, mode } = this.music.tune;
    CUES[name](new Phrase(this.effects, at, (degree) => noteOf(root, mode.pentatonic, degree)), step);
  }

  private freeAt(name: CueName): number {
    return (this.playedAt.get(name) ?? -Infinity) + REPEAT.leastSeconds;
  }

  private chime(now: number): void {
    const freeAt = this.freeAt("star");
    if (freeAt - now > REPEAT.longestWaitSeconds) return;
    if (now - freeAt > CLIMB.gapSeconds) this.starsInARow = 0;
    const count = this.starsInARow++;
    this.play(Math.max(now, freeAt), "star", count <= CLIMB.steps ? count : CLIMB.steps - (count % 2));
  }
}
