import { expect, test } from "vitest";
import { blockGestures } from "../../../src/input/block-gestures.ts";
import { FakeElement, fire, stubPage } from "./fake-page.ts";

const field = new FakeElement(":read-write");

test.each([
  ["a trackpad pinch", true, "window", "wheel", { ctrlKey: true }],
  ["Command and the wheel", true, "window", "wheel", { metaKey: true }],
  ["the start of Safari's pinch", true, "window", "gesturestart", {}],
  ["the rest of Safari's pinch", true, "window", "gesturechange", {}],
  ["the wheel over the game", true, "stage", "wheel", {}],
  ["the wheel over a text field", false, "stage", "wheel", { target: field }],
  ["the wheel over the overlay", false, "window", "wheel", {}],
  ["the middle button", true, "stage", "mousedown", { button: 1 }],
  ["the left button", false, "stage", "mousedown", { button: 0 }],
  ["a drag over the page", true, "window", "dragover", {}],
  ["a drop on the page", true, "window", "drop", {}],
  [
    "a file dropped in a field",
    true,
    "window",
    "drop",
    { target: field, dataTransfer: { types: ["Files"] } },
  ],
  ["text dropped in a field", false, "window", "drop", { target: field, dataTransfer: { types: [] } }],
])("%s is blocked: %s", (_, isBlocked, where, type, fields) => {
  const targets = { window: stubPage(), stage: new FakeElement() };
  blockGestures(targets.stage, new FakeElement());
  expect(fire(targets[where], type, fields).defaultPrevented).toBe(isBlocked);
});

test("a page that is already zoomed in can be pinched out again", () => {
  stubPage({ visualViewport: { scale: 2 } });
  blockGestures(new FakeElement(), new FakeElement());
  for (const type of ["wheel", "gesturestart"])
    expect(fire(window, type, { ctrlKey: true }).defaultPrevented).toBe(false);
});
