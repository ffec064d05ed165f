import { expect, test } from "vitest";
import { trackFocus } from "../../../src/platform/lifecycle.ts";
import { fire, stubPage } from "../input/fake-page.ts";

function openPage(isFramed) {
  const document = { hidden: false, isFocused: false, hasFocus: () => document.isFocused };
  const window = stubPage({ document });
  window.top = isFramed ? {} : window;
  return { document, hasFocus: trackFocus() };
}

test("a page has the focus only while it is focused and shown", () => {
  const { document, hasFocus } = openPage(false);
  expect(hasFocus()).toBe(false);
  document.isFocused = true;
  expect(hasFocus()).toBe(true);
  document.hidden = true;
  expect(hasFocus()).toBe(false);
});

test("an iframe that has never been focused, or a web view that was tapped, has it until a blur", () => {
  for (const isFramed of [true, false]) {
    const { hasFocus } = openPage(isFramed);
    if (!isFramed) fire(window, "pointerup");
    expect(hasFocus()).toBe(true);
    fire(window, "blur");
    expect(hasFocus()).toBe(false);
  }
});
