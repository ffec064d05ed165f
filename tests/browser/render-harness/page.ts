// A test page that runs the renderer without the game. A test supplies its own panels, lights and ambient
// colours, so that its results do not depend on the city's art direction.

import catalogue from "virtual:catalogue";
import { loadModels } from "../../../src/app/boot/fetch-models.ts";
import { sizeOf } from "../../../src/bench/mali/count-work.ts";
import { FrameRecorder } from "../../../src/bench/mali/frame-recorder.ts";
import { City } from "../../../src/city/city.ts";
import { light } from "../../../src/city/lights/light.ts";
import { PRINTS } from "../../../src/city/prints.ts";
import { LightMap } from "../../../src/render/cells/light-map.ts";
import { WorkerBaker } from "../../../src/render/cells/worker-baker.ts";
import { PASSES, TARGETS } from "../../../src/render/frame-passes.ts";
import { createEngine } from "../../../src/render/gpu/create-engine.ts";
import { Gpu } from "../../../src/render/gpu/gpu.ts";
import { CityMovers } from "../../../src/render/instances/city-movers.ts";
import { Instance } from "../../../src/render/instances/instance.ts";
import { Renderer } from "../../../src/render/renderer.ts";
import { RenderTarget } from "../../../src/split/render-target.ts";
import { bakeModels } from "../../../src/streaming/bake/bake-models.ts";
import { buildModel } from "../../../src/streaming/model.ts";
import { unpackModels } from "../../../src/streaming/model-pack.ts";
import { ROOT_LEVEL } from "../../../src/streaming/quadtree.ts";
import { wastedTraffic } from "./wasted-traffic.ts";

window.declaredPasses = PASSES.map(({ name, reads, writes }) => ({ name, reads, writes }));

/** Grey, so that lit paper does not clip. */
const PAPER = 0xb8b8b8;

function panelToPart({ corner, right, up, print = "plain" }) {
  const at = (u, v) => {
    const [x, y, z] = corner.map((start, axis) => start + u * right[axis] + v * up[axis]);
    return { x, y, z, u, v };
  };
  const halves = [
    [at(0, 0), at(1, 0), at(1, 1)],
    [at(0, 0), at(1, 1), at(0, 1)],
  ];
  const triangles = halves.map((corners) => ({ corners, colour: PAPER }));
  return { triangles, textureLayer: PRINTS.indexOf(print), tinted: false, detail: "all" };
}

/**
 * Builds a scene of `panels` placed relative to `origin`. Without panels it draws the city's static geometry
 * instead.
 */
