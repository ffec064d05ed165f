import { describe, expect, it } from "vitest";
import { CHUNK, columnAt, columnLeft, rowAt } from "../../../../src/city/grid.ts";
import { LAP_ROWS } from "../../../../src/city/route/lap.ts";
import { PRESETS } from "../../../../src/quality/presets.ts";
import { streamSettings } from "../../../../src/render/cells/stream-settings.ts";
import { lotBounds } from "../../../../src/streaming/lot-bounds.ts";
import { cellKey, rootAt } from "../../../../src/streaming/quadtree.ts";
import { HEIGHT_LIMITS, OVERHANG, terrainOf } from "../../../../src/streaming/terrain.ts";
import { cityOf, models } from "../fixture.ts";
import { bakerOf, CellsHarness, countWork, weavingPose } from "./cells-harness.ts";
import { expectWholeView, flyLap, KB, LAP, PORTRAIT, slotOf, UPLOAD_BUDGET, undrawnLots } from "./lap.ts";

const city = cityOf("lap");
const bake = bakerOf(city);

describe("streaming a whole lap", () => {
  it.each([
    ["9:20", "ahead", PORTRAIT, 0],
    ["16:9", "ahead", 16 / 9, 0],
    ["32:9", "ahead", 32 / 9, 0],
    ["32:9", "left", 32 / 9, -Math.PI / 2],
    ["9:20", "right", PORTRAIT, Math.PI / 2],
    ["16:9", "back", 16 / 9, Math.PI],
  ])("leaves no hole, edge or borrowed light map tile at %s, looking %s", (_, __, aspect, yaw) => {
    const harness = new CellsHarness(city, PRESETS.extended, aspect, bake);
    let frame = 0;
    flyLap(harness, yaw, (z) => {
      expect(harness.hasHoles, `a hole at ${z} m`).toBe(false);
      if (frame++ % 23 === 0) expectWholeView(harness, `at ${z} m`);
    });
  });

  it("leaves no hole at seven frames a second, where a light map tile waits three frames for the GPU", () => {
    const harness = new CellsHarness(city, PRESETS.extended, PORTRAIT, bake);
    harness.load(weavingPose(city.route, 0));
    for (let z = 0; z < LAP; z += 9) {
      harness.step(weavingPose(city.route, z), 9, UPLOAD_BUDGET);
      expect(harness.hasHoles, `a hole at ${z} m`).toBe(false);
    }
  });

  it("shows no edge and no wrapped shadow at the longest view distance, which is wider than the light map", () => {
    const harness = new CellsHarness(city, { ...PRESETS.extended, viewDistance: 1920 }, 32 / 9, bake);
    harness.load(weavingPose(city.route, 900));
    harness.draw();
    expect(undrawnLots(harness)).toEqual([]);

    const draws = harness.draw().flatMap((layer) => layer.draws);
    const roots = draws
      .filter(({ isShadowed }) => isShadowed)
      .map(({ x, z }) => rootAt(rowAt(z), columnAt(x + 1)));
    expect(new Set(roots.map((root) => slotOf(harness, root))).size).toBe(new Set(roots.map(cellKey)).size);
    const unshadowed = draws.filter(({ isShadowed }) => !isShadowed);
    const { pose } = harness.view;
    expect(unshadowed.length).toBeGreaterThan(0);
    expect(Math.min(...unshadowed.map(({ x, z }) => Math.hypot(x - pose.x, z - pose.z)))).toBeGreaterThan(
      960,
    );
  });

  // The benchmark counts up to 14 more draws and 15,000 more triangles for instances, the sky, clouds and the HUD.
  it.each([
    ["lap", 720 / 1280],
    ["lap", PORTRAIT],
    ["a", 720 / 1280],
    ["b", PORTRAIT],
  ])("keeps the cells of city %j within their budgets, at an aspect ratio of %f", (seed, aspect) => {
    const source = seed === "lap" ? city : cityOf(seed);
    const harness = new CellsHarness(source, PRESETS.extended, aspect, seed === "lap" ? bake : undefined);
    const worst = { draws: 0, triangles: 0, uploadedBytes: 0, allocatedBytes: 0 };
    flyLap(harness, 0, () => {
      const frame = { ...countWork(harness.draw()), ...harness.gpu };
      for (const name of Object.keys(worst)) worst[name] = Math.max(worst[name], frame[name]);
    });
    expect(worst.draws).toBeLessThanOrEqual(45);
    expect(worst.triangles).toBeLessThanOrEqual(40_000);
    expect(worst.uploadedBytes).toBeLessThanOrEqual(320 * KB);
    expect(worst.allocatedBytes).toBeLessThanOrEqual(12 * KB * KB);
  });

  it("keeps every lot within the limits that selection assumes", () => {
    const { y0, y1 } = HEIGHT_LIMITS;
    const excesses = [];
    for (const seed of ["lap", "a", "b"]) {
      const source = cityOf(seed);
      for (let row = 0; row < LAP_ROWS; row++) {
        for (let column = -24; column <= 24; column++) {
          const box = lotBounds(source, models, row, column);
          const side = terrainOf(source, models).overhangOf({ level: 0, row, column });
          const y = Math.max(y0 - box.y0, box.y1 - y1);
          const x = Math.max(columnLeft(column) - box.x0, box.x1 - columnLeft(column + 1)) - side;
          const z = Math.max(row * CHUNK - box.z0, box.z1 - (row + 1) * CHUNK) - OVERHANG.lot;
          if (Math.max(x, y, z) > 0)
            excesses.push(`${seed}, row ${row}, column ${column}: ${[x, y, z].map(Math.ceil)}`);
        }
      }
    }
    expect(excesses).toEqual([]);
  });
});

it("loaded all round, a camera can orbit with no hole, and afterwards only what the flight needs is kept", () => {
  const harness = new CellsHarness(city, { ...PRESETS.extended, viewDistance: 420 }, PORTRAIT, bake);
  const { settings, cells } = harness;
  const loaded = () =>
    [...cells.streamer.queue.entries].flatMap(([key, { isRequested }]) => (isRequested ? [key] : []));
  const pose = weavingPose(city.route, 400);
  harness.load(pose);
  const before = new Set(loaded());
  harness.settings = streamSettings(harness.knobs, -1, [harness.knobs], true);
  harness.load(pose);
  for (let yaw = 1; yaw < 7; yaw++) {
    harness.step({ ...pose, yaw, x: pose.x - 20 * Math.sin(yaw), z: pose.z + 12 - 20 * Math.cos(yaw) }, 0, 0);
    expect(harness.hasHoles, `at a yaw of ${yaw}`).toBe(false);
  }
  harness.settings = settings;
  harness.load(pose);
  expect(new Set(loaded())).toEqual(before);
});
