import { beforeEach, expect, test } from "vitest";
import { Keyboard } from "../../../src/input/keyboard.ts";
import { pressedGameKey } from "../../../src/input/keys.ts";
import { FakeElement, fire, IDLE, stickOf, stubPage } from "./fake-page.ts";

let keyboard: Keyboard;
beforeEach(() => {
  stubPage();
  keyboard = new Keyboard();
});

const down = (fields) => fire(window, "keydown", fields);
const up = (fields) => fire(window, "keyup", fields);

test.each([
  ["an empty code", { code: "", key: "ArrowLeft" }],
  ["an unidentified code", { code: "Unidentified", key: "a" }],
  ["Caps Lock and no code", { code: "", key: "A" }],
  ["an old name", { key: "Left" }],
  ["only a keyCode, from a TV remote", { code: "", key: "Unidentified", keyCode: 37 }],
  ["a Cyrillic letter and no code", { code: "", key: "ф", keyCode: 65 }],
  ["AZERTY", { code: "KeyA", key: "q", keyCode: 81 }],
  ["the numpad", { code: "Numpad4", key: "ArrowLeft" }],
  ["the numpad with Num Lock", { code: "Numpad4", key: "4" }],
  ["a key remapped to an arrow", { code: "KeyH", key: "ArrowLeft" }],
  ["an input method left on", { code: "KeyA", key: "Process", keyCode: 229 }],
])("a key steers until it is released, with %s", (_, event) => {
  down(event);
  expect([stickOf(keyboard).x, stickOf(keyboard).x]).toEqual([-1, -1]);
  up(event);
  expect(stickOf(keyboard)).toEqual(IDLE);
});

test("a key is released even if Shift has changed its name", () => {
  down({ code: "", key: "d" });
  expect(stickOf(keyboard).x).toBe(1);
  up({ code: "", key: "D" });
  expect(stickOf(keyboard)).toEqual(IDLE);
});

test("of two keys that steer the same way, the one still held keeps steering", () => {
  down({ code: "KeyA", key: "a" });
  down({ code: "ArrowLeft", key: "ArrowLeft" });
  stickOf(keyboard);
  up({ code: "KeyA", key: "a" });
  expect(stickOf(keyboard).x).toBe(-1);
});

test("Space with no code rolls, and so does a remote's OK", () => {
  for (const event of [{ code: "", key: " " }, { code: "", key: "Enter" }, { keyCode: 13 }]) {
    down(event);
    expect(stickOf(keyboard).roll).toBe(true);
  }
});

test("Enter presses a focused button once, however long it is held", () => {
  const enter = { code: "Enter", key: "Enter", target: new FakeElement("button") };
  expect([down(enter), down({ ...enter, repeat: true })].map((event) => event.defaultPrevented)).toEqual([
    false,
    true,
  ]);
  expect(stickOf(keyboard)).toEqual(IDLE);
});

const field = new FakeElement(":read-write");

test.each([
  ["Ctrl", { ctrlKey: true }],
  ["Command", { metaKey: true }],
  ["Alt", { altKey: true }],
  ["an IME composition", { isComposing: true }],
  ["a text field", { target: field }],
  ["a text field in a shadow tree", { target: new FakeElement("div"), composedPath: () => [field] }],
])("no key is taken from %s", (_, context) => {
  for (const code of ["ArrowLeft", "KeyS", "Space", "Escape", "Backquote"]) {
    const event = fire(window, "keydown", { code, key: code, ...context });
    expect([event.defaultPrevented, pressedGameKey(event)]).toEqual([false, undefined]);
  }
  expect(stickOf(keyboard)).toEqual(IDLE);
});

test("Escape still works in a field that is only for pasting", () => {
  const target = Object.assign(new FakeElement(), {
    matches: (selector) => /read-write|none/.test(selector),
  });
  expect(pressedGameKey(down({ key: "Escape", target }))).toBe("escape");
});

test.each([
  [{ code: "CapsLock", key: "Escape" }, "escape"],
  [{ code: "", key: "Unidentified", keyCode: 27 }, "escape"],
  [{ code: "", key: "GoBack" }, "systemBack"],
  [{ code: "", key: "", keyCode: 10009 }, "systemBack"],
  [{ code: "Backquote", key: "Dead" }, "overlay"],
  [{ code: "Backquote", key: "Zenkaku" }, undefined],
  [{ code: "Escape", key: "Process", keyCode: 229 }, undefined],
  [{ code: "KeyQ", key: "a", keyCode: 65 }, undefined],
  // Autofill sends a `keydown` with no fields at all.
  [{}, undefined],
])("%j is %s", (fields, key) => {
  expect(pressedGameKey(down(fields))).toBe(key);
});
