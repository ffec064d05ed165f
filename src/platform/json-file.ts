// Reads a JSON file's bytes. A byte-order mark, UTF-16, other line ends, a Markdown code fence, comments
// and trailing commas do not change the result. This module is small enough for the first download, where
// it reads exported saves. `hand-written/jsonc.ts` has a full parser, with better syntax errors.

import { messageOf } from "./error-message.ts";
import { excerpt } from "./excerpt.ts";

/** The fields of a Valibot issue that `describeIssue` uses. */
interface Issue {
  type: string;
  message: string;
  expected: string | null;
  received: string;
  path?: readonly { key: unknown }[] | undefined;
}

/** JSON starts with an ASCII character, so a zero byte identifies UTF-16 even without a byte-order mark. */
export function detectEncoding([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || second === 0) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || first === 0) return "utf-16be";
  return "utf-8";
}

/** Legacy code pages are refused: they cannot be told apart, and a wrong guess would garble names silently. */
function decode(bytes: Uint8Array): string {
  try {
    return new TextDecoder(detectEncoding(bytes), { fatal: true }).decode(bytes);
  } catch {
    throw new Error("is not valid JSON (it is not text in UTF-8 or UTF-16)");
  }
}

/** The file's text, without the code fence that a copy from a chat brings. Line numbers are unchanged. */
export function readJsonText(bytes: Uint8Array, maxBytes: number): string {
  if (bytes.length > maxBytes) throw new Error(`is larger than ${Math.round(maxBytes / 1024)} KB`);
  const text = decode(bytes).trimEnd();
  if (text === "") throw new Error("is empty");
  return text.endsWith("```") ? text.slice(0, -3).replace(/^(\s*)```\w*/, "$1") : text;
}

/** Each matches a string first, so that a comment or a comma inside a string is skipped. */
const STRING_OR_COMMENT = /"(?:[^"\\]|\\.)*"?|\/\/.*|\/\*[\s\S]*?(?:\*\/|$)/g;
const STRING_OR_TRAILING_COMMA = /"(?:[^"\\]|\\.)*"?|,(?=\s*[\]}])/g;

/** Each engine words a `JSON.parse` error differently, and only some errors have a position. */
function describeSyntax(text: string, error: unknown): string {
  const message = messageOf(error).replace(/\s+/g, " ");
  const position = /position (\d+)/.exec(message)?.[1];
  const cause = message.replace(/ is not valid JSON$| in JSON at position.*/, "");
  return position ? `${positionOf(text, Number(position))}: ${cause}` : cause;
}

/** "line 3, column 7", both counted from 1. */
export function positionOf(text: string, offset: number): string {
  const lines = text.slice(0, offset).split(/\r\n?|\n/);
  return `line ${lines.length}, column ${(lines.pop()?.length ?? 0) + 1}`;
}

/** Parses JSON, or throws an error worded to follow the file's name, as in "save.json: is empty". */
export function readJsonFile(bytes: Uint8Array, maxBytes: number): unknown {
  // Spaces replace what is removed, so that an error's position stays true.
  const blank = (match: string): string => (match.startsWith('"') ? match : match.replace(/./g, " "));
  const text = readJsonText(bytes, maxBytes)
    .replace(/^\s+/, blank)
    .replace(STRING_OR_COMMENT, blank)
    .replace(STRING_OR_TRAILING_COMMA, blank);
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new Error(`is not valid JSON (${describeSyntax(text, error)})`);
  }
}

/** Formats a validation issue as its field and cause: "things.2.scale: must be a number from 0.1 to 8, not 20". */
export function describeIssue({ type, message, expected, path, ...issue }: Issue): string {
  const received = excerpt(issue.received);
  const field = path?.map(({ key }) => excerpt(String(key))).join(".") ?? "the file";
  if (received === "undefined") return `${field}: is missing`;
  if (expected === "never")
    return `${field}: ${type.endsWith("tuple") ? "is one too many" : "is not a known field"}`;
  if (message.startsWith("Invalid")) return `${field}: must be ${expected}, not ${received}`;
  return `${field}: ${message}${message.startsWith("must") ? `, not ${received}` : ""}`;
}
