// Catches the system's back gesture, by standing on one spare history entry for it to take away.
//
// The entry is never removed ahead of time: `history.back()` takes effect later, and would race with the
// next press of Fly. A gesture that finds nothing to do is passed on instead, so it is never trapped.

const SENTINEL_STATE = "skyfold.spare";

export class BackGesture {
  private isIntercepting = false;

  constructor(onBack: () => void) {
    let address = location.href;
    window.addEventListener("popstate", ({ state }) => {
      // The same event comes for going forward, and for a change of the address's fragment.
      const isBack = state !== SENTINEL_STATE && location.href === address;
      address = location.href;
      if (!isBack) return;
      if (this.isIntercepting) onBack();
      else history.back();
    });
  }

  /** Whether the next gesture is the game's to answer. */
  setIntercepting(isIntercepting: boolean): void {
    this.isIntercepting = isIntercepting;
    // Browsers skip the entries of a page that adds one before the player has touched it.
    if (
      !isIntercepting ||
      history.state === SENTINEL_STATE ||
      navigator.userActivation?.hasBeenActive === false
    )
      return;
    try {
      history.pushState(SENTINEL_STATE, "");
    } catch {
      // Safari and Firefox throw when there have been too many of late. The gesture then just leaves.
    }
  }
}
