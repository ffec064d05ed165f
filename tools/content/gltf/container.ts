// Splits a `.glb` or `.gltf` into its JSON and its binary chunk. The format is detected from the content,
// so a file with the wrong extension still loads, and another kind of file is named for what it is.

import type { GLTF } from "@gltf-transform/core";
import { excerpt } from "../../../src/platform/excerpt.ts";
import { parseJsonc } from "../../../src/platform/hand-written/jsonc.ts";
import { readJsonText } from "../../../src/platform/json-file.ts";
import { fail } from "../../lib/command.ts";

export const EXPORT_AGAIN = "export it again as glTF 2.0";

export interface Container {
  json: GLTF.IGLTF;
  binary: Uint8Array | undefined;
}

const HEADER_BYTES = 12;
const CHUNK_HEADER_BYTES = 8;

/** Files that get saved under a model's name by mistake, by how they start. */
const OTHER_FORMATS: readonly (readonly [RegExp, string])[] = [
  [/^version https:\/\/git-lfs/, "it is a Git LFS pointer; run git lfs pull"],
  [/^\s*<(!doctype html|html)/i, "it is a web page; download the raw file instead"],
  [/^PK/, "it is a ZIP archive; unpack it"],
  [/^(Kaydara FBX|; FBX)/, "it is an FBX file; import it into Blender and export it as glTF 2.0"],
  [/^BLENDER/, "it is a Blender file; export it as glTF 2.0"],
];

function latin1(bytes: Uint8Array, start: number, end: number): string {
  return Buffer.from(bytes.subarray(start, end)).toString("latin1");
}

function refuseVersion(version: unknown): never {
  return fail(`is glTF version ${excerpt(String(version))}; convert it to 2.0, or ${EXPORT_AGAIN}`);
}

function readChunks(bytes: Uint8Array): Map<string, Uint8Array> {
  const cutShort = `is cut short: the end of the file comes after ${bytes.length} bytes; copy or export it again`;
  if (bytes.length < HEADER_BYTES + CHUNK_HEADER_BYTES) fail(cutShort);
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  if (view.getUint32(4, true) !== 2) refuseVersion(view.getUint32(4, true));
  // Some exporters get the header's total length wrong, so only the chunks' own lengths are trusted.
  const chunks = new Map<string, Uint8Array>();
  for (let at = HEADER_BYTES; at + CHUNK_HEADER_BYTES <= bytes.length && chunks.size < 2; ) {
    const type = latin1(bytes, at + 4, at + 8);
    const start = at + CHUNK_HEADER_BYTES;
    at = start + view.getUint32(at, true);
    if (type !== "JSON" && type !== "BIN\0") continue;
    if (at > bytes.length) fail(cutShort);
    chunks.set(type, bytes.subarray(start, at));
  }
  return chunks;
}

function parseJson(text: string): GLTF.IGLTF {
  // Some exporters write null for a property that they should leave out.
  const dropNull = (_key: string, value: unknown): unknown => value ?? undefined;
  let json: GLTF.IGLTF | undefined;
  try {
    json = JSON.parse(text, dropNull);
  } catch {
    // The slower parser accepts comments, and gives a line and column for anything else.
    json = JSON.parse(JSON.stringify(parseJsonc(text).value), dropNull);
  }
  const version = json?.asset?.version;
  if (!json || (typeof version !== "string" && typeof version !== "number"))
    return fail(`is not a glTF file: it has no asset.version; ${EXPORT_AGAIN}`);
  if (!/^2(\.\d+)*$/.test(String(version))) refuseVersion(version);
  json.asset = { version: "2.0" };
  return json;
}

export function readContainer(bytes: Uint8Array): Container {
  if (latin1(bytes, 0, 4) === "glTF") {
    const chunks = readChunks(bytes);
    const json = chunks.get("JSON") ?? fail(`is damaged: it has no JSON chunk; ${EXPORT_AGAIN}`);
    // The chunk should be padded with spaces, but some exporters use zero bytes.
    const text = new TextDecoder().decode(json).replaceAll("\0", " ");
    return { json: parseJson(text), binary: chunks.get("BIN\0") };
  }
  const start = latin1(bytes, 0, 256);
  const other = OTHER_FORMATS.find(([pattern]) => pattern.test(start));
  if (other) fail(`is not a glTF file: ${other[1]}`);
  if (bytes.length > 0 && !/[{/`]/.test(start))
    fail(`is not a binary glTF file, nor glTF text; ${EXPORT_AGAIN}`);
  return { json: parseJson(readJsonText(bytes, Infinity)), binary: undefined };
}
