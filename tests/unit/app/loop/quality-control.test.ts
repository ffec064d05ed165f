import { expect, test, vi } from "vitest";
import { QualityControl } from "../../../../src/app/loop/quality-control.ts";
import { freshSave } from "../../../../src/progress/save-format.ts";
import { DEFAULT_KNOBS } from "../../../../src/quality/knobs.ts";

test("held knobs stop the governor, however slow the frames, and letting go restores what was there", () => {
  const onChange = vi.fn();
  const gpu = { isCanvasMultisampled: false, gl: { canvas: { width: 400, height: 800 } } };
  const quality = new QualityControl({ save: freshSave() }, { knobs: {} }, gpu, onChange);
  const state = () => ({ level: quality.governor.level, configured: onChange.mock.lastCall });
  const drawSlowly = (fromMs) => {
    for (let ms = fromMs; ms < fromMs + 20_000; ms += 100) {
      quality.expectScenes("night", "night");
      if (quality.shouldDraw(ms)) quality.frameDrawn(2, true);
    }
  };
  const before = state();
  quality.hold(DEFAULT_KNOBS);
  drawSlowly(0);
  expect(onChange.mock.lastCall).toEqual([DEFAULT_KNOBS, [DEFAULT_KNOBS]]);
  quality.hold(null);
  expect(state()).toEqual(before);
  drawSlowly(20_000);
  expect(state().level).not.toBe(before.level);
});
