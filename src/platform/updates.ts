// The page's side of the service worker: it starts the download that makes the game work offline, and
// knows when a newer version is whole and ready. It never reloads the page unasked.

export class Updates {
  onChange: () => void = () => {};
  private registration: ServiceWorkerRegistration | undefined;
  /** The last worker known to be in charge. */
  private lastActiveWorker: ServiceWorker | null = null;
  /** Whether the worker in charge is of a later version than this page. */
  private isOutdated = false;

  constructor() {
    // An installed game may stay open for weeks, and a browser looks by itself only when a page loads.
    const checkAgain = (): void => {
      if (this.registration && !document.hidden) void this.check();
    };
    document.addEventListener("visibilitychange", checkAgain);
    window.addEventListener("online", checkAgain);
  }

  get isReady(): boolean {
    // The very first worker also passes through `waiting`, but with none active before it.
    return this.isOutdated || Boolean(this.registration?.waiting && this.registration.active);
  }

  /** Fetches the game for offline use, or the version that has replaced it. */
  async check(): Promise<void> {
    if (import.meta.env.DEV) return;
    try {
      // A first download that breaks off takes its registration with it.
      if (!this.registration?.active) await this.register();
      // Registering again does not look for a new version.
      if (this.registration?.active) await this.registration.update();
    } catch {
      // Offline, plain HTTP, a private window or a sandboxed frame. The game plays all the same.
    }
  }

  /** Resolves once a reload would bring the new version. */
  activate(): Promise<void> {
    const worker = this.registration?.waiting;
    if (!worker) return Promise.resolve();
    worker.postMessage("take over");
    return new Promise((resolve) => worker.addEventListener("statechange", () => resolve(), { once: true }));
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
      // Even the first worker is newer than the page, if it was deployed while the page was loading.
      if (!(await caches.match(import.meta.url, { ignoreVary: true }))) this.isOutdated = true;
    }
    if (this.isReady) this.onChange();
  }
}
