// Tests the canvas when the screen is rotated, resized or hidden, and at several device pixel ratios.

import { CHEAP, expect, test } from "./fixtures.ts";
import { pixels } from "./pictures.ts";
import { button, screenOf, step } from "./playing.ts";

const sizeOf = (page) => page.evaluate(() => [canvas.width, canvas.height]);

/**
 * Draws a frame, and returns the fraction of its pixels that are black. A canvas that was resized but not
 * redrawn is all black.
 */
function blackShare(page) {
  return page.evaluate(async () => {
    const drawn = stepFrames(1, 16);
    const context = new OffscreenCanvas(canvas.width, canvas.height).getContext("2d");
    context.drawImage(canvas, 0, 0);
    await drawn;
    const colours = new Uint32Array(context.getImageData(0, 0, canvas.width, canvas.height).data.buffer);
    return colours.filter((colour) => (colour & 0xffffff) === 0).length / colours.length;
  });
}

test("the canvas follows its box, not the resize event, and is never left black", async ({ page, open }) => {
  await page.setViewportSize({ width: 240, height: 420 });
  // Block real resize events. The game then sees only the synthetic one below, which fires before the size
  // changes.
  await page.addInitScript(
    `addEventListener("resize", (event) => event.isTrusted && event.stopImmediatePropagation())`,
  );
  await open(`autopilot&${CHEAP}`);
  await page.evaluate(() => dispatchEvent(new Event("resize")));
  await step(page, 3, 100);
  await page.setViewportSize({ width: 420, height: 240 });
  expect(await blackShare(page)).toBe(0);
  expect(await sizeOf(page)).toEqual([420, 240]);

  // Shrink the viewport, as a browser's toolbar does, while the game is paused and so redraws only on demand.
  await page.keyboard.press("Escape");
  await step(page, 10, 100);
  await page.setViewportSize({ width: 420, height: 160 });
  expect(await blackShare(page)).toBe(0);
  expect(await sizeOf(page)).toEqual([420, 160]);
  for (const control of await page.getByRole("button").all())
    await expect(control).toBeInViewport({ ratio: 1 });

  // Try two extreme sizes: hidden, as in an embedding page's hidden iframe, and wider than any GPU's limit.
  for (const style of [{ display: "none" }, { display: "", width: "40000px", height: "40px" }]) {
    await page.evaluate((change) => void Object.assign(stage.style, change), style);
    await page.evaluate(() => stepFrames(1, 16));
    const [asked, given] = await page.evaluate(() => [
      canvas.width,
      canvas.getContext("webgl2").drawingBufferWidth,
    ]);
    expect(given).toBe(asked);
  }
  await page.evaluate(() => void Object.assign(stage.style, { width: "", height: "" }));
  expect(await blackShare(page)).toBe(0);
  expect(await screenOf(page)).toBe("paused");
});

for (const ratio of [1, 3]) {
  test.describe(`at a pixel ratio of ${ratio}`, () => {
    const [width, height] = [200, 140];
    test.use({
      deviceScaleFactor: ratio,
      viewport: { width, height },
      hasTouch: true,
      skipsDraws: true,
      reducedMotion: "reduce",
    });

    test("a button is the same pixels on every tier, and takes taps exactly to each edge", async ({
      page,
      open,
    }) => {
      const pause = button(page, "Pause");
      const faces = [];
      for (const tier of ["low", "medium", "high"]) {
        await open(`seed=edges&autopilot&preset=${tier}&viewDistance=240`);
        const box = await pause.boundingBox();
        expect(await sizeOf(page)).toEqual([width * ratio, height * ratio]);
        const still = await pixels(page);
        // Compare only the button's interior, because the city shows around its tilted edges.
        const [left, top, side] = [box.x + 8, box.y + 8, box.width - 16].map((css) =>
          Math.round(css * ratio),
        );
        const row = (_, down) =>
          still
            .subarray(((height * ratio - 1 - top - down) * width * ratio + left) * 4)
            .subarray(0, side * 4);
        faces.push({ box, pixels: Buffer.concat(Array.from({ length: side }, row)).toString("base64") });
      }
      expect(new Set(Buffer.from(faces[0].pixels, "base64")).size).toBeGreaterThan(3);
      expect(faces.slice(1)).toEqual([faces[0], faces[0]]);

      const { x, y, width: side } = faces[0].box;
      expect(side).toBeGreaterThanOrEqual(44);
      for (const [across, down] of [
        [-1, 0],
        [1, 0],
        [0, -1],
        [0, 1],
      ]) {
        const at = (reach) => [x + side / 2 + across * reach, y + side / 2 + down * reach];
        await page.mouse.click(...at(side / 2 + 1));
        expect(await screenOf(page)).not.toBe("paused");
        await page.mouse.click(...at(side / 2 - 2));
        expect(await screenOf(page)).toBe("paused");
        await page.keyboard.press("Escape");
        await step(page, 1, 0);
      }
    });
  });
}
