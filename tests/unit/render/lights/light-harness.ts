// Runs the renderer's light selection on the real city along the benchmark's route, without a GPU.

import { NullEngine } from "@babylonjs/core/Engines/nullEngine";
import { Scene } from "@babylonjs/core/scene";
import { CameraPath } from "../../../../src/bench/camera-path.ts";
import { readPlan } from "../../../../src/bench/plan.ts";
import { CHUNK, TICK_RATE } from "../../../../src/city/grid.ts";
import { clamp } from "../../../../src/math/scalar.ts";
import { PRESETS } from "../../../../src/quality/presets.ts";
import { CityMovers } from "../../../../src/render/instances/city-movers.ts";
import { Layer } from "../../../../src/render/layers/layer.ts";
import { layerRanges } from "../../../../src/render/layers/layer-ranges.ts";
import { CityLights } from "../../../../src/render/lights/city-lights.ts";
import { LIGHT_FLOATS, LightList } from "../../../../src/render/lights/light-list.ts";
import { View } from "../../../../src/render/view.ts";
import { cityOf } from "../../streaming/fixture.ts";

const PORTRAIT = 9 / 16;
const NO_GLOWS = { clear() {}, addHalo() {}, addPool() {} };

export class LightHarness {
  readonly view = new View();
  readonly near = new Layer({ scene: new Scene(new NullEngine()) }, this.view, "near", 0);

  constructor(seed) {
    const { view, near } = this;
    this.city = cityOf(seed);
    this.path = new CameraPath(readPlan({ seed }).route, this.city.route);
    this.list = new LightList(view, near, NO_GLOWS);
    this.movers = new CityMovers(
      this.city,
      view,
      { add: () => true },
      new CityLights(this.city, view, this.list),
    );
    [near.range] = layerRanges(PRESETS.high);
    // Limit the view to just past the near layer, to save time: no point light is drawn from farther away.
    Object.assign(view, {
      hazeEnd: near.range.to + 2 * CHUNK,
      pickupDistance: near.range.to,
      decorationDistance: near.range.to,
    });
    view.dayNight.set("night", 0);
  }

  /**
   * Returns the point lights chosen at this frame of the route. `inView` is roughly the fraction of each that
   * is on screen.
   */
  draw(frame, budget) {
    const { view, near, list } = this;
    view.aim({ ...this.path.poseAt(frame), fovScale: 1 }, PRESETS.high.fieldOfView, PORTRAIT);
    view.seconds = frame / TICK_RATE;
    near.update(view);
    list.clear();
    const plane = this.path.pointAt(frame, 11);
    const planeLight = this.city.route.toWorld(plane.x, plane.y, plane.z);
    this.movers.add({ tick: frame, planeZ: plane.z, isTaken: () => false, planeLight }, 1);
    list.choose(budget);
    return Array.from({ length: list.count }, (_, index) => {
      const [x, y, fromOrigin, radius, ...colour] = list.floats.subarray(
        index * LIGHT_FLOATS,
        index * LIGHT_FLOATS + 7,
      );
      const z = fromOrigin + view.originZ;
      const brightness = Math.max(...colour);
      const inView = clamp(
        1 + Math.min(near.frustum.distanceInsideSides(x, y, z), near.frustum.depthOf(x, y, z)) / radius,
        0,
        1,
      );
      return { x, y, z, radius, hue: (colour[1] + 2 * colour[2]) / brightness, brightness, inView };
    });
  }
}
