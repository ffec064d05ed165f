// The continuous sounds of flight, made of looped, filtered noise. Wind gets louder and higher with speed.
// The paper's rustle gets louder with steering and when a wing is torn.

import { clamp, lerp } from "../math/scalar.ts";
import type { NoiseBuffers } from "./synth.ts";

/** The speeds, in m/s, at which the wind is quietest (a stalling climb) and loudest (a gust at top speed). */
const SPEED_RANGE = { min: 15, max: 75 } as const;

/** The combined sideways and vertical speed, in m/s, at which the paper's rustle is loudest. */
const FULL_RUSTLE_SPEED = 22;

/** Time constant with which each volume, filter frequency and pan approaches its new value. */
const SMOOTHING_SECONDS = 0.09;

export interface Airflow {
  /** The plane's speed, and its sideways (`vx`) and vertical (`vy`) velocity, in m/s. */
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

  /** Sets the wind and rustle from the plane's motion. A null `flow` fades them to silence. */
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
    // Two slow sine waves of unrelated periods (LFOs) vary the wind. Unmodulated noise sounds like hiss.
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
