// Tests the interface: each screen's accessibility and layout, pixel-exact rendering, and the HUD's texture
// uploads.

import axe from "axe-core";
import { startsOf } from "../../tools/lib/places.ts";
import { CHEAP, expect, snapshot, test } from "./fixtures.ts";
import { button, crash, press, screenOf, seedSave, step, storedSave } from "./playing.ts";

/** Phone viewports to test, each with the safe-area insets of its notch and home bar. */
const SCREENS = [
  { width: 844, height: 390, insets: { left: 47, right: 47, top: 0, bottom: 21 } },
  { width: 568, height: 264, insets: { left: 0, right: 0, top: 0, bottom: 0 } },
  { width: 320, height: 568, insets: { left: 0, right: 0, top: 0, bottom: 0 } },
  { width: 360, height: 640, insets: { left: 0, right: 0, top: 24, bottom: 16 } },
];

/**
 * Runs in the page. Returns the labels of controls that are smaller than 44 px, outside the safe area, or
 * covered by another element.
 */
function misplacedControls({ width, height, insets }) {
  return [...document.querySelectorAll("#dom-proxies button, #dom-proxies input")].flatMap((control) => {
    const { left, top, right, bottom } = control.getBoundingClientRect();
    const isSafe =
      left >= insets.left &&
      top >= insets.top &&
      right <= width - insets.right &&
      bottom <= height - insets.bottom;
    const isClear = [left + 4, right - 4].every((x) =>
      [top + 7, bottom - 7].every((y) => document.elementFromPoint(x, y) === control),
    );
    return isSafe && isClear && Math.min(control.offsetWidth, control.offsetHeight) >= 44
      ? []
      : [control.textContent];
  });
}

test("every screen is reached by keys, passes axe-core, and keeps its targets large and safe", async ({
  page,
  open,
}) => {
  await seedSave(page, { stars: 100 });
  await open(`seed=screens&${CHEAP}`);
  await page.evaluate(axe.source);
  await page.evaluate(() => Object.defineProperty(navigator, "clipboard", { value: undefined }));
  const session = await page.context().newCDPSession(page);

  const check = async (name) => {
    await step(page, 1, 0);
    expect(await screenOf(page)).toBe(name);
    const { violations } = await page.evaluate(() => window.axe.run());
    expect(
      violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
      name,
    ).toEqual([]);
    for (const screen of SCREENS) {
      await page.setViewportSize(screen);
      await session.send("Emulation.setSafeAreaInsetsOverride", { insets: screen.insets });
      await step(page, 1, 0);
      expect(await page.evaluate(misplacedControls, screen), `${name} at ${screen.width}`).toEqual([]);
    }
  };
  const tabTo = async (name, role = "button") => {
    const control = page.getByRole(role, { name, exact: true });
    for (
      let tabs = 0;
      tabs < 30 && !(await control.evaluate((domProxy) => domProxy === document.activeElement));
      tabs++
    )
      await page.keyboard.press("Tab");
    await expect(control).toBeFocused();
    await page.keyboard.press("Enter");
    await step(page, 1, 0);
  };
  const goBack = async () => {
    await page.keyboard.press("Escape");
    await step(page, 1, 0);
  };

  await check("title");
  await tabTo("Hangar");
  await tabTo("Next plane");
  await check("hangar");
  await goBack();
  await tabTo("Missions");
  await check("missions");
  await goBack();
  await tabTo("Settings");
  await tabTo("Music", "switch");
  await expect(page.locator(":focus-visible")).toHaveText("Music");
  await expect(page.locator(":focus-visible")).not.toBeChecked();
  await check("settings");
  await goBack();
  await tabTo("Postcards");
  await expect.poll(() => screenOf(page)).toBe("postcards");
  await check("postcards");
  await tabTo("Open No. 1");
  await check("postcards");
  await tabTo("Fly");
  await goBack();
  await check("paused");
  await tabTo("Resume");
  await crash(page);
  await check("results");
  await goBack();
  await goBack();
  await tabTo("Fly");
  await check("flying");
  await goBack();
  await check("paused");
  await tabTo("Photo");
  await expect.poll(() => step(page, 1, 0).then(() => button(page, "Save photo").count())).toBe(1);
  await check("photo");
  await goBack();
  await tabTo("Resume");
  await crash(page);
  await check("results");
  await tabTo("Challenge");
  await check("challenge");
});

