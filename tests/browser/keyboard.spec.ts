// The game with a keyboard and a mouse.

import { CHEAP, expect, snapshot, test } from "./fixtures.ts";
import { button, crash, press, screenOf, step } from "./playing.ts";

test.use({ skipsDraws: true, viewport: { width: 640, height: 360 } });

async function type(page, key) {
  await page.keyboard.press(key);
  await step(page, 1, 0);
}

/** Advances 200 ms, and returns the direction in which the plane moved as [x, y], each -1, 0 or 1. */
async function heading(page) {
  const from = (await snapshot(page)).plane;
  await step(page, 2, 100);
  const to = (await snapshot(page)).plane;
  return [to.x - from.x, to.y - from.y].map((metres) => (Math.abs(metres) < 0.6 ? 0 : Math.sign(metres)));
}

test("the whole loop by keys alone", async ({ page, open }) => {
  await open(`seed=keys&${CHEAP}`);
  await expect(button(page, "Fly")).toBeFocused();
  await type(page, "Enter");
  await page.keyboard.press("Space");
  await step(page, 2);
  expect(await snapshot(page)).toMatchObject({ screen: "flying", plane: { rolling: true } });

  await type(page, "Escape");
  await expect(button(page, "Resume")).toBeFocused();
  await type(page, "Escape");
  expect(await screenOf(page)).toBe("countdown");

  await crash(page);
  await step(page, 5, 100);
  await expect(button(page, "Fly again")).toBeFocused();
  await type(page, "Enter");
  expect(await snapshot(page)).toMatchObject({ screen: "flying", tick: 0 });

  await type(page, "Escape");
  await page.keyboard.press("Tab");
  await page.keyboard.press("ArrowRight");
  await expect(button(page, "Settings")).toBeFocused();
  await page.keyboard.press("ArrowLeft");
  await expect(button(page, "Home")).toBeFocused();
  await type(page, "Enter");
  expect(await screenOf(page)).toBe("title");
});

test("arrows and WASD steer, and a key is let go when focus leaves", async ({ page, open }) => {
  await open(`seed=keys&${CHEAP}`);
  await type(page, "Enter");
  const keys = { ArrowLeft: [-1, 0], d: [1, 0], ArrowUp: [0, 1], s: [0, -1] };
  for (const [key, expected] of Object.entries(keys)) {
    await page.keyboard.down(key);
    expect(await heading(page), key).toEqual(expected);
    await page.evaluate(() => window.dispatchEvent(new Event("blur")));
    await step(page, 4, 100);
    expect(await heading(page), `${key}, then blur`).toEqual([0, 0]);
    await page.keyboard.up(key);
  }
});

test("the mouse steers by moving or by dragging, and a click rolls", async ({ page, open }) => {
  await open(`seed=keys&${CHEAP}`);
  await press(page, "Fly");
  await page.mouse.move(300, 200);
  await page.mouse.move(150, 200);
  expect(await heading(page)).toEqual([-1, 0]);
  await step(page, 9, 100);

  await page.mouse.down();
  await page.mouse.move(220, 130);
  expect(await heading(page)).toEqual([1, 1]);
  await page.mouse.up();

  await page.mouse.down();
  await page.mouse.up();
  await step(page, 2);
  expect((await snapshot(page)).plane.rolling).toBe(true);
});

test("the flight pauses when something else takes the focus, but the autopilot flies on", async ({
  page,
  open,
}) => {
  const loseFocus = () =>
    page.evaluate(() => {
      document.hasFocus = () => false;
      dispatchEvent(new Event("blur"));
    });
  await open(`seed=keys&${CHEAP}`);
  await press(page, "Fly");
  await loseFocus();
  expect(await screenOf(page)).toBe("paused");
  await open(`autopilot&${CHEAP}`);
  await loseFocus();
  expect(await screenOf(page)).toBe("flying");
});
