// Page lifecycle events: the page is hidden or closed, the window loses the focus, or another tab changes
// storage.

export function onLeave(callback: () => void): void {
  document.addEventListener("visibilitychange", () => {
    if (document.hidden) callback();
  });
  window.addEventListener("pagehide", callback);
}

/** Calls back when the window loses the focus, as to a notification shade, a dialog or another window. */
export function onFocusLost(callback: () => void): void {
  window.addEventListener("blur", () => {
    if (!document.hasFocus()) callback();
  });
}

/**
 * Returns a function that says whether the player's input is meant for this page. `document.hasFocus()` alone
 * is not enough: it is false in an iframe until the first click, and stays false in some web views.
 */
export function trackFocus(): () => boolean {
  let isAssumed = window.top !== window;
  window.addEventListener("pointerup", () => {
    isAssumed = !document.hasFocus();
  });
  window.addEventListener("blur", () => {
    isAssumed = false;
  });
  return () => {
    const hasFocus = document.hasFocus();
    if (hasFocus) isAssumed = false;
    return !document.hidden && (hasFocus || isAssumed);
  };
}

/** Calls back whenever another tab may have written to storage. A hidden page is told once it is shown. */
export function onStorageChange(callback: () => void): void {
  const ifShown = (): void => {
    if (!document.hidden) callback();
  };
  window.addEventListener("storage", ifShown);
  document.addEventListener("visibilitychange", ifShown);
  // A page restored from the back/forward cache missed any `storage` events, so assume there was a change.
  window.addEventListener("pageshow", ({ persisted }) => persisted && callback());
}
