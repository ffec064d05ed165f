// Checks the pass table's declared reads and writes against the render targets that the passes really use.

import { PRESETS } from "../../src/quality/presets.ts";
import { expect, test } from "./render-harness/fixtures.ts";

const panels = [{ corner: [-60, 0, -10], right: [120, 0, 0], up: [0, 0, 50] }];

const lights = [{ position: [0, 4, 20], colour: 0xffffff, power: 1, radius: 10 }];

const KNOB_SETS = [
  { ...PRESETS.high, time: "night", farLayers: 2 },
  { ...PRESETS.high, time: "day", shadowBlur: false, nearScale: 0.5 },
  { ...PRESETS.high, time: "day" },
  { ...PRESETS.plain, time: "day" },
  { ...PRESETS.horizon, time: "day" },
  { ...PRESETS.horizon, time: "night", farScaleX: 0.5 },
  { ...PRESETS.extended, time: "day", reuseFrames: 4 },
];

test("each pass uses just the targets that it declares, and reads only what the frame has drawn", async ({
  openScene,
  page,
}) => {
  const render = await openScene({ panels, origin: [0, 0, 0] });
  const seen = {};
  for (const knobs of KNOB_SETS) {
    const written = [];
    for (const { name, reads, writes } of (await render({ size: [64, 64], eye: [0, 8, 0], knobs, lights }))
      .used) {
      expect(written, `inputs of ${name}`).toEqual(expect.arrayContaining(reads));
      written.push(...writes);
      seen[name] ??= { reads: new Set(), writes: new Set() };
      for (const target of reads) seen[name].reads.add(target);
      for (const target of writes) seen[name].writes.add(target);
    }
    expect(written.at(-1)).toBe("canvas");
  }
  const declared = await page.evaluate(() => window.declaredPasses);
  expect(seen).toEqual(
    Object.fromEntries(
      declared.map(({ name, reads, writes }) => [name, { reads: new Set(reads), writes: new Set(writes) }]),
    ),
  );
});
