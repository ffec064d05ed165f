import { symlinkSync, truncateSync } from "node:fs";
import { join } from "node:path";
import { NodeIO } from "@gltf-transform/core";
import { EXTMeshoptCompression, KHRDracoMeshCompression } from "@gltf-transform/extensions";
import draco from "draco3dgltf";
import { MeshoptEncoder } from "meshoptimizer/encoder";
import { describe, expect, it } from "vitest";
import { MAX_MODEL_BYTES } from "../../../../../tools/content/gltf/resources.ts";
import { boxModel, coloursOf, dataUri, load, palette, RED, temporaryFolder } from "../gltf-builder.ts";

const PNG = await palette().png().toBuffer();
const CUBE = { x0: -1, y0: -1, z0: -1, x1: 1, y1: 1, z1: 1 };

function redBox(image = PNG) {
  const file = boxModel();
  file.texture(image);
  return file;
}

function changed(change) {
  const file = redBox();
  change(file, file.json);
  return file.glb();
}

async function expectRedBox(file, folder) {
  const imported = await load(file, folder);
  expect(imported.model.bounds).toEqual(CUBE);
  expect(imported.model.faces).toHaveLength(6);
  expect(coloursOf(imported)).toEqual([RED]);
  return imported.warnings;
}

async function compressed(Extension) {
  await MeshoptEncoder.ready;
  const encoders = {
    "draco3d.encoder": await draco.createEncoderModule(),
    "meshopt.encoder": MeshoptEncoder,
  };
  const io = new NodeIO().registerExtensions([Extension]).registerDependencies(encoders);
  const document = await io.readBinary(new Uint8Array(redBox().glb()));
  document.createExtension(Extension).setRequired(true);
  return Buffer.from(await io.writeBinary(document));
}

const replaced = (bytes, from, to) => Buffer.from(bytes.toString("latin1").replaceAll(from, to), "latin1");

