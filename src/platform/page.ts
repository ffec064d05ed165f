// Access to the elements of `index.html`, including the loading card that also shows fatal errors.

import { messageOf } from "./error-message.ts";

export function element<T extends HTMLElement>(id: string, type: new () => T): T {
  const found = document.getElementById(id);
  if (!(found instanceof type)) throw new Error(`The page has no #${id}.`);
  return found;
}

export function hideLoadingCard(): void {
  element("loading-card", HTMLElement).hidden = true;
  element("stage", HTMLElement).inert = false;
}

/** Shows a fatal error on the loading card, with a button that reloads the page. */
export function showFailure(cause: unknown): void {
  const retry = element("retry", HTMLButtonElement);
  const message = element("loading-card-message", HTMLElement);
  element("loading-card", HTMLElement).hidden = false;
  element("stage", HTMLElement).inert = true;
  message.role = "alert";
  message.textContent = messageOf(cause);
  retry.hidden = false;
  retry.onclick = () => location.reload();
}
