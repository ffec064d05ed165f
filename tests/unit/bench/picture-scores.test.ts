// Scores synthetic frames whose answers are known.

import { ssim } from "ssim.js";
import { describe, expect, it } from "vitest";
import { paintErrorMap } from "../../../src/bench/measurements/error-map.ts";
import { StopScorer } from "../../../src/bench/measurements/picture-scores.ts";
import { measureShimmer } from "../../../src/bench/measurements/shimmer.ts";
import { StillCapture } from "../../../src/bench/measurements/stills.ts";
import { PRESETS } from "../../../src/quality/presets.ts";

type Shade = (x: number, time: number) => number;

function picture(shade: (x: number) => number, width = 32, height = 16) {
  const data = new Uint8ClampedArray(width * height * 4).map((_, at) => shade((at >> 2) % width));
  return { data, width, height };
}

const film = (shade: Shade) => [0, 1, 2].map((time) => picture((x) => shade(x, time)));
const shimmer = (own: Shade, reference: Shade) => measureShimmer(film(own), film(reference));

describe("shimmer", () => {
  const fade: Shade = (_, time) => 100 + 10 * time;
  const stripes: Shade = (x, time) => ((x + time) % 2 ? 140 : 100);

  it.each<[string, Shade, Shade, number, number]>([
    ["the reference itself", stripes, stripes, 0, 0],
    ["a steady error of colour", (x, time) => stripes(x, time) + 50, stripes, 0, 0],
    ["twice the change", (_, time) => 100 + 20 * time, fade, 1, 0],
    ["a frozen picture", () => 100, fade, 0, 1],
    ["a blur that halves the contrast", (x, time) => 60 + stripes(x, time) / 2, stripes, 0, 0.5],
    ["a picture redrawn every other frame", (x, time) => fade(x, time & 2), fade, 0.5, 0.5],
    [
      "flicker on one side and none of the change on the other",
      (x, time) => (x < 16 ? 20 * time : 0),
      fade,
      0.5,
      0.5,
    ],
    [
      "a moving edge that is a pixel off",
      (x, time) => (x > time + 2 ? 200 : 0),
      (x, time) => (x > time + 1 ? 200 : 0),
      0,
      0,
    ],
    ["a still scene", () => 100, () => 100, 0, 0],
  ])("of %s", (_, own, reference, flicker, lag) => {
    expect(shimmer(own, reference)).toEqual({ flicker: expect.closeTo(flicker), lag: expect.closeTo(lag) });
  });

  it("needs as many frames as references, and at least two", () => {
    expect(() => measureShimmer(film(fade).slice(1), film(fade))).toThrow("as many references");
    expect(() => measureShimmer(film(fade).slice(2), film(fade).slice(2))).toThrow("two or more");
  });
});

it("the error map is red where the still is wrong, and grey elsewhere", () => {
  const reference = picture((x) => (x % 2) * 200, 64);
  const still = picture((x) => (x < 32 ? (x % 2) * 200 : 100), 64);
  const map = paintErrorMap(ssim(still, reference, { downsample: false }).ssim_map, reference);
  const redness = (x: number) => map[x * 4] - map[x * 4 + 1];
  expect([0, 26].map(redness)).toEqual([0, 0]);
  expect(Math.min(...[37, 63].map(redness))).toBeGreaterThan(160);
  expect(redness(27)).toBeGreaterThan(0);
});

describe("scoring a stop", () => {
  /** A capture whose frames come from `draw`, without a GPU. */
  function captureOf(draw, dropped = { patches: 0 }) {
    const routeRenderer = {
      startAt: async (knobs) => Object.assign(routeRenderer, { knobs }),
      load: async () => {},
      placeAt: () => ({ metres: 500 }),
      graphics: { renderer: { dropped } },
    };
    return Object.assign(Object.create(StillCapture.prototype), {
      routeRenderer,
      draw: () => draw(routeRenderer.knobs),
    });
  }

  it("takes `ssim` against the reference that covers the case's view, and `fullSsim` against the far one", async () => {
    const capture = captureOf(({ viewDistance }) => picture((x) => (viewDistance > 960 ? (x % 2) * 200 : 0)));
    const scorer = new StopScorer(capture, 0, false);
    expect(await scorer.score(PRESETS.extended)).toMatchObject({ ssim: 1, fullSsim: expect.closeTo(0) });
    expect(await scorer.score(PRESETS.horizon)).toMatchObject({ ssim: 1, fullSsim: 1 });
  });

  it("sees at full size a blur that shrinking hides", async () => {
    const capture = captureOf(({ farLayers }) => picture((x) => (farLayers ? 100 : (x % 2) * 200), 384, 384));
    const scores = await new StopScorer(capture, 0, false).score(PRESETS.horizon);
    expect(scores.ssim).toBeGreaterThan(0.95);
    expect(scores.fullSsim).toBeLessThan(0.05);
  });

  it("fails if the reference dropped anything", async () => {
    const capture = captureOf(() => picture(() => 0), { patches: 12, glows: 0 });
    await expect(new StopScorer(capture, 0, false).score(PRESETS.plain)).rejects.toThrow(
      "The reference is incomplete at 500 m: a full buffer dropped 12 patches.",
    );
  });
});
