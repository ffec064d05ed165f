// The synthesiser. Every note and sound effect is built from two kinds of voice: an oscillator tone and a
// burst of band-passed noise. Each voice has an attack-decay-release envelope (ADSR with no sustain) that
// starts and ends at zero, so it cannot click.

import { Random } from "../math/random.ts";

/** Length of the looped noise buffers: long enough that the repetition is not audible. */
const NOISE_SECONDS = 3;

/** The default envelope attack. A shorter one is heard as a click. */
const MIN_ATTACK_SECONDS = 0.004;

/**
 * The end of the envelope. An exponential decay cannot reach zero, so a voice decays to `share` of its peak
 * level and then ramps linearly to silence over `seconds`.
 */
const RELEASE = { share: 0.004, seconds: 0.02 } as const;

/** Polyphony limit; further voices are dropped. More would sound muddy and overload a cheap phone. */
const MAX_VOICES = 40;

const CRINKLE = { grainsPerSecond: 130, shortestSeconds: 0.005, longestSeconds: 0.018 } as const;

interface Voice {
  /** Start time on the audio context's clock, in seconds. */
  at: number;
  seconds: number;
  level: number;
  attackSeconds?: number;
  /** A tone's pitch, or the centre frequency of a noise's band-pass filter. It sweeps to `toHz`, if given. */
  hz: number;
  toHz?: number;
}

export interface Tone extends Voice {
  wave?: OscillatorType;
}

export interface Noise extends Voice {
  buffer?: keyof NoiseBuffers;
  /** The Q of the band-pass filter: a higher value passes a narrower band. */
  q?: number;
}

export type NoiseBuffers = Record<"hiss" | "crinkle", AudioBuffer>;

/**
 * Generates the two noise buffers. `hiss` is white noise. `crinkle` is short grains of that noise at random
 * volumes (granular synthesis), which sounds like crumpling paper.
 */
export function createNoiseBuffers(context: BaseAudioContext): NoiseBuffers {
  const { sampleRate } = context;
  const random = new Random(1);
  const create = (): AudioBuffer => context.createBuffer(1, NOISE_SECONDS * sampleRate, sampleRate);
  const noiseBuffers = { hiss: create(), crinkle: create() };
  const hiss = noiseBuffers.hiss.getChannelData(0);
  const crinkle = noiseBuffers.crinkle.getChannelData(0);
  random.fill(hiss, 1);
  for (let grain = 0; grain < NOISE_SECONDS * CRINKLE.grainsPerSecond; grain++) {
    const length = Math.floor(random.range(CRINKLE.shortestSeconds, CRINKLE.longestSeconds) * sampleRate);
    const start = Math.floor(random.range(0, crinkle.length - length));
    const strength = random.range(0.3, 1) ** 3;
    for (let at = start; at < start + length; at++) {
      const grainEnvelope = Math.sin((Math.PI * (at - start)) / length);
      crinkle[at] = (crinkle[at] ?? 0) + (hiss[at] ?? 0) * grainEnvelope * strength;
    }
  }
  return noiseBuffers;
}

export class Synth {
  /** The end time of each scheduled voice, used to count voices against `MAX_VOICES`. */
  private voiceEndTimes: number[] = [];
  private readonly random = new Random(2);

  constructor(
    private readonly output: AudioNode,
    private readonly noiseBuffers: NoiseBuffers,
  ) {}

  tone(tone: Tone): void {
    if (!this.allocateVoice(tone)) return;
    const oscillator = new OscillatorNode(this.output.context, { type: tone.wave ?? "sine" });
    oscillator.start(tone.at);
    this.applyEnvelope(tone, oscillator, oscillator, oscillator.frequency);
  }

  noise(noise: Noise): void {
    if (!this.allocateVoice(noise)) return;
    const { context } = this.output;
    const buffer = this.noiseBuffers[noise.buffer ?? "hiss"];
    const source = new AudioBufferSourceNode(context, { buffer, loop: true });
    const band = new BiquadFilterNode(context, { type: "bandpass", Q: noise.q ?? 1 });
    source.connect(band);
    source.start(noise.at, this.random.range(0, NOISE_SECONDS));
    this.applyEnvelope(noise, source, band, band.frequency);
  }

  private allocateVoice({ at, seconds }: Voice): boolean {
    this.voiceEndTimes = this.voiceEndTimes.filter((endTime) => endTime > at);
    return this.voiceEndTimes.length < MAX_VOICES && this.voiceEndTimes.push(at + seconds) > 0;
  }

  private applyEnvelope(
    voice: Voice,
    source: AudioScheduledSourceNode,
    last: AudioNode,
    pitch: AudioParam,
  ): void {
    const { at, seconds, level, hz, toHz, attackSeconds = MIN_ATTACK_SECONDS } = voice;
    const end = at + seconds;
    pitch.value = hz;
    if (toHz) pitch.setValueAtTime(hz, at).exponentialRampToValueAtTime(toHz, end);
    const envelope = new GainNode(this.output.context, { gain: 0 });
    envelope.gain
      .setValueAtTime(0, at)
      .linearRampToValueAtTime(level, at + attackSeconds)
      .exponentialRampToValueAtTime(level * RELEASE.share, end)
      .linearRampToValueAtTime(0, end + RELEASE.seconds);
    last.connect(envelope).connect(this.output);
    source.stop(end + RELEASE.seconds);
    source.onended = () => envelope.disconnect();
  }
}
