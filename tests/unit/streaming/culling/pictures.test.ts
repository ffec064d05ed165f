import { describe, expect, it } from "vitest";
import { CHUNK, rowAt } from "../../../../src/city/grid.ts";
import { LAP_ROWS } from "../../../../src/city/route/lap.ts";
import { PRESETS } from "../../../../src/quality/presets.ts";
import { VERTEX_BYTES } from "../../../../src/streaming/bake/cell-writer.ts";
import { distanceBetween } from "../../../../src/streaming/bake/quads.ts";
import { cityOf } from "../fixture.ts";
import { bakerOf, CellsHarness, clearPose, countWork } from "./cells-harness.ts";
import { MARKER, Picture } from "./rasteriser.ts";

const [WIDTH, HEIGHT] = [192, 108];
const city = cityOf("lap");
const bake = bakerOf(city);

const LOOKS = [
  ["ahead", 0, 71],
  ["left", -Math.PI / 2, 167],
  ["right", Math.PI / 2, 173],
  ["back", Math.PI, 131],
];

/** Visits poses every `spacing` metres of a lap, with the city loaded. */
function alongLap(yaw, spacing, visit) {
  const harness = new CellsHarness(city, PRESETS.extended, WIDTH / HEIGHT, bake);
  for (let z = 20; z < LAP_ROWS * CHUNK; z += spacing) {
    harness.load(clearPose(city, z, yaw));
    visit(harness, z);
  }
}

function paint(harness, layers, marksBackFaces) {
  return new Picture(harness.view, WIDTH, HEIGHT).drawLayers(layers, marksBackFaces);
}

describe("along a lap", () => {
  it.each(LOOKS)("culling changes no pixel, looking %s", (_, yaw, spacing) => {
    alongLap(yaw, spacing, (harness, z) => {
      const whole = paint(harness, harness.drawEverything(), false);
      const culled = paint(harness, harness.draw(), false);
      const isBeforeHazeEnd = (pixel) =>
        distanceBetween(whole.positionAt(pixel), harness.view.pose) < harness.view.hazeEnd;
      const changed = whole.depths.filter(
        (depth, pixel) => depth !== culled.depths[pixel] && isBeforeHazeEnd(pixel),
      );
      expect(changed.length, `culled faces at ${z} m`).toBe(0);
    });
  });

  it.each([
    ["roofs", 1],
    ["rear walls", 2],
  ])("back faces do show if %s are removed", (_, axis) => {
    const harness = new CellsHarness(city, PRESETS.extended, WIDTH / HEIGHT, bake);
    harness.load(clearPose(city, 900, Math.PI));
    const layers = harness.withAllTiers(harness.draw(false));
    for (const draw of layers.flatMap(({ draws }) => draws)) {
      const bytes = new Int8Array(draw.bytes.slice(0));
      for (let at = 0; at < bytes.length; at += VERTEX_BYTES)
        if (bytes[at + 16 + axis] > 120) bytes.fill(0, at, at + 6);
      draw.bytes = bytes.buffer;
    }
    expect(paint(harness, layers, true).count(MARKER)).toBeGreaterThan(100);
  });

  it("the chase view skips back faces, and a tunnel hides most of the city", () => {
    const sums = { drawn: 0, allTiers: 0, inTunnel: 0, overTunnel: 0 };
    alongLap(0, 71, (harness, z) => {
      const layers = harness.draw(false);
      sums.drawn += countWork(layers).triangles;
      sums.allTiers += countWork(harness.withAllTiers(layers)).triangles;
      if (city.route.row(rowAt(z)).phase !== "tunnel") return;
      sums.inTunnel += countWork(harness.draw(true)).draws;
      sums.overTunnel += countWork(layers).draws;
    });
    expect(sums.drawn / sums.allTiers).toBeLessThan(0.72);
    expect(sums.inTunnel / sums.overTunnel).toBeLessThan(0.5);
  });
});
