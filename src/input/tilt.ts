// Steering by tilting the phone: the orientation sensor's permission, start-up and calibration. Tilt is off
// until the player enables it. If it cannot work, it switches off and reports the reason.

import type { InputDevice, Stick } from "./stick.ts";
import { type Attitude, attitudeOf, tiltStick } from "./tilt-angles.ts";

/** If no reading arrives in this time, the device has no sensor: a real one reports almost at once. */
const SENSOR_TIMEOUT_MS = 3000;

/**
 * Cap on the time that one frame adds to the sensor timeout, so a hidden or stalled page does not trip it.
 */
const MAX_FRAME_MS = 100;

/** A permission request still pending after this long is showing a dialog; a remembered answer is quicker. */
const PROMPT_AFTER_MS = 250;

const REASONS = {
  insecure: "Tilt is off: browsers allow it only on https pages.",
  refused: "Tilt is off: this browser was not allowed to use the motion sensor.",
  noSensor: "Tilt is off: this device reports no motion sensor.",
};

/** Safari's addition to `DeviceOrientationEvent`: permission must be requested, during a user gesture. */
interface PermissionApi {
  requestPermission?(): Promise<string>;
}

function orientationEventClass(): PermissionApi | undefined {
  return window.DeviceOrientationEvent as PermissionApi | undefined;
}

/**
 * The screen's rotation in degrees. The deprecated `window.orientation` is preferred, because Safari had no
 * `screen.orientation` before 16.4, and then reported its angle in the opposite direction.
 */
function screenAngle(): number {
  return window.orientation ?? screen.orientation?.angle ?? 0;
}

export class Tilt implements InputDevice {
  private state: "off" | "unasked" | "asking" | "waiting" | "on" = "off";
  private waitedMs = 0;
  private reading: { beta: number; gamma: number } | null = null;
  /** The neutral pose, at which the plane flies straight. While null, the next sensor reading sets it. */
  private centre: Attitude | null = null;
  private isCentreChosen = false;
  private angle = 0;

  /** `onFailure` is called with a message for the player, after tilt has switched itself off. */
  constructor(
    private readonly sensitivity: () => number,
    private readonly onFailure: (reason: string) => void,
  ) {}

  /** Whether the browser's permission dialog is probably covering the game, which should then pause. */
  get isPrompting(): boolean {
    return this.state === "asking" && this.waitedMs > PROMPT_AFTER_MS;
  }

  /** Starts or stops the sensor to match the player's setting, and runs the timeout. Call on every frame. */
  update(isEnabled: boolean, elapsedMs: number): void {
    if (!isEnabled) this.stop();
    else if (this.state === "off") this.start();
    else if (this.state === "asking" || this.state === "waiting") {
      this.waitedMs += Math.min(elapsedMs, MAX_FRAME_MS);
      if (this.state === "waiting" && this.waitedMs > SENSOR_TIMEOUT_MS) this.fail(REASONS.noSensor);
    }
  }

  /**
   * Requests sensor permission if it is still needed. Call during every tap, as the request needs a gesture.
   */
  async askPermission(): Promise<void> {
    if (this.state !== "unasked") return;
    this.state = "asking";
    // The request rejects if the browser did not count this as a user gesture. It is retried on the next
    // tap.
    const answer = await orientationEventClass()
      ?.requestPermission?.()
      .catch(() => null);
    if (this.state !== "asking") return;
    this.waitedMs = 0;
    if (answer === null) this.state = "unasked";
    else if (answer === "granted") this.state = "waiting";
    else this.fail(REASONS.refused);
  }

  /** Calibrates: makes the current pose the neutral one, and keeps it for later flights too. */
  recentre(): void {
    this.centre = this.attitude();
    this.isCentreChosen = true;
  }

  addTo(stick: Stick): void {
    const attitude = this.attitude();
    if (!attitude || !this.centre) return;
    const { x, y } = tiltStick(attitude, this.centre, this.sensitivity());
    stick.x += x;
    stick.y += y;
  }

  /**
   * Takes the current pose as neutral at each take-off and resume, unless the player set one by `recentre`.
   */
  reset(): void {
    if (!this.isCentreChosen) this.centre = this.attitude();
  }

  private attitude(): Attitude | null {
    if (!this.reading) return null;
    const angle = screenAngle();
    // The screen switches between portrait and landscape while the phone is still mid-turn, so the current
    // pose would be a bad neutral. Reset the neutral bank to level instead.
    if (angle !== this.angle && this.centre) this.centre.bank = 0;
    this.angle = angle;
    return attitudeOf(this.reading.beta, this.reading.gamma, angle);
  }

  private readonly onOrientation = ({ beta, gamma }: DeviceOrientationEvent): void => {
    const isValid = beta !== null && gamma !== null && Number.isFinite(beta + gamma);
    this.reading = isValid ? { beta, gamma } : null;
    if (!isValid) return;
    this.state = "on";
    this.centre ??= this.attitude();
  };

  private start(): void {
    const type = orientationEventClass();
    if (!type || !isSecureContext) {
      this.fail(isSecureContext ? REASONS.noSensor : REASONS.insecure);
      return;
    }
    this.state = type.requestPermission ? "unasked" : "waiting";
    this.waitedMs = 0;
    window.addEventListener("deviceorientation", this.onOrientation);
  }

  private stop(): void {
    if (this.state === "off") return;
    window.removeEventListener("deviceorientation", this.onOrientation);
    this.state = "off";
    this.reading = this.centre = null;
    this.isCentreChosen = false;
  }

  private fail(reason: string): void {
    this.stop();
    this.onFailure(reason);
  }
}
