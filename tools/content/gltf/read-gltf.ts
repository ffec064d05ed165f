// Turns the bytes of a `.glb` or `.gltf` into a glTF Transform document, with its geometry decompressed.
// Everything that the game ignores is removed first, so that a fault there cannot stop the model.

import { type Document, type GLTF, Primitive, type Texture } from "@gltf-transform/core";
import { fail } from "../../lib/command.ts";
import { EXPORT_AGAIN, readContainer } from "./container.ts";
import { createReader, IMAGE_EXTENSIONS, refuseUnknownExtensions } from "./extensions.ts";
import { MAX_MODEL_BYTES, Resources, TOO_LARGE } from "./resources.ts";

/** A small compressed file can declare huge arrays, so their size is checked before they are allocated. */
const MAX_ACCESSOR_ELEMENTS = 20_000_000;
const MAX_DECOMPRESSED_BYTES = 4 * MAX_MODEL_BYTES;
const MAX_NODES = 20_000;

export interface ReadOptions {
  /** Where the file's relative URIs start. */
  folder: string;
  /** The validator takes half of the reading time, and changes nothing in a file that it accepts. */
  skipsValidator?: boolean;
}

export interface Gltf {
  document: Document;
  /** An image's encoded bytes. An image file is read only now, so an unused one may be missing. */
  readImage(texture: Texture): Uint8Array;
  warnings: string[];
}

type Bytes = Uint8Array<ArrayBuffer>;
type MeshoptView = { buffer: number; count: number; byteStride: number };

function meshoptOf({ extensions }: GLTF.IBufferView): MeshoptView | undefined {
  return (extensions?.EXT_meshopt_compression ?? extensions?.KHR_meshopt_compression) as
    | MeshoptView
    | undefined;
}

function checkSizes({ accessors = [], bufferViews = [], nodes = [] }: GLTF.IGLTF): void {
  const size = (count: unknown): number => Math.abs(Number(count)) || 0;
  const elements = accessors.reduce((sum, { count, sparse }) => sum + size(count) + size(sparse?.count), 0);
  const bytes = bufferViews
    .map(meshoptOf)
    .reduce((sum, view) => sum + size(view?.count) * size(view?.byteStride), 0);
  if (elements > MAX_ACCESSOR_ELEMENTS || bytes > MAX_DECOMPRESSED_BYTES)
    fail("holds too much data once decompressed; export it with fewer triangles and without animations");
  if (nodes.length > MAX_NODES)
    fail(`has ${nodes.length} nodes, and the limit is ${MAX_NODES}; join its objects`);
}

/** Loads each buffer, and replaces its URI with its key in the returned table. */
function loadBuffers(
  json: GLTF.IGLTF,
  binary: Uint8Array | undefined,
  resources: Resources,
): Record<string, Bytes> {
  const inUse = new Set(json.bufferViews?.map((view) => (meshoptOf(view) ?? view).buffer));
  const buffers: Record<string, Bytes> = {};
  json.buffers?.forEach((buffer, index) => {
    if (!inUse.has(index)) return;
    const name = buffer.uri && !buffer.uri.startsWith("data:") ? `"${buffer.uri}"` : `buffer ${index}`;
    const bytes = buffer.uri ? resources.read(buffer.uri) : binary;
    if (!bytes) fail(`is damaged: ${name} has no data; ${EXPORT_AGAIN}`);
    const views = json.bufferViews?.filter((view) => view.buffer === index && !meshoptOf(view)) ?? [];
    if (views.some(({ byteOffset = 0, byteLength }) => byteOffset + byteLength > bytes.length))
      fail(`is cut short: ${name} ends after ${bytes.length} bytes; copy or export it again`);
    buffer.uri = `buffer${index}`;
    buffer.byteLength = bytes.length;
    buffers[buffer.uri] = new Uint8Array(bytes);
  });
  return buffers;
}

function removeIgnoredParts(json: GLTF.IGLTF): void {
  delete json.animations;
  delete json.cameras;
  for (const node of json.nodes ?? []) delete node.camera;
  for (const skin of json.skins ?? []) delete skin.skeleton;
  for (const material of json.materials ?? []) {
    delete material.normalTexture;
    delete material.occlusionTexture;
    delete material.pbrMetallicRoughness?.metallicRoughnessTexture;
  }
}

/** Rewrites valid forms that glTF Transform would misread into equivalent ones that it reads correctly. */
function adaptToReader(json: GLTF.IGLTF): void {
  // It reads only the older name of the meshopt extension, whose decoder handles both.
  for (const view of json.bufferViews ?? []) {
    if (meshoptOf(view)) view.extensions = { EXT_meshopt_compression: meshoptOf(view) };
  }
  // A sparse accessor's indices and values would inherit the accessor's own offset.
  for (const { sparse } of json.accessors ?? []) {
    if (sparse) for (const part of [sparse.indices, sparse.values]) part.byteOffset ??= 0;
  }
  // It splits a matrix into scale and rotation, which gives NaN if a node is hidden by a scale of 0.
  for (const node of json.nodes ?? []) {
    if (node.matrix?.slice(0, 12).every((value) => value === 0))
      Object.assign(node, { matrix: undefined, scale: [0, 0, 0] });
  }
  // Draco always decodes to an indexed triangle list, whatever the primitive declares.
  for (const primitive of json.meshes?.flatMap(({ primitives }) => primitives) ?? []) {
    if (!primitive.extensions?.KHR_draco_mesh_compression || !json.accessors) continue;
    primitive.mode = Primitive.Mode.TRIANGLES;
    primitive.indices = json.accessors.push({ type: "SCALAR", componentType: 5125, count: 0 }) - 1;
  }
  for (const texture of json.textures ?? []) {
    for (const name of IMAGE_EXTENSIONS)
      texture.source ??= (texture.extensions?.[name] as GLTF.ITexture | undefined)?.source;
  }
}

export async function readGltf(bytes: Uint8Array, { folder, skipsValidator }: ReadOptions): Promise<Gltf> {
  if (bytes.length > MAX_MODEL_BYTES) fail(TOO_LARGE);
  const { json, binary } = readContainer(bytes);
  refuseUnknownExtensions(json);
  checkSizes(json);
  const resources = new Resources(folder, bytes.length);
  const buffers = loadBuffers(json, binary, resources);
  const warnings = skipsValidator ? [] : await (await import("./validation.ts")).validate(json, buffers);
  removeIgnoredParts(json);
  adaptToReader(json);

  const imageUris = json.images?.map(({ uri }) => uri) ?? [];
  for (const image of json.images ?? []) image.uri = image.bufferView === undefined ? "unread" : undefined;
  const reader = await createReader(json);
  const document = await reader
    .readJSON({ json, resources: { ...buffers, unread: new Uint8Array() } })
    .catch(() => fail(`is damaged: its geometry cannot be decoded; ${EXPORT_AGAIN}`));
  const readImage = (texture: Texture): Uint8Array => {
    const uri = imageUris[document.getRoot().listTextures().indexOf(texture)];
    return uri ? resources.read(uri) : (texture.getImage() ?? new Uint8Array());
  };
  return { document, readImage, warnings };
}
