// Tells the game when the player has left it, for another tab, app or page, and what it has missed.

export function onLeave(callback: () => void): void {
  document.addEventListener("visibilitychange", () => {
    if (document.hidden) callback();
  });
  window.addEventListener("pagehide", callback);
}

/** The page is still in sight, but a notification shade, a dialog or another window has the player. */
export function onFocusLost(callback: () => void): void {
  window.addEventListener("blur", () => {
    if (!document.hasFocus()) callback();
  });
}

/** Calls back whenever another tab may have written to storage, and this one is in sight. */
export function onStorageChange(callback: () => void): void {
  const ifShown = (): void => {
    if (!document.hidden) callback();
  };
  window.addEventListener("storage", ifShown);
  document.addEventListener("visibilitychange", ifShown);
  // A page in the back/forward cache is sent no storage events.
  window.addEventListener("pageshow", ({ persisted }) => persisted && callback());
}
