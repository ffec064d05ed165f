// The title's scene must leave the take-off's cells loaded, and keep its plane in the free part of the screen.

import { expect, test } from "vitest";
import { FlightDriver } from "../../../../src/app/run/flight-driver.ts";
import { TITLE_ROW } from "../../../../src/city/map/sights.ts";
import { NEUTRAL_COMMAND } from "../../../../src/flight/command.ts";
import { PAPERS } from "../../../../src/flight/plane-kinds.ts";
import { PRESETS } from "../../../../src/quality/presets.ts";
import { TitleScene } from "../../../../src/render/actors/title-scene.ts";
import { createFlight } from "../../flight/fixtures.ts";
import { CellsHarness } from "../../streaming/culling/cells-harness.ts";
import { cityOf } from "../../streaming/fixture.ts";
import { project } from "./project.ts";

/** A flight waits for 110 m. This much keeps the haze well away too. */
const LOADED_METRES = 300;

const areaAt = (aspect) => ({ x: 0, y: -0.05, width: 1, height: 0.4, aspect });

test.each([
  ["a", 9 / 20],
  ["c", 9 / 32],
  ["d", 20 / 9],
  ["a", 32 / 9],
  ["b", 9 / 32],
])("Fly finds the street of seed %s loaded, whenever it is pressed", { timeout: 60_000 }, (seed, aspect) => {
  const flight = createFlight(cityOf(seed));
  const takeOff = new FlightDriver(flight, { command: () => NEUTRAL_COMMAND }).pose;
  const scene = new TitleScene(flight, PAPERS[0]);
  const harness = new CellsHarness(flight.city, PRESETS.medium, aspect);
  scene.frame(areaAt(aspect));
  for (const seconds of [0, 10, 620]) {
    scene.advance(seconds);
    harness.load(scene.pose);
    harness.step(takeOff, 0, 0);
    expect(harness.cells.streamer.distanceToNearestHole()).toBeGreaterThan(LOADED_METRES);
  }
});

test.each([9 / 32, 1, 32 / 9])("the plane stays in the free part of a screen of aspect %d", (aspect) => {
  const scene = new TitleScene(createFlight(cityOf("a")), PAPERS[0]);
  const area = areaAt(aspect);
  scene.frame(area);
  for (let second = 0; second < 60; second++) {
    scene.advance(1);
    const { x, y } = project(scene.pose, aspect, scene.planeLight);
    expect(Math.abs(x - area.x)).toBeLessThan(0.4 * area.width);
    expect(Math.abs(y - area.y)).toBeLessThan(0.7 * area.height);
  }
});

test("no building near the camera is as high as it", () => {
  for (let seed = 0; seed < 100; seed++) {
    const city = cityOf(String(seed));
    const { pose } = new TitleScene(createFlight(city), PAPERS[0]);
    const blocks = [-1, 0, 1].flatMap((row) => [-1, 0, 1].flatMap((column) => city.lot(row, column).blocks));
    expect(Math.max(...blocks.map(({ y1 }) => y1)), `seed ${seed}`).toBeLessThan(pose.y - 15);
  }
});

test("reduced motion holds the camera and the plane still", () => {
  const scene = new TitleScene(createFlight(cityOf("a")), PAPERS[0]);
  const before = structuredClone([scene.pose, scene.planeLight]);
  scene.reducedMotion = true;
  scene.advance(3);
  expect([scene.pose, scene.planeLight]).toEqual(before);
});

test.each([9 / 32, 9 / 20, 16 / 9, 32 / 9])(
  "a famous tower is in view on a screen of aspect %d",
  (aspect) => {
    for (let seed = 0; seed < 30; seed++) {
      const city = cityOf(String(seed));
      const scene = new TitleScene(createFlight(city), PAPERS[0]);
      scene.frame(areaAt(aspect));
      const props = [-3, -2, 2, 3].flatMap((column) => city.lot(TITLE_ROW, column).props);
      const tower = props.find(({ model }) => model === "empire-state");
      expect(tower, `seed ${seed}`).toBeDefined();
      expect(Math.abs(project(scene.pose, aspect, tower).x), `seed ${seed}`).toBeLessThan(0.7);
    }
  },
);
