import { expect, it } from "vitest";
import { ShaderWarmup } from "../../../../src/app/loop/shader-warmup.ts";
import { LADDER } from "../../../../src/quality/ladder.ts";
import { PRESETS } from "../../../../src/quality/presets.ts";
import { layerRanges } from "../../../../src/render/layers/layer-ranges.ts";
import { outlineStrength } from "../../../../src/render/layers/shader-lod.ts";

/** What decides each layer's shader and target, for a camera at this height. */
function layersDrawn(knobs, height) {
  const layers = layerRanges(knobs).map((range) => [
    range.sharesTarget,
    range.reuseFrames > 1,
    outlineStrength(range, knobs, height) > 0,
  ]);
  return JSON.stringify([layers, knobs.antialias, knobs.farAntialias, knobs.nearScale < 1]);
}

it.each([
  ["the ladder", LADDER.map(({ knobs }) => knobs)],
  ["horizon", [PRESETS.horizon]],
])("draws every layer of %s as the street and the skyline will, wherever the title is", (_, reachable) => {
  for (const titleHeight of [20, 200]) {
    const drawn = [];
    const gl = { enable() {}, disable() {}, scissor() {} };
    const warmup = new ShaderWarmup({
      gpu: { gl, passes: [], onRestore() {} },
      cells: {},
      drawWorldWith: (knobs) => drawn.push(layersDrawn(knobs, titleHeight)),
    });
    const cycling = reachable.map((knobs) => ({ ...knobs, time: "cycle" }));
    for (let frame = 0; frame < 40; frame++) warmup.step(cycling, {});
    for (const knobs of reachable) {
      for (const height of [20, 200]) expect(drawn).toContain(layersDrawn(knobs, height));
    }
  }
});
