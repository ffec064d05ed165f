// Poses are checked against Babylon's glTF loader, which shares no code with the importer.

import { NullEngine } from "@babylonjs/core/Engines/nullEngine.js";
import { LoadAssetContainerAsync } from "@babylonjs/core/Loading/sceneLoader.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { Logger } from "@babylonjs/core/Misc/logger.js";
import { Scene } from "@babylonjs/core/scene.js";
import "@babylonjs/loaders/glTF/2.0/glTFLoader.js";
import "@babylonjs/loaders/glTF/2.0/Extensions/EXT_mesh_gpu_instancing.js";
import "@babylonjs/loaders/glTF/2.0/Extensions/KHR_mesh_quantization.js";
import { describe, expect, it } from "vitest";
import { point } from "../../../../../src/math/shapes.ts";
import { faceNormal } from "../../../../../src/streaming/face.ts";
import { BOX, boxModel, GltfBuilder, load, yaw } from "../gltf-builder.ts";

Logger.LogLevels = Logger.ErrorLogLevel;

async function babylonVertices(file) {
  const scene = new Scene(new NullEngine());
  const options = { pluginExtension: ".glb", pluginOptions: { gltf: { skipMaterials: true } } };
  const container = await LoadAssetContainerAsync(new Uint8Array(file.glb()), scene, options);
  for (const skeleton of container.skeletons) skeleton.prepare(true);
  return container.meshes.flatMap((mesh) => {
    const data = mesh.getPositionData(true, true) ?? [];
    const world = mesh.computeWorldMatrix(true);
    const copies = mesh.hasThinInstances
      ? mesh.thinInstanceGetWorldMatrices().map((each) => each.multiply(world))
      : [world];
    return copies.flatMap((matrix) =>
      Array.from({ length: data.length / 3 }, (_, at) =>
        Vector3.TransformCoordinates(Vector3.FromArray(data, at * 3), matrix),
      ),
    );
  });
}

const distinct = (points) =>
  [
    ...new Set(points.map(({ x, y, z }) => [x, y, z].map((value) => Math.round(value * 512) + 0).join())),
  ].sort();

function normalOf({ corners }) {
  const normal = point();
  faceNormal(corners, normal);
  return normal;
}

/** By the divergence theorem. It is negative if the faces point inwards. */
function volumeOf({ faces }) {
  return faces.reduce((sum, { corners }) => {
    const normal = point();
    const area = faceNormal(corners, normal);
    return sum + (area * (normal.x * corners[0].x + normal.y * corners[0].y + normal.z * corners[0].z)) / 3;
  }, 0);
}

function morph(file) {
  file.primitive.targets = [0.25, 1].map((share) => ({
    POSITION: file.accessor(
      "VEC3",
      BOX.map((value, at) => (at % 3 === 1 ? value * share : 0)),
    ),
  }));
  file.json.meshes[0].weights = [0.5, 2];
}

function skin(file) {
  Object.assign(file.node, { skin: 0, scale: [7, 7, 7], translation: [9, 9, 9] });
  file.add({
    name: "armature",
    scale: [100, 100, 100],
    rotation: [-Math.SQRT1_2, 0, 0, Math.SQRT1_2],
    children: [2],
  });
  file.json.nodes.push({ children: [3] }, { translation: [0, 0.02, 0], rotation: yaw(30) });
  const bind = (y) => [0.01, 0, 0, 0, 0, 0.01, 0, 0, 0, 0, 0.01, 0, 0, y, 0, 1];
  file.json.skins = [
    { joints: [2, 3], inverseBindMatrices: file.accessor("MAT4", [...bind(0), ...bind(-0.01)]) },
  ];
  file.attribute("JOINTS_0", "VEC4", Uint8Array.from(Array(8).fill([0, 1, 0, 0]).flat()));
  const weights = [0, 1, 2, 3, 4, 5, 6, 7].flatMap((corner) =>
    corner & 2 ? [51, 204, 0, 0] : [255, 0, 0, 0],
  );
  file.attribute("WEIGHTS_0", "VEC4", Uint8Array.from(weights), { normalized: true });
}

