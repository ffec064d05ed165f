// Keeps the screen on while it is wanted. A player who steers by tilt never touches the glass.

export class WakeLock {
  private isEnabled = false;
  /** Held, or asked for. */
  private lock: Promise<WakeLockSentinel | null> | null = null;

  constructor() {
    // The browser takes the lock from a hidden page, and does not give it back.
    document.addEventListener("visibilitychange", () => this.setEnabled(this.isEnabled));
  }

  /** Safari grants the first lock only during a tap, so call this from one. */
  setEnabled(isEnabled: boolean): void {
    this.isEnabled = isEnabled;
    if (isEnabled && !document.hidden) {
      // It is missing on plain HTTP, and refused in a frame or on a low battery. The game flies on.
      this.lock ??= navigator.wakeLock?.request("screen").catch(() => null) ?? null;
    } else {
      void this.lock?.then((sentinel) => sentinel?.release());
      this.lock = null;
    }
  }
}
