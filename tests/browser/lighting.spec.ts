// Compares the light pre-pass with a reference forward renderer, for a few known lights on a few flat panels.

import { PRESETS } from "../../src/quality/presets.ts";
import { expect, test } from "./render-harness/fixtures.ts";
import { castRays, shade, sumLights, upscaled } from "./render-harness/forward.ts";

/** Far from z = 0, so that the test fails unless lights and geometry use the same floating origin. */
const origin = [0, 0, 5000];

const panels = [
  { corner: [-60, 0, -10], right: [120, 0, 0], up: [0, 0, 50], print: "tape" },
  { corner: [-60, 0, 40], right: [120, 0, 0], up: [0, 60, 0] },
  { corner: [-14, 0, 6], right: [2, 0, 34], up: [0, 30, 0] },
  // Two dark panels in front of the lit wall and parallel to it, so that upsampling can tell them from it
  // only by depth.
  { corner: [-2, 7, 22], right: [4, 1.5, 0], up: [-1.5, 4, 0] },
  { corner: [4, 0, 24], right: [2, 0, 0], up: [0, 16, 0] },
  { corner: [5, 0, 12], right: [5, 0, -2], up: [1, 4, 2.5] },
];

const lights = [
  { position: [3, 11, 33], colour: 0xffd080, power: 1.6, radius: 19 },
  { position: [-8, 4, 20], colour: 0xff3090, power: 1, radius: 10 },
  { position: [-4, 3, 17], colour: 0x30c0ff, power: 0.9, radius: 8 },
  { position: [6, 4, 10], colour: 0x80ff60, power: 0.8, radius: 7 },
];

const NIGHT = {
  ...PRESETS.extended,
  time: "night",
  lights: 30,
  lightScale: 0.5,
  farLayers: 0,
  viewDistance: 120,
};
const FRAME = { size: [160, 200], eye: [0, 8, 0], rotation: { pitch: 0.15, yaw: 0.08, roll: -0.1 }, lights };

const UNIFORM_LIGHT = 1;

/**
 * A pixel counts as wrong if a channel is off by more than this, out of 255. Light bleeding across an edge is
 * several times larger.
 */
const ERROR_THRESHOLD = 16;

/**
 * Compares an image with the reference: the mean error, and the fraction of wrong pixels near edges and
 * elsewhere.
 */
function compare(image, reference, hits, width) {
  const errors = { edge: [], face: [] };
  hits.forEach((hit, pixel) => {
    if (!hit) return;
    const around = [-2, 2, -2 * width, 2 * width].map((step) => hits[pixel + step] ?? hit);
    const parts = [0, 1, 2].map((part) => Math.abs(image[pixel * 4 + part] - reference[pixel * 4 + part]));
    errors[around.some(({ panel }) => panel !== hit.panel) ? "edge" : "face"].push(Math.max(...parts));
  });
  const wrong = (list) => list.filter((error) => error > ERROR_THRESHOLD).length / list.length;
  const lit = errors.face.filter((error) => error > 0);
  return {
    mean: lit.reduce((sum, error) => sum + error, 0) / lit.length,
    face: wrong(errors.face),
    edge: wrong(errors.edge),
  };
}

async function expectMatchesForward(render, change, more = {}) {
  const frame = { ...FRAME, knobs: { ...NIGHT, ...change }, ...more };
  const near = frame.size.map((side) => Math.round(side * frame.knobs.nearScale));
  const flat = { ...frame, size: near, knobs: { ...frame.knobs, nearScale: 1 }, uniformLight: UNIFORM_LIGHT };
  const paper = (await render(flat)).bytes;
  const reference = upscaled(
    shade(paper, UNIFORM_LIGHT, sumLights(castRays(panels, frame, near), frame.lights)),
    near,
    frame.size,
  );
  const image = await render(frame);
  const hits = castRays(panels, frame);
  const errors = compare(image.bytes, reference, hits, frame.size[0]);
  expect
    .soft(reference.filter((value, at) => at % 4 < 3 && value > 2 * ERROR_THRESHOLD).length)
    .toBeGreaterThan(hits.length / 4);
  expect.soft(errors.mean).toBeLessThan(3);
  expect.soft(errors.face).toBeLessThan(0.002);
  expect.soft(errors.edge).toBeLessThan(0.03);
  return { ...image, paper, reference, hits, frame };
}

for (const lightCulling of ["depth", "stencil"]) {
  test(`${lightCulling} culling matches a forward renderer, even with the camera inside a light`, async ({
    openScene,
  }) => {
    const render = await openScene({ panels, origin });
    expect((await expectMatchesForward(render, { lightCulling })).lightBuffer).toBe("rgba16f");
    // One light volume contains the camera, one is centred behind it, and the near plane cuts the third.
    const around = [
      { position: [1, 5, 4], colour: 0xffc080, power: 1, radius: 20 },
      { position: [-3, 4, -3], colour: 0x4080ff, power: 1, radius: 18 },
      { position: [2, 3, 7.5], colour: 0xff4040, power: 0.5, radius: 7 },
    ];
    await expectMatchesForward(render, { lightCulling }, { eye: [0, 3, 0], lights: around });
  });
}

test("a scaled near layer is lit correctly in targets allocated for full size", async ({ openScene }) => {
  const render = await openScene({ panels, origin });
  await expectMatchesForward(render, { nearScale: 0.7 }, { reserve: [{ ...NIGHT, nearScale: 0.9 }, NIGHT] });
});

test("bilateral upsampling does not bleed light across edges, as bilinear would", async ({ openScene }) => {
  const render = await openScene({ panels, origin });
  const { paper, reference, hits, frame } = await expectMatchesForward(render, { lightScale: 0.4 });
  const small = frame.size.map((side) => side * 0.4);
  const smeared = shade(
    paper,
    UNIFORM_LIGHT,
    upscaled(sumLights(castRays(panels, frame, small), lights), small, frame.size),
  );
  expect(compare(smeared, reference, hits, frame.size[0]).edge).toBeGreaterThan(0.1);
});

test("an RGBA8 light buffer is accurate, whether chosen or a fallback", async ({ page, openScene }) => {
  const hide = (pattern) =>
    page.addInitScript((hidden) => {
      const { prototype } = WebGL2RenderingContext;
      const real = prototype.getExtension;
      prototype.getExtension = function (name) {
        return name.match(hidden) ? null : real.call(this, name);
      };
    }, pattern);
  const bufferWith = async (change) =>
    (await expectMatchesForward(await openScene({ panels, origin }), change)).lightBuffer;
  expect(await bufferWith({ halfFloat: false })).toBe("rgba8");
  // Some phones can render to half-float targets but not to 32-bit float ones.
  await hide("EXT_color_buffer_float");
  expect(await bufferWith({})).toBe("rgba16f");
  await hide("float");
  expect(await bufferWith({})).toBe("rgba8");
});
