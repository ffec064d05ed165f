import { expect, it } from "vitest";
import { checkTargets } from "../../../../src/bench/mali/targets.ts";
import { PRESETS } from "../../../../src/quality/presets.ts";

const judge = (knobs, stopsShare, stretches) =>
  checkTargets(
    [{ name: "case", knobs, mali: { stopsShare } }],
    stretches.map((stretch) => ({ stretch })),
  ).map(({ isMet }) => isMet);
const verdicts = (knobs, mean, worst) => judge(knobs, [worst, 2 * mean - worst - 1e-9], ["street", "street"]);

it.each([
  ["high", "cycle", 0.25],
  ["high", "day", 0.25],
  ["high", "night", 0.4],
  ["low", "cycle", 0.1],
  ["low", "night", 0.12],
])("%s at time=%s may cost %f, and 1.3 times that at one stop", (tier, time, target) => {
  const knobs = { ...PRESETS[tier], time };
  expect(verdicts(knobs, target, target * 1.29)).toEqual([true]);
  expect(verdicts(knobs, target + 0.001, target + 0.001)).toEqual([false]);
  expect(verdicts(knobs, target / 2, target * 1.31)).toEqual([false]);
});

it("judges each stretch apart, and the tunnel as night", () => {
  expect(judge(PRESETS.high, [0.26, 0.1, 0.39], ["street", "skyline", "tunnel"])).toEqual([
    false,
    true,
    true,
  ]);
  expect(judge(PRESETS.high, [0.1, 0.26, 0.41], ["street", "skyline", "tunnel"])).toEqual([
    true,
    false,
    false,
  ]);
});

it("other knobs, and cases that were not priced, have no target", () => {
  expect(verdicts(PRESETS.medium, 9, 9)).toEqual([]);
  expect(verdicts({ ...PRESETS.high, lights: 256 }, 9, 9)).toEqual([]);
  expect(checkTargets([{ name: "high", knobs: PRESETS.high, mali: null }], [])).toEqual([]);
});
