// The one place that turns a file's bytes into JSON. Editors re-save files with a byte-order mark, as
// UTF-16 or with other line ends, and all of those read like the clean file.

import { messageOf } from "./error-message.ts";
import { excerpt } from "./excerpt.ts";

/** The part of a schema library's complaint that is worth showing. */
interface Issue {
  type: string;
  message: string;
  expected: string | null;
  received: string;
  path?: readonly { key: unknown }[] | undefined;
}

/** JSON starts with an ASCII character, so without a mark a zero byte still gives UTF-16 away. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || second === 0) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || first === 0) return "utf-16be";
  return "utf-8";
}

/** A legacy code page cannot be told from another, and a guess would garble names silently. */
function decode(bytes: Uint8Array): string {
  try {
    return new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
  } catch {
    throw new Error("is not valid JSON (it is not text in UTF-8 or UTF-16)");
  }
}

/** Engines word it differently, and some give no place for the commonest slip, a comma too many. */
function describeSyntax(text: string, error: unknown): string {
  const message = messageOf(error);
  const lineAt = (index: number): number => text.slice(0, index).split(/\r\n?|\n/).length;
  // Strings are blanked, so that a comma inside one does not count.
  const comma = text
    .replace(/"(?:[^"\\\n]|\\.)*"?/g, (string) => "_".repeat(string.length))
    .search(/,\s*[\]}]/);
  if (comma >= 0) return `line ${lineAt(comma)}: a list or object may not end with a comma`;
  const position = /position (\d+)/.exec(message)?.[1];
  const cause = message.replace(/ is not valid JSON$| in JSON at position.*/, "");
  return position ? `line ${lineAt(Number(position) + text.search(/\S/))}: ${cause}` : cause;
}

/** Throws an error whose message follows the file's name: "route.json: is empty". */
export function readJsonFile(bytes: Uint8Array, maxBytes: number): unknown {
  if (bytes.length > maxBytes) throw new Error(`is larger than ${Math.round(maxBytes / 1024)} KB`);
  const text = decode(bytes);
  if (text.trim() === "") throw new Error("is empty");
  try {
    return JSON.parse(text.trim());
  } catch (error) {
    throw new Error(`is not valid JSON (${describeSyntax(text, error)})`);
  }
}

/** The field and the cause: "things.2.scale: must be a number from 0.1 to 8, not 20". */
export function describeIssue({ type, message, expected, path, ...issue }: Issue): string {
  const received = excerpt(issue.received);
  const field = path?.map(({ key }) => excerpt(String(key))).join(".") ?? "the file";
  if (received === "undefined") return `${field}: is missing`;
  if (expected === "never")
    return `${field}: ${type.endsWith("tuple") ? "is one too many" : "is not a known field"}`;
  if (message.startsWith("Invalid")) return `${field}: must be ${expected}, not ${received}`;
  return `${field}: ${message}${message.startsWith("must") ? `, not ${received}` : ""}`;
}
