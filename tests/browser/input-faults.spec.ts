// Gestures that belong to the browser, releases that never come, and sensors and speakers that lie.

import { CHEAP, expect, snapshot, test } from "./fixtures.ts";
import { button, centreOf, fingers, press, seedSave, step } from "./playing.ts";

test.use({ hasTouch: true, isMobile: true, viewport: { width: 320, height: 480 } });

const QUERY = `seed=faults&mode=zen&${CHEAP}`;

/** Which way the plane is going across, once it has had time to answer: -1, 0 or 1. */
async function heading(page) {
  await step(page, 4, 100);
  const before = (await snapshot(page)).plane.x;
  await step(page, 1, 100);
  const moved = (await snapshot(page)).plane.x - before;
  return Math.abs(moved) < 0.15 ? 0 : Math.sign(moved);
}

test("a long press, a double tap, a pinch and a pull bring no menu, zoom or reload", async ({
  page,
  open,
}) => {
  await open(QUERY);
  await press(page, "Fly");
  await page.evaluate(() => {
    window.taken = [];
    // The browser cancels a pointer when it takes a gesture for itself.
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
  // Android sends this on a long press, and a desktop browser on a right click.
  await page.mouse.click(pause.x, pause.y, { button: "right" });
  expect(await page.evaluate(() => [taken, visualViewport.scale, scrollY])).toEqual([[], 1, 0]);
  await expect(page.locator("html")).toHaveCSS("overscroll-behavior", "none");
});

test("a finger, a mouse button or a key whose release is never reported is let go", async ({
  page,
  open,
}) => {
  // Only the game's listeners go deaf: the one that the test's touches wait on listens once.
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

test("tilt keeps left as left in either landscape, and does not jump through upright", async ({
  page,
  open,
}) => {
  await page.addInitScript(() => {
    addEventListener("deviceorientation", (event) => event.isTrusted && event.stopImmediatePropagation());
    // As Safari 16.4 does.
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

  // Turned anticlockwise, the phone's top is on the left, and lowering it makes beta negative.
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
    // Two degrees farther, past upright, where the sensor's angles turn over.
    await setOrientation(180, top * -89);
    expect(await heading(page), type).toBe(0);
    expect(Math.abs((await snapshot(page)).plane.y - y), type).toBeLessThan(1);
    await setOrientation(top * 15, top * 89);
    expect(await heading(page), type).toBe(-1);
    await press(page, "Pause");
    await press(page, "Home");
  }
});

test("a sound context that says it is running, but is frozen, is replaced on the next tap", async ({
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
