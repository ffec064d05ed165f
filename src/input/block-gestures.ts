// Keeps the browser's own gestures off the game. The page's style stops scrolling and zooming; these
// are the two that no style can.

export function blockGestures(stage: HTMLElement, canvas: HTMLElement): void {
  // A long press or a right click. The menu is left to a field, whose text is there to be copied.
  stage.addEventListener("contextmenu", (event) => {
    if (!(event.target instanceof HTMLInputElement)) event.preventDefault();
  });
  // A roll and then a turn is a tap and then a hold, on which iOS brings up its magnifier.
  canvas.addEventListener("touchstart", (event) => event.cancelable && event.preventDefault(), {
    passive: false,
  });
}
