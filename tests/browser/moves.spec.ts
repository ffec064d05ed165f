// The moves, done with one thumb and with other devices.

import { CHEAP, expect, snapshot, test } from "./fixtures.ts";
import { fingers, plugInPad, press, seedSave, step } from "./playing.ts";

test.use({ skipsDraws: true, hasTouch: true, isMobile: true });

const thumb = (down = 0) => ({ id: 0, x: 180, y: 420 + down });

test("one thumb follows a hint into a swoop, chains a skim, and turns on edge", async ({ page, open }) => {
  await seedSave(page, { taught: true });
  await open(`seed=a&design=rest-ripples&${CHEAP}`);
  const touch = await fingers(page);
  const shows = (text) => expect(page.locator("#dom-proxies")).toContainText(text);
  await touch.tap("Fly");
  await step(page, 8, 100);
  await shows("Sink onto the arrows to skim");

  await touch.down(thumb());
  await touch.move(thumb(52));
  while ((await snapshot(page)).plane.y > 7) await step(page, 1, 50);
  await touch.move(thumb(-52));
  await step(page, 3, 50);
  await shows("Swoop! +100");

  await touch.move(thumb(52));
  await step(page, 14, 100);
  await touch.move(thumb(-52));
  await step(page, 6, 50);
  await touch.up();
  await shows(/Skim! \+[\d,]+/);
  await shows("Chain Kingfisher");

  for (let taps = 0; taps < 2; taps++) {
    await touch.down(thumb());
    await touch.up();
    await step(page, 3, 50);
  }
  await step(page, 22, 100);
  await shows("No slot!");
  await expect(page.getByText("Chain Kingfisher")).toHaveCount(0);
});

test.describe("without a touch screen", () => {
  test.use({ hasTouch: false, isMobile: false });

  test("two presses of a key, the mouse or a pad turn the plane on edge", async ({ page, open }) => {
    await seedSave(page, { taught: true });
    const pressPad = await plugInPad(page);
    await open(`seed=a&design=rest-ripples&${CHEAP}`);
    await press(page, "Fly");
    const noSlot = page.getByText("No slot!");
    for (const roll of [
      () => page.keyboard.press("Space"),
      () => page.mouse.click(180, 320),
      () => pressPad("confirm"),
    ]) {
      await step(page, 15, 100);
      await expect(noSlot).toHaveCount(0);
      for (let presses = 0; presses < 2; presses++) {
        await roll();
        await step(page, 3, 50);
      }
      await step(page, 22, 100);
      await expect(noSlot.first()).toBeAttached({ timeout: 5000 });
    }
  });
});