describe("a file", () => {
  it.each([
    ["a .glb", () => redBox().glb()],
    ["a .glb padded with zeros", () => redBox().glb("\0")],
    ["a .glb with bytes after its end", () => Buffer.concat([redBox().glb(), Buffer.from("\r\n")])],
    ["a .gltf with data URIs", () => redBox(dataUri(PNG, "image/png")).gltf()],
    ["a .gltf in UTF-16 with a comment", () => Buffer.from(`\ufeff// mine\r\n${redBox().gltf()}`, "utf16le")],
    ["Draco", () => compressed(KHRDracoMeshCompression)],
    ["meshopt", () => compressed(EXTMeshoptCompression)],
    [
      "meshopt under its KHR name",
      async () => replaced(await compressed(EXTMeshoptCompression), "EXT_meshopt", "KHR_meshopt"),
    ],
    [
      "required lights",
      () =>
        changed((file, json) => file.extend("KHR_lights_punctual", json, { lights: [{ type: "point" }] })),
    ],
    [
      "a required material extension",
      () => changed((file) => file.extend("KHR_materials_clearcoat", file.material)),
    ],
    [
      "an unknown optional extension",
      () => changed((_, json) => Object.assign(json, { extensionsUsed: ["ACME_fur"] })),
    ],
    [
      "null for a missing property",
      () => changed((file) => Object.assign(file.node, { rotation: null, name: null })),
    ],
    [
      "a missing normal map",
      () =>
        changed((file, json) => {
          json.textures.push({ source: json.images.push({ uri: "gone.png" }) - 1 });
          file.material.normalTexture = { index: 1 };
        }),
    ],
  ])("loads without a warning: %s", async (_, write) => {
    expect(await expectRedBox(await write())).toEqual([]);
  });

  it.each([
    ["a scene's node has a parent", (_, json) => json.nodes.push({ children: [0] })],
    ["an accessor's bounds are wrong", (_, json) => Object.assign(json.accessors[0], { max: [9, 9, 9] })],
    [
      "an accessor has no bounds",
      (_, json) => Object.assign(json.accessors[0], { min: undefined, max: undefined }),
    ],
    ["an array is empty", (file) => Object.assign(file.node, { children: [] })],
    [
      "an animation is broken",
      (_, json) => Object.assign(json, { animations: [{ channels: [{ sampler: 7 }] }] }),
    ],
    ["a camera is missing", (file) => Object.assign(file.node, { camera: 3 })],
    ["a name is a number", (file) => Object.assign(file.node, { name: 7 })],
    [
      "an extension is not declared",
      (file) => Object.assign(file.material, { extensions: { KHR_materials_unlit: {} } }),
    ],
  ])("loads with a warning if %s", async (_, change) => {
    expect(await expectRedBox(changed(change))).toContainEqual(
      expect.stringMatching(/^breaks the glTF specification at \//),
    );
  });

  it.each([
    ["is empty", () => Buffer.alloc(0)],
    ["is cut short: the end of the file", () => redBox().glb().subarray(0, 900)],
    [
      "it is a Git LFS pointer; run git lfs pull",
      () => Buffer.from("version https://git-lfs.github.com/spec/v1\n"),
    ],
    ["it is a web page", () => Buffer.from("\n<!DOCTYPE html><style>a{}</style>")],
    ["it is an FBX file", () => Buffer.from("Kaydara FBX Binary  \0")],
    ["is glTF version 1.0; convert it", () => Buffer.from('{ "asset": { "version": "1.0" } }')],
    ["it has no asset.version", () => Buffer.from("{}")],
    ["line 2, column 10", () => Buffer.from('{\n"asset": }')],
    [
      "needs the extension ACME_fur, which is not supported",
      () => changed((file) => file.extend("ACME_fur")),
    ],
    ["is damaged at /nodes/0/mesh", () => changed((file) => Object.assign(file.node, { mesh: 5 }))],
    [
      "is damaged at /accessors/0",
      () => changed((_, json) => Object.assign(json.accessors[0], { count: 12 })),
    ],
    ["node loop", () => changed((file) => Object.assign(file.node, { children: [0] }))],
    [
      "a triangle uses vertex 8 of a mesh that has 8",
      () =>
        changed((file) =>
          Object.assign(file.primitive, { indices: file.accessor("SCALAR", Uint8Array.of(0, 1, 8)) }),
        ),
    ],
    ["is not at a finite position", () => changed((file) => file.binary.writeFloatLE(Number.NaN))],
    [
      "holds too much data",
      () => changed((_, json) => json.accessors.push({ type: "VEC3", componentType: 5126, count: 1e9 })),
    ],
    [
      "does not have the structure of glTF",
      () => changed((_, json) => Object.assign(json, { accessors: 3 })),
    ],
    [
      "its geometry cannot be decoded",
      async () => replaced(await compressed(KHRDracoMeshCompression), "DRACO", "DRAKE"),
    ],
  ])("is refused with: %s", async (message, write) => {
    await expect(load(await write())).rejects.toThrow(message);
  });
});

describe("a file beside the model", () => {
  it.each([
    ["Textures/a.png", "Textures/a.png"],
    ["./Textures/../a.png", "a.png"],
    ["my%20caf%C3%A9.png", "my café.png"],
    ["my café.png", "my cafe\u0301.png"],
    ["100%25.png", "100%25.png"],
    ["Textures\\a.png", "Textures/a.png"],
    ["Textures%5Ca.png", "Textures/a.png"],
    ["textures/A.PNG", "Textures/a.png"],
  ])("is found by the URI %s", async (uri, path) => {
    const file = redBox(uri);
    await expectRedBox(file.gltf("box%201.bin"), temporaryFolder({ [path]: PNG, "box 1.bin": file.binary }));
  });

  it.each([
    ["gone.png", "which is missing; copy it"],
    ["../a.png", "outside the model's folder"],
    ["%2E%2E%2Fa.png", "outside the model's folder"],
    ["link.png", "outside the model's folder"],
    ["C:\\Users\\me\\a.png", "outside the model's folder"],
    ["file:///textures/a.png", "outside the model's folder"],
    ["/textures/a.png", "outside the model's folder"],
    ["https://example.invalid/a.png", "the build downloads nothing"],
  ])("is refused by name at the URI %s", async (uri, cause) => {
    const folder = temporaryFolder({ "a.png": PNG, "models/other.png": PNG });
    symlinkSync(join(folder, "a.png"), join(folder, "models/link.png"));
    for (const file of [redBox(uri).glb(), redBox().gltf(uri)]) {
      const { message } = await load(file, join(folder, "models")).catch((error) => error);
      expect(message).toContain(`needs "${uri}"`);
      expect(message).toContain(cause);
    }
  });

  it("is refused if it is cut short, or takes the model over the size limit", async () => {
    const file = redBox();
    const folder = temporaryFolder({ "a.bin": file.binary.subarray(0, 100) });
    await expect(load(file.gltf("a.bin"), folder)).rejects.toThrow('"a.bin" ends after 100 bytes');
    truncateSync(join(folder, "a.bin"), MAX_MODEL_BYTES);
    await expect(load(file.gltf("a.bin"), folder)).rejects.toThrow("is larger than 64 MB");
  });
});
