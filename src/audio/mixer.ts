// Music and effects, each with its switch, through one echo and one limiter to the speaker.

/** The time constant of a switch or a pause. It is silent after about seven of them. */
export const FADE_SECONDS = 0.015;

/** A dulled echo gives a sense of streets for a fraction of what a convolver would cost a phone. */
const ECHO = { seconds: 0.23, feedback: 0.25, cutoffHz: 2200 } as const;

/** The limiter makes up the gain that it expects to take, and this brings the peaks back under full scale. */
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

  /** With both off, the echo is cut too. */
  set(now: number, { music, effects }: EnabledBuses): void {
    if (music === this.last.music && effects === this.last.effects) return;
    this.last = { music, effects };
    this.music.gain.setTargetAtTime(Number(music), now, FADE_SECONDS);
    this.effects.gain.setTargetAtTime(Number(effects), now, FADE_SECONDS);
    this.output.gain.setTargetAtTime(music || effects ? OUTPUT_LEVEL : 0, now, FADE_SECONDS);
  }
}
