import { describe, expect, it } from "vitest";
import { chainRanges, nearPlaneOf } from "../../../src/split/layer-range.ts";

const layer = (to, scaleX, scaleY, more = {}) => ({ to, scaleX, scaleY, mask: 1, ...more });
const field = (name, layers, viewDistance = 1000) =>
  chainRanges(layers, viewDistance).map((range) => range[name]);

describe("a layer shares the nearer one's target", () => {
  it("if it is at least as sharp both ways, and then takes its scale", () => {
    expect(chainRanges([layer(100, 0.5, 0.5), layer(400, 1, 0.5), layer(0, 0.5, 1)], 1000)).toMatchObject(
      [false, true, true].map((sharesTarget) => ({ sharesTarget, scaleX: 0.5, scaleY: 0.5 })),
    );
  });

  it.each([
    ["narrower", layer(0, 0.99, 1)],
    ["shorter", layer(0, 1, 0.99)],
    ["reused", layer(0, 1, 1, { reuseFrames: 2 })],
    ["in need of its own", layer(0, 1, 1, { needsOwnTarget: true })],
  ])("unless it is %s", (_, far) => {
    expect(field("sharesTarget", [layer(100, 1, 1), far])).toEqual([false, false]);
  });
});

describe("reuse", () => {
  const layers = [100, 400, 0].map((to) => layer(to, 1, 1, { reuseFrames: 8 }));

  it("is only for the farthest layer, and never for the near one", () => {
    expect(field("reuseFrames", layers)).toEqual([1, 1, 8]);
    expect(field("reuseFrames", layers.slice(1))).toEqual([1, 8]);
    expect(field("reuseFrames", layers.slice(2))).toEqual([1]);
  });

  it("does not pass to a nearer layer when the view is too short for the farthest", () => {
    expect(field("reuseFrames", layers, 360)).toEqual([1, 1]);
  });
});

it("a shared layer overlaps the nearer one least, and a reused one most", () => {
  const [shared, upscaled, reused] = [
    layer(0, 1, 1),
    layer(0, 0.5, 0.5),
    layer(0, 1, 1, { reuseFrames: 8 }),
  ].map((far) => nearPlaneOf(chainRanges([layer(100, 1, 1), far], 1000)[1]));
  expect(shared).toBeLessThan(100);
  expect(upscaled).toBeLessThan(shared);
  expect(reused).toBeLessThan(upscaled);
});
