// The two sounds that never stop in flight: wind, which rises with speed, and the paper's rustle,
// which answers steering and a torn wing.

import { clamp, lerp } from "../math/scalar.ts";
import type { NoiseBuffers } from "./synth.ts";

/** In m/s: a stalling climb, and a gust at top speed. */
const SPEED_RANGE = { min: 15, max: 75 } as const;

/** Sideways and vertical speed, in m/s, at which the paper rustles hardest. */
const FULL_RUSTLE_SPEED = 22;

/** The time constant of every change. */
const SMOOTHING_SECONDS = 0.09;

export interface Airflow {
  /** In m/s. */
  speed: number;
  vx: number;
  vy: number;
  isTorn: boolean;
}

interface NoiseLayer {
  pitch: AudioParam;
  level: AudioParam;
}

function loop(buffer: AudioBuffer, filter: BiquadFilterOptions, output: AudioNode): NoiseLayer {
  const { context } = output;
  const source = new AudioBufferSourceNode(context, { buffer, loop: true });
  const band = new BiquadFilterNode(context, filter);
  const gain = new GainNode(context, { gain: 0 });
  source.connect(band).connect(gain).connect(output);
  source.start();
  return { pitch: band.frequency, level: gain.gain };
}

export class Wind {
  private readonly rush: NoiseLayer;
  private readonly whistle: NoiseLayer;
  private readonly rustle: NoiseLayer;
  private readonly pan: AudioParam;

  constructor(output: AudioNode, { hiss, crinkle }: NoiseBuffers) {
    const panner = new StereoPannerNode(output.context);
    panner.connect(output);
    this.pan = panner.pan;
    this.rush = loop(hiss, { type: "lowpass", frequency: 400 }, panner);
    this.whistle = loop(hiss, { type: "bandpass", frequency: 900, Q: 9 }, panner);
    this.rustle = loop(crinkle, { type: "bandpass", frequency: 3000, Q: 1.4 }, panner);
  }

  /** Null is still air. */
  update(now: number, flow: Airflow | null): void {
    const ease = (param: AudioParam, value: number): void => {
      param.setTargetAtTime(value, now, SMOOTHING_SECONDS);
    };
    if (!flow) {
      for (const { level } of [this.rush, this.whistle, this.rustle]) ease(level, 0);
      return;
    }
    const intensity = clamp((flow.speed - SPEED_RANGE.min) / (SPEED_RANGE.max - SPEED_RANGE.min), 0, 1);
    const steering = Math.min(1, Math.hypot(flow.vx, flow.vy) / FULL_RUSTLE_SPEED);
    // Two slow waves that never line up, or it would be a hiss and not a wind.
    const gusting = 1 + 0.1 * Math.sin(now * 0.9) + 0.06 * Math.sin(now * 2.3);
    ease(this.rush.pitch, lerp(350, 1500, intensity) * gusting);
    ease(this.rush.level, lerp(0.14, 0.32, intensity) * gusting);
    ease(this.whistle.pitch, lerp(700, 2100, intensity) * gusting);
    ease(this.whistle.level, 0.25 * intensity * intensity);
    ease(this.rustle.pitch, flow.isTorn ? 1900 : 3000);
    ease(this.rustle.level, 0.02 + 0.15 * steering + (flow.isTorn ? 0.2 : 0));
    ease(this.pan, clamp(flow.vx / FULL_RUSTLE_SPEED, -1, 1) * 0.5);
  }
}
