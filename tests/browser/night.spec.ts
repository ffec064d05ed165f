// Night in the built game: it creates no GPU resources in flight, it survives a lost context, and a URL can
// fix the time of day.

import sharp from "sharp";
import { DAY_SECONDS } from "../../src/render/sky/day-night-cycle.ts";
import { expect, settle, snapshot, step, test } from "./fixtures.ts";
import { differing, flyOn, loseContext, pixels, takeCalls, watchWebGl } from "./pictures.ts";

const FLIGHT = "seed=night&autopilot";

test.use({ viewport: { width: 180, height: 320 } });

const brightness = (bytes) => bytes.reduce((sum, byte, at) => sum + (at % 4 < 3 ? byte : 0), 0);

test("no GPU resource is created in a whole day, even as the governor changes rung", async ({
  page,
  open,
}) => {
  // Stub out draws and uploads, or a whole day-night cycle would take minutes. Depth blits are counted to
  // detect the light pre-pass.
  await page.addInitScript(() => {
    for (const name of Object.keys(WebGL2RenderingContext.prototype)) {
      if (/^(drawElements|clear$|uniform|bufferSubData|texSubImage)/.test(name))
        WebGL2RenderingContext.prototype[name] = () => {};
    }
    const { blitFramebuffer } = WebGL2RenderingContext.prototype;
    WebGL2RenderingContext.prototype.blitFramebuffer = function (...given) {
      if (given[8] & this.DEPTH_BUFFER_BIT) window.prePasses = (window.prePasses ?? 0) + 1;
      else blitFramebuffer.apply(this, given);
    };
  });
  await watchWebGl(page);
  await open(`${FLIGHT}&startSpeed=20&lateSpeed=20`);
  await takeCalls(page);

  const { scales, prePasses } = await page.evaluate(async (seconds) => {
    const seen = [];
    for (
      let state = window.skyfold.snapshot();
      state.tick < seconds * 60;
      state = window.skyfold.snapshot()
    ) {
      const { nearScale } = state.view;
      const second = state.tick / 60;
      if (nearScale !== seen.at(-1)?.nearScale) seen.push({ second, nearScale });
      // Simulate a slow GPU: frames take 100 ms, except for 15 s of the night when they get faster at lower
      // resolution, so that the governor changes rung then.
      await window.stepFrames(
        1,
        second > 85 && second < 100 ? Math.ceil(9 * nearScale ** 2) * (1000 / 60) : 100,
      );
      window.calls.draws.length = 0;
    }
    return { scales: seen, prePasses: window.prePasses };
  }, DAY_SECONDS);
  expect(prePasses).toBeGreaterThan(0);
  expect(scales.filter(({ second }) => second > 60 && second < 150).length).toBeGreaterThan(1);
  expect((await takeCalls(page)).made).toEqual([]);
});

test("night on high is drawn identically after a lost context", async ({ page, open }) => {
  // A lost context pauses the game, so the screen is wide enough to show the city beside the menu.
  await page.setViewportSize({ width: 640, height: 240 });
  await open(`${FLIGHT}&start=700&preset=high&time=night&viewDistance=300&hud=off`);
  await page.keyboard.press("Escape");
  await flyOn(page, 5);
  // A paused game is not redrawn, so its drawing buffer may already be cleared. A screenshot shows what is on screen.
  const screenshot = async () =>
    sharp(await page.screenshot())
      .ensureAlpha()
      .raw()
      .toBuffer();
  const before = await screenshot();
  await loseContext(page);
  await settle(page);
  await flyOn(page, 5);
  expect(differing(await screenshot(), before, 0)).toBe(0);
});

test("?time leaves the governor on, and a bad value shows a notice and daylight", async ({ page, open }) => {
  await open(`${FLIGHT}&time=midnight`);
  await expect(page.locator("#notices")).toContainText(/time.*midnight.*dusk, night/);
  const day = brightness(await pixels(page));

  await open(`${FLIGHT}&time=%20Night`);
  expect(brightness(await pixels(page))).toBeLessThan(day * 0.8);
  for (let frame = 0; frame < 90 && (await snapshot(page)).view.nearScale === 1; frame++)
    await step(page, 1, 100);
  expect((await snapshot(page)).view.nearScale).toBeLessThan(1);
  expect(brightness(await pixels(page))).toBeLessThan(day * 0.8);
});
