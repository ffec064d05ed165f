// Just enough of a page for the input classes to run in Node: a window and elements that take events.

import { vi } from "vitest";

export class FakeElement extends EventTarget {
  constructor(readonly selector = "canvas") {
    super();
  }

  matches(selectors) {
    return selectors.split(", ").includes(this.selector);
  }
}

/** Installs a new window, with any further globals both on it and in the global scope. */
export function stubPage(globals = {}) {
  const window = Object.assign(new EventTarget(), globals);
  const classes = { Element: FakeElement, HTMLButtonElement: class {}, HTMLInputElement: class {} };
  for (const [name, value] of Object.entries({ window, ...classes, ...globals })) vi.stubGlobal(name, value);
  return window;
}

/** Dispatches an event with these fields. A `target` among them stands for an element that it bubbled from. */
export function fire(listener, type, fields = {}) {
  const event = new Event(type, { cancelable: true });
  const all = { composedPath: () => [fields.target ?? listener], ...fields };
  for (const [name, value] of Object.entries(all)) Object.defineProperty(event, name, { value });
  listener.dispatchEvent(event);
  return event;
}

/** One tick of a device's input. */
export function stickOf(device) {
  const stick = { x: 0, y: 0, roll: false };
  device.addTo(stick);
  return stick;
}

export const IDLE = { x: 0, y: 0, roll: false };
