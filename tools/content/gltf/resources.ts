// Reads what a glTF file's URIs point to: data URIs, and files in the model's folder or below it.
// Nothing is downloaded and nothing outside that folder is read, so a build depends only on `assets/`.

import { readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { join, posix, sep } from "node:path";
import { fail } from "../../lib/command.ts";

/** For a model and the files that it uses, together. */
export const MAX_MODEL_BYTES = 64 * 1024 * 1024;
export const TOO_LARGE = `is larger than ${MAX_MODEL_BYTES / 2 ** 20} MB; export it with smaller textures or fewer triangles`;

const MAX_QUOTED_URI = 120;
const EMBED = "export the model as one .glb with its textures embedded";

function percentDecode(text: string): Buffer {
  const byteString = Buffer.from(text).toString("latin1");
  const decoded = byteString.replace(/%([\da-f]{2})/gi, (_, hex: string) =>
    String.fromCharCode(Number.parseInt(hex, 16)),
  );
  return Buffer.from(decoded, "latin1");
}

function readDataUri(uri: string): Uint8Array {
  const comma = uri.indexOf(",");
  const payload = percentDecode(uri.slice(comma + 1));
  return /;base64$/i.test(uri.slice(0, comma)) ? Buffer.from(payload.toString("latin1"), "base64") : payload;
}

/** Ignores letter case and Unicode form if there is no exact match, as Windows and macOS do. */
function findFile(folder: string, relativePath: string): string | undefined {
  const comparable = (name: string): string => name.normalize().toLowerCase();
  let path = folder;
  for (const part of relativePath.split("/")) {
    if (!statSync(path, { throwIfNoEntry: false })?.isDirectory()) return undefined;
    const names = readdirSync(path).sort();
    const name = names.includes(part) ? part : names.find((each) => comparable(each) === comparable(part));
    if (name === undefined) return undefined;
    path = join(path, name);
  }
  return statSync(path, { throwIfNoEntry: false })?.isFile() ? path : undefined;
}

export class Resources {
  constructor(
    private readonly folder: string,
    private bytesRead: number,
  ) {}

  read(uri: string): Uint8Array {
    if (/^data:/i.test(uri)) return readDataUri(uri);
    const path = this.resolve(uri);
    this.bytesRead += statSync(path).size;
    if (this.bytesRead > MAX_MODEL_BYTES) fail(`with its buffers and textures, ${TOO_LARGE}`);
    return readFileSync(path);
  }

  private resolve(uri: string): string {
    const needs = `needs "${uri.slice(0, MAX_QUOTED_URI)}"`;
    const relink = `put the file beside the model and change its "uri" to the bare file name, or ${EMBED}`;
    if (/^(?!file:)[a-z][a-z\d+.-]+:|^\/\//i.test(uri))
      fail(`${needs}, but the build downloads nothing; ${relink}`);
    const outside = `${needs}, which is outside the model's folder; ${relink}`;
    // Not every exporter percent-encodes, so "100%25.png" may also be a file's real name.
    for (const spelling of [percentDecode(uri).toString(), uri]) {
      const relativePath = posix.normalize(spelling.replaceAll("\\", "/"));
      if (/^(\/|\.\.(\/|$)|[a-z]:|file:)/i.test(relativePath)) fail(outside);
      const path = findFile(this.folder, relativePath);
      if (path === undefined) continue;
      return realpathSync(path).startsWith(join(realpathSync(this.folder), sep)) ? path : fail(outside);
    }
    return fail(`${needs}, which is missing; copy it to that path from the model's folder, or ${EMBED}`);
  }
}