test("reduced motion follows the system until the player chooses", async ({ page, open }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await open(CHEAP);
  await press(page, "Settings");
  await expect(page.getByRole("switch", { name: "Reduced motion" })).toBeChecked();
  await page.emulateMedia({ reducedMotion: "no-preference" });
  expect((await snapshot(page)).reducedMotion).toBe(false);
  await press(page, "Reduced motion", "switch");
  expect((await storedSave(page)).settings.reducedMotion).toBe(false);
  await page.emulateMedia({ reducedMotion: "reduce" });
  expect((await snapshot(page)).reducedMotion).toBe(false);
});

/** A page script that records each 2D canvas uploaded to WebGL, and counts the textures created. */
const WATCH_CARDS = `{
  window.cards = { uploads: [], made: 0 };
  const gl = WebGL2RenderingContext.prototype;
  for (const name of ["texImage2D", "texSubImage2D", "createTexture"]) {
    const call = gl[name];
    gl[name] = function (...given) {
      if (name === "createTexture") cards.made++;
      else if (given.at(-1)?.getContext) cards.uploads.push(given.at(-1));
      return call.apply(this, given);
    };
  }
}`;

test.describe("at a pixel ratio of 2", () => {
  test.use({ deviceScaleFactor: 2 });

  test("in flight the HUD needs only small uploads, few sprites and no new texture", async ({
    page,
    open,
  }) => {
    await page.addInitScript(WATCH_CARDS);
    await page.setViewportSize({ width: 390, height: 700 });
    await open(`seed=hud&autopilot&start=${startsOf("hud", "street", "midtown")[0] - 40}&${CHEAP}`);
    await page.evaluate(() => {
      const { cards, stepFrames } = window;
      Object.assign(cards, { uploads: [], made: 0, worstBytes: 0 });
      window.stepFrames = async (...given) => {
        await stepFrames(...given);
        const bytes = cards.uploads.splice(0).reduce((sum, { width, height }) => sum + width * height * 4, 0);
        cards.worstBytes = Math.max(cards.worstBytes, bytes);
      };
    });
    const seen = new Set();
    for (let frame = 0; frame < 150; frame++) {
      await step(page, 1, 100);
      const domProxies = await page.locator("#dom-proxies > *").allTextContents();
      expect(domProxies.length).toBeLessThanOrEqual(9);
      for (const text of domProxies) seen.add(text);
    }
    const { made, worstBytes } = await page.evaluate(() => window.cards);
    expect(made).toBe(0);
    expect(worstBytes).toBeGreaterThan(0);
    expect(worstBytes).toBeLessThan(200_000);
    for (const words of [/^Multiplier ×2/, /! \+\d+$/, /^Stars [1-9]/, /^Midtown$/])
      expect([...seen]).toContainEqual(expect.stringMatching(words));
  });
});

test.describe("at a pixel ratio of 2.625", () => {
  test.use({ deviceScaleFactor: 2.625, viewport: { width: 412, height: 400 } });

  test("a card reaches the screen pixel for pixel, and takes taps exactly to its edge", async ({
    page,
    open,
  }) => {
    await page.addInitScript(WATCH_CARDS);
    await page.emulateMedia({ reducedMotion: "reduce" });
    await open(`autopilot&${CHEAP}`);
    const { x, y, width, height } = await button(page, "Pause").boundingBox();
    const leastDifference = await page.evaluate(
      async ([centreX, centreY]) => {
        const canvas = document.querySelector("#canvas");
        const stepped = window.stepFrames(1, 16);
        const screen = new OffscreenCanvas(canvas.width, canvas.height).getContext("2d");
        screen.drawImage(canvas, 0, 0);
        await stepped;
        // Compare only the middle of the button, which is opaque, so that the city behind it does not affect
        // the pixels.
        const middle = (context, left, top) => context.getImageData(left - 24, top - 24, 48, 48).data;
        const shown = middle(
          screen,
          Math.round(centreX * devicePixelRatio),
          Math.round(centreY * devicePixelRatio),
        );
        const differences = window.cards.uploads.map((card) =>
          middle(card.getContext("2d"), card.width / 2, card.height / 2).reduce(
            (worst, value, at) => Math.max(worst, Math.abs(value - shown[at])),
            0,
          ),
        );
        return Math.min(...differences);
      },
      [x + width / 2, y + height / 2],
    );
    expect(leastDifference).toBeLessThanOrEqual(2);

    await page.mouse.click(x - 2, y + height / 2);
    expect(await screenOf(page)).toBe("flying");
    await page.mouse.click(x + 2, y + height / 2);
    expect(await screenOf(page)).toBe("paused");
  });
});
