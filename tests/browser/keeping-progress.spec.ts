// Browsers that may not keep the save: Safari, which evicts it, and in-app browsers, which cannot export it.

import axe from "axe-core";
import { CHEAP, expect, test } from "./fixtures.ts";
import { button, press, screenOf, seedSave, step, storedSave } from "./playing.ts";

test.use({ skipsDraws: true });

const IPHONE =
  "Mozilla/5.0 (iPhone; CPU iPhone OS 17_5 like Mac OS X) AppleWebKit/605.1.15 (KHTML, like Gecko)";

test.describe("in Safari", () => {
  test.use({ userAgent: `${IPHONE} Version/17.5 Mobile/15E148 Safari/604.1` });

  test("a refusal to persist is mentioned once, between runs, with a way to export", async ({
    page,
    open,
  }) => {
    await page.addInitScript("navigator.storage.persist = async () => false");
    await seedSave(page, { stars: 420, taught: true });
    await open(`seed=a&${CHEAP}`);
    for (const name of ["Fly", "Pause"]) await press(page, name);
    await expect(page.getByRole("status")).toBeEmpty();
    await press(page, "Home");
    await expect(page.getByRole("status")).toContainText("seven days");
    const [download] = await Promise.all([page.waitForEvent("download"), press(page, "Export save")]);
    expect(download.suggestedFilename()).toBe("skyfold-save.json");

    await open(`seed=a&${CHEAP}`);
    for (const name of ["Fly", "Pause", "Home"]) await press(page, name);
    await expect(page.getByRole("status")).toBeEmpty();
  });
});

test.describe("in an in-app browser", () => {
  test.use({
    userAgent: `${IPHONE} Mobile/15E148 Instagram 339.0.3.12.91`,
    viewport: { width: 266, height: 455 },
    permissions: ["clipboard-read", "clipboard-write"],
  });

  test("the way out is shown, and the save is copied and pasted as text", async ({ page, open }) => {
    await seedSave(page, { stars: 420 });
    // The parameters arrive behind "#", as some apps leave them.
    await open(`igsh=a#${CHEAP}&seed=a\\_b`);
    expect(await page.evaluate(() => window.skyfold.snapshot().seed)).toBe("a_b");
    await press(page, "Open in your browser");
    await expect(page.getByText("Choose Open in browser")).toBeAttached();
    for (const name of ["Done", "Settings", "Export save", "Copy save"]) await press(page, name);
    await expect(page.getByRole("status")).toContainText("Save copied");
    const text = await page.evaluate(() => navigator.clipboard.readText());
    await expect(page.getByRole("textbox", { name: "Your save" })).toHaveValue(text);

    await page.evaluate(axe.source);
    expect((await page.evaluate(() => window.axe.run())).violations).toEqual([]);
    const sizes = await page
      .locator("#dom-proxies :is(button, input)")
      .evaluateAll((controls) => controls.map((each) => Math.min(each.offsetWidth, each.offsetHeight)));
    expect(Math.min(...sizes)).toBeGreaterThanOrEqual(44);

    const field = page.getByRole("textbox", { name: "Paste a save here" });
    await field.fill(text.slice(0, 200));
    await expect(page.getByRole("status")).toContainText("is cut short");
    await page.evaluate((changed) => navigator.clipboard.writeText(changed), text.replace("420", "999"));
    await press(page, "Paste save");
    await expect.poll(() => screenOf(page)).toBe("import");
    await step(page, 1, 0);
    await press(page, "Import");
    expect((await storedSave(page)).stars).toBe(999);
    await field.press("Escape");
    await step(page, 1, 0);
    await expect(button(page, "Copy or paste save")).toBeAttached();
  });
});
