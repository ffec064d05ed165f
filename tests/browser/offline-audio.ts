// Helpers for the soundtrack tests, bundled and run in the page. They render audio with an
// OfflineAudioContext, and measure its level, clicks and spectrum.

import { CUES, type CueName } from "../../src/audio/sound-effects.ts";
import { type SoundState, Soundtrack } from "../../src/audio/soundtrack.ts";
import type { Airflow } from "../../src/audio/wind.ts";

export { TUNES } from "../../src/audio/tunes.ts";
export { EVENT } from "../../src/flight/events.ts";

export const CUE_NAMES = Object.keys(CUES) as CueName[];

const RATE = 44_100;
const FRAMES_A_SECOND = 20;
const FFT_SIZE = 4096;
const CLICK_WINDOW = 512;

export const EFFECTS: SoundState = { music: false, effects: true, tune: "brownstones", airflow: null };

export function airflow(speed: number, vx = 0, isTorn = false): Airflow {
  return { speed, vx, vy: 0, isTorn };
}

/**
 * Renders the soundtrack, and returns the louder stereo channel. `onFrame` is called for 20 frames a second:
 * it returns the sound state, and may play effects.
 */
export async function render(
  seconds: number,
  onFrame: (frame: number, now: number, soundtrack: Soundtrack) => SoundState,
): Promise<Float32Array> {
  const context = new OfflineAudioContext(2, seconds * RATE, RATE);
  const soundtrack = new Soundtrack(context);
  for (let frame = 0; frame < seconds * FRAMES_A_SECOND; frame++) {
    const now = frame / FRAMES_A_SECOND;
    soundtrack.update(now, onFrame(frame, now, soundtrack));
  }
  const buffer = await context.startRendering();
  const [left, right] = [buffer.getChannelData(0), buffer.getChannelData(1)];
  return peak(left) >= peak(right) ? left : right;
}

export function between(samples: Float32Array, from: number, to: number): Float32Array {
  return samples.subarray(from * RATE, to * RATE);
}

export function peak(samples: Float32Array): number {
  return samples.reduce((most, sample) => Math.max(most, Math.abs(sample)), 0);
}

export function rms(samples: Float32Array): number {
  return Math.sqrt(samples.reduce((sum, sample) => sum + sample * sample, 0) / samples.length);
}

/**
 * Counts clicks, which are discontinuities in the waveform. The third-order difference acts as a high-pass
 * filter, in which a click is a spike of about 16 times the local RMS level. Noise reaches only 4 or 5 times.
 */
export function countClicks(samples: Float32Array): number {
  const at = (index: number): number => samples[index] ?? 0;
  const differences = samples.slice(3).map((_, i) => at(i + 3) - 3 * at(i + 2) + 3 * at(i + 1) - at(i));
  let clicks = 0;
  for (let index = CLICK_WINDOW; index < differences.length - CLICK_WINDOW; index++) {
    const spike = Math.abs(differences[index] ?? 0);
    if (
      spike < 0.004 ||
      spike < Math.abs(differences[index + 1] ?? 0) ||
      spike < Math.abs(differences[index - 1] ?? 0)
    )
      continue;
    let power = 0;
    for (let near = index - CLICK_WINDOW / 2; near < index + CLICK_WINDOW / 2; near++)
      power += (differences[near] ?? 0) ** 2;
    if (spike > 10 * Math.sqrt(power / CLICK_WINDOW)) clicks++;
  }
  return clicks;
}

/**
 * Computes the power spectrum of the samples with the browser's FFT (AnalyserNode). Returns the peak
 * frequency, the spectral centroid and the in-band fraction.
 */
export async function spectrum(samples: Float32Array) {
  const context = new OfflineAudioContext(1, samples.length + FFT_SIZE, RATE);
  const buffer = context.createBuffer(1, samples.length, RATE);
  buffer.getChannelData(0).set(samples);
  const source = new AudioBufferSourceNode(context, { buffer });
  const analyser = new AnalyserNode(context, { fftSize: FFT_SIZE, smoothingTimeConstant: 0 });
  source.connect(analyser).connect(context.destination);
  source.start();
  const decibels = new Float32Array(FFT_SIZE / 2);
  let power = [...decibels];
  for (let end = FFT_SIZE; end <= samples.length; end += FFT_SIZE / 2) {
    context.suspend(end / RATE).then(() => {
      analyser.getFloatFrequencyData(decibels);
      power = power.map((sum, bin) => sum + 10 ** ((decibels[bin] ?? -Infinity) / 10));
      return context.resume();
    });
  }
  await context.startRendering();
  const hzOf = (bin: number): number => (bin * RATE) / FFT_SIZE;
  const total = power.reduce((sum, each) => sum + each);
  const mean = (weigh: (hz: number) => number): number =>
    power.reduce((sum, each, bin) => sum + each * weigh(hzOf(bin)), 0) / total;
  return {
    strongestHz: hzOf(power.indexOf(Math.max(...power))),
    centreHz: mean((hz) => hz),
    /**
     * The fraction of the power between 150 Hz and 8 kHz: high enough for a phone's speaker, and not shrill.
     */
    inBand: mean((hz) => Number(hz > 150 && hz < 8000)),
  };
}

export async function measure(samples: Float32Array) {
  return {
    peak: peak(samples),
    rms: rms(samples),
    clicks: countClicks(samples),
    ...(await spectrum(samples)),
  };
}
