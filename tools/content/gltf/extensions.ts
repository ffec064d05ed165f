// Decides what to do about each glTF extension that a file uses, and sets up a reader with the decoders
// that it needs. Decoders are imported on demand, because most models need none.

import { type GLTF, Logger, NodeIO } from "@gltf-transform/core";
import {
  EXTMeshGPUInstancing,
  EXTMeshoptCompression,
  KHRDracoMeshCompression,
  KHRMaterialsEmissiveStrength,
  KHRMaterialsPBRSpecularGlossiness,
  KHRMaterialsTransmission,
  KHRMaterialsUnlit,
  KHRNodeVisibility,
  KHRTextureTransform,
} from "@gltf-transform/extensions";
import { excerpt } from "../../../src/platform/excerpt.ts";
import { fail } from "../../lib/command.ts";

const EXTENSIONS = [
  EXTMeshGPUInstancing,
  EXTMeshoptCompression,
  KHRDracoMeshCompression,
  KHRMaterialsEmissiveStrength,
  KHRMaterialsPBRSpecularGlossiness,
  KHRMaterialsTransmission,
  KHRMaterialsUnlit,
  KHRNodeVisibility,
  KHRTextureTransform,
];

/** Each of these gives a texture another image, in a format that `image.ts` decodes. */
export const IMAGE_EXTENSIONS = ["EXT_texture_webp", "EXT_texture_avif", "KHR_texture_basisu"];

/** These need no code of their own here, or affect only lighting, animation, physics or metadata. */
const HARMLESS =
  /^KHR_(mesh_quantization|mesh_primitive_restart|meshopt_compression)$|^[A-Z]+_(lights?|materials|animation|audio|xmp|physics|interactivity|lod)(_|$)/;

let dracoDecoder: Promise<unknown> | undefined;

/** The extensions that appear anywhere in the file, since `extensionsUsed` is sometimes incomplete. */
function findExtensions(value: unknown, found = new Set<string>()): Set<string> {
  if (typeof value !== "object" || value === null) return found;
  for (const [key, child] of Object.entries(value)) {
    if (key === "extensions") for (const name of Object.keys(child)) found.add(name);
    if (key !== "extras") findExtensions(child, found);
  }
  return found;
}

export function refuseUnknownExtensions({ extensionsRequired }: GLTF.IGLTF): void {
  const known = [...EXTENSIONS.map(({ EXTENSION_NAME }) => EXTENSION_NAME), ...IMAGE_EXTENSIONS];
  for (const name of Array.isArray(extensionsRequired) ? extensionsRequired.map(String) : []) {
    if (!known.includes(name) && !HARMLESS.test(name))
      fail(`needs the extension ${excerpt(name)}, which is not supported; export it without that extension`);
  }
}

/** Also rewrites the file's lists of extensions to those that the reader should apply. */
export async function createReader(json: GLTF.IGLTF): Promise<NodeIO> {
  const used = findExtensions(json);
  json.extensionsUsed = [...used];
  json.extensionsRequired = [];
  const reader = new NodeIO().setLogger(new Logger(Logger.Verbosity.SILENT)).registerExtensions(EXTENSIONS);
  if (used.has(KHRDracoMeshCompression.EXTENSION_NAME)) {
    dracoDecoder ??= import("draco3dgltf").then((draco) => draco.default.createDecoderModule());
    reader.registerDependencies({ "draco3d.decoder": await dracoDecoder });
  }
  if (used.has(EXTMeshoptCompression.EXTENSION_NAME)) {
    const { MeshoptDecoder } = await import("meshoptimizer/decoder");
    await MeshoptDecoder.ready;
    reader.registerDependencies({ "meshopt.decoder": MeshoptDecoder });
  }
  return reader;
}
