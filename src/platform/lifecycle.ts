// Tells the game when the player has left it: another tab, another app, or another window.

export function onLeave(callback: () => void): void {
  document.addEventListener("visibilitychange", () => {
    if (document.hidden) callback();
  });
  window.addEventListener("pagehide", callback);
}
