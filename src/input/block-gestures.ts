// Stops browser gestures from interrupting play. `page.css` already disables scrolling and zooming by touch;
// this blocks the gestures that CSS cannot.

import { isInEditableField } from "./keys.ts";

const MIDDLE_BUTTON = 1;

/** A page that was zoomed before the game started must still be able to zoom out again. */
function isZoomedIn(): boolean {
  return (window.visualViewport?.scale ?? 1) > 1.01;
}

export function blockGestures(stage: HTMLElement, canvas: HTMLElement): void {
  const block = (target: EventTarget, type: string, when = (_event: MouseEvent): boolean => true): void => {
    const listener = (event: Event): void => {
      if (event.cancelable && when(event as MouseEvent)) event.preventDefault();
    };
    target.addEventListener(type, listener, { passive: false });
  };
  // The context menu (long press or right click), except on a text field, where it is needed to copy.
  block(stage, "contextmenu", ({ target }) => !(target instanceof HTMLInputElement));
  // The middle button starts autoscroll.
  block(stage, "mousedown", ({ button }) => button === MIDDLE_BUTTON);
  // iOS shows its text magnifier on a tap followed by a hold, which is also how a player rolls and then
  // steers.
  block(canvas, "touchstart");
  // The wheel would scroll a page that embeds the game, and a sideways swipe on a trackpad would go back.
  block(stage, "wheel", (event) => !isInEditableField(event) && !isZoomedIn());
  // A trackpad pinch arrives as the wheel with Ctrl down or, in Safari, as gesture events.
  block(window, "wheel", ({ ctrlKey, metaKey }) => (ctrlKey || metaKey) && !isZoomedIn());
  for (const type of ["gesturestart", "gesturechange"]) block(window, type, () => !isZoomedIn());
  // The browser would open a dropped file or link in place of the game.
  for (const type of ["dragover", "drop"])
    block(window, type, (event) => !isInEditableField(event) || hasFiles(event as DragEvent));
}

function hasFiles({ dataTransfer }: DragEvent): boolean {
  return dataTransfer?.types.includes("Files") ?? false;
}
