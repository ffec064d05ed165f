// Keeps the screen awake with the Screen Wake Lock API. A player who steers by tilt or gamepad never touches
// the screen, so it would otherwise dim in mid-flight.

/** Whether the browser has the API. Safari has had it since 16.4, and no browser offers it on plain HTTP. */
export function hasWakeLock(): boolean {
  return navigator.wakeLock !== undefined;
}

export class WakeLock {
  private isEnabled = false;
  /** The pending or granted lock request; null if there is none. */
  private lock: Promise<WakeLockSentinel | null> | null = null;

  constructor() {
    // The browser releases the lock when the page is hidden, so request it again when the page is shown.
    document.addEventListener("visibilitychange", () => this.setEnabled(this.isEnabled));
  }

  /**
   * Acquires or releases the lock. Enable it during a tap, because Safari grants the first lock only then.
   */
  setEnabled(isEnabled: boolean): void {
    this.isEnabled = isEnabled;
    if (isEnabled && !document.hidden) {
      // The API is missing on plain HTTP, and refuses in an iframe or on a low battery. Both are ignored.
      this.lock ??= navigator.wakeLock?.request("screen").catch(() => null) ?? null;
    } else {
      void this.lock?.then((sentinel) => sentinel?.release());
      this.lock = null;
    }
  }
}
