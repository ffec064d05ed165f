// Fills the real instance batches from the real city, with a GPU that only counts bytes.

import { NullEngine } from "@babylonjs/core/Engines/nullEngine";
import { Scene } from "@babylonjs/core/scene";
import { expect, it } from "vitest";
import { CameraPath } from "../../../../src/bench/camera-path.ts";
import { standardRoute } from "../../../../src/bench/standard-route.ts";
import { PRESETS } from "../../../../src/quality/presets.ts";
import { CityMovers } from "../../../../src/render/instances/city-movers.ts";
import { Instances } from "../../../../src/render/instances/instances.ts";
import { MASK_BITS } from "../../../../src/render/layers/layer-ranges.ts";
import { LayerStack } from "../../../../src/render/layers/layer-stack.ts";
import { View } from "../../../../src/render/view.ts";
import { drawDistanceOf } from "../../../../src/split/layer-range.ts";
import { bakeModels } from "../../../../src/streaming/bake/bake-models.ts";
import { cityOf, models } from "../../streaming/fixture.ts";

const REFERENCE = { ...PRESETS["plain-far"], viewDistance: 1920 };
const NO_LIGHTS = { addTunnelLamps() {}, addTrainLamps() {} };
const city = cityOf("bench");
const path = new CameraPath(standardRoute("bench"), city.route);

function setUp() {
  const engine = Object.assign(new NullEngine(), { bindArrayBuffer() {}, _releaseBuffer() {} });
  const gl = { bufferData() {} };
  const gpu = { engine, gl, scene: new Scene(engine), allocatedBytes: 0, onRestore: () => () => {} };
  const view = new View();
  const layers = new LayerStack(gpu, view);
  const instances = new Instances(gpu, view, layers, { cascades: [{}, {}], active: [] }, bakeModels(models));
  const movers = new CityMovers(city, view, instances, NO_LIGHTS);
  /** The most patches dropped in a frame, at places all round the lap. */
  const mostDropped = (knobs) => {
    layers.configure(knobs);
    const ranges = layers.active.map(({ range }) => range);
    view.hazeEnd = knobs.viewDistance;
    view.pickupDistance = drawDistanceOf(ranges, MASK_BITS.pickups);
    view.decorationDistance = drawDistanceOf(ranges, MASK_BITS.decoration);
    let most = 0;
    for (let tick = 0; tick < path.frames; tick += 400) {
      view.aim(path.poseAt(tick), knobs.fieldOfView, 9 / 20);
      layers.update();
      instances.clear();
      movers.add({ tick, planeZ: view.pose.z, isTaken: () => false }, 1);
      instances.upload();
      most = Math.max(most, instances.dropped);
    }
    return most;
  };
  return { gpu, view, layers, instances, movers, mostDropped };
}

it.each(Object.entries({ reference: REFERENCE, horizon: PRESETS.horizon, low: PRESETS.low }))(
  "%s has room for every instance",
  (_, knobs) => {
    const { instances, mostDropped } = setUp();
    instances.reserve([knobs]);
    expect(mostDropped(knobs)).toBe(0);
  },
);

it("counts what does not fit", () => {
  const { instances, mostDropped } = setUp();
  instances.reserve([PRESETS.plain]);
  expect(mostDropped(REFERENCE)).toBeGreaterThan(1000);
});

it("counts the same objects in view whether or not the frame draws the reused layer", () => {
  const { view, layers, instances, movers, mostDropped } = setUp();
  instances.reserve([PRESETS.horizon]);
  mostDropped(PRESETS.horizon);
  view.aim(path.poseAt(0), PRESETS.horizon.fieldOfView, 16 / 9);
  const frames = [1, 2].map((seconds) => {
    view.seconds = seconds;
    layers.update();
    instances.clear();
    movers.add({ tick: 0, planeZ: view.pose.z, isTaken: () => false }, 1);
    return { layers: layers.due.length, inView: instances.inView };
  });
  expect(frames).toEqual([3, 2].map((count) => ({ layers: count, inView: frames[0].inView })));
});

it("gives back the memory that the reachable knobs no longer need", () => {
  const { gpu, instances } = setUp();
  const empty = gpu.allocatedBytes;
  instances.reserve([PRESETS.plain]);
  const plain = gpu.allocatedBytes;
  expect(plain - empty).toBeLessThan(2 ** 19);
  instances.reserve([REFERENCE, PRESETS.high]);
  instances.reserve([PRESETS.plain]);
  expect(gpu.allocatedBytes).toBe(plain);
});
