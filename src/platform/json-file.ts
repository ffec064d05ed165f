// Parses a file's bytes as JSON, with error messages for the person who edited it. It accepts what text
// editors produce: a byte-order mark, UTF-16, and any line endings.

import { messageOf } from "./error-message.ts";
import { excerpt } from "./excerpt.ts";

/** The fields of a Valibot validation issue that `describeIssue` needs. */
interface Issue {
  type: string;
  message: string;
  expected: string | null;
  received: string;
  path?: readonly { key: unknown }[] | undefined;
}

/**
 * Detects the encoding from the byte-order mark. Without one, UTF-16 still shows as a zero among the first
 * two bytes, because JSON starts with an ASCII character.
 */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || second === 0) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || first === 0) return "utf-16be";
  return "utf-8";
}

/**
 * Decodes strictly. Legacy code pages are rejected, because guessing which one would silently garble text.
 */
function decode(bytes: Uint8Array): string {
  try {
    return new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
  } catch {
    throw new Error("is not valid JSON (it is not text in UTF-8 or UTF-16)");
  }
}

/**
 * Describes a `JSON.parse` error, with a line number where possible. Trailing commas, the commonest mistake,
 * are detected here, because some JavaScript engines give no position for them.
 */
function describeSyntax(text: string, error: unknown): string {
  const message = messageOf(error);
  const lineAt = (index: number): number => text.slice(0, index).split(/\r\n?|\n/).length;
  // Find a trailing comma. String literals are masked first, so that a comma inside one is not matched.
  const comma = text
    .replace(/"(?:[^"\\\n]|\\.)*"?/g, (string) => "_".repeat(string.length))
    .search(/,\s*[\]}]/);
  if (comma >= 0) return `line ${lineAt(comma)}: a list or object may not end with a comma`;
  const position = /position (\d+)/.exec(message)?.[1];
  const cause = message.replace(/ is not valid JSON$| in JSON at position.*/, "");
  return position ? `line ${lineAt(Number(position) + text.search(/\S/))}: ${cause}` : cause;
}

/** Parses JSON, or throws an error worded to follow the file's name, as in "route.json: is empty". */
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

/**
 * Formats a validation issue as field and cause: "things.2.scale: must be a number from 0.1 to 8, not 20".
 */
export function describeIssue({ type, message, expected, path, ...issue }: Issue): string {
  const received = excerpt(issue.received);
  const field = path?.map(({ key }) => excerpt(String(key))).join(".") ?? "the file";
  if (received === "undefined") return `${field}: is missing`;
  if (expected === "never")
    return `${field}: ${type.endsWith("tuple") ? "is one too many" : "is not a known field"}`;
  if (message.startsWith("Invalid")) return `${field}: must be ${expected}, not ${received}`;
  return `${field}: ${message}${message.startsWith("must") ? `, not ${received}` : ""}`;
}
