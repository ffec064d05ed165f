// Input that is not meant for the game, and devices that report themselves unusually, in the running game.
// The unit tests of src/input, src/audio and src/platform hold the other cases of each kind.

import { CHEAP, expect, snapshot, test } from "./fixtures.ts";
import { button, press, screenOf, seedSave, step } from "./playing.ts";

const QUERY = `seed=devices&mode=zen&${CHEAP}`;

test.use({ skipsDraws: true, viewport: { width: 266, height: 455 } });

test("an unmapped pad and a remote work, and a pinch, a shortcut and an unfocused pad do nothing", async ({
  page,
  open,
}) => {
  await page.addInitScript(() => {
    window.pad = { index: 0, mapping: "", axes: [0, 0, -1, 0, 0, -1, 0, 0], buttons: Array(11).fill(0) };
    navigator.getGamepads = () => [pad];
  });
  const push = async (index) => {
    for (const pressed of [true, false]) {
      await page.evaluate(([at, state]) => Object.assign(pad.buttons, { [at]: state }), [index, { pressed }]);
      await step(page, 1, 0);
    }
    return screenOf(page);
  };
  const remote = async (key) => {
    await page.evaluate((name) => dispatchEvent(new KeyboardEvent("keydown", { key: name })), key);
    await step(page, 1, 0);
  };
  const [A, START] = [0, 7];
  await open(QUERY);
  expect(await push(A)).toBe("flying");
  await page.evaluate("pad.axes[6] = 1");
  await step(page, 3, 100);
  expect((await snapshot(page)).plane.x).toBeGreaterThan(1);
  await page.evaluate("pad.axes[6] = 0");

  await page.evaluate(() =>
    addEventListener("wheel", (event) => Object.assign(window, { isBlocked: event.defaultPrevented })),
  );
  await page.mouse.move(130, 300);
  await page.keyboard.down("Control");
  await page.mouse.wheel(0, -100);
  await page.keyboard.press("Escape");
  await page.keyboard.up("Control");
  await expect.poll(() => page.evaluate("window.isBlocked")).toBe(true);
  expect([await screenOf(page), await push(START)]).toEqual(["flying", "paused"]);

  await page.evaluate("document.hasFocus = () => false; dispatchEvent(new Event('blur'))");
  expect([await push(A), await push(START)]).toEqual(["paused", "paused"]);
  await page.evaluate("delete document.hasFocus");
  await step(page, 1, 0);
  expect(await push(A)).toBe("countdown");

  await remote("GoBack");
  await expect(button(page, "Resume")).toBeFocused();
  await remote("ArrowDown");
  await expect(button(page, "Resume")).not.toBeFocused();
});

test("Settings notes an iPhone's limits, and Back goes from Import to Settings to the title", async ({
  page,
  open,
}) => {
  await page.addInitScript(() => {
    Object.defineProperty(navigator, "userAgent", { value: "iPhone" });
    delete Navigator.prototype.wakeLock;
  });
  await seedSave(page, { settings: { tilt: true } });
  await open(QUERY);
  await press(page, "Settings");
  await expect(page.getByText(/silent switch.*screen may lock/)).toBeInViewport({ ratio: 1 });
  const chooser = page.waitForEvent("filechooser");
  await press(page, "Import save");
  const buffer = Buffer.from(JSON.stringify({ version: 1, best: 4321 }));
  await (await chooser).setFiles({ name: "save.json", mimeType: "application/json", buffer });
  await expect.poll(() => screenOf(page)).toBe("import");
  // The mouse's back button skips history entries as the browser's own does, which `history.back()` never
  // does. Pressing it, or `page.evaluate`, would count as a fresh gesture, so it is only released.
  const session = await page.context().newCDPSession(page);
  const currentScreen = async () =>
    (await session.send("Runtime.evaluate", { expression: "window.skyfold?.snapshot().screen" })).result
      .value;
  for (const screen of ["settings", "title"]) {
    await session.send("Input.dispatchMouseEvent", { type: "mouseReleased", button: "back", x: 1, y: 1 });
    await expect.poll(currentScreen).toBe(screen);
  }
});

test("tilt steers on a phone that has only an accelerometer", async ({ page, open }) => {
  const session = await page.context().newCDPSession(page);
  const type = "accelerometer";
  await session.send("Emulation.setSensorOverrideEnabled", { type, enabled: true });
  const hold = async (x) => {
    await session.send("Emulation.setSensorOverrideReadings", { type, reading: { xyz: { x, y: 6, z: 7 } } });
    await expect.poll(() => page.evaluate("window.gravityX ?? NaN")).toBeCloseTo(x, 0);
  };
  await page.addInitScript(`addEventListener("devicemotion", (event) => {
    window.gravityX = event.accelerationIncludingGravity?.x; })`);
  await seedSave(page, { settings: { tilt: true } });
  await open(QUERY);
  await hold(0);
  await press(page, "Fly");
  await hold(4);
  await step(page, 4, 100);
  expect((await snapshot(page)).plane.x).toBeLessThan(-1);
});
