// The tunnel's light in the built game.

import { startsOf } from "../../tools/lib/places.ts";
import { expect, snapshot, test } from "./fixtures.ts";
import { flyOn, pixels } from "./pictures.ts";

const FLIGHT = "seed=tunnel&autopilot&hud=off&viewDistance=360";
const [ENTRANCE] = startsOf("tunnel", "tunnel");
const [EXIT] = startsOf("tunnel", "exit");

test.use({ skipsDraws: true, viewport: { width: 120, height: 200 } });

/** The green of each pixel, which stands for its brightness. */
async function greens(page) {
  await flyOn(page, 5);
  expect((await snapshot(page)).route.stretch).toBe("tunnel");
  return [...(await pixels(page))].filter((_, at) => at % 4 === 1);
}

test("lamps light the tunnel alike by day and at night, on every tier", async ({ page, open }) => {
  const means = [];
  for (const preset of ["low", "medium", "high"]) {
    for (const time of ["day", "night"]) {
      await open(`${FLIGHT}&start=${ENTRANCE + 200}&preset=${preset}&time=${time}`);
      const values = await greens(page);
      means.push(values.reduce((sum, value) => sum + value) / values.length);
    }
  }
  expect(Math.min(...means)).toBeGreaterThan(50);
  expect(Math.max(...means) / Math.min(...means)).toBeLessThan(1.15);
});

test("daylight shows at the end of the tunnel before the plane is out", async ({ page, open }) => {
  const brightShare = async (time) => {
    await open(`${FLIGHT}&start=${EXIT - 70}&preset=low&time=${time}`);
    const values = await greens(page);
    expect((await snapshot(page)).distance).toBeLessThan(EXIT - 30);
    return values.filter((value) => value > 170).length / values.length;
  };
  expect((await brightShare("day")) - (await brightShare("night"))).toBeGreaterThan(0.02);
});
