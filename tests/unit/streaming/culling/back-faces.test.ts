import { describe, expect, test } from "vitest";
import { CHUNK, rowAt } from "../../../../src/city/grid.ts";
import { LAP_ROWS } from "../../../../src/city/route/lap.ts";
import { PRESETS } from "../../../../src/quality/presets.ts";
import { createPose, View } from "../../../../src/render/view.ts";
import { LOWEST_EYE } from "../../../../tools/models/kit.ts";
import { POSTCARD_RECIPES } from "../../../../tools/models/recipes.ts";
import { buildRecipe, cityOf, models } from "../fixture.ts";
import { CellsHarness } from "./cells-harness.ts";
import { cornerPose, LOOKS } from "./corner-poses.ts";
import { MARKER, Picture } from "./rasteriser.ts";

const [WIDTH, HEIGHT] = [192, 108];
const city = cityOf("lap");

/**
 * Layers are added one at a time, and none is cut at its near boundary. That cut would open the coarse
 * meshes that cross it, whose fine versions the layer before has drawn.
 */
function markedPixels(harness) {
  const layers = harness.withAllTiers(harness.draw(false));
  const picture = new Picture(harness.view, WIDTH, HEIGHT);
  const { near } = layers[0];
  return Math.max(...layers.map((layer) => picture.drawLayers([{ ...layer, near }], true).count(MARKER)));
}

test("no back face shows along a lap, from the corridor's corners or its middle, looking any way", () => {
  const harness = new CellsHarness(city, PRESETS.extended, WIDTH / HEIGHT);
  const [phases, faults] = [new Set(), []];
  for (let z = 20, place = 0; z < LAP_ROWS * CHUNK; z += 3 * CHUNK - 1, place++) {
    phases.add(city.route.row(rowAt(z)).phase);
    for (const look of Object.keys(LOOKS)) {
      harness.load(cornerPose(city, z, place, look));
      if (markedPixels(harness) > 0) faults.push(`${z} m, looking ${look}`);
    }
  }
  expect(faults).toEqual([]);
  expect([...phases].sort()).toEqual(["dive", "entry", "exit", "rise", "skyline", "street", "tunnel"]);
}, 120_000);

describe("each model, seen from all round", () => {
  /** Each is open where it joins the next part of its building. */
  const PARTS = ["flatiron-prow", "flatiron-back", "station-bay", "station-floor"];
  const PITCHES = [-1.3, -0.6, 0.1, 0.7, 1.3];
  const SIZE = 96;

  const postcardModels = Object.entries(POSTCARD_RECIPES).map(([name, recipe]) => [
    name,
    buildRecipe(recipe),
  ]);

  const airborne = new Set(
    city.catalogue.designs.flatMap(({ things }) =>
      things.flatMap(({ model, move, at }) => (move && at[1] > 0 ? [model] : [])),
    ),
  );

  function markedPixelsOf(name, { faces, bounds: { x0, y0, z0, x1, y1, z1 } }, skipped) {
    const stands = y0 > -2.5 && y0 < 0.5 && y1 > -4 * y0 && !airborne.has(name);
    const distance = Math.hypot(x1 - x0, y1 - y0, z1 - z0);
    const middle = (y0 + y1) / 2;
    const lowest = stands ? Math.asin(Math.min(0.9, (LOWEST_EYE - middle) / distance)) : -Infinity;
    const reach = 2 * distance;
    const ground = [
      [-1, -1],
      [1, -1],
      [1, 1],
      [-1, 1],
    ].map(([x, z]) => ({ x: x * reach, y: 0, z: z * reach }));
    const view = new View();
    let marked = 0;
    for (const wanted of PITCHES) {
      for (let side = 0; side < 6; side++) {
        const [pitch, yaw] = [Math.max(wanted, lowest), ((side + wanted) * Math.PI) / 3];
        const x = (x0 + x1) / 2 - distance * Math.cos(pitch) * Math.sin(yaw);
        const z = (z0 + z1) / 2 - distance * Math.cos(pitch) * Math.cos(yaw);
        view.aim({ ...createPose(), x, y: middle + distance * Math.sin(pitch), z, pitch, yaw }, 60, 1);
        const picture = new Picture(view, SIZE, SIZE);
        if (stands) picture.drawFace(ground, 0, false, 0.01, Infinity);
        for (const { corners, detail } of faces)
          if (detail !== skipped) picture.drawFace(corners, 0, true, 0.01, Infinity);
        marked += picture.count(MARKER);
      }
    }
    return marked;
  }

  test.each([
    ["near", "far"],
    ["far", "near"],
  ])("shows no back face at its %s LOD", (lod, skipped) => {
    const open = [...Object.entries(models), ...postcardModels]
      .filter(([, { faces }]) => lod === "near" || faces.some(({ detail }) => detail !== "all"))
      .filter(([name, model]) => !PARTS.includes(name) && markedPixelsOf(name, model, skipped) > 0);
    expect(open.map(([name]) => name)).toEqual([]);
  });

  test("does show back faces if a wall is removed", () => {
    const { faces, bounds } = models.bus;
    expect(markedPixelsOf("bus", { faces: faces.slice(1), bounds }, "far")).toBeGreaterThan(100);
  });
});
