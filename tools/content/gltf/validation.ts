// Runs the Khronos glTF validator. Many exporters write files that break the specification harmlessly,
// and viewers show them, so an error refuses the model only if it damages data that the game reads.

import type { GLTF } from "@gltf-transform/core";
import { type Message, validateString } from "gltf-validator";
import { fail } from "../../lib/command.ts";
import { EXPORT_AGAIN } from "./container.ts";

/** Errors after which a reader would loop, lose part of the model, or read the wrong bytes. */
const FATAL_CODES = new Set([
  "ACCESSOR_SMALL_BYTESTRIDE",
  "ACCESSOR_SPARSE_INDEX_OOB",
  "ACCESSOR_TOO_LONG",
  "ARRAY_LENGTH_NOT_IN_LIST",
  "ARRAY_TYPE_MISMATCH",
  "BUFFER_VIEW_TOO_LONG",
  "NODE_LOOP",
  "NODE_PARENT_OVERRIDE",
  "TYPE_MISMATCH",
  "UNDEFINED_PROPERTY",
  "UNRESOLVED_REFERENCE",
]);

const READ_SECTIONS =
  /^\/(accessors|bufferViews|buffers|images|materials|meshes|nodes|samplers|scenes?|skins|textures)\b/;
const UNREAD_PROPERTIES =
  /\/(name|extras|min|max|target|camera|skeleton|NORMAL|TANGENT|(normal|occlusion|metallic|roughness)[A-Z]\w+|KHR_lights_punctual)(\/|$)/;

const MAX_MESSAGE_LENGTH = 200;

function isFatal({ code, pointer = "" }: Message): boolean {
  return FATAL_CODES.has(code) && READ_SECTIONS.test(pointer) && !UNREAD_PROPERTIES.test(pointer);
}

function describe({ pointer, message }: Message): string {
  return `${pointer || "/"}: ${message.replace(/\.$/, "")}`.slice(0, MAX_MESSAGE_LENGTH);
}

/** Throws on a fatal error, and returns a warning for each kind of tolerated one. */
export async function validate(json: GLTF.IGLTF, buffers: Record<string, Uint8Array>): Promise<string[]> {
  // Images are left to their decoder, which reads only those that give colour.
  const images = Array.isArray(json.images) ? json.images.map(() => ({ uri: "image" })) : json.images;
  const report = await validateString(JSON.stringify({ ...json, images }), {
    maxIssues: 0,
    ignoredIssues: ["IO_ERROR", "UNUSED_OBJECT", "ACCESSOR_VECTOR3_NON_UNIT"],
    externalResourceFunction: async (uri) => buffers[uri] ?? fail("not loaded"),
  }).catch(() => fail(`is damaged: gltf-validator cannot read it; ${EXPORT_AGAIN}`));

  const errors = report.issues.messages.filter(({ severity }) => severity === 0);
  const fatal = errors.find(isFatal);
  if (fatal) fail(`is damaged at ${describe(fatal)}; ${EXPORT_AGAIN}`);
  const firstOfEachKind = new Map(errors.toReversed().map((error) => [error.code, error]));
  return [...firstOfEachKind.values()].map(
    (error) => `breaks the glTF specification at ${describe(error)}; it is read as viewers read it`,
  );
}
