// Tests input edge cases: the browser's own gestures, lost release events, orientation sensor quirks and a
// stalled audio context.

import { CHEAP, expect, snapshot, test } from "./fixtures.ts";
import { button, centreOf, fingers, press, seedSave, step } from "./playing.ts";

test.use({ skipsDraws: true, hasTouch: true, isMobile: true, viewport: { width: 320, height: 480 } });

const QUERY = `seed=faults&mode=zen&${CHEAP}`;

/**
 * Waits for the plane to respond to input, and returns its sideways direction: -1 for left, 1 for right, or
 * 0.
 */
async function heading(page) {
  await step(page, 4, 100);
  const before = (await snapshot(page)).plane.x;
  await step(page, 1, 100);
  const moved = (await snapshot(page)).plane.x - before;
  return Math.abs(moved) < 0.15 ? 0 : Math.sign(moved);
}

test("a long press, double tap, pinch or pull-down causes no menu, zoom or reload", async ({
  page,
  open,
}) => {
  await open(QUERY);
  await press(page, "Fly");
  await page.evaluate(() => {
    window.taken = [];
    // Record any sign that the browser handled a gesture itself. It fires `pointercancel` when it takes over
    // a touch.
    for (const type of ["contextmenu", "selectstart", "pointercancel", "scroll"])
      addEventListener(type, (event) => event.defaultPrevented || taken.push(type));
  });
  const session = await page.context().newCDPSession(page);
  const gesture = (kind, options) =>
    session.send(`Input.synthesize${kind}Gesture`, {
      x: 160,
      y: 240,
      gestureSourceType: "touch",
      ...options,
    });
  const pause = await centreOf(button(page, "Pause"));
  await gesture("Tap", { tapCount: 2 });
  await gesture("Pinch", { scaleFactor: 2, relativeSpeed: 2000 });
  await gesture("Scroll", { y: 20, yDistance: 400, speed: 4000, preventFling: true });
  await gesture("Tap", { duration: 1100 });
  // A right click fires `contextmenu`, the same event that Android fires on a long press.
  await page.mouse.click(pause.x, pause.y, { button: "right" });
  expect(await page.evaluate(() => [taken, visualViewport.scale, scrollY])).toEqual([[], 1, 0]);
  await expect(page.locator("html")).toHaveCSS("overscroll-behavior", "none");
});

test("a finger, a mouse button or a key whose release is never reported is let go", async ({
  page,
  open,
}) => {
  // While `dropsReleases` is set, hide pointerup and keyup from the game. Listeners with `once` still get
  // them, because the test's touch helper waits on one.
  await page.addInitScript(`{ const listen = addEventListener;
    window.addEventListener = (type, listener, options) => listen(type, /^(pointer|key)up$/.test(type) && !options?.once
      ? (event) => window.dropsReleases || listener(event) : listener, options); }`);
  const withReleaseDropped = async (release) => {
    await page.evaluate("dropsReleases = true");
    await release();
    await page.evaluate("dropsReleases = false");
  };
  await open(QUERY);
  await press(page, "Fly");
  const touch = await fingers(page);

  await touch.down({ id: 0, x: 160, y: 300 });
  await touch.move({ id: 0, x: 140, y: 300 });
  await withReleaseDropped(() => touch.up());
  await touch.down({ id: 0, x: 160, y: 300 });
  await touch.move({ id: 0, x: 185, y: 300 });
  expect(await heading(page), "the next finger").toBe(1);
  await page.evaluate(() => dispatchEvent(new Event("blur")));
  expect(await heading(page), "after a blur").toBe(0);
  await touch.up();

  await page.mouse.move(160, 300);
  await page.mouse.down();
  await page.mouse.move(135, 300);
  expect(await heading(page), "a drag").toBe(-1);
  await withReleaseDropped(() => page.mouse.up());
  await page.mouse.move(135, 301);
  expect(await heading(page), "the mouse moves with no button").toBe(0);

  await page.keyboard.down("ArrowLeft");
  await page.keyboard.down("Meta");
  await withReleaseDropped(() => page.keyboard.up("ArrowLeft"));
  await page.keyboard.up("Meta");
  expect(await heading(page), "Command comes up").toBe(0);
});

test("tilt steers correctly in both landscapes, and does not jump past vertical", async ({ page, open }) => {
  await page.addInitScript(() => {
    addEventListener("deviceorientation", (event) => event.isTrusted && event.stopImmediatePropagation());
    // Report the screen's orientation angle in the opposite direction, as Safari 16.4 does.
    const { get } = Object.getOwnPropertyDescriptor(ScreenOrientation.prototype, "angle");
    Object.defineProperty(screen.orientation, "angle", { get: () => 360 - get.call(screen.orientation) });
  });
  await seedSave(page, { settings: { tilt: true } });
  await open(QUERY);
  const session = await page.context().newCDPSession(page);
  const setOrientation = (beta, gamma) =>
    page.evaluate((angles) => dispatchEvent(new DeviceOrientationEvent("deviceorientation", angles)), {
      beta,
      gamma,
    });

  // With the phone rotated anticlockwise, its top edge is on the left, and lowering that edge makes `beta`
  // negative. `top` is that sign for each orientation.
  for (const [type, angle, top] of [
    ["landscapePrimary", 90, -1],
    ["landscapeSecondary", 270, 1],
  ]) {
    await session.send("Emulation.setDeviceMetricsOverride", {
      width: 480,
      height: 320,
      deviceScaleFactor: 1,
      mobile: true,
      screenOrientation: { type, angle },
    });
    await step(page, 1, 40);
    await setOrientation(0, top * 89);
    await press(page, "Fly");
    const { y } = (await snapshot(page)).plane;
    // Tilt two degrees further, past vertical, where the sensor's Euler angles flip. Steering must not jump.
    await setOrientation(180, top * -89);
    expect(await heading(page), type).toBe(0);
    expect(Math.abs((await snapshot(page)).plane.y - y), type).toBeLessThan(1);
    await setOrientation(top * 15, top * 89);
    expect(await heading(page), type).toBe(-1);
    await press(page, "Pause");
    await press(page, "Home");
  }
});

test("an AudioContext that is running with a frozen clock is replaced on the next tap", async ({
  page,
  open,
}) => {
  await page.addInitScript(() => {
    window.contexts = [];
    window.AudioContext = class extends AudioContext {
      isFrozen = contexts.push(this) === 1;
      get currentTime() {
        return this.isFrozen ? 0 : super.currentTime;
      }
    };
  });
  const states = () => page.evaluate(() => contexts.map(({ state }) => state));
  await open(QUERY);
  await (await fingers(page)).tap("Fly");
  await expect.poll(states).toEqual(["closed"]);
  await page.touchscreen.tap(160, 300);
  await expect.poll(states).toEqual(["closed", "running"]);
});
