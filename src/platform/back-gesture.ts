// Intercepts the system's back gesture or button. It pushes one extra history entry (a sentinel), so going
// back pops that entry instead of leaving the page.
//
// The sentinel is not removed when the game stops intercepting: `history.back()` is asynchronous, and would
// race with the next press of Fly. An unwanted gesture is forwarded with `history.back()` instead, so the
// player can always leave.

const SENTINEL_STATE = "skyfold.spare";

export class BackGesture {
  private isIntercepting = false;

  constructor(onBack: () => void) {
    let address = location.href;
    window.addEventListener("popstate", ({ state }) => {
      // `popstate` also fires on going forward and when the URL's fragment changes. Neither is a back
      // gesture.
      const isBack = state !== SENTINEL_STATE && location.href === address;
      address = location.href;
      if (!isBack) return;
      if (this.isIntercepting) onBack();
      else history.back();
    });
  }

  /** Sets whether the next back gesture calls `onBack` (true) or leaves the page (false). */
  setIntercepting(isIntercepting: boolean): void {
    this.isIntercepting = isIntercepting;
    // Push the sentinel only after a user gesture: going back skips the entries of a page that pushed
    // earlier.
    if (
      !isIntercepting ||
      history.state === SENTINEL_STATE ||
      navigator.userActivation?.hasBeenActive === false
    )
      return;
    try {
      history.pushState(SENTINEL_STATE, "");
    } catch {
      // Safari and Firefox rate-limit `pushState` by throwing. The back gesture then simply leaves the page.
    }
  }
}
