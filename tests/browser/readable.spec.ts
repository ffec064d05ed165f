// Checks in the built game's pixels that what the plane has passed does not hide it.

import { expect, settle, snapshot, step, test } from "./fixtures.ts";
import { pixels } from "./pictures.ts";
import { press } from "./playing.ts";

/** The preview's billboard is 22 m wide and 13 m high, at this z. In zen mode the plane flies through it. */
const BILLBOARD_Z = 122;

test.use({ viewport: { width: 180, height: 360 } });

/** The share of pixels that are the cobalt of the plane's border. */
async function cobaltShare(page) {
  const bytes = await pixels(page);
  let count = 0;
  for (let at = 0; at < bytes.length; at += 4)
    if (bytes[at] < 70 && bytes[at + 1] < 100 && bytes[at + 2] > 190) count++;
  return count / (bytes.length / 4);
}

for (const look of ["preset=low&time=day", "preset=high&time=night"]) {
  test(`the plane shows through a billboard that it has passed, with ${look}`, async ({ page, open }) => {
    await open(`design=brownstones-billboard&seed=a&mode=zen&start=${BILLBOARD_Z - 12}&hud=off&${look}`);
    await step(page, 8, 100);
    await press(page, "Fly");
    await settle(page);
    const inTheOpen = await cobaltShare(page);
    expect(inTheOpen).toBeGreaterThan(0.001);

    await step(page, 7, 100);
    const { distance } = await snapshot(page);
    expect(distance - BILLBOARD_Z).toBeGreaterThan(6.5);
    expect(distance - BILLBOARD_Z, "the billboard is still in front of the camera").toBeLessThan(10);
    expect(await cobaltShare(page)).toBeGreaterThan(0.7 * inTheOpen);
  });
}
