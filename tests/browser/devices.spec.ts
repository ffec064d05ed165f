// Sound, vibration, tilt and gamepads in the running game.

import { CHEAP, expect, settle, snapshot, step, test } from "./fixtures.ts";
import { button, fingers, press, screenOf, seedSave, setHidden, storedSave } from "./playing.ts";

test.use({ skipsDraws: true, hasTouch: true, isMobile: true });

const QUERY = `seed=senses&${CHEAP}`;
const planeOf = async (page) => (await snapshot(page)).plane;

/** Waits 200 ms for the plane to respond to input, and returns how far it moves in the next 200 ms. */
async function displacement(page) {
  await step(page, 2, 100);
  const before = await planeOf(page);
  await step(page, 2, 100);
  const after = await planeOf(page);
  return { x: after.x - before.x, y: after.y - before.y };
}

test("sound and vibration follow the flight, stop on a pause, and resume after an interruption", async ({
  page,
  open,
}) => {
  await page.addInitScript(() => {
    window.recorded = { contexts: [], resumes: 0, voices: 0, pulses: [], isRefused: true };
    navigator.vibrate = (pattern) => recorded.pulses.push(pattern) > 0;
    const start = AudioScheduledSourceNode.prototype.start;
    OscillatorNode.prototype.start = function (at) {
      recorded.voices++;
      start.call(this, at);
    };
    window.AudioContext = class extends AudioContext {
      constructor() {
        super();
        recorded.contexts.push(this);
        this.suspend();
      }
      get state() {
        return recorded.isRefused ? "interrupted" : super.state;
      }
      resume() {
        recorded.resumes++;
        return recorded.isRefused ? new Promise(() => {}) : super.resume();
      }
    };
  });
  const state = () => page.evaluate(() => recorded.contexts.map((context) => context.state).join());
  const voices = () => page.evaluate(() => recorded.voices);
  // At this height a star is just ahead.
  await open(`${QUERY}&startY=15`);
  // The context is made ahead, but nothing tries to start it before a gesture.
  expect(await page.evaluate(() => [recorded.contexts.length, recorded.resumes])).toEqual([1, 0]);

  const touch = await fingers(page);
  await touch.tap("Fly");
  await step(page, 2, 100);
  expect((await snapshot(page)).tick).toBe(12);
  expect(await voices()).toBe(0);

  await page.evaluate(() => Object.assign(recorded, { isRefused: false }));
  await page.touchscreen.tap(180, 420);
  await expect.poll(state).toBe("running");
  await step(page, 1, 100);
  expect(await voices()).toBeGreaterThan(0);
  // The plane catches a star, and the tap rolls it.
  expect(await page.evaluate(() => recorded.pulses)).toEqual([[8], [12]]);

  await setHidden(page, true);
  await expect.poll(state).toBe("suspended");
  await setHidden(page, false);
  await step(page, 1, 100);
  await touch.tap("Settings");
  for (const name of ["Music", "Vibration"]) await press(page, name, "switch");
  await touch.tap("Done");
  expect(await state()).toBe("suspended");

  await touch.tap("Resume");
  await expect.poll(state).toBe("running");
  await step(page, 26, 100);
  await page.keyboard.press("Space");
  await step(page, 1, 100);
  expect((await planeOf(page)).rolling).toBe(true);
  expect(await page.evaluate(() => recorded.pulses.length)).toBe(2);
});

test("the game pauses during the permission prompt for tilt", async ({ page, open }) => {
  await seedSave(page, { settings: { tilt: true } });
  await page.addInitScript(() => {
    DeviceOrientationEvent.requestPermission = () => new Promise(() => {});
  });
  await open(QUERY);
  await press(page, "Fly");
  await step(page, 5, 100);
  expect(await screenOf(page)).toBe("paused");
});