window.openScene = async ({ panels, origin, multisampling }) => {
  const baker = new WorkerBaker(reportError);
  baker.supplyCatalogue(catalogue);
  const { json } = await loadModels(baker);
  const gpu = new Gpu(createEngine(document.querySelector("#canvas"), multisampling));
  const models = {
    ...unpackModels(JSON.parse(json)),
    ...(panels && { panels: buildModel(panels.map(panelToPart)) }),
  };
  const renderer = new Renderer(gpu, bakeModels(models), baker.bake, new City({ seed: "stage" }, catalogue));
  const { view, shadows, layers } = renderer;
  const blankLightMap = new LightMap(gpu, { level: ROOT_LEVEL, tiles: 1 });
  const placeCascades = shadows.placeCascades.bind(shadows);
  renderer.debug.frozen = Boolean(panels);

  async function load({ size, knobs, reserve = [], pose }) {
    renderer.resize(...size);
    renderer.configure(knobs, [knobs, ...reserve]);
    await renderer.linked;
    renderer.prepare(pose, Infinity, Infinity);
    while (!panels && renderer.pendingCells > 0) {
      await new Promise((resolve) => setTimeout(resolve));
      renderer.prepare(pose, Infinity, Infinity);
    }
    Object.assign(view, { hazeStart: 1e4, hazeEnd: 2e4 });
  }

  /**
   * Sets the lighting: `sun` and `shade` are grey levels, and all other sky and light colours are black.
   * `cascadeOffset` moves the shadow cascades but not the camera.
   */
  function applyLighting({ lights = [], sun = 0, shade = 0, lightMap = "baked", cascadeOffset = [0, 0, 0] }) {
    const { dayNight } = view;
    dayNight.set = (time) => {
      dayNight.darkness = time === "night" ? 1 : 0;
      for (const colour of Object.values(dayNight.colours)) colour.fill(0);
      dayNight.colours.sunColour.fill(sun);
      dayNight.colours.shadeColour.fill(shade);
    };
    CityMovers.prototype.add = () => {
      for (const { position, colour, power, radius } of lights) {
        const [x, y, z] = position.map((part, axis) => part + origin[axis]);
        renderer.lights.add(light(x, y, z, colour, { power, radius }), x, y, z);
      }
    };
    if (lightMap === "blank") for (const layer of layers.active) layer.lightMap = blankLightMap;
    shadows.placeCascades = (...given) => {
      const { x, y, z } = view.pose;
      Object.assign(view.pose, { x: x + cascadeOffset[0], y: y + cascadeOffset[1], z: z + cascadeOffset[2] });
      placeCascades(...given);
      Object.assign(view.pose, { x, y, z });
    };
  }

  /**
   * Overwrites the next frame's light buffer with uniform white light, so that the image shows each pixel's
   * response to light.
   */
  function fillLightBufferOnce(level) {
    const { lightBuffer, lightBufferRange: range } = renderer.prePass;
    lightBuffer.end = () => {
      gpu.gl.clearBufferfv(gpu.gl.COLOR, 0, [level / range, level / range, level / range, 0]);
      delete lightBuffer.end;
      lightBuffer.end();
    };
  }

  /** Records the targets that each pass really binds and draws into, by their names in `TARGETS`. */
  const used = [];
  let recorder = null;
  for (const pass of PASSES) {
    const { draw } = pass;
    pass.draw = (...given) => {
      used.push({ name: pass.name, reads: [], writes: [] });
      if (recorder) recorder.pass = pass.name;
      draw(...given);
    };
  }
  const record = (list, name) => name && !used.at(-1)[list].includes(name) && used.at(-1)[list].push(name);
  for (const [method, list] of [
    ["begin", "writes"],
    ["bindTexture", "reads"],
    ["bindDepth", "reads"],
  ]) {
    const real = RenderTarget.prototype[method];
    RenderTarget.prototype[method] = function (...given) {
      const name = Object.keys(TARGETS).find((each) => TARGETS[each](renderer) === this);
      // A target that the pass itself has just written, as in bloom's blurs, does not count as one of its inputs.
      if (list === "writes" || !used.at(-1).writes.includes(name)) record(list, name);
      real.apply(this, given);
    };
  }
  const { drawElements } = gpu.gl;
  gpu.gl.drawElements = (...given) => {
    if (gpu.gl.getParameter(gpu.gl.FRAMEBUFFER_BINDING) === null) record("writes", "canvas");
    drawElements.apply(gpu.gl, given);
  };

  window.render = async (frame) => {
    const [x, y, z] = frame.eye.map((part, axis) => part + origin[axis]);
    const pose = { x, y, z, pitch: 0, yaw: 0, roll: 0, fovScale: 1, ...frame.rotation };
    await load({ ...frame, pose });
    applyLighting(frame);
    if (frame.uniformLight) fillLightBufferOnce(frame.uniformLight);
    gpu.beginFrame();
    used.length = 0;
    const content = {
      ...{ pose, tick: 0, planeZ: pose.z, daySeconds: 0, planeLight: null, isTaken: () => false },
      addActors: (list) => panels && list.add(new Instance().reset("panels", ...origin, 0)),
    };
    const drawFrame = () => {
      renderer.drawWorld(content);
      renderer.drawGui([]);
    };
    recorder = frame.findsWaste && new FrameRecorder(gpu.gl, [], (framebuffer) => sizeOf(gpu, framebuffer));
    if (recorder) await recorder.record(drawFrame);
    else drawFrame();
    const { gl } = gpu;
    const bytes = new Uint8Array(frame.size[0] * frame.size[1] * 4);
    gl.readPixels(0, 0, ...frame.size, gl.RGBA, gl.UNSIGNED_BYTE, bytes);
    return {
      bytes: bytes.toBase64(),
      passes: gpu.passes.map(({ name }) => name),
      lightBuffer: renderer.prePass.lightBuffer?.format.colour,
      used,
      waste: recorder && wastedTraffic(recorder.accesses),
      error: gl.getError(),
    };
  };
};
