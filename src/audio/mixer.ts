// The audio mixer. The music bus and the effects bus can each be muted, and both go through one shared echo
// and one limiter to the speaker.

/**
 * Time constant of the exponential fade when a bus is muted or unmuted. After about seven time constants a
 * muted bus is inaudible.
 */
export const FADE_SECONDS = 0.015;

/**
 * A low-passed feedback delay stands in for reverb, because a ConvolverNode would cost a phone far more CPU.
 */
const ECHO = { seconds: 0.23, feedback: 0.25, cutoffHz: 2200 } as const;

/**
 * Master gain. The limiter (a DynamicsCompressorNode) adds make-up gain by itself, so this brings peaks back
 * under full scale.
 */
const OUTPUT_LEVEL = 0.8;

export interface EnabledBuses {
  music: boolean;
  effects: boolean;
}

export class Mixer {
  readonly music: GainNode;
  readonly effects: GainNode;
  private readonly output: GainNode;
  private last: EnabledBuses = { music: false, effects: false };

  constructor(context: BaseAudioContext) {
    this.music = new GainNode(context, { gain: 0 });
    this.effects = new GainNode(context, { gain: 0 });
    this.output = new GainNode(context, { gain: 0 });
    const limiter = new DynamicsCompressorNode(context, {
      threshold: -9,
      knee: 4,
      ratio: 20,
      attack: 0.002,
      release: 0.15,
    });
    const delay = new DelayNode(context, { delayTime: ECHO.seconds });
    const echo = new GainNode(context, { gain: ECHO.feedback });
    delay.connect(new BiquadFilterNode(context, { frequency: ECHO.cutoffHz })).connect(echo);
    for (const source of [this.music, this.effects, echo]) {
      source.connect(delay);
      source.connect(limiter);
    }
    limiter.connect(this.output).connect(context.destination);
  }

  /**
   * Fades each bus in or out. When both are off the master gain fades too, which silences the echo's tail.
   */
  set(now: number, { music, effects }: EnabledBuses): void {
    if (music === this.last.music && effects === this.last.effects) return;
    this.last = { music, effects };
    this.music.gain.setTargetAtTime(Number(music), now, FADE_SECONDS);
    this.effects.gain.setTargetAtTime(Number(effects), now, FADE_SECONDS);
    this.output.gain.setTargetAtTime(music || effects ? OUTPUT_LEVEL : 0, now, FADE_SECONDS);
  }
}
