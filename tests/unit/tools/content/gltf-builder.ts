// Writes small glTF files for the tests. It builds the JSON directly, so that a test can also write what
// a library would refuse to, and so that the importer is not checked against its own reader.

import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import sharp from "sharp";
import { onTestFinished } from "vitest";
import { importModel } from "../../../../tools/content/model/import-model.ts";

const COMPONENT_TYPES = {
  Int8Array: 5120,
  Uint8Array: 5121,
  Int16Array: 5122,
  Uint16Array: 5123,
  Uint32Array: 5125,
  Float32Array: 5126,
};
const SIZES = { SCALAR: 1, VEC2: 2, VEC3: 3, VEC4: 4, MAT4: 16 };

export const TRIANGLE = [0, 0, 0, 1, 0, 0, 0, 1, 0];
export const BOX = [0, 1, 2, 3, 4, 5, 6, 7].flatMap((corner) =>
  [1, 2, 4].map((bit) => (corner & bit ? 1 : -1)),
);
export const BOX_INDICES = [
  [0, 2, 3, 1],
  [4, 5, 7, 6],
  [0, 1, 5, 4],
  [2, 6, 7, 3],
  [0, 4, 6, 2],
  [1, 3, 7, 5],
].flatMap(([a, b, c, d]) => [a, b, c, a, c, d]);

/** A quaternion for a rotation about y. */
export const yaw = (degrees) => [
  0,
  Math.sin((degrees * Math.PI) / 360),
  0,
  Math.cos((degrees * Math.PI) / 360),
];

export const dataUri = (bytes, type = "application/octet-stream") =>
  `data:${type};base64,${Buffer.from(bytes).toString("base64")}`;

const padded = (bytes, fill = 0) => Buffer.concat([bytes, Buffer.alloc(-bytes.length & 3, fill)]);

/** One mesh with one primitive and one material, on one node. Tests change `json` as they need. */
export class GltfBuilder {
  binary = Buffer.alloc(0);
  material = { name: "paint", pbrMetallicRoughness: {} };
  primitive = { attributes: {}, material: 0 };
  node = { name: "thing", mesh: 0 };
  json = {
    asset: { version: "2.0" },
    scene: 0,
    scenes: [{ nodes: [0] }],
    nodes: [this.node],
    meshes: [{ primitives: [this.primitive] }],
    materials: [this.material],
    accessors: [],
    bufferViews: [],
  };

  constructor(positions = TRIANGLE, indices = undefined) {
    this.primitive.attributes.POSITION = this.accessor("VEC3", positions);
    if (indices) this.primitive.indices = this.accessor("SCALAR", Uint32Array.from(indices));
  }

  view(data, fields = {}) {
    const byteOffset = this.binary.length;
    this.binary = padded(
      Buffer.concat([this.binary, Buffer.from(data.buffer, data.byteOffset, data.byteLength)]),
    );
    return this.json.bufferViews.push({ buffer: 0, byteOffset, byteLength: data.byteLength, ...fields }) - 1;
  }

  /** A plain array is written as floats. */
  accessor(type, values, fields = {}) {
    const data = Array.isArray(values) ? Float32Array.from(values) : values;
    const bound = (pick) =>
      [0, 1, 2].map((axis) => data.filter((_, at) => at % 3 === axis).reduce((a, b) => pick(a, b)));
    const bounds = type === "VEC3" ? { min: bound(Math.min), max: bound(Math.max) } : {};
    const componentType = COMPONENT_TYPES[data.constructor.name];
    const count = data.length / SIZES[type];
    return (
      this.json.accessors.push({
        type,
        componentType,
        count,
        bufferView: this.view(data),
        ...bounds,
        ...fields,
      }) - 1
    );
  }

  attribute(name, type, values, fields = {}) {
    this.primitive.attributes[name] = this.accessor(type, values, fields);
  }

  /** Adds a root node. */
  add(node) {
    this.json.scenes[0].nodes.push(this.json.nodes.push(node) - 1);
  }

  /** Declares an extension as required, and sets it on `owner` if there is one. */
  extend(name, owner = {}, value = {}) {
    owner.extensions = { ...owner.extensions, [name]: value };
    this.json.extensionsUsed = [...new Set([...(this.json.extensionsUsed ?? []), name])];
    this.json.extensionsRequired = [...this.json.extensionsUsed];
  }

  /** Gives the material a colour texture, from bytes or a URI, and maps every vertex to `uv`. */
  texture(image, uv = [0.25, 0.25]) {
    this.json.images = [
      typeof image === "string" ? { uri: image } : { bufferView: this.view(image), mimeType: "image/png" },
    ];
    this.json.textures = [{ source: 0, sampler: 0 }];
    this.json.samplers = [{}];
    this.attribute(
      "TEXCOORD_0",
      "VEC2",
      uv.length > 2 ? uv : Array(this.json.accessors[0].count).fill(uv).flat(),
    );
    this.material.pbrMetallicRoughness.baseColorTexture = { index: 0 };
    return this.material.pbrMetallicRoughness.baseColorTexture;
  }

  gltf(uri = dataUri(this.binary)) {
    return Buffer.from(
      JSON.stringify({ ...this.json, buffers: [{ uri, byteLength: this.binary.length }] }, null, 1),
    );
  }

  glb(padding = " ") {
    const text = JSON.stringify({ buffers: [{ byteLength: this.binary.length }], ...this.json });
    const json = padded(Buffer.from(`${text}${padding}`), padding);
    const words = (...values) => Buffer.from(Uint32Array.from(values).buffer);
    const body = Buffer.concat([
      words(json.length),
      Buffer.from("JSON"),
      json,
      words(this.binary.length),
      Buffer.from("BIN\0"),
      this.binary,
    ]);
    return Buffer.concat([Buffer.from("glTF"), words(2, 12 + body.length), body]);
  }
}

/** A cube from -1 to 1. */
export const boxModel = () => new GltfBuilder(BOX, BOX_INDICES);

/** Writes files, given by their relative paths, to a folder that lasts for the current test. */
export function temporaryFolder(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), "skyfold-model-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [path, bytes] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), bytes);
  }
  return folder;
}

export const load = (file, folder = temporaryFolder()) =>
  importModel(file instanceof GltfBuilder ? file.glb() : file, { folder });

export const coloursOf = ({ model }) => [...new Set(model.faces.map(({ colour }) => colour))];

/** An image from rows of 0xRRGGBBAA texels, each enlarged to a square of `scale` pixels. */
export function image(rows, scale = 1) {
  const [width, height] = [rows[0].length, rows.length];
  const pixels = Buffer.from(Uint32Array.from(rows.flat()).buffer).swap32();
  return sharp(pixels, { raw: { width, height, channels: 4 } }).resize(width * scale, height * scale, {
    kernel: "nearest",
  });
}

export const [RED, GREEN, BLUE, GREY] = [0xc82828, 0x28c828, 0x2828c8, 0x808080];

/** Red and green above, blue and grey below. */
export const palette = (scale = 1) =>
  image(
    [
      [RED, GREEN],
      [BLUE, GREY],
    ].map((row) => row.map((colour) => colour * 256 + 255)),
    scale,
  );
