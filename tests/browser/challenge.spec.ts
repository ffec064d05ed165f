// Tests ghost replays and challenge links.

import { decodeReplay, encodeReplay } from "../../src/flight/replay/replay-text.ts";
import { CHEAP, expect, snapshot, test } from "./fixtures.ts";
import { crash, goElsewhere, press, setHidden, step } from "./playing.ts";

test.use({ skipsDraws: true });

const storage = (page) => page.evaluate(() => JSON.stringify(localStorage));

/**
 * Replaces `navigator.share` and the clipboard's `writeText`. Each argument is a function's source text, or
 * undefined to remove that API.
 */
function stubShareApis(page, share, copy) {
  return page.evaluate(`{
    Object.defineProperty(navigator, "share", { value: ${share}, configurable: true });
    Object.defineProperty(navigator, "clipboard", { value: ${copy && `{ writeText: ${copy} }`}, configurable: true });
  }`);
}

test("a run becomes a ghost and a link, and the link's score is never trusted", async ({
  page,
  open,
  site,
}) => {
  await open(`seed=challenge&${CHEAP}`);
  await press(page, "Fly");
  expect((await snapshot(page)).ghost).toBeNull();
  await page.keyboard.down("ArrowRight");
  await step(page, 3, 100);
  await page.keyboard.up("ArrowRight");
  const early = await snapshot(page);
  const ghost = { x: early.plane.x, y: early.plane.y, distance: early.distance };
  await crash(page);
  const { score } = await snapshot(page);

  await stubShareApis(page, "async ({ url }) => { window.shared = url; }", undefined);
  await press(page, "Challenge");
  const url = await page.evaluate(() => window.shared);
  expect(url).toContain(`${site.url}?challenge=`);

  await test.step("without a share sheet it is copied, and without a clipboard shown", async () => {
    await stubShareApis(page, undefined, "async (text) => { window.copied = text; }");
    await press(page, "Challenge");
    await expect(page.getByRole("status")).toContainText("link copied");
    expect(await page.evaluate(() => window.copied)).toBe(url);

    await stubShareApis(page, undefined, undefined);
    await press(page, "Challenge");
    await step(page, 1);
    await expect(page.getByRole("textbox", { name: "Challenge link" })).toHaveValue(url);
    await page.keyboard.press("Escape");
    await step(page, 1);
  });

  await test.step("the player's own best flies again", async () => {
    await press(page, "Fly again");
    await step(page, 3, 100);
    expect((await snapshot(page)).ghost).toEqual(ghost);
  });

  const { replay } = decodeReplay(new URL(url).searchParams.get("challenge"));
  const openChanged = (change) => open(`${CHEAP}&challenge=${encodeReplay({ ...replay, ...change })}).`);

  await test.step("a false score is replaced by the true one, and the save is untouched", async () => {
    await press(page, "Pause");
    // Leave the game before clearing storage, because a running game would write its save again.
    await goElsewhere(page, site);
    await page.evaluate(() => localStorage.clear());
    await openChanged({ score: 999_999 });
    expect(await snapshot(page)).toMatchObject({ seed: "challenge", challenge: { score, isChecked: true } });
    await step(page, 3, 100);
    await setHidden(page, true);
    expect(await storage(page)).toBe("{}");
    await setHidden(page, false);
    await press(page, "Fly");
    await step(page, 3, 100);
    expect((await snapshot(page)).ghost).toEqual(ghost);
  });

  for (const [change, notice] of [
    [{ rules: replay.rules + 1 }, "other rules"],
    [{ commands: null }, "only the city and the score"],
  ]) {
    await test.step(`${notice}: the city and score open, with a notice and no ghost`, async () => {
      await openChanged(change);
      await expect(page.getByRole("status")).toContainText(notice);
      await expect(page.getByText(/Challenge: beat .* Unchecked/)).toBeAttached();
      await press(page, "Fly");
      expect(await snapshot(page)).toMatchObject({
        seed: "challenge",
        ghost: null,
        challenge: { score, isChecked: false },
      });
    });
  }

  await test.step("a link cut short says so, and offers a normal flight", async () => {
    await open(`${CHEAP}&${url.split("?")[1].slice(0, -9)}`);
    await expect(page.getByRole("status")).toContainText("cut short");
    await press(page, "Fly");
    expect(await snapshot(page)).toMatchObject({ screen: "flying", challenge: null });
  });
});
