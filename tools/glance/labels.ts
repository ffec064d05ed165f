// Reads a file of labels as people write them: a list, CSV, a Markdown table or JSON, with or without
// headings and reasons. A label is a still's number or file name, and then a word for yes or no.

import { excerpt } from "../../src/platform/excerpt.ts";
import { detectEncoding } from "../../src/platform/json-file.ts";
import { fail } from "../lib/command.ts";

export const MAX_LABELS_BYTES = 256 * 1024;

const YES = ["yes", "y", "true", "hit", "hits", "crash", "crashes"];
const NO = ["no", "n", "false", "miss", "misses", "pass", "passes", "clear", "safe"];

/** Words that name a column, a field or a picture, and say nothing of the answer. */
const FILLERS = ["still", "image", "picture", "file", "name", "id", "label", "answer"];

/** After an answer, these take it back: "yes/no", "yes or no", "no idea". */
const HEDGE =
  /\b(?:yes(?: ?\/ ?| or )no|no(?: ?\/ ?| or )yes|y\/n|hit(?: ?\/ ?| or )miss|no (?:idea|clue|answer))\b/;

export interface Label {
  /** Counted from 1, as `line` is. */
  still: number;
  isHit: boolean;
  line: number;
}

export interface Labels {
  labels: Label[];
  /** Lines that have a number or an answer, but are not labels. */
  unreadable: { line: number; text: string }[];
}

function readAnswer(word = ""): boolean | undefined {
  return YES.includes(word) ? true : NO.includes(word) ? false : undefined;
}

const isNumber = (word = ""): boolean => /^\d{1,6}$/.test(word);

/** The words and numbers of a line, from its first file name on: what is before that is a folder or a list's number. */
function wordsOf(text: string): string[] {
  const name = /\b\d{1,6}\.png/.exec(text);
  const isAnswerFirst = readAnswer(/\p{L}+/u.exec(text)?.[0]) !== undefined;
  const words = text.slice(name && !isAnswerFirst ? name.index : 0).match(/\d+|\p{L}+/gu) ?? [];
  return words.filter((word) => word !== "png" && !FILLERS.includes(word));
}

/** Null if the line is unreadable. A heading or a table's rule has no labels. */
function readLine(text: string): Omit<Label, "line">[] | null {
  const words = wordsOf(text);
  const labelOf = (still: string | undefined, answer: string | undefined): Omit<Label, "line"> | null => {
    const isHit = readAnswer(answer);
    return isNumber(still) && isHit !== undefined ? { still: Number(still), isHit } : null;
  };
  if (!words.some(isNumber)) return words.length === 1 && readAnswer(words[0]) !== undefined ? null : [];
  if (HEDGE.test(text)) return null;
  const pairs = words.flatMap((word, index) => (index % 2 === 0 ? [labelOf(word, words[index + 1])] : []));
  if (pairs.every((pair) => pair !== null)) return pairs;
  if (pairs[1]) return null;
  // What follows the first label is its reason. With no reason, the answer may come first.
  const only = pairs[0] ?? (words.length === 2 ? labelOf(words[1], words[0]) : null);
  return only && [only];
}

export function readLabels(bytes: Uint8Array): Labels {
  if (bytes.length > MAX_LABELS_BYTES) fail(`is larger than ${MAX_LABELS_BYTES / 1024} KB`);
  // Labels are ASCII, so a reason in a legacy code page does no harm.
  const lines = new TextDecoder(detectEncoding(bytes)).decode(bytes).split(/\r\n?|[\n\u0085\u2028]/);
  const result: Labels = { labels: [], unreadable: [] };
  lines.forEach((text, index) => {
    const line = index + 1;
    const found = readLine(text.normalize("NFKC").toLowerCase());
    if (!found) result.unreadable.push({ line, text: excerpt(text.trim()) });
    for (const label of found ?? []) result.labels.push({ ...label, line });
  });
  if (result.labels.length === 0) fail('holds no labels. Write one a line, such as "01 yes" or "02 no".');
  return result;
}
