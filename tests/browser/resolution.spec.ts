import { expect, snapshot, step, test } from "./fixtures.ts";
import { differing, flyOn, pixels, takeCalls, watchWebGl } from "./pictures.ts";

const FLIGHT = "seed=scale&autopilot";

test.describe("at a pixel ratio of 2", () => {
  test.use({ skipsDraws: true, deviceScaleFactor: 2, viewport: { width: 360, height: 400 } });

  test("the interface is pixel for pixel the same at scale 0.4 as at 1", async ({ page, open }) => {
    const [width, height] = [720, 800];
    const stills = [];
    for (const scale of [1, 0.4]) {
      await open(`${FLIGHT}&preset=classic&nearScale=${scale}`);
      await flyOn(page, 8);
      stills.push(await pixels(page));
    }
    expect(stills[1].length).toBe(width * height * 4);
    expect(differing(stills[0], stills[1], 8)).toBeGreaterThan(0.1);
    for (const domProxy of [page.getByRole("button", { name: "Pause" }), page.getByText(/^Score/)]) {
      const box = await domProxy.boundingBox();
      // Compare only the inside of the GUI card, because the city shows past its rounded, tilted edge.
      const [x0, y0, x1, y1] = [box.x + 6, box.y + 6, box.x + box.width - 6, box.y + box.height - 6].map(
        (css) => Math.round(css * 2),
      );
      const [full, scaled] = stills.map((still) =>
        Buffer.concat(
          Array.from({ length: y1 - y0 }, (_, row) =>
            still.subarray(((height - 1 - y0 - row) * width + x0) * 4).subarray(0, (x1 - x0) * 4),
          ),
        ),
      );
      expect(new Set(full).size).toBeGreaterThan(3);
      expect(differing(full, scaled, 0)).toBe(0);
    }
  });
});

test("the governor rescales without allocating, keeps the canvas native, and bleeds no edge", async ({
  page,
  open,
}) => {
  const [width, height] = [200, 320];
  await page.setViewportSize({ width, height });
  await watchWebGl(page);
  await open(FLIGHT);
  await step(page, 30);
  await takeCalls(page);

  // Simulate a fill-rate-bound GPU, whose frame time grows with the number of pixels.
  const scales = new Set();
  for (let frame = 0; frame < 90; frame++) {
    const { nearScale } = (await snapshot(page)).view;
    scales.add(nearScale);
    await step(page, 1, Math.ceil(5.5 * nearScale ** 2) * (1000 / 60));
  }
  expect(Math.min(...scales)).toBeLessThan(0.7);
  expect((await takeCalls(page)).made).toEqual([]);

  // The unused part of a render target is black, so sampling past the used part would darken the screen's top
  // and right edges.
  await step(page, 1, 1000 / 30);
  const screenshot = await page.screenshot();
  const { data, size } = await page.evaluate(async (bytes) => {
    const image = await createImageBitmap(new Blob([Uint8Array.fromBase64(bytes)]));
    const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
    context.drawImage(image, 0, 0);
    const canvas = document.querySelector("#canvas");
    return {
      data: [...context.getImageData(0, 0, image.width, 4).data],
      size: [canvas.width, canvas.height],
    };
  }, screenshot.toString("base64"));
  expect(size).toEqual([width, height]);
  const blue = (x, y) => data[(y * width + x) * 4 + 2];
  expect(Math.abs(blue(width / 2, 0) - blue(width / 2, 3))).toBeLessThan(12);
  expect(Math.abs(blue(width - 1, 2) - blue(width - 4, 2))).toBeLessThan(12);
});

test("a paused game draws nothing", async ({ page, open }) => {
  await watchWebGl(page);
  await open(`${FLIGHT}&preset=classic`);
  await page.keyboard.press("Escape");
  await flyOn(page, 15);
  await takeCalls(page);
  await step(page, 10);
  expect((await takeCalls(page)).draws).toEqual([]);
});
