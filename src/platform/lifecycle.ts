// Tells the game when the player has left it: for another tab, another app or another page.

export function onLeave(callback: () => void): void {
  document.addEventListener("visibilitychange", () => {
    if (document.hidden) callback();
  });
  window.addEventListener("pagehide", callback);
}
