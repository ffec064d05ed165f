import { startsOf } from "../../tools/lib/places.ts";
import { expect, settle, snapshot, step, test } from "./fixtures.ts";
import { differing, flyOn, loseContext, pixels, takeCalls, watchWebGl } from "./pictures.ts";

test.use({ skipsDraws: true });

const FLIGHT = "seed=split&autopilot&hud=off";
const FULL_FAR = "farScaleX=1&farScaleY=1&farMask=all&far2ScaleX=1&far2ScaleY=1&far2Mask=all";

for (const [width, height] of [
  [240, 520],
  [560, 240],
]) {
  test(`full-size far layers match one camera while banking, at ${width} × ${height}`, async ({
    page,
    open,
  }) => {
    await page.setViewportSize({ width, height });
    const stills = [];
    for (const layers of [0, 1, 2]) {
      await open(`${FLIGHT}&start=1530&preset=plain-far&viewDistance=600&farLayers=${layers}&${FULL_FAR}`);
      await flyOn(page, 6);
      stills.push(await pixels(page));
    }
    expect(Math.abs((await snapshot(page)).plane.x)).toBeGreaterThan(1);
    for (const split of stills.slice(1)) {
      // Allow a few differing pixels: clipping at a layer boundary shifts edges by a fraction of a pixel.
      expect(differing(stills[0], split, 2)).toBeLessThan(0.002);
    }
  });
}

test("the far pass is drawn first, at its reduced size", async ({ page, open }) => {
  await watchWebGl(page);
  const passes = async (preset) => {
    await open(`${FLIGHT}&preset=${preset}`);
    await takeCalls(page);
    await step(page, 1);
    return [...new Set((await takeCalls(page)).draws)];
  };
  expect(await passes("plain")).toEqual(["canvas 360x640"]);
  expect(await passes("classic")).toEqual(["target 180x160", "canvas 360x640"]);
  expect(await passes("three-layer")).toEqual(["target 120x213", "target 180x320", "canvas 360x640"]);
  expect(await passes("classic&nearScale=0.5")).toEqual([
    "target 180x160",
    "target 180x320",
    "canvas 360x640",
  ]);
});

test("the PVS saves draw calls and changes no pixel", async ({ page, open }) => {
  await page.setViewportSize({ width: 240, height: 240 });
  await watchWebGl(page);
  const fly = async (occlusion) => {
    const flown = { stills: [], draws: 0 };
    for (const start of ["street", "skyline", "tunnel"].map(
      (stretch) => startsOf("split", stretch).at(-1) - 20,
    )) {
      await open(`${FLIGHT}&start=${start}&preset=extended&effects=0&occlusion=${occlusion}`);
      for (let pose = 0; pose < 20; pose++) {
        await flyOn(page, 5);
        await takeCalls(page);
        flown.stills.push(await pixels(page));
        flown.draws += (await takeCalls(page)).draws.length;
      }
    }
    return flown;
  };
  const [on, off] = [await fly("on"), await fly("off")];
  expect(on.stills.map((still, pose) => differing(still, off.stills[pose], 0))).toEqual(
    on.stills.map(() => 0),
  );
  expect(on.draws).toBeLessThan(off.draws * 0.95);
});

for (const [shape, width, height] of [
  ["21:9", 630, 270],
  ["32:9", 960, 270],
]) {
  test(`no edge of the city shows at ${shape}, over the harbour or aloft`, async ({ page, open }) => {
    await page.setViewportSize({ width, height });
    const skyLow = [0xff, 0xe6, 0xc2];
    for (const start of [
      startsOf("split", "street", "harbour")[0] + 100,
      startsOf("split", "skyline")[0] + 250,
    ]) {
      await open(`${FLIGHT}&start=${start}&preset=extended&haze=0.9&farScaleX=1&farScaleY=1`);
      await flyOn(page, 5);
      const image = await pixels(page);
      for (const x of [0, width - 1]) {
        const column = Array.from({ length: height / 2 }, (_, y) => image.subarray((y * width + x) * 4));
        const bare = column.filter((pixel) =>
          skyLow.every((value, channel) => Math.abs(pixel[channel] - value) <= 1),
        );
        expect.soft(bare.length, `at ${start} m, x ${x}`).toBeLessThan(4);
      }
    }
  });
}

test("a typical view holds at least 200 moving objects", async ({ page, open }) => {
  await page.setViewportSize({ width: 180, height: 320 });
  const counts = [];
  for (const start of startsOf("split", "street")) {
    await open(`${FLIGHT}&start=${start + 100}&preset=extended`);
    counts.push((await snapshot(page)).view.movers);
  }
  expect(Math.min(...counts)).toBeGreaterThanOrEqual(200);
});

test("the city is drawn identically after each of two lost contexts", async ({ page, open }) => {
  // A paused game is drawn only when it changes, so no frame may be skipped.
  await page.addInitScript("window.isDrawing = true");
  await open(`${FLIGHT}&start=200000&preset=extended&nearScale=0.8`);
  await flyOn(page, 5);
  await page.keyboard.press("Escape");
  await flyOn(page, 10);
  const before = await page.screenshot();
  for (let time = 0; time < 2; time++) {
    await loseContext(page);
    await settle(page);
    await flyOn(page, 10);
    expect((await page.screenshot()).equals(before)).toBe(true);
  }
});
