import { expect, test } from "vitest";
import { LADDER } from "../../../../src/quality/ladder.ts";
import { PRESETS } from "../../../../src/quality/presets.ts";
import { lightMapLayouts } from "../../../../src/render/cells/stream-settings.ts";
import { layerRanges } from "../../../../src/render/layers/layer-ranges.ts";
import { outlineStrength } from "../../../../src/render/layers/shader-lod.ts";
import { HOURS, nearestHour, secondsShown } from "../../../../src/render/photo/hours.ts";
import { printKnobs, printSizes, viewfinderKnobs } from "../../../../src/render/photo/photo-quality.ts";
import { DayNightCycle } from "../../../../src/render/sky/day-night-cycle.ts";

const ladder = LADDER.map(({ knobs }) => knobs);
const CASES = [
  ...Object.values(PRESETS).map((knobs) => ({ reachable: [knobs], current: knobs })),
  ...ladder.map((current) => ({ reachable: ladder, current })),
];

test("from every preset and rung, a photo has no scaled, reused or outline-less layer, and needs no new light map", () => {
  for (const { reachable, current } of CASES) {
    const knobs = printKnobs(viewfinderKnobs(reachable[0], { ...current, time: "day" }), { antialias: true });
    expect(knobs.time).toBe("cycle");
    expect(lightMapLayouts([knobs])).toEqual(lightMapLayouts(reachable));
    for (const range of layerRanges(knobs)) {
      expect(range).toMatchObject({ scaleX: 1, scaleY: 1, reuseFrames: 1 });
      expect(outlineStrength(range, knobs, 0)).toBe(1);
    }
  }
});

test.each([
  [2 / 3, {}, "1440×2160 AA, 1440×2160, 1080×1620, 720×1080"],
  [4 / 3, { memoryGb: 2 }, "1920×1440, 1440×1080, 960×720"],
  [3 / 2, { maxRenderSize: 2048, isCanvasMultisampled: true }, "2048×1365 AA, 1620×1080 AA, 1080×720 AA"],
])("the sizes to try at aspect %f with %o", (aspect, limits, expected) => {
  const sizes = printSizes(aspect, { maxRenderSize: 4096, isCanvasMultisampled: false, ...limits });
  const names = sizes.map(({ width, height, antialias }) => `${width}×${height}${antialias ? " AA" : ""}`);
  expect(names.join(", ")).toBe(expected);
});

test("Photo opens at the hour that a link has fixed, and marks it", () => {
  const [fixed, shown] = [new DayNightCycle(), new DayNightCycle()];
  for (const time of ["day", "dusk", "night", "dawn"]) {
    fixed.set(time, 90);
    shown.set("cycle", secondsShown(time, 90));
    expect(shown).toEqual(fixed);
  }
  for (const [hour, { seconds }] of Object.entries(HOURS)) expect(nearestHour(seconds + 168)).toBe(hour);
});
