import { NullEngine } from "@babylonjs/core/Engines/nullEngine";
import { Vector3 } from "@babylonjs/core/Maths/math.vector";
import { Scene } from "@babylonjs/core/scene";
import { expect, it } from "vitest";
import { chainRanges } from "../../../src/split/layer-range.ts";
import { SplitLayer } from "../../../src/split/split-layer.ts";

const EYE = { x: 3, y: 20, z: 50_010 };

function layersFor(turn) {
  const device = { scene: new Scene(new NullEngine()) };
  const view = { pose: { ...EYE, ...turn }, originZ: 50_000, halfWidth: 0.5, halfHeight: 0.8 };
  const sizes = [
    { to: 100, scaleX: 1, scaleY: 1, mask: 1 },
    { to: 0, scaleX: 1 / 2, scaleY: 1 / 4, mask: 1 },
  ];
  return chainRanges(sizes, 900).map((range) => {
    const layer = Object.assign(new SplitLayer(device, "layer"), { range });
    layer.update(view);
    return layer;
  });
}

it("projects a point to the same place on screen in every layer", () => {
  const [near, far] = layersFor({ pitch: 0.2, yaw: -0.1, roll: 0.3 }).map(({ camera }) =>
    Vector3.TransformCoordinates(new Vector3(-12, 5, 105), camera.viewProjection),
  );
  expect(far.x).toBeCloseTo(near.x, 5);
  expect(far.y).toBeCloseTo(near.y, 5);
});

it("culls by depth, with an overlap before the boundary, and by the sides of the view", () => {
  const layers = layersFor({ pitch: 0, yaw: 0, roll: 0 });
  const seenBy = (aside, depth) =>
    layers.map(({ frustum }) => frustum.intersectsSphere(EYE.x + aside, EYE.y, EYE.z + depth, 1));
  expect([50, 97, 110, 950].map((depth) => seenBy(0, depth))).toEqual([
    [true, false],
    [true, true],
    [false, true],
    [false, false],
  ]);
  expect([95, 105].map((aside) => seenBy(aside, 200)[1])).toEqual([true, false]);
});
