import { describe, expect, it } from "vitest";
import { KNOB_NAMES, KNOB_TABLE } from "../../../src/quality/knobs.ts";
import { LADDER } from "../../../src/quality/ladder.ts";
import { readKnob, readNumber } from "../../../src/quality/parse-value.ts";
import { PRESETS } from "../../../src/quality/presets.ts";
import { layerRanges, MASK_BITS } from "../../../src/render/layers/layer-ranges.ts";

const spans = (knobs) => layerRanges(knobs).map(({ from, to, scaleX, scaleY }) => [from, to, scaleX, scaleY]);

describe("presets", () => {
  it("have their published ranges and scales", () => {
    expect(spans(PRESETS.plain)).toEqual([[0, 240, 1, 1]]);
    expect(spans(PRESETS["plain-far"])).toEqual([[0, 960, 1, 1]]);
    expect(spans(PRESETS.classic)).toEqual([
      [0, 120, 1, 1],
      [120, 420, 1 / 2, 1 / 4],
    ]);
    expect(spans(PRESETS["three-layer"])).toEqual([
      [0, 150, 1, 1],
      [150, 330, 1 / 2, 1 / 2],
      [330, 450, 1 / 3, 1 / 3],
    ]);
    const [near, far] = layerRanges(PRESETS.extended);
    expect(near.to).toBeGreaterThanOrEqual(120);
    expect([near.scaleX, far.to, far.mask]).toEqual([1, 960, MASK_BITS.large]);
  });

  it("hold only values that a link could set", () => {
    for (const knobs of [...Object.values(PRESETS), ...LADDER.map((rung) => rung.knobs)]) {
      for (const name of KNOB_NAMES)
        expect(readKnob(String(knobs[name]), KNOB_TABLE[name])).toBe(knobs[name]);
    }
  });
});

describe("the ladder", () => {
  const rungs = LADDER.map(({ knobs }) => knobs);

  it("gives up effects before the near scale falls below 0.75", () => {
    expect(rungs.filter(({ nearScale, effects }) => nearScale < 0.75 && effects > 0)).toEqual([]);
  });

  it("gives up view distance last, and never so much that four seconds at top speed are hidden", () => {
    const shortened = rungs.filter(({ viewDistance }) => viewDistance < 960);
    expect(shortened.map(({ nearScale }) => nearScale)).toEqual(shortened.map(() => rungs.at(-1).nearScale));
    expect(rungs.at(-1).viewDistance * 0.7).toBeGreaterThanOrEqual(4 * 60);
  });
});

describe("a typed number", () => {
  it.each([
    [" 0.25 ", 0.25],
    ["0,25", 0.25],
    ["1/4", 0.25],
    ["¼", 0.25],
    [".25", 0.25],
    ["1,200", 1200],
    ["１２", 12],
  ])("reads %s", (text, value) => expect(readNumber(text, 0, 2000)).toBe(value));

  it.each(["", "abc", "0x10", "1/0", "1/2/3", "-1", "Infinity", "9".repeat(100)])("refuses %s", (text) => {
    expect(() => readNumber(text, 0, 2000)).toThrow("must be a number from 0 to 2000");
  });
});
