// Helpers that act as a player in the browser tests: pressing buttons, touching the screen, and flying until
// a crash.

import { expect, snapshot } from "./fixtures.ts";

export const SAVE_KEY = "skyfold.save";

export const button = (page, name) => page.getByRole("button", { name, exact: true });

export const screenOf = async (page) => (await snapshot(page)).screen;

export const storedSave = (page) => page.evaluate((key) => JSON.parse(localStorage.getItem(key)), SAVE_KEY);

/** Puts a save in storage before the game starts, unless the game has already written one. */
export function seedSave(page, save) {
  const text = typeof save === "string" ? save : JSON.stringify({ version: 1, best: 0, ...save });
  return page.addInitScript(
    ([key, value]) => localStorage.getItem(key) ?? localStorage.setItem(key, value),
    [SAVE_KEY, text],
  );
}

/**
 * Advances by `frames` frames of `ms` each. After each it waits for the city to finish loading, so that
 * streaming never holds up the flight.
 */
export function step(page, frames, ms = 1000 / 60) {
  return page.evaluate(
    async ([count, each]) => {
      for (let frame = 0; frame < count; frame++) {
        await window.stepFrames(1, each);
        while (window.skyfold.snapshot().view.pendingCells > 0) {
          await new Promise((resolve) => setTimeout(resolve, 10));
          await window.stepFrames(1, 0);
        }
      }
    },
    [frames, ms],
  );
}

export async function centreOf(control) {
  const { x, y, width, height } = await control.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

/** Clicks a control, and then draws one frame without advancing the clock. */
export async function press(page, name, role = "button") {
  const { x, y } = await centreOf(page.getByRole(role, { name, exact: true }));
  await page.mouse.click(x, y);
  await step(page, 1, 0);
}

/** Advances in 100 ms frames until the named screen is shown. Fails after two minutes of game time. */
export async function flyUntil(page, screen) {
  for (let tries = 0; tries < 240 && (await screenOf(page)) !== screen; tries++) {
    await step(page, 5, 100);
  }
  expect(await screenOf(page)).toBe(screen);
}

/**
 * Returns functions that send trusted touch events through the Chrome DevTools Protocol. Each finger is `{
 * id, x, y }`.
 */
export async function fingers(page) {
  const session = await page.context().newCDPSession(page);
  // The protocol call returns before the page receives the touch, so also wait for the matching pointer
  // event.
  const send =
    (type, pointerEvent) =>
    async (...touchPoints) => {
      await page.evaluate((name) => {
        window.touched = new Promise((resolve) => addEventListener(name, () => resolve(), { once: true }));
      }, pointerEvent);
      await session.send("Input.dispatchTouchEvent", { type, touchPoints });
      await page.evaluate(() => window.touched);
    };
  const [down, up] = [send("touchStart", "pointerdown"), send("touchEnd", "pointerup")];
  return {
    down,
    move: send("touchMove", "pointermove"),
    /** Lifts the fingers named, or all of them. */
    up,
    cancel: send("touchCancel", "pointercancel"),
    async tap(name) {
      await down({ id: 0, ...(await centreOf(button(page, name))) });
      await up();
      await step(page, 1, 0);
    },
  };
}

export function setHidden(page, hidden) {
  return page.evaluate((value) => {
    Object.defineProperty(document, "hidden", { value, configurable: true });
    document.dispatchEvent(new Event("visibilitychange"));
  }, hidden);
}

/** Steers into the buildings on the left until the results screen appears. */
export async function crash(page) {
  const keys = ["ArrowLeft", "ArrowDown"];
  for (const key of keys) await page.keyboard.down(key);
  await flyUntil(page, "results");
  for (const key of keys) await page.keyboard.up(key);
}

/**
 * Navigates to a blank page on the same origin. The page has an inline icon, so that the browser does not
 * request a missing favicon.ico.
 */
export async function goElsewhere(page, site) {
  const url = `${site.url}elsewhere`;
  await page.route(url, (route) =>
    route.fulfill({ contentType: "text/html", body: '<link rel="icon" href="data:,">' }),
  );
  await page.goto(url);
}

const PAD_BUTTONS = { confirm: 0, back: 1, start: 9, up: 12, down: 13, right: 15 };

/** Gives pages opened from now on a standard gamepad. Returns a function that presses and releases a button. */
export async function plugInPad(page) {
  await page.addInitScript(() => {
    const buttons = Array.from({ length: 17 }, () => ({ pressed: false, value: 0 }));
    window.pad = { id: "pad", index: 0, connected: true, mapping: "standard", axes: [0, 0, 0, 0], buttons };
    navigator.getGamepads = () => [window.pad];
  });
  return async (name) => {
    for (const pressed of [true, false]) {
      await page.evaluate(
        ([index, state]) => Object.assign(pad.buttons[index], state),
        [PAD_BUTTONS[name], { pressed, value: +pressed }],
      );
      await step(page, 1, 0);
    }
  };
}
