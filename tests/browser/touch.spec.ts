// The game on a touch screen.

import { CHEAP, expect, snapshot, test } from "./fixtures.ts";
import { button, centreOf, crash, fingers, screenOf, step, storedSave } from "./playing.ts";

test.use({ skipsDraws: true, hasTouch: true, isMobile: true });

const THUMB = { id: 0, x: 180, y: 420 };
const moved = (x, y) => ({ ...THUMB, x: THUMB.x + x, y: THUMB.y + y });
const planeOf = async (page) => (await snapshot(page)).plane;

async function takeOff(page, open) {
  await open(`seed=touch&${CHEAP}`);
  const touch = await fingers(page);
  await touch.tap("Fly");
  return touch;
}

/** Advances one tick, and returns the plane's sideways speed in metres a second. */
async function sideSpeed(page) {
  const before = await planeOf(page);
  await step(page, 1);
  return ((await planeOf(page)).x - before.x) * 60;
}

test("the whole loop: fly, pause, count down, crash, fly again, go home", async ({ page, open }) => {
  const touch = await takeOff(page, open);
  expect(await screenOf(page)).toBe("flying");
  await expect(page.getByText("Drag anywhere to steer")).toBeAttached();
  await step(page, 5, 100);

  await touch.tap("Pause");
  const { tick } = await snapshot(page);
  await step(page, 5, 100);
  await touch.tap("Resume");
  await step(page, 10, 100);
  expect(await snapshot(page)).toMatchObject({ screen: "countdown", tick });
  await expect(page.getByText("Resuming in 2")).toBeAttached();

  await crash(page);
  const { score, best } = await snapshot(page);
  expect(score).toBeGreaterThan(0);
  expect(best).toBe(score);
  expect((await storedSave(page)).best).toBe(score);
  await expect(page.getByRole("heading", { name: "New best!" })).toBeAttached();

  await touch.tap("Fly again");
  expect(await snapshot(page)).toMatchObject({ screen: "flying", tick: 0, score: 0 });
  await touch.tap("Pause");
  await touch.tap("Home");
  expect(await screenOf(page)).toBe("title");

  await open(CHEAP);
  expect((await snapshot(page)).best).toBe(score);
});

test("a drag steers at once, relative to its start, and release levels off", async ({ page, open }) => {
  const touch = await takeOff(page, open);
  await touch.down(THUMB);
  expect(await sideSpeed(page)).toBe(0);

  await touch.move(moved(60, 0));
  expect(await sideSpeed(page)).toBeGreaterThan(0);
  await step(page, 7);
  const after150Ms = await sideSpeed(page);
  await step(page, 3, 100);
  expect(after150Ms / (await sideSpeed(page))).toBeGreaterThan(0.75);

  const { y } = await planeOf(page);
  await touch.move(moved(0, -60));
  await step(page, 3, 100);
  expect((await planeOf(page)).y).toBeGreaterThan(y + 1);

  await touch.up();
  await step(page, 8, 100);
  expect(Math.abs(await sideSpeed(page))).toBeLessThan(0.1);
});

test("a tap rolls; a short drag and a long press never do", async ({ page, open }) => {
  const touch = await takeOff(page, open);
  const rollsAfter = async (gesture) => {
    await touch.down(THUMB);
    await gesture();
    await touch.up();
    await step(page, 2);
    return (await planeOf(page)).rolling;
  };
  expect(await rollsAfter(() => touch.move(moved(16, 0)))).toBe(false);
  expect(await rollsAfter(() => step(page, 4, 100))).toBe(false);
  expect(await rollsAfter(() => step(page, 3))).toBe(true);
});

test("a second finger rolls, or pauses, while the first keeps steering", async ({ page, open }) => {
  const touch = await takeOff(page, open);
  const second = { id: 1, x: 60, y: 500 };
  await touch.down(THUMB);
  await touch.move(moved(-20, 0));
  await touch.down(moved(-20, 0), second);
  await step(page, 2);
  expect((await planeOf(page)).rolling).toBe(true);

  await touch.up(second);
  await touch.move(moved(40, 0));
  await step(page, 7, 100);
  expect(await sideSpeed(page)).toBeGreaterThan(5);

  const onPause = { id: 1, ...(await centreOf(button(page, "Pause"))) };
  await touch.down(moved(40, 0), onPause);
  await touch.up(onPause);
  expect(await screenOf(page)).toBe("paused");
});

test("cancelled touches leave nothing held, and the next one works", async ({ page, open }) => {
  const touch = await takeOff(page, open);
  for (let time = 0; time < 20; time++) {
    await touch.down(THUMB);
    if (time % 2) await touch.move(moved(60, 0));
    await touch.cancel();
  }
  await step(page, 2);
  expect(await planeOf(page)).toMatchObject({ x: 0, rolling: false });
  await touch.down(THUMB);
  await touch.move(moved(-60, 0));
  expect(await sideSpeed(page)).toBeLessThan(0);
});

test("a lesson that has been learnt is not given again in the next run", async ({ page, open }) => {
  const touch = await takeOff(page, open);
  await touch.down(THUMB);
  await touch.move(moved(0, -60));
  await step(page, 12, 100);
  await touch.up();
  await expect(page.getByText("Tap to roll and dodge")).toBeAttached();
  for (const name of ["Pause", "Home", "Fly"]) await touch.tap(name);
  await expect(page.getByText("Tap to roll and dodge")).toBeAttached();
});
