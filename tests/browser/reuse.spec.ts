// The reused layer in the built game, against the same flight with that layer drawn in every frame.

import { startsOf } from "../../tools/lib/places.ts";
import { expect, settle, snapshot, step, test } from "./fixtures.ts";
import { differing, loseContext, pixels, takeCalls, watchWebGl } from "./pictures.ts";
import { press } from "./playing.ts";

/** A reused layer never has outlines, so neither flight may. */
const FLIGHT = `seed=reuse&autopilot&hud=off&start=${startsOf("reuse", "skyline")[0] + 100}&preset=horizon&farOutlines=never`;

test("a reused layer looks like a fresh one, also after a resize and a lost context", async ({
  page,
  open,
}) => {
  await watchWebGl(page);
  const fly = async (reuseFrames) => {
    const frames = [];
    const film = async (count) => {
      for (let frame = 0; frame < count; frame++) {
        await takeCalls(page);
        const image = await pixels(page, 1000 / 60);
        const isDrawn = (await takeCalls(page)).draws.some((draw) => draw.startsWith("target"));
        frames.push({ image, isDrawn, tick: (await snapshot(page)).tick });
      }
    };
    await page.setViewportSize({ width: 180, height: 320 });
    await open(`${FLIGHT}&reuseFrames=${reuseFrames}`);
    await film(12);
    await page.setViewportSize({ width: 200, height: 300 });
    while ((await page.evaluate(() => canvas.width)) !== 200) await step(page, 1, 0);
    await settle(page);
    await film(8);
    await loseContext(page);
    await settle(page);
    await press(page, "Resume");
    while ((await snapshot(page)).screen !== "flying") await step(page, 1, 250);
    await film(8);
    return frames;
  };
  const [reused, fresh] = [await fly(8), await fly(1)];
  expect(reused.map(({ tick }) => tick)).toEqual(fresh.map(({ tick }) => tick));
  expect(fresh.every(({ isDrawn }) => isDrawn)).toBe(true);
  expect(reused.filter(({ isDrawn }) => !isDrawn).length).toBeGreaterThan(reused.length / 3);
  // Strips are upscaled from another grid of texels, so about 1% of pixels differ even in a fresh one.
  for (const [frame, { image }] of reused.entries())
    expect(differing(image, fresh[frame].image, 24), `frame ${frame}`).toBeLessThan(0.02);
});
