// Stops browser gestures from interrupting play. `page.css` already disables scrolling and zooming; this
// blocks the two that CSS cannot: the context menu and the iOS text magnifier.

export function blockGestures(stage: HTMLElement, canvas: HTMLElement): void {
  // Block the context menu (long press or right click), except on a text field, where it is needed to copy.
  stage.addEventListener("contextmenu", (event) => {
    if (!(event.target instanceof HTMLInputElement)) event.preventDefault();
  });
  // iOS shows its text magnifier on a tap followed by a hold, which is also how a player rolls and then
  // steers.
  canvas.addEventListener("touchstart", (event) => event.cancelable && event.preventDefault(), {
    passive: false,
  });
}
