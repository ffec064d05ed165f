// Loads a `.glb` with Babylon's glTF loader, and keeps only its paper faces. This runs in the build, so
// that a phone downloads neither the loader nor the files, and folds nothing while the player waits.

import { VertexBuffer } from "@babylonjs/core/Buffers/buffer.pure.js";
import { NullEngine } from "@babylonjs/core/Engines/nullEngine.js";
import { LoadAssetContainerAsync } from "@babylonjs/core/Loading/sceneLoader.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.pure.js";
import type { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.pure.js";
import { Logger } from "@babylonjs/core/Misc/logger.js";
import { Scene } from "@babylonjs/core/scene.pure.js";
import { RegisterGLTF2Loader } from "@babylonjs/loaders/glTF/2.0/glTFLoader.pure.js";
import type { IGLTF } from "@babylonjs/loaders/glTF/2.0/glTFLoaderInterfaces.js";
import { RegisterGLTFFileLoader } from "@babylonjs/loaders/glTF/glTFFileLoader.pure.js";
import { PRINTS } from "../../src/city/prints.ts";
import { clamp } from "../../src/math/scalar.ts";
import type { Corner } from "../../src/streaming/face.ts";
import { buildModel, type Model, type Part } from "../../src/streaming/model.ts";

Logger.LogLevels = Logger.WarningLogLevel | Logger.ErrorLogLevel;
RegisterGLTFFileLoader();
RegisterGLTF2Loader();

function toSrgbByte(linear: number): number {
  const value = linear <= 0.0031308 ? linear * 12.92 : 1.055 * linear ** (1 / 2.4) - 0.055;
  return Math.round(clamp(value, 0, 1) * 255);
}

/** Babylon's materials are skipped, so a mesh's name, colour and sidedness come from the file itself. */
function describe(
  mesh: AbstractMesh,
  gltf: IGLTF,
): { node: string; material: NonNullable<IGLTF["materials"]>[number] | undefined } {
  for (const node of gltf.nodes ?? []) {
    const primitive =
      gltf.meshes?.[node.mesh ?? -1]?.primitives[node._primitiveBabylonMeshes?.indexOf(mesh) ?? -1];
    if (primitive) return { node: node.name ?? "", material: gltf.materials?.[primitive.material ?? -1] };
  }
  return { node: "", material: undefined };
}

function readPart(mesh: AbstractMesh, gltf: IGLTF): Part {
  const { node, material } = describe(mesh, gltf);
  const words = (material?.name ?? "").toLowerCase().split(/[^a-z]+/);
  const base = material?.pbrMetallicRoughness?.baseColorFactor ?? [1, 1, 1];
  const positions = mesh.getVerticesData(VertexBuffer.PositionKind) ?? [];
  const uvs = mesh.getVerticesData(VertexBuffer.UVKind) ?? [];
  const colours = mesh.getVerticesData(VertexBuffer.ColorKind) ?? [];
  const colourSize = (colours.length * 3) / positions.length;
  const listed = mesh.getIndices() ?? [];
  const indices =
    listed.length > 0 ? listed : Array.from({ length: positions.length / 3 }, (_, index) => index);
  const world = mesh.computeWorldMatrix(true);
  // The loader mirrors everything once, to change handedness; a second mirror turns faces inside out.
  const insideOut = world.determinant() > 0;

  const cornerAt = (slot: number): Corner => {
    const vertex = indices[slot] ?? 0;
    const { x, y, z } = Vector3.TransformCoordinates(Vector3.FromArray(positions, vertex * 3), world);
    return { x, y, z, u: uvs[vertex * 2] ?? 0, v: uvs[vertex * 2 + 1] ?? 0 };
  };
  const front: Part["triangles"] = [];
  const back: Part["triangles"] = [];
  for (let slot = 0; slot < indices.length; slot += 3) {
    const [a, b, c] = [cornerAt(slot), cornerAt(slot + 1), cornerAt(slot + 2)];
    const byte = (index: number): number =>
      toSrgbByte((base[index] ?? 1) * (colours[(indices[slot] ?? 0) * colourSize + index] ?? 1));
    const colour = (byte(0) << 16) | (byte(1) << 8) | byte(2);
    front.push({ corners: [a, b, c], colour });
    back.push({ corners: [a, c, b], colour });
  }
  const suffix = /_(near|far)(\.\d+)?$/i.exec(node)?.[1]?.toLowerCase();
  return {
    triangles: material?.doubleSided ? [...front, ...back] : insideOut ? back : front,
    sheet: Math.max(
      0,
      PRINTS.findIndex((print) => words.includes(print)),
    ),
    tinted: words.includes("tint"),
    detail: suffix === "near" || suffix === "far" ? suffix : "all",
  };
}

export async function readFaces(bytes: Uint8Array): Promise<Model> {
  const engine = new NullEngine();
  try {
    let gltf: IGLTF | undefined;
    const container = await LoadAssetContainerAsync(bytes, new Scene(engine), {
      pluginExtension: ".glb",
      pluginOptions: {
        gltf: {
          skipMaterials: true,
          createInstances: false,
          loadSkins: false,
          loadMorphTargets: false,
          onParsed: ({ json }) => {
            gltf = json as IGLTF;
            // Models are posed by the game.
            delete gltf.animations;
          },
        },
      },
    });
    const meshes = container.meshes.filter(
      (mesh) => mesh.getTotalVertices() > 0 && !/^hit_/i.test(mesh.name),
    );
    return buildModel(meshes.flatMap((mesh) => (gltf ? [readPart(mesh, gltf)] : [])));
  } finally {
    engine.dispose();
  }
}
