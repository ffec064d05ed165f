// Steering by tilting the phone: the orientation sensor's permission, start-up and calibration. Tilt is off
// until the player enables it. If it cannot work, it switches off and reports the reason.

import type { InputDevice, Stick } from "./stick.ts";
import { type Attitude, attitudeOf, tiltStick } from "./tilt-angles.ts";
import { screenAngle, TiltSensor } from "./tilt-sensor.ts";

/** If no reading arrives in this time, the device has no sensor: a real one reports almost at once. */
const SENSOR_TIMEOUT_MS = 3000;

/**
 * Cap on the time that one frame adds to the sensor's timeouts, so a hidden or stalled page does not trip them.
 */
const MAX_FRAME_MS = 100;

/** A permission request still pending after this long is showing a dialog; a remembered answer is quicker. */
const PROMPT_AFTER_MS = 250;

const REASONS = {
  insecure: "Tilt is off: browsers allow it only on https pages.",
  refused: "Tilt is off: this browser was not allowed to use the motion sensor.",
  noSensor: "Tilt is off: this device reports no motion sensor.",
};

const LATE_START_NOTICE = "Tilt is on again: the motion sensor has started.";

/** Safari's addition to `DeviceOrientationEvent`: permission must be requested, during a user gesture. */
interface PermissionApi {
  requestPermission?(): Promise<string>;
}

function sensorEventClass(): PermissionApi | undefined {
  return (window.DeviceOrientationEvent ?? window.DeviceMotionEvent) as PermissionApi | undefined;
}

export class Tilt implements InputDevice {
  /** In "timedOut", the setting is off but the sensor is still listened to, in case it is only slow. */
  private state: "off" | "unasked" | "asking" | "waiting" | "timedOut" | "on" = "off";
  private waitedMs = 0;
  private sensor: TiltSensor | null = null;
  /** The neutral pose, at which the plane flies straight. While null, the next sensor reading sets it. */
  private centre: Attitude | null = null;
  private isCentreChosen = false;
  private angle = 0;

  /** `onSwitched` is called with a message for the player, after tilt has switched itself off or back on. */
  constructor(
    private readonly sensitivity: () => number,
    private readonly onSwitched: (isOn: boolean, message: string) => void,
  ) {}

  /** Whether the browser's permission dialog is probably covering the game, which should then pause. */
  get isPrompting(): boolean {
    return this.state === "asking" && this.waitedMs > PROMPT_AFTER_MS;
  }

  /** Starts or stops the sensor to match the player's setting, and runs the timeout. Call on every frame. */
  update(isEnabled: boolean, elapsedMs: number): void {
    const frameMs = Math.min(elapsedMs, MAX_FRAME_MS);
    this.sensor?.update(frameMs);
    if (!isEnabled) {
      if (this.state !== "timedOut") this.stop();
    } else if (this.state === "off" || this.state === "timedOut") this.start();
    else if (this.state === "asking" || this.state === "waiting") {
      this.waitedMs += frameMs;
      if (this.state === "waiting" && this.waitedMs > SENSOR_TIMEOUT_MS) this.timeOut();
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
    const answer = await sensorEventClass()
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
    // If the sensor has stopped, fly straight instead of holding its last turn.
    if (!attitude || !this.centre || !this.sensor?.reading) return;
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
    const reading = this.sensor?.lastReading;
    if (!reading) return null;
    const angle = screenAngle();
    // The screen switches between portrait and landscape while the phone is still mid-turn, so the current
    // pose would be a bad neutral. Reset the neutral bank to level instead.
    if (angle !== this.angle && this.centre) this.centre.bank = 0;
    this.angle = angle;
    return attitudeOf(reading.beta, reading.gamma, angle);
  }

  private onSensorEvent(): void {
    if (this.sensor?.reading) {
      const isLate = this.state === "timedOut";
      this.state = "on";
      this.centre ??= this.attitude();
      if (isLate) this.onSwitched(true, LATE_START_NOTICE);
    } else if (!window.DeviceOrientationEvent && this.state !== "on" && this.state !== "timedOut") {
      // The accelerometer is this browser's only sensor, and it has reported that it has no reading.
      this.timeOut();
    }
  }

  private start(): void {
    const type = sensorEventClass();
    if (!type || !isSecureContext) {
      this.fail(isSecureContext ? REASONS.noSensor : REASONS.insecure);
      return;
    }
    this.state = type.requestPermission ? "unasked" : "waiting";
    this.waitedMs = 0;
    this.sensor ??= new TiltSensor(() => this.onSensorEvent());
  }

  private stop(): void {
    if (this.state === "off") return;
    this.sensor?.dispose();
    this.state = "off";
    this.sensor = this.centre = null;
    this.isCentreChosen = false;
  }

  private timeOut(): void {
    this.state = "timedOut";
    this.onSwitched(false, REASONS.noSensor);
  }

  private fail(reason: string): void {
    this.stop();
    this.onSwitched(false, reason);
  }
}
