// The back gesture, against a model of Chromium's session history. Its rule is from Chromium's
// docs/history_manipulation_intervention.md: an entry pushed with no gesture since the last traversal makes
// the back button skip all of the page's entries, until the next gesture.

import { expect, test } from "vitest";
import { BackGesture } from "../../../../src/platform/pwa/back-gesture.ts";
import { fire, stubPage } from "../../input/fake-page.ts";

function openPage(states = [null]) {
  const page = { depth: 0, hasLeft: false, index: states.length - 1 };
  let [hasFreshGesture, isSkippable] = [false, false];
  const go = (steps) => {
    page.index += steps;
    hasFreshGesture = false;
    if (page.index < 0) page.hasLeft = true;
    else fire(window, "popstate", { state: states[page.index] });
  };
  const history = {
    get state() {
      return states[page.index];
    },
    pushState(state) {
      isSkippable ||= !hasFreshGesture;
      states.splice(++page.index, Infinity, state);
    },
    back: () => go(-1),
  };
  stubPage({ history, location: { href: "game" }, navigator: {} });
  const show = (depth) => {
    page.depth = depth;
    gesture.setDepth(depth);
  };
  const gesture = new BackGesture(() => show(page.depth - 1));
  return {
    page,
    states,
    go,
    tapTo(...depths) {
      [hasFreshGesture, isSkippable] = [true, false];
      for (const depth of depths) show(depth);
    },
    /** Presses the browser's back button, and returns the depth that it leads to. */
    back() {
      go(isSkippable ? -states.length : -1);
      return page.hasLeft ? "left" : page.depth;
    },
  };
}

test("back closes nested screens one by one, with no tap in between, and then leaves", () => {
  const { tapTo, back } = openPage();
  tapTo(1, 2, 3);
  expect([back(), back(), back(), back()]).toEqual([2, 1, 0, "left"]);
});

test("screens that buttons have closed add no entries, and cost no extra gestures", () => {
  const { tapTo, back, states } = openPage();
  tapTo(1, 2, 1, 2, 1, 0, 1);
  expect(states).toHaveLength(3);
  expect([back(), back()]).toEqual([0, "left"]);
});

test("two gestures that arrive as one close two screens", () => {
  const { tapTo, go, page } = openPage();
  tapTo(1, 2);
  go(-2);
  expect(page).toMatchObject({ depth: 0, hasLeft: false });
});

test("going forward closes nothing", () => {
  const { tapTo, back, go, page } = openPage();
  tapTo(1, 2);
  back();
  go(1);
  expect([page.depth, back(), back()]).toEqual([1, 0, "left"]);
});

test("after a reload on a sentinel, one gesture leaves from the title", () => {
  expect(openPage([null, 1, 2]).back()).toBe("left");
  expect(openPage([null, "skyfold.spare"]).back()).toBe("left");
});

test("returning from the back/forward cache at an earlier entry does not leave again", () => {
  const { tapTo, go, page } = openPage();
  tapTo(1, 0);
  fire(window, "pagehide");
  go(-1);
  expect(page.hasLeft).toBe(false);
});
