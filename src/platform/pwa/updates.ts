// The page's side of the service worker. It registers the worker, which caches the game for offline play,
// and detects when a newer version has fully downloaded. It never reloads the page by itself.

import { optional } from "../optional.ts";

/** A busy old worker can hold up the new one. After this long, Update reloads anyway, so the button does something. */
const ACTIVATE_TIMEOUT_MS = 10_000;

export class Updates {
  onChange: () => void = () => {};
  private registration: ServiceWorkerRegistration | undefined;
  /** The last service worker seen active. If there is one, any worker that activates later is an update. */
  private lastActiveWorker: ServiceWorker | null = null;
  /** Whether the active service worker holds a newer version of the game than this page is running. */
  private isOutdated = false;

  constructor() {
    // Browsers check for a new service worker only on page load, and an installed game may stay open for
    // weeks. So check again whenever the page is shown or comes back online.
    const checkAgain = (): void => {
      if (this.registration && !document.hidden) void this.check();
    };
    document.addEventListener("visibilitychange", checkAgain);
    window.addEventListener("online", checkAgain);
  }

  get isReady(): boolean {
    // A waiting worker is an update only if another is active: the first install also passes through
    // `waiting`.
    return this.isOutdated || Boolean(this.registration?.waiting && this.registration.active);
  }

  /** Registers the service worker if necessary, and asks the browser to look for a newer version. */
  async check(): Promise<void> {
    if (import.meta.env.DEV) return;
    try {
      // Register whenever no worker is active, because an interrupted first install discards the
      // registration.
      if (!this.registration?.active) await this.register();
      // `register` does not check an existing registration for a new version, so ask for that explicitly.
      if (this.registration?.active) await this.registration.update();
    } catch {
      // Service workers fail offline, on plain HTTP, in private windows and in sandboxed iframes. The game
      // runs without one.
    }
  }

  /** Tells the waiting service worker to activate. Resolves once a reload would load the new version. */
  async activate(): Promise<void> {
    const worker = this.registration?.waiting;
    if (!worker) return;
    worker.postMessage("take over");
    const changed = new Promise((resolve) => worker.addEventListener("statechange", resolve, { once: true }));
    await optional(changed, ACTIVATE_TIMEOUT_MS);
  }

  private async register(): Promise<void> {
    const registration = await navigator.serviceWorker.register("./sw.js");
    const watch = (): void => {
      for (const worker of [registration.installing, registration.waiting])
        if (worker) worker.onstatechange = () => this.onWorkerStateChange(worker);
    };
    registration.onupdatefound = watch;
    watch();
    this.registration = registration;
    this.lastActiveWorker = registration.active;
    if (this.isReady) this.onChange();
  }

  private async onWorkerStateChange(worker: ServiceWorker): Promise<void> {
    if (worker.state === "activating" && this.lastActiveWorker) this.isOutdated = true;
    if (worker.state === "activated") {
      this.lastActiveWorker = worker;
      // If this script is not in the new worker's cache, the page is an older version. That can happen even
      // on a first install, if a deployment landed while the page was loading.
      if (!(await caches.match(import.meta.url, { ignoreVary: true }))) this.isOutdated = true;
    }
    if (this.isReady) this.onChange();
  }
}
