// Steering by tilting the phone. It is off until the player asks, and when it cannot work it says why.

import type { InputDevice, Stick } from "./stick.ts";
import { type Attitude, attitudeOf, tiltStick } from "./tilt-angles.ts";

/** A sensor reports as soon as it is listened to, so after this long there is none. */
const SENSOR_TIMEOUT_MS = 3000;

/** A longer frame counts only this much towards that wait: the page was hidden, or busy. */
const MAX_FRAME_MS = 100;

/** A browser that remembers the answer gives it sooner than this. */
const PROMPT_AFTER_MS = 250;

const REASONS = {
  insecure: "Tilt is off: browsers allow it only on https pages.",
  refused: "Tilt is off: this browser was not allowed to use the motion sensor.",
  noSensor: "Tilt is off: this device reports no motion sensor.",
};

/** Safari has to be asked, during a tap. */
interface PermissionApi {
  requestPermission?(): Promise<string>;
}

function orientationEventClass(): PermissionApi | undefined {
  return window.DeviceOrientationEvent as PermissionApi | undefined;
}

/** The older `window.orientation` goes first: Safari had no other before 16.4, and then ran it backwards. */
function screenAngle(): number {
  return window.orientation ?? screen.orientation?.angle ?? 0;
}

export class Tilt implements InputDevice {
  private state: "off" | "unasked" | "asking" | "waiting" | "on" = "off";
  private waitedMs = 0;
  private reading: { beta: number; gamma: number } | null = null;
  /** Null takes the next reading. */
  private centre: Attitude | null = null;
  private isCentreChosen = false;
  private angle = 0;

  /** `onFailure` is given a sentence for the player. Tilt is off by then. */
  constructor(
    private readonly sensitivity: () => number,
    private readonly onFailure: (reason: string) => void,
  ) {}

  /** Whether the browser's question is covering the game. */
  get isPrompting(): boolean {
    return this.state === "asking" && this.waitedMs > PROMPT_AFTER_MS;
  }

  /** Call on every frame with the player's setting. */
  update(isEnabled: boolean, elapsedMs: number): void {
    if (!isEnabled) this.stop();
    else if (this.state === "off") this.start();
    else if (this.state === "asking" || this.state === "waiting") {
      this.waitedMs += Math.min(elapsedMs, MAX_FRAME_MS);
      if (this.state === "waiting" && this.waitedMs > SENSOR_TIMEOUT_MS) this.fail(REASONS.noSensor);
    }
  }

  /** Call during every tap. */
  async askPermission(): Promise<void> {
    if (this.state !== "unasked") return;
    this.state = "asking";
    // It throws if the browser did not count this as a tap. The next one will do.
    const answer = await orientationEventClass()
      ?.requestPermission?.()
      .catch(() => null);
    if (this.state !== "asking") return;
    this.waitedMs = 0;
    if (answer === null) this.state = "unasked";
    else if (answer === "granted") this.state = "waiting";
    else this.fail(REASONS.refused);
  }

  /** However the phone is held now is level, and stays so from one flight to the next. */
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

  /** Unless the player has chosen a centre, each take-off and each return from a pause finds its own. */
  reset(): void {
    if (!this.isCentreChosen) this.centre = this.attitude();
  }

  private attitude(): Attitude | null {
    if (!this.reading) return null;
    const angle = screenAngle();
    // The screen turns while the phone is only half way round, which is no place for a centre.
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
