// Tests shadow mapping: where shadows fall, that their edges do not shimmer, and how they combine with the
// baked shadows.

import { seedNumber } from "../../src/city/city.ts";
import { seededRoute } from "../../src/city/route/route.ts";
import { PRESETS } from "../../src/quality/presets.ts";
import { SUNLIGHT } from "../../src/streaming/bake/bake-light-map.ts";
import { startsOf } from "../../tools/lib/places.ts";
import { differing } from "./pictures.ts";
import { expect, test } from "./render-harness/fixtures.ts";
import { castRays } from "./render-harness/forward.ts";

const GROUND = { corner: [-60, 0, 0], right: [120, 0, 0], up: [0, 0, 100] };

/** The shadow caster. It is rotated so that its shadow's edges cross the shadow map's texels diagonally. */
const CARD = { corner: [-7, 8, 24], right: [7, 0, 2], up: [-2, 0, 7] };

const SCENE = { panels: [GROUND, CARD], origin: [0, 0, 5000] };
const DAY = { ...PRESETS.extended, time: "day", nearDistance: 160 };
const FRAME = { size: [160, 160], eye: [0, 14, 0], rotation: { pitch: 0.35 }, sun: 1, shade: 0 };

/**
 * The signed distance from a point on the ground to the edge of the card's exact shadow, in metres: positive
 * inside.
 */
function insideShadow([x, , z]) {
  const [left, height, front] = CARD.corner;
  const [dx, dz] = [
    x - (height * SUNLIGHT.across) / SUNLIGHT.drop - left,
    z - height / SUNLIGHT.drop - front,
  ];
  return Math.min(
    ...[CARD.right, CARD.up].flatMap(([sideX, , sideZ]) => {
      const length = Math.hypot(sideX, sideZ);
      const along = (dx * sideX + dz * sideZ) / length;
      return [along, length - along];
    }),
  );
}

test("shadow maps follow the baked sun direction and do not shimmer; extended has none", async ({
  openScene,
}) => {
  const render = await openScene(SCENE);
  const unshaded = await render({ ...FRAME, knobs: { ...PRESETS.extended, time: "day" } });
  expect(unshaded.passes).not.toContain("shadows");
  const hits = castRays(SCENE.panels, { ...FRAME, knobs: DAY });
  const pixelsWhere = (holds) =>
    hits.flatMap((hit, pixel) =>
      hit?.panel === GROUND && holds(insideShadow(hit.position)) ? [pixel * 4] : [],
    );
  const [inside, outside] = [pixelsWhere((metres) => metres > 1.3), pixelsWhere((metres) => metres < -1.3)];
  expect(inside.length).toBeGreaterThan(50);
  expect(inside.filter((at) => unshaded.bytes[at] < 100)).toEqual([]);

  for (const change of [
    { shadows: "cascades" },
    { shadows: "single" },
    { shadows: "cascades", shadowBlur: false },
  ]) {
    const frame = { ...FRAME, knobs: { ...DAY, ...change } };
    const { bytes } = await render(frame);
    expect(inside.filter((at) => bytes[at] > unshaded.bytes[at] / 2)).toEqual([]);
    expect(outside.filter((at) => Math.abs(bytes[at] - unshaded.bytes[at]) > 2)).toEqual([]);
    // Move the cascades but not the camera. With texel snapping, the image must not change.
    for (const cascadeOffset of [
      [0.11, 0, 0.23],
      [-0.9, 0.7, 1.37],
      [1.45, -0.4, -0.81],
    ])
      expect(differing(bytes, (await render({ ...frame, cascadeOffset })).bytes, 3)).toBe(0);
  }
});

test("shadow maps line up with baked shadows, and never darken twice", async ({ openScene }) => {
  const render = await openScene({ origin: [0, 0, 0] });
  const counts = { live: 0, alsoBaked: 0, inBothEdges: 0, notTheDarker: 0 };
  const route = seededRoute(seedNumber("stage"));
  for (const district of ["brownstones", "midtown", "site"]) {
    const z = startsOf("stage", "street", district)[0] + 230;
    const frame = { ...FRAME, size: [200, 200], eye: [route.x(z), 30, z] };
    const knobs = { ...DAY, farLayers: 0, viewDistance: 160 };
    /** The share of the sun that reaches each pixel; NaN where the paper is too dark to tell. */
    const sunlight = async (shadows, lightMap) => {
      const lit = { ...frame, knobs: { ...knobs, shadows }, lightMap };
      const [{ bytes }, flat] = [await render(lit), await render({ ...lit, shade: 1 })];
      return Array.from({ length: bytes.length / 4 }, (_, pixel) =>
        flat.bytes[pixel * 4 + 1] > 70 ? bytes[pixel * 4 + 1] / flat.bytes[pixel * 4 + 1] : Number.NaN,
      );
    };
    const baked = await sunlight("baked", "baked");
    const open = await sunlight("baked", "blank");
    const live = await sunlight("cascades", "blank");
    (await sunlight("cascades", "baked")).forEach((both, pixel) => {
      if (!(open[pixel] > 0.7) || Number.isNaN(both)) return;
      const [fromLive, fromBaked] = [live[pixel] / open[pixel], baked[pixel] / open[pixel]];
      if (fromLive < 0.2) counts.live++;
      if (fromLive < 0.2 && fromBaked < 0.8) counts.alsoBaked++;
      if ([fromLive, fromBaked].every((share) => share > 0.25 && share < 0.75)) counts.inBothEdges++;
      if (Math.abs(both - Math.min(live[pixel], baked[pixel])) > 0.05) counts.notTheDarker++;
    });
  }
  expect(counts.live).toBeGreaterThan(1000);
  // Not every shadow-mapped pixel is in baked shadow too, because small props have no baked shadows.
  expect(counts.alsoBaked / counts.live).toBeGreaterThan(0.7);
  expect(counts.inBothEdges).toBeGreaterThan(20);
  expect(counts.notTheDarker).toBe(0);
});
