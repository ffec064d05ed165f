// Parses JSON with comments and trailing commas (JSONC), for files that people type. A syntax error gives
// its line, column and cause. Import this only from lazily loaded code: the parser is not part of the
// player's first download.

import { type Node, type ParseError, parseTree, printParseErrorCode } from "jsonc-parser";
import { excerpt } from "../excerpt.ts";
import { positionOf, readJsonText } from "../json-file.ts";
import { normaliseName } from "./names.ts";

export type FieldPath = readonly (string | number)[];

export interface JsoncDocument {
  value: unknown;
  /** "line 3, column 7" for a field, or for the nearest field around it if it is missing. */
  locate(path: FieldPath): string;
}

/** Far deeper than any format here, and far shallower than the call stack. */
const MAX_DEPTH = 64;
const TOO_DEEP = `is not valid JSON (lists and objects are nested more than ${MAX_DEPTH} deep)`;

/** Web pages and word processors indent with these. */
const UNUSUAL_SPACES = /[\u00a0\u2000-\u200b\u202f\u3000\ufeff]/g;

const CAUSES: Partial<Record<ReturnType<typeof printParseErrorCode>, string>> = {
  InvalidNumberFormat: "this is not a number",
  PropertyNameExpected: "expected a field name in double quotes",
  ValueExpected: "expected a value",
  ColonExpected: "expected a colon after the field name",
  CommaExpected: "expected a comma or a closing bracket before this",
  CloseBraceExpected: "expected a closing }",
  CloseBracketExpected: "expected a closing ]",
  EndOfFileExpected: "there is more text after the last closing bracket",
  UnexpectedEndOfComment: "this comment has no closing */",
  UnexpectedEndOfString: "this text has no closing quote",
  UnexpectedEndOfNumber: "this number is incomplete",
  InvalidUnicode: "\\u must be followed by four hexadecimal digits",
  InvalidEscapeCharacter: "a backslash in text must be written as \\\\",
  InvalidCharacter: "text may not contain a tab or another control character",
};

function describeSymbol(symbol: string): string {
  if (/^['‘’“”„`]/.test(symbol)) return 'names and text need straight double quotes (")';
  if (symbol.startsWith("#")) return "a comment starts with //";
  if (/^(\+|-?\.)\d|^-$/.test(symbol))
    return "a number starts with a digit, or a minus and a digit, as in 0.5";
  if (/^(NaN|Infinity)$/i.test(symbol)) return `${symbol} is not allowed as a number`;
  const quoted = JSON.stringify(excerpt(symbol));
  return /^\p{L}/u.test(symbol)
    ? `${quoted} needs double quotes around it`
    : `${quoted} is not expected here`;
}

function syntaxError(text: string, offset: number, cause: string): Error {
  return new Error(`is not valid JSON (${positionOf(text, offset)}: ${cause})`);
}

function parse(text: string): { root: Node | undefined; errors: ParseError[] } {
  const errors: ParseError[] = [];
  try {
    return { root: parseTree(text, errors, { allowTrailingComma: true }), errors };
  } catch (error) {
    throw error instanceof RangeError ? new Error(TOO_DEEP) : error;
  }
}

function toValue(node: Node, text: string, depth: number): unknown {
  if (depth > MAX_DEPTH) throw new Error(TOO_DEEP);
  if (node.type === "array") return node.children?.map((child) => toValue(child, text, depth + 1));
  if (node.type !== "object") return node.value;
  const fields = new Map<string, unknown>();
  for (const { children: [key, child] = [] } of node.children ?? []) {
    if (!key || !child) continue;
    const value = toValue(child, text, depth + 1);
    // `JSON.parse` would silently keep the last of the two.
    if (fields.has(key.value) && JSON.stringify(fields.get(key.value)) !== JSON.stringify(value))
      throw syntaxError(text, key.offset, `"${excerpt(key.value)}" is given twice`);
    fields.set(key.value, value);
  }
  return Object.fromEntries(fields);
}

function offsetOf(node: Node, [step, ...rest]: FieldPath): number {
  if (step === undefined) return node.offset;
  if (node.type === "array") {
    const item = node.children?.[Number(step)];
    return item ? offsetOf(item, rest) : node.offset;
  }
  const wanted = normaliseName(String(step));
  const field = node.children?.findLast(({ children }) => normaliseName(children?.[0]?.value) === wanted);
  const value = field?.children?.[1];
  return value && rest.length > 0 ? offsetOf(value, rest) : (field ?? node).offset;
}

/** Throws an error whose message follows the file's name: "is not valid JSON (line 2, column 5: …)". */
export function parseJsonc(text: string): JsoncDocument {
  let { root, errors } = parse(text);
  if (errors.length > 0) ({ root, errors } = parse(text.replace(UNUSUAL_SPACES, " ")));
  const [first] = errors;
  if (first) {
    const { error, offset, length } = first;
    const cause = CAUSES[printParseErrorCode(error)] ?? describeSymbol(text.slice(offset, offset + length));
    throw syntaxError(text, offset, offset < text.length ? cause : `the file ends early: ${cause}`);
  }
  if (!root) throw new Error("is empty");
  const tree = root;
  return { value: toValue(tree, text, 0), locate: (path) => positionOf(text, offsetOf(tree, path)) };
}

export function readJsoncFile(bytes: Uint8Array, maxBytes: number): JsoncDocument {
  return parseJsonc(readJsonText(bytes, maxBytes));
}
