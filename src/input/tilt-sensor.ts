// Reads how the phone is tilted from whichever sensor works. `deviceorientation` is best, but a phone with
// no gyroscope may fill in only `deviceorientationabsolute`, or only the accelerometer in `devicemotion`.

import { lerp } from "../math/scalar.ts";

/** A sensor that is silent for this long has stopped: a phone in the hand is never perfectly still. */
const STALE_AFTER_MS = 1500;

/** Time constant of the low-pass filter that separates gravity from the shaking of the hand. */
const GRAVITY_SMOOTHING_MS = 60;

/** An acceleration under this, in m/s², has no usable direction. A missing sensor may report zeros. */
const MIN_GRAVITY = 0.5;

/** In order of preference. */
const SENSOR_EVENTS = ["deviceorientation", "deviceorientationabsolute", "devicemotion"] as const;

type SensorEvent = (typeof SENSOR_EVENTS)[number];

type Vector = readonly [x: number, y: number, z: number];

/** The angles of a `deviceorientation` event, in degrees. */
export interface TiltReading {
  beta: number;
  gamma: number;
}

interface Source extends TiltReading {
  ageMs: number;
}

function anglesOf([x, y, z]: Vector): TiltReading {
  const degrees = 180 / Math.PI;
  return { beta: Math.atan2(y, Math.hypot(x, z)) * degrees, gamma: Math.atan2(-x, z) * degrees };
}

/**
 * The standard's `accelerationIncludingGravity` points up, as on Android, but Apple's points down. On any
 * other system, assume that the screen faces up or stands upright at the first reading.
 */
function upwardSign([x, y, z]: Vector, screenAngle: number): number {
  if (/Android/.test(navigator.userAgent)) return 1;
  if (/iPhone|iPad|Macintosh/.test(navigator.userAgent)) return -1;
  const radians = (screenAngle * Math.PI) / 180;
  return x * Math.sin(radians) + y * Math.cos(radians) + z < 0 ? -1 : 1;
}

/**
 * The screen's rotation in degrees. The deprecated `window.orientation` is preferred, because Safari had no
 * `screen.orientation` before 16.4, and then reported its angle in the opposite direction.
 */
export function screenAngle(): number {
  return window.orientation ?? screen.orientation?.angle ?? 0;
}

export class TiltSensor {
  private readonly sources = new Map<SensorEvent, Source>();
  private gravity: { sign: number; latest: Vector; smoothed: Vector } | null = null;

  /** Listens until `dispose`. `onEvent` is called after every sensor event, even one with no reading. */
  constructor(private readonly onEvent: () => void) {
    for (const type of SENSOR_EVENTS) window.addEventListener(type, this.listener);
  }

  /** The reading of the best sensor that is still reporting, or null if none is. */
  get reading(): TiltReading | null {
    const live = this.ranked().filter(({ ageMs }) => ageMs < STALE_AFTER_MS);
    // A browser with no gyroscope may report exact zeros in place of nulls.
    return live.find(({ beta, gamma }) => beta !== 0 || gamma !== 0) ?? live[0] ?? null;
  }

  /** As `reading`, but it outlasts a sensor that has stopped. */
  get lastReading(): TiltReading | null {
    return this.reading ?? this.ranked()[0] ?? null;
  }

  update(elapsedMs: number): void {
    for (const source of this.sources.values()) source.ageMs += elapsedMs;
    const motion = this.sources.get("devicemotion");
    if (!motion || !this.gravity) return;
    const { latest, smoothed } = this.gravity;
    const share = 1 - Math.exp(-elapsedMs / GRAVITY_SMOOTHING_MS);
    const ease = (axis: 0 | 1 | 2): number => lerp(smoothed[axis], latest[axis], share);
    this.gravity.smoothed = [ease(0), ease(1), ease(2)];
    Object.assign(motion, anglesOf(this.gravity.smoothed));
  }

  dispose(): void {
    for (const type of SENSOR_EVENTS) window.removeEventListener(type, this.listener);
  }

  private ranked(): Source[] {
    return SENSOR_EVENTS.flatMap((type) => this.sources.get(type) ?? []);
  }

  private readonly listener = (event: Event): void => {
    const type = event.type as SensorEvent;
    const reading =
      type === "devicemotion"
        ? this.readMotion(event as DeviceMotionEvent)
        : this.readOrientation(event as DeviceOrientationEvent);
    if (reading) this.sources.set(type, { ...reading, ageMs: 0 });
    else this.sources.delete(type);
    this.onEvent();
  };

  private readOrientation({ type, beta, gamma }: DeviceOrientationEvent): TiltReading | null {
    if (beta === null || gamma === null || !Number.isFinite(beta + gamma)) return null;
    // Absolute orientation keeps the compass powered, so drop it once it is known not to be needed.
    if (type === "deviceorientation" && (beta !== 0 || gamma !== 0))
      window.removeEventListener("deviceorientationabsolute", this.listener);
    return { beta, gamma };
  }

  private readMotion({ accelerationIncludingGravity: measured }: DeviceMotionEvent): TiltReading | null {
    const [x, y, z] = [measured?.x ?? Number.NaN, measured?.y ?? Number.NaN, measured?.z ?? Number.NaN];
    if (!Number.isFinite(x + y + z) || Math.hypot(x, y, z) < MIN_GRAVITY) return null;
    const sign = this.gravity?.sign ?? upwardSign([x, y, z], screenAngle());
    const latest: Vector = [sign * x, sign * y, sign * z];
    this.gravity = { sign, latest, smoothed: this.gravity?.smoothed ?? latest };
    return anglesOf(this.gravity.smoothed);
  }
}
