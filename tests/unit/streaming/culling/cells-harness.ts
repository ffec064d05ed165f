// Runs the renderer's own streaming and culling of cells in Node, with a GPU that only records what is drawn
// and a worker that bakes when it is told to.

import { DataBuffer } from "@babylonjs/core/Buffers/dataBuffer";
import { NullEngine } from "@babylonjs/core/Engines/nullEngine";
import { Scene } from "@babylonjs/core/scene";
import { CHUNK, rowAt } from "../../../../src/city/grid.ts";
import { blockSolids } from "../../../../src/city/solids.ts";
import { distanceToBox } from "../../../../src/math/shapes.ts";
import { placeOnRoute } from "../../../../src/render/camera/route-pose.ts";
import { Cells } from "../../../../src/render/cells/cells.ts";
import { streamSettings } from "../../../../src/render/cells/stream-settings.ts";
import { layerRanges, MASK_BITS } from "../../../../src/render/layers/layer-ranges.ts";
import { createPose, View } from "../../../../src/render/view.ts";
import { drawDistanceOf } from "../../../../src/split/layer-range.ts";
import { SplitLayer } from "../../../../src/split/split-layer.ts";
import { bakeCell } from "../../../../src/streaming/bake/bake-cell.ts";
import { bakePvs } from "../../../../src/streaming/bake/bake-pvs.ts";
import { meshOriginX } from "../../../../src/streaming/bake/cell-writer.ts";
import { tileTexels } from "../../../../src/streaming/light-tiles.ts";
import { jobKey } from "../../../../src/streaming/load-queue.ts";
import { models } from "../fixture.ts";

const scene = new Scene(new NullEngine());

const EMPTY_TILES = [0, 1, 2, 3].map((level) => new Uint8Array(2 * tileTexels(level) ** 2));

/** In metres. The near plane cuts into anything closer. */
const CLEARANCE = 2.5;

/** Bakes each of a city's jobs once, however many harnesses ask for it. Light map tiles are left empty. */
export function bakerOf(city) {
  const results = new Map();
  const bake = ({ kind, cell }) => {
    if (kind === "mesh") return { kind, mesh: bakeCell(city, models, cell) };
    return { kind, bytes: kind === "pvs" ? bakePvs(city, models, cell.row) : EMPTY_TILES[cell.level] };
  };
  return (job) => results.get(jobKey(job)) ?? results.set(jobKey(job), bake(job)).get(jobKey(job));
}

/** A chase camera at top speed that weaves across the whole corridor, turned `yaw` radians from its path. */
export function weavingPose(route, z, yaw = 0) {
  const [across, up] = [z / 45, z / 70];
  const local = {
    x: 0.93 * route.halfWidth(z) * Math.sin(across),
    y: 3 + (route.ceiling(z) - 3) * (0.5 + 0.5 * Math.sin(up)),
    z,
    pitch: 0.12 - 0.08 * Math.cos(up),
    yaw: 0.08 * Math.cos(across),
    roll: -0.2 * Math.cos(across),
    fovScale: 1.26,
  };
  const pose = placeOnRoute(route, local, createPose());
  return { ...pose, pitch: pose.pitch * Math.cos(yaw), yaw: pose.yaw + yaw };
}

/** The first weaving pose from `z` on that is clear of everything solid, as a real camera's is. */
export function clearPose(city, z, yaw) {
  const pose = weavingPose(city.route, z, yaw);
  const touches = ({ x, y, z: solidZ, half }) =>
    Math.abs(pose.x - x) < half.x + CLEARANCE &&
    Math.abs(pose.y - y) < half.y + CLEARANCE &&
    Math.abs(pose.z - solidZ) < half.z + CLEARANCE;
  const lots = [-1, 0, 1].flatMap((ahead) =>
    [-1, 0, 1].map((offset) => city.lotBeside(rowAt(z) + ahead, offset)),
  );
  const solids = lots.flatMap(({ blocks, props }) => [
    ...blocks.flatMap(blockSolids),
    ...props.flatMap((prop) => city.solidsOf(prop)),
  ]);
  return solids.some(touches) ? clearPose(city, z + 1, yaw) : pose;
}

export class CellsHarness {
  readonly view = new View();
  /** Jobs that the worker has been sent and has not answered. */
  readonly sent = [];
  private draws = [];
  private readonly partsOf = new WeakMap();

