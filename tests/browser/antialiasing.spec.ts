// Smooth edges: a card's edge must move by fractions of a pixel from frame to frame, instead of crawling.

import { PRESETS } from "../../src/quality/presets.ts";
import { expect, test } from "./render-harness/fixtures.ts";

const SIZE = 64;
const CARD = { corner: [0, -40, 20], right: [60, 0, 0], up: [0, 100, 0] };

/** The largest change in any pixel between frames, as a share of the card's brightness, while its edge slides by. */
async function largestJump(render, knobs) {
  let [jump, previous] = [0, null];
  for (let frame = 0; frame < 12; frame++) {
    const { bytes } = await render({
      size: [SIZE, SIZE],
      eye: [frame * 0.05, 8, 0],
      knobs,
      sun: 0.5,
      shade: 0.5,
    });
    const row = Array.from({ length: SIZE }, (_, x) => bytes[((SIZE / 2) * SIZE + x) * 4 + 1]);
    const contrast = Math.max(...row) - Math.min(...row);
    for (const [x, value] of row.entries())
      if (previous) jump = Math.max(jump, Math.abs(value - previous[x]) / contrast);
    previous = row;
  }
  return jump;
}

for (const multisampling of ["off", "on"]) {
  test(`high and medium have smooth edges by day and at night, with canvas multisampling ${multisampling}`, async ({
    openScene,
  }) => {
    const render = await openScene({ panels: [CARD], origin: [0, 0, 0], multisampling });
    for (const time of ["day", "night"]) {
      for (const tier of ["high", "medium"]) {
        const jump = await largestJump(render, { ...PRESETS[tier], time });
        expect(jump, `${tier} at ${time}`).toBeGreaterThan(0.1);
        expect(jump, `${tier} at ${time}`).toBeLessThan(0.5);
      }
    }
  });
}

test("the baselines are not antialiased", async ({ openScene }) => {
  const render = await openScene({ panels: [CARD], origin: [0, 0, 0] });
  for (const preset of ["plain", "extended"])
    expect(await largestJump(render, { ...PRESETS[preset], time: "day" })).toBeGreaterThan(0.8);
});

test.describe("on Android", () => {
  test.use({ userAgent: "Mozilla/5.0 (Linux; Android 10; K) AppleWebKit/537.36 Chrome/130.0.0.0 Mobile" });

  const isMultisampled = (page) =>
    page.evaluate(
      () => document.querySelector("#canvas").getContext("webgl2").getContextAttributes().antialias,
    );
  const nameGpu = (page, gpu) =>
    page.addInitScript((name) => {
      const { prototype } = WebGL2RenderingContext;
      const real = prototype.getParameter;
      const UNMASKED_RENDERER = 0x9246;
      prototype.getParameter = function (parameter) {
        return parameter === UNMASKED_RENDERER ? name : real.call(this, parameter);
      };
    }, gpu);

  for (const [gpu, expected] of [
    ["Mali-G52 MC2", true],
    ["SwiftShader", false],
  ]) {
    test(`the canvas of a ${gpu} is ${expected ? "" : "not "}multisampled`, async ({ page, open }) => {
      await nameGpu(page, gpu);
      await open("seed=edges&autopilot");
      expect(await isMultisampled(page)).toBe(expected);
    });
  }
});
