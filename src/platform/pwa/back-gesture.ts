// Intercepts the system's back gesture or button. It pushes extra history entries (sentinels), so going back
// pops one of them instead of leaving the page.
//
// There is one sentinel for each open screen, pushed as that screen opens. A single sentinel that was pushed
// again after each gesture would not work: if a page pushes an entry with no tap or key press since the last
// back gesture, Chromium's back button skips all of that page's entries.
//
// Sentinels are not removed when a button closes their screen: `history.back()` is asynchronous, and would
// race with the next press of Fly. An unwanted gesture is forwarded with `history.back()` instead, so the
// player can always leave.

/** How many sentinels there are up to the current history entry. Each holds that count as its state. */
function sentinelCount(): number {
  return history.state === null ? 0 : Number(history.state) || 1;
}

export class BackGesture {
  private depth = 0;
  private sentinels = sentinelCount();
  private isGoingBack = false;

  constructor(private readonly onBack: () => void) {
    let address = location.href;
    window.addEventListener("popstate", () => {
      // `popstate` also fires on going forward and when the URL's fragment changes. Neither is a back
      // gesture.
      const steps = location.href === address ? this.sentinels - sentinelCount() : 0;
      address = location.href;
      this.sentinels = sentinelCount();
      if (steps > 0) this.goBack(steps);
    });
    // A page may return from the back/forward cache at an earlier entry than it left, which is no gesture.
    window.addEventListener("pagehide", () => {
      this.sentinels = 0;
    });
    window.addEventListener("pageshow", () => {
      this.sentinels = sentinelCount();
    });
  }

  /** Sets how many back gestures in a row call `onBack` before one leaves the page. */
  setDepth(depth: number): void {
    this.depth = depth;
    if (this.isGoingBack || navigator.userActivation?.hasBeenActive === false) return;
    try {
      for (; this.sentinels < depth; this.sentinels++) history.pushState(this.sentinels + 1, "");
    } catch {
      // Safari and Firefox rate-limit `pushState` by throwing. The back gesture then simply leaves the page.
    }
  }

  /** Quick gestures in a row may arrive as one `popstate` of several steps. */
  private goBack(steps: number): void {
    if (this.depth === 0) history.back();
    this.isGoingBack = true;
    for (let step = 0; step < steps && this.depth > 0; step++) this.onBack();
    this.isGoingBack = false;
  }
}
