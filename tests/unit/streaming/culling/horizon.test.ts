// Streaming out to 1,920 m, in three layers.

import { expect, it } from "vitest";
import { CameraPath } from "../../../../src/bench/camera-path.ts";
import { standardRoute } from "../../../../src/bench/standard-route.ts";
import { LADDER } from "../../../../src/quality/ladder.ts";
import { PRESETS } from "../../../../src/quality/presets.ts";
import { streamSettings } from "../../../../src/render/cells/stream-settings.ts";
import { cityOf } from "../fixture.ts";
import { bakerOf, CellsHarness, countWork, weavingPose } from "./cells-harness.ts";
import { expectWholeView, FRAME_METRES, flyLap, KB, LAP, PORTRAIT, UPLOAD_BUDGET } from "./lap.ts";

const city = cityOf("lap");
const bake = bakerOf(city);

/** Each move between rungs is tried at this many places in the lap. */
const PLACES = 3;

it.each([
  ["9:20", PORTRAIT],
  ["32:9", 32 / 9],
])("leaves no hole, edge or borrowed light map tile in a lap at %s", (_, aspect) => {
  const harness = new CellsHarness(city, PRESETS.horizon, aspect, bake);
  let frame = 0;
  flyLap(harness, 0, (z) => {
    expect(harness.hasHoles, `a hole at ${z} m`).toBe(false);
    if (frame++ % 197 === 0) expectWholeView(harness, `at ${z} m`);
  });
});

// The benchmark counts up to 15 more draws and 15,000 more triangles for instances, the sky, clouds and the HUD.
it("keeps the cells within their budgets along the benchmark's route", () => {
  const path = new CameraPath(standardRoute("lap"), city.route);
  const harness = new CellsHarness(city, PRESETS.horizon, 720 / 1280, bake);
  const worst = { draws: 0, triangles: 0, uploadedBytes: 0, allocatedBytes: 0 };
  harness.load(path.poseAt(0));
  harness.draw();
  for (let at = 1; at < path.frames; at++) {
    harness.step(path.poseAt(at), 1, UPLOAD_BUDGET);
    const frame = { ...countWork(harness.drawDue()), ...harness.gpu };
    for (const name of Object.keys(worst)) worst[name] = Math.max(worst[name], frame[name]);
  }
  expect(worst.draws).toBeLessThanOrEqual(45);
  expect(worst.triangles).toBeLessThanOrEqual(50_000);
  expect(worst.uploadedBytes).toBeLessThanOrEqual(320 * KB);
  expect(worst.allocatedBytes + harness.lightMapBytes).toBeLessThanOrEqual(26 * KB * KB);
});

it("leaves no hole when the governor moves between any two rungs that see that far", () => {
  const ladder = LADDER.map(({ knobs }) => knobs);
  // Most rungs stream alike, so one of each kind stands for the others.
  const kinds = ladder.map((knobs) => JSON.stringify(streamSettings(knobs, -1, ladder)));
  const rungs = [...new Set(kinds)]
    .map((kind) => kinds.indexOf(kind))
    .filter((rung) => ladder[rung].viewDistance === 1920);
  expect(rungs.length).toBeGreaterThan(1);
  const moves = rungs.flatMap((from) => rungs.flatMap((to) => Array(PLACES).fill([from, to])));
  const harness = new CellsHarness(city, ladder[0], PORTRAIT, bake, ladder);
  moves.forEach(([from, to], index) => {
    const start = (index * LAP) / moves.length;
    // Starting afresh leaves nothing loaded that only an earlier rung wanted.
    harness.configure(ladder[from]);
    harness.cells.streamer.restart(city.spec);
    harness.load(weavingPose(city.route, start));
    harness.configure(ladder[to]);
    for (let frame = 0; frame < 20; frame++) {
      harness.step(weavingPose(city.route, start + frame * FRAME_METRES), 1, UPLOAD_BUDGET);
      expect(harness.hasHoles, `from rung ${from} to ${to}, in frame ${frame}`).toBe(false);
    }
  });
});