  constructor(city, knobs, aspect, bake = bakerOf(city), reachable = [knobs]) {
    Object.assign(this, { city, aspect, bake, reachable });
    let [bound, corner, isShadowed] = [null, null, true];
    const engine = {
      // Babylon takes anything with `getScene` for a mesh.
      getScene: false,
      createDynamicVertexBuffer: () => new DataBuffer(),
      // The first slice of an upload is a view of the whole mesh's bytes.
      updateDynamicVertexBuffer: (buffer, { buffer: bytes }) => Object.assign(buffer, { bytes }),
      bindVertexArrayObject: (array) => {
        bound = array.positionAndExtra.getBuffer();
      },
    };
    const succeeding = (object) => new Proxy(object, { get: (own, name) => own[name] ?? (() => {}) });
    const gpu = {
      engine: succeeding(engine),
      gl: succeeding({}),
      scene,
      limits: { maxTextureSize: 4096 },
      frame: 0,
      uploadedBytes: 0,
      allocatedBytes: 0,
      onRestore: () => () => {},
      createVertexArray: (attributes) => attributes,
      drawQuads: (faces, _, first) =>
        this.draws.push({
          bytes: bound.bytes,
          parts: this.partsOf.get(bound.bytes),
          ...corner,
          isShadowed,
          first,
          faces,
        }),
    };
    this.effect = succeeding({
      setFloat: (name, value) => {
        if (name === "lightMapFloor") isShadowed = value === 0;
      },
      setFloat2: (_, x, z) => {
        corner = { x, z: z + this.view.originZ };
      },
    });
    this.gpu = gpu;
    this.cells = new Cells(gpu, this.view, models, (_, job, reply) => this.sent.push({ job, reply }));
    this.cells.reserve(reachable);
    this.lightMapBytes = gpu.allocatedBytes;
    gpu.allocatedBytes = 0;
    this.cells.streamer.restart(city.spec);
    this.layers = [];
    this.configure(knobs);
  }

  /** Switches to one of the reachable knob sets, as the governor does. */
  configure(knobs) {
    Object.assign(this, { knobs, settings: streamSettings(knobs, -1, this.reachable) });
    const ranges = layerRanges(knobs);
    this.layers = ranges.map((range, index) =>
      Object.assign(this.layers[index] ?? new SplitLayer({ scene }, "layer"), { range, index, use() {} }),
    );
    this.view.hazeEnd = knobs.viewDistance;
    this.view.decorationDistance = drawDistanceOf(ranges, MASK_BITS.decoration);
  }

  get hasHoles() {
    return this.cells.streamer.distanceToNearestHole() < this.knobs.viewDistance;
  }

  /** Streams for one frame, in which the worker finishes up to `jobs` jobs. */
  step(pose, jobs, uploadBudget) {
    const { gpu, view } = this;
    gpu.frame++;
    gpu.uploadedBytes = 0;
    for (let done = 0; done < jobs && this.sent.length > 0; done++) {
      const { job, reply } = this.sent.shift();
      const baked = this.bake(job);
      if (baked.mesh) this.partsOf.set(baked.mesh.vertices.buffer, baked.mesh.parts);
      reply(baked);
    }
    view.aim(pose, this.knobs.fieldOfView, this.aspect);
    this.cells.stream(this.city, this.settings, uploadBudget);
    // A frame reads the light map, which then makes new tiles wait.
    for (const lightMap of this.cells.lightMaps) lightMap.bind(this.effect, 0);
  }

  load(pose) {
    do this.step(pose, Infinity, Infinity);
    while (this.cells.streamer.pending > 0);
  }

  /** The same draw calls, each widened to the faces that it skipped as turned away. */
  withAllTiers(layers) {
    const widen = (draw) => {
      const { firsts, ends, largeEnd } = draw.parts.find((part) => draw.first < part.ends.at(-1));
      const end = draw.first + draw.faces > largeEnd ? ends.at(-1) : largeEnd;
      return { ...draw, first: firsts.at(-1), faces: end - firsts.at(-1) };
    };
    return layers.map((layer) => ({ ...layer, draws: layer.draws.map(widen) }));
  }

  /** Every part of each layer's cut, with no culling. Decoration is as `draw` would have it. */
  drawEverything() {
    const { pose, decorationDistance } = this.view;
    return this.draw(false).map((layer, index) => {
      const draws = this.cells.lists[index].cells.map(({ cell, part }) => {
        const isDecorated = index === 0 && distanceToBox(pose, part.bounds) < decorationDistance;
        const [first, end] = [part.firsts.at(-1), isDecorated ? part.ends.at(-1) : part.largeEnd];
        const bytes = this.bake({ kind: "mesh", cell }).mesh.vertices.buffer;
        return { bytes, x: meshOriginX(cell), z: cell.row * CHUNK, first, faces: end - first };
      });
      return { ...layer, draws };
    });
  }

  /** Culls the last step's view, and returns each layer's depths and draw calls. No picture is reused. */
  draw(occlusion = this.knobs.occlusion) {
    for (const layer of this.layers) layer.invalidate();
    return this.drawDue(occlusion);
  }

  /** The same, for the pictures that a frame of the game would draw. */
  drawDue(occlusion = this.knobs.occlusion) {
    this.cells.updateVisibility(this.layers, occlusion);
    return this.layers.map((layer, index) => {
      this.draws = [];
      layer.update(this.view, this.layers[index - 1]);
      for (const picture of layer.due) {
        layer.picture = picture;
        this.cells.draw(layer, { cells: this.effect, bind() {} });
      }
      return { near: layer.camera.near, far: layer.camera.far, draws: this.draws };
    });
  }
}

export function countWork(layers) {
  const draws = layers.flatMap((layer) => layer.draws);
  return { draws: draws.length, triangles: draws.reduce((sum, { faces }) => sum + 2 * faces, 0) };
}
