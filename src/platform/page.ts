// Access to the elements of `index.html`, including the loading card that also shows fatal errors.

import { messageOf } from "./error-message.ts";
import { refetchGameFiles } from "./http-cache.ts";

export function element<T extends HTMLElement>(id: string, type: new () => T): T {
  const found = document.getElementById(id);
  if (!(found instanceof type)) throw new Error(`The page has no #${id}.`);
  return found;
}

/** Rejects if the page's style sheet is missing, because the canvas then has no size. */
export async function preparePage(): Promise<void> {
  const isStyled = (): boolean => getComputedStyle(element("stage", HTMLElement)).position !== "static";
  // Safari runs module scripts without waiting for style sheets. The page's `load` comes after them.
  while (!isStyled() && document.readyState !== "complete")
    await new Promise((resolve) => setTimeout(resolve, 20));
  if (!isStyled()) throw new Error("The game's style sheet did not load.");
  // Only Apple's browsers have `navigator.standalone`. It is true in an installed app.
  if ("standalone" in navigator && navigator.standalone) document.documentElement.classList.add("ios-app");
}

export function hideLoadingCard(): void {
  element("loading-card", HTMLElement).hidden = true;
  element("stage", HTMLElement).inert = false;
}

/** Shows a fatal error on the loading card, with a button that reloads the page. */
export function showFailure(cause: unknown): void {
  const message = element("loading-card-message", HTMLElement);
  element("loading-card", HTMLElement).hidden = false;
  element("stage", HTMLElement).inert = true;
  // Not `message.role`: the boot guard calls this before any polyfill has run.
  message.setAttribute("role", "alert");
  message.textContent = messageOf(cause);
  offerRetry();
}

/** Shows the loading card's Try again button, which reloads the page with fresh copies of its files. */
export function offerRetry(): void {
  const retry = element("retry", HTMLButtonElement);
  retry.hidden = false;
  retry.onclick = () => {
    retry.disabled = true;
    void refetchGameFiles().then(() => {
      retry.disabled = false;
      // The game may have recovered in the meantime, and be in flight.
      if (!element("loading-card", HTMLElement).hidden) location.reload();
    });
  };
}
