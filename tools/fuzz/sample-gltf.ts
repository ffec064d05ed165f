// A small `.gltf` for the fuzzer to mutate. It uses most of what the importer reads: a strip, a skin, a
// morph target, instances, a transformed texture, vertex colours and both kinds of collider.

import sharp from "sharp";

const FLOAT = 5126;
const UNSIGNED_BYTE = 5121;

function dataUri(type: string, data: ArrayBufferView): string {
  return `data:${type};base64,${Buffer.from(data.buffer, data.byteOffset, data.byteLength).toString("base64")}`;
}

export async function sampleGltf(): Promise<string> {
  const arrays = [
    {
      type: "VEC3",
      data: Float32Array.of(0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 1, 1),
      min: [0, 0, 0],
      max: [1, 1, 1],
    },
    { type: "VEC2", data: Float32Array.of(0, 0, 1, 0, 0, 1, 1, 1) },
    { type: "VEC4", data: Float32Array.of(1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0) },
    { type: "VEC4", data: new Uint8Array(16) },
    { type: "SCALAR", data: Uint8Array.of(0, 1, 2, 3) },
  ];
  const pixels = Buffer.from([255, 0, 0, 0, 0, 255]);
  const png = await sharp(pixels, { raw: { width: 2, height: 1, channels: 3 } })
    .png()
    .toBuffer();
  const attributes = { POSITION: 0, TEXCOORD_0: 1, COLOR_0: 0, WEIGHTS_0: 2, JOINTS_0: 3 };
  const transform = { KHR_texture_transform: { offset: [0.5, 0], rotation: 1, scale: [2, 2] } };
  return JSON.stringify({
    asset: { version: "2.0" },
    extensionsUsed: ["KHR_texture_transform", "EXT_mesh_gpu_instancing"],
    scene: 0,
    scenes: [{ nodes: [0, 1, 3] }],
    nodes: [
      { name: "skinned", mesh: 0, skin: 0 },
      { name: "hit_box", children: [2], translation: [0, 1, 0], scale: [1, 2, 1] },
      { name: "hit_ball", rotation: [0, 0.6, 0, 0.8] },
      {
        name: "copies_near",
        mesh: 0,
        extensions: { EXT_mesh_gpu_instancing: { attributes: { TRANSLATION: 0 } } },
      },
    ],
    skins: [{ joints: [2] }],
    meshes: [
      {
        weights: [0.5],
        primitives: [{ attributes, indices: 4, mode: 5, material: 0, targets: [{ POSITION: 0 }] }],
      },
    ],
    materials: [
      {
        name: "stripes",
        doubleSided: true,
        alphaMode: "MASK",
        emissiveFactor: [0, 0.2, 0],
        pbrMetallicRoughness: {
          baseColorFactor: [1, 0.5, 1, 1],
          baseColorTexture: { index: 0, extensions: transform },
        },
      },
    ],
    textures: [{ source: 0, sampler: 0 }],
    samplers: [{ magFilter: 9729, wrapS: 33648 }],
    images: [{ uri: dataUri("image/png", png) }],
    accessors: arrays.map(({ data, ...rest }, bufferView) => ({
      ...rest,
      bufferView,
      count: 4,
      componentType: data instanceof Float32Array ? FLOAT : UNSIGNED_BYTE,
    })),
    bufferViews: arrays.map(({ data }, buffer) => ({ buffer, byteLength: data.byteLength })),
    buffers: arrays.map(({ data }) => ({
      uri: dataUri("application/octet-stream", data),
      byteLength: data.byteLength,
    })),
  });
}