const POSES = {
  "nested transforms": (file) => {
    Object.assign(file.node, { translation: [1, 2, 3], rotation: yaw(30), scale: [1, 2, 3] });
    file.json.nodes.push({
      children: [0],
      translation: [4, 0, 0],
      rotation: [0.6, 0, 0, 0.8],
      scale: [2, 1, 1],
    });
    file.json.scenes[0].nodes = [1];
  },
  "a matrix": (file) =>
    Object.assign(file.node, { matrix: [0, 2, 0, 0, -1, 0, 0, 0, 0, 0, 3, 0, 1, 2, 3, 1] }),
  "a mirroring matrix": (file) =>
    Object.assign(file.node, { matrix: [0, 2, 0, 0, 1, 0, 0, 0, 0, 0, 3, 0, 1, 2, 3, 1] }),
  "a negative scale": (file) => Object.assign(file.node, { scale: [-1, 2, 3], translation: [1, 0, 0] }),
  "one mesh on two nodes": (file) => file.add({ mesh: 0, translation: [5, 0, 0], scale: [1, -1, 1] }),
  "default morph weights": morph,
  "a node's own morph weights": (file) => {
    morph(file);
    file.node.weights = [1, 0];
  },
  "a skin": skin,
  "a skin and a morph": (file) => {
    morph(file);
    skin(file);
  },
  "GPU instances": (file) => {
    file.node.rotation = yaw(90);
    const attributes = {
      TRANSLATION: file.accessor("VEC3", [0, 0, 0, 5, 1, 0]),
      ROTATION: file.accessor("VEC4", [...yaw(0), ...yaw(30)]),
      SCALE: file.accessor("VEC3", [1, 1, 1, 1, 2, 0.5]),
    };
    file.extend("EXT_mesh_gpu_instancing", file.node, { attributes });
  },
  "a sparse accessor with an offset": (file) => {
    const sparse = {
      count: 1,
      indices: { bufferView: file.view(Uint16Array.of(7)), componentType: 5123 },
      values: { bufferView: file.view(Float32Array.of(2, 3, 4)) },
    };
    file.attribute("POSITION", "VEC3", [0, 0, 0, ...BOX], {
      byteOffset: 12,
      count: 8,
      sparse,
      max: [2, 3, 4],
    });
  },
  "quantised, interleaved positions": (file) => {
    const vertices = Int16Array.from(
      BOX.flatMap((value, at) =>
        at % 3 === 0 ? [99, 99, 99, 99, value * 32767] : at % 3 === 1 ? [value * 16000] : [value * 32767, 0],
      ),
    );
    const bufferView = file.view(vertices, { byteStride: 16 });
    const bounds = { min: [-32767, -16000, -32767], max: [32767, 16000, 32767] };
    file.json.accessors[0] = {
      type: "VEC3",
      componentType: 5122,
      normalized: true,
      count: 8,
      byteOffset: 8,
      bufferView,
      ...bounds,
    };
    file.extend("KHR_mesh_quantization");
  },
  "a second scene as the default": (file) => {
    file.json.scenes.push({ nodes: [file.json.nodes.push({ mesh: 0, scale: [3, 3, 3] }) - 1] });
    file.json.scene = 1;
  },
  "two scenes and no default": (file) => {
    file.json.scenes.push({ nodes: [file.json.nodes.push({ mesh: 0, scale: [3, 3, 3] }) - 1] });
    delete file.json.scene;
  },
};

describe("a model's pose", () => {
  it.each(Object.entries(POSES))("matches Babylon's, with faces outwards, for %s", async (_, change) => {
    const file = boxModel();
    change(file);
    const { model, warnings } = await load(file);
    expect(distinct(model.faces.flatMap(({ corners }) => corners))).toEqual(
      distinct(await babylonVertices(file)),
    );
    expect(volumeOf(model)).toBeGreaterThan(1);
    expect(warnings.filter((warning) => warning.includes("specification"))).toEqual([]);
  });

  it("leaves out a hidden node and its children", async () => {
    const file = boxModel();
    file.add({ children: [2] });
    file.json.nodes.push({ mesh: 0, translation: [5, 0, 0] });
    file.extend("KHR_node_visibility", file.json.nodes[1], { visible: false });
    expect((await load(file)).model.faces).toHaveLength(6);
  });

  it("leaves out a node whose matrix scales it to nothing", async () => {
    const file = boxModel();
    file.add({ mesh: 0, matrix: [...Array(15).fill(0), 1] });
    expect((await load(file)).triangles).toBe(12);
  });

  it("uses every root node if there is no scene", async () => {
    const file = boxModel();
    Object.assign(file.json, { scene: undefined, scenes: undefined });
    expect(await load(file)).toMatchObject({
      triangles: 12,
      warnings: [expect.stringContaining("no scene")],
    });
  });
});

describe("a primitive", () => {
  const SQUARE = [0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 1, 0];

  it.each([
    ["a list without indices", 4, [...SQUARE.slice(0, 9), 1, 0, 0, 1, 1, 0, 0, 1, 0], undefined],
    ["a strip", 5, SQUARE, undefined],
    ["a strip with degenerate triangles", 5, SQUARE, [0, 1, 2, 2, 2, 1, 3]],
    ["a strip that restarts", 5, SQUARE, [0, 1, 2, 0xffffffff, 1, 3, 2]],
    ["a fan", 6, SQUARE, [0, 1, 3, 2]],
  ])("that is %s gives one square that faces +z", async (_, mode, positions, indices) => {
    const file = new GltfBuilder(positions, indices);
    file.primitive.mode = mode;
    const { model, triangles } = await load(file);
    expect(triangles).toBe(2);
    expect(model.faces.map((face) => normalOf(face).z)).toEqual([1]);
    expect(model.bounds).toEqual({ x0: -1, y0: 0, z0: 0, x1: 0, y1: 1, z1: 0 });
  });

  it("gives a face for each side if it is double-sided", async () => {
    const file = new GltfBuilder();
    file.material.doubleSided = true;
    expect((await load(file)).model.faces.map((face) => normalOf(face).z)).toEqual([1, -1]);
  });

  it.each([0, 1, 2, 3])(
    "of points or lines (mode %i) is left out, or refused if it is all there is",
    async (mode) => {
      const file = boxModel();
      file.json.meshes[0].primitives.push({ ...file.primitive, mode });
      expect(await load(file)).toMatchObject({
        triangles: 12,
        warnings: [expect.stringContaining("points or lines")],
      });
      file.primitive.mode = mode;
      await expect(load(file)).rejects.toThrow(/has no visible triangles; "thing" has points or lines/);
    },
  );
});
