import { expect, it } from "vitest";
import { checkHorizon } from "../../../../src/bench/mali/horizon-targets.ts";
import { readPlan } from "../../../../src/bench/plan.ts";
import { plotsOf } from "../../../../src/bench/report/plots.ts";
import { PRESETS } from "../../../../src/quality/presets.ts";

const stops = ["street", "street", "skyline", "tunnel"].map((stretch, frame) => ({ stretch, frame }));
const SIZE = { width: 720, height: 1600 };
const plain = { name: "plain", knobs: PRESETS.plain, mali: { stopsShare: [1, 3, 0.5, 9] } };

function judge(stopsShare, stopsFullSsim?, change = {}, knobs = PRESETS.horizon, stopsPeak = []) {
  const horizon = {
    name: "horizon",
    knobs,
    mali: { stopsShare, stopsPeak },
    picture: stopsFullSsim && { stopsFullSsim },
  };
  return checkHorizon({ ...SIZE, stops, mali: { ...SIZE, stops }, cases: [plain, horizon], ...change });
}
const missed = (results) =>
  results.filter(({ isMet }) => !isMet).map((each) => `${each.stretch} ${each.figure}`);

it("horizon may cost what plain does in the street, both there and on the skyline", () => {
  expect(judge([3, 1, 2, 99]).map(({ value, isMet }) => [value, isMet])).toEqual([
    [1, true],
    [1, true],
  ]);
  expect(missed(judge([3, 1.1, 2, 0]))).toEqual(["street cost"]);
  expect(missed(judge([1, 1, 2.1, 0]))).toEqual(["skyline cost"]);
});

it("its full-size SSIM must reach 0.93 in the street and 0.87 on the skyline", () => {
  expect(missed(judge([1, 1, 1, 1], [0.93, 0.93, 0.87, 0]))).toEqual([]);
  expect(missed(judge([1, 1, 1, 1], [0.93, 0.929, 0.869, 1]))).toEqual([
    "street full SSIM",
    "skyline full SSIM",
  ]);
});

it("no frame in the street or on the skyline may cost over 1.3 times the mean at its stop", () => {
  const withPeaks = (peaks) => judge([1, 1, 1, 1], undefined, {}, PRESETS.horizon, peaks);
  expect(missed(withPeaks([1.3, 1.3, 1.3, 9]))).toEqual([]);
  expect(missed(withPeaks([1, 1.31, 1, 1]))).toEqual(["street dearest frame"]);
  expect(missed(withPeaks([1, 1, 1.31, 1]))).toEqual(["skyline dearest frame"]);
});

it("does not judge stills of another size or at other stops, night, or a run without the estimate", () => {
  expect(missed(judge([1, 1, 1, 1], [0, 0, 0, 0], { height: 1280 }))).toEqual([]);
  expect(missed(judge([1, 1, 1, 1], [0, 0, 0, 0], { stops: stops.slice(1) }))).toEqual([]);
  expect(judge([9, 9, 9, 9], undefined, {}, { ...PRESETS.horizon, time: "night" })).toEqual([]);
  expect(judge([9, 9, 9, 9], [0, 0, 0, 0], { mali: null })).toEqual([]);
});

it("a priced sweep is plotted for the street and the skyline, with the presets on its two lines", () => {
  const cases = readPlan({ sweep: "", presets: "plain-far" }, undefined, true).cases.map((each) => ({
    ...each,
    mali: { stopsShare: [2, 2, 1, 9].map((share) => (share * each.knobs.viewDistance) / 240) },
  }));
  const plots = plotsOf({ cases, stops, governors: [], mali: { stops } }).filter(({ title }) =>
    /distance/.test(title),
  );
  const lines = plots.map(({ series }) =>
    series.map(({ name, points }) => `${name} ${points.map(({ y }) => y)}`),
  );
  expect(lines).toEqual([
    ["plain 1,2,3,4,6,8", "horizon 1,2,4,6,8"],
    ["plain 0.5,1,1.5,2,3,4", "horizon 0.5,1,2,3,4"],
  ]);
});