test("tilt asks on a tap, says why it is off, steers, and recentres", async ({ page, open }) => {
  await page.addInitScript(() => {
    // Block real orientation events: the browser may send one at any moment to report that this machine has
    // no sensor.
    window.addEventListener(
      "deviceorientation",
      (event) => event.isTrusted && event.stopImmediatePropagation(),
    );
    window.answers = ["denied", "granted", "granted"];
    DeviceOrientationEvent.requestPermission = async () => {
      if (!navigator.userActivation.isActive) throw new Error("This needs a tap.");
      return answers.shift();
    };
  });
  const setOrientation = (beta, gamma) =>
    page.evaluate((angles) => window.dispatchEvent(new DeviceOrientationEvent("deviceorientation", angles)), {
      beta,
      gamma,
    });
  const tilt = page.getByRole("switch", { name: "Tilt steering" });
  await open(QUERY);
  await press(page, "Settings");
  expect(await page.evaluate(() => answers.length)).toBe(3);
  await press(page, "Tilt steering", "switch");
  await expect(page.getByRole("status")).toContainText("not allowed to use the motion sensor");
  await expect(tilt).not.toBeChecked();

  await press(page, "Tilt steering", "switch");
  await setOrientation(null, null);
  await step(page, 31, 100);
  await expect(page.getByRole("status")).toContainText("reports no motion sensor");
  expect((await storedSave(page)).settings.tilt).toBe(false);

  await press(page, "Tilt steering", "switch");
  await setOrientation(50, 0);
  await press(page, "Recentre tilt");
  await press(page, "Done");
  await setOrientation(50, -20);
  await press(page, "Fly");
  expect((await displacement(page)).x).toBeLessThan(-1);
  await setOrientation(65, 0);
  expect((await displacement(page)).y).toBeGreaterThan(1);
  await setOrientation(null, null);
  expect(Math.abs((await displacement(page)).y)).toBeLessThan(0.3);
});

test("a gamepad works the menus and flies, and losing it pauses", async ({ page, open }) => {
  await page.addInitScript(() => {
    window.pad = { index: 2, mapping: "standard", axes: [0.12, -0.12], buttons: [] };
    navigator.getGamepads = () => [null, { index: 1, axes: [], buttons: [] }, pad, null];
  });
  const push = async (index) => {
    for (const pressed of [true, false]) {
      await page.evaluate(([at, state]) => Object.assign(pad.buttons, { [at]: state }), [index, { pressed }]);
      await step(page, 1, 40);
    }
  };
  const [A, B, START, UP, DOWN, RIGHT] = [0, 1, 9, 12, 13, 15];
  await open(QUERY);
  for (const way of [DOWN, RIGHT, RIGHT, RIGHT]) await push(way);
  await expect(button(page, "Settings")).toBeFocused();
  await expect(button(page, "Settings")).toHaveCSS("outline-style", "solid");
  await push(A);
  await push(UP);
  await push(A);
  expect((await storedSave(page)).settings.resolution).toBeGreaterThan(0);
  await push(B);
  await push(A);
  await settle(page);
  expect(await snapshot(page)).toMatchObject({ screen: "flying", plane: { rolling: false } });

  expect(await displacement(page)).toEqual({ x: 0, y: 0 });
  await page.evaluate(() => Object.assign(pad, { axes: [1, 0] }));
  expect((await displacement(page)).x).toBeGreaterThan(2);
  await push(A);
  expect((await planeOf(page)).rolling).toBe(true);
  await push(START);
  expect(await screenOf(page)).toBe("paused");
  await push(START);
  expect(await screenOf(page)).toBe("countdown");
  await page.evaluate(() => Object.assign(window, { pad: null }));
  await step(page, 1);
  expect(await screenOf(page)).toBe("paused");
});

test("with gamepads forbidden, no Web Audio and no sensor, keys still fly", async ({ page, open, site }) => {
  await page.route(`${site.url}?*`, async (route) => {
    const response = await route.fetch();
    await route.fulfill({ response, headers: { ...response.headers(), "permissions-policy": "gamepad=()" } });
  });
  await page.addInitScript(() => {
    delete window.AudioContext;
    delete window.DeviceOrientationEvent;
  });
  await seedSave(page, { settings: { tilt: true } });
  await open(QUERY);
  await expect(page.evaluate(() => navigator.getGamepads())).rejects.toThrow("policy");
  await expect(page.getByRole("status")).toContainText("Tilt is off");
  await press(page, "Fly");
  await page.keyboard.down("ArrowLeft");
  expect((await displacement(page)).x).toBeLessThan(-2);
});
