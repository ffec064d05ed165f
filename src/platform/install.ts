// Putting the game on the home screen. Chromium hands over a prompt to show when it suits; iOS has
// none, so there the player can only be told how.

/** Chromium's own event, which no standard describes. */
interface InstallPrompt extends Event {
  prompt(): Promise<unknown>;
}

/** Only Apple's browsers have `standalone`, and it is true once installed. A Mac has no touch screen. */
function isIosTab(): boolean {
  const isTab = "standalone" in navigator && navigator.standalone === false;
  return isTab && navigator.maxTouchPoints > 0 && isSecureContext && window.top === window;
}

export class Install {
  onChange: () => void = () => {};
  private deferredPrompt: InstallPrompt | null = null;

  /** Make it at once: the event may come while the game is still loading. */
  constructor() {
    window.addEventListener("beforeinstallprompt", (event) => {
      // Or the browser makes its own offer, before the first run.
      event.preventDefault();
      this.setDeferredPrompt(event as InstallPrompt);
    });
    window.addEventListener("appinstalled", () => this.setDeferredPrompt(null));
  }

  get method(): "prompt" | "hint" | null {
    if (this.deferredPrompt) return "prompt";
    return isIosTab() ? "hint" : null;
  }

  /** Needs a tap, and each prompt can be shown only once. */
  prompt(): void {
    this.deferredPrompt?.prompt().catch(() => {});
    this.setDeferredPrompt(null);
  }

  private setDeferredPrompt(prompt: InstallPrompt | null): void {
    this.deferredPrompt = prompt;
    this.onChange();
  }
}
