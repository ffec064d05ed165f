// Undoes what chat, Markdown and mail programs do to a replay's code. Some changes have more than one
// possible original, so each is tried, and the checksum decides which is right.

import { hash } from "../../math/random.ts";
import { CHECKSUM_CHARS } from "./text-code.ts";

/** Searching for lost underscores takes time in proportion to the cube of the length, so it is limited. */
const MAX_SEARCHED_CHARS = 200;

/** Every code that `text` could have been, possibly with other words joined to its end. */
export function possibleCodes(text: string): string[] {
  const code = text
    .normalize("NFKC")
    // Markdown turns "_a_" into HTML, or rewrites it as "*a*". Smart punctuation turns "3x4" into "3×4".
    .replace(/<\/?(?:em|i)>|\*/gi, "_")
    .replace(/<\/?(?:strong|b)>/gi, "__")
    .replace(/<w?br\s*\/?>/gi, "")
    .replaceAll("×", "x")
    .replace(/[\u2010-\u2012\u2212]/g, "-")
    .replace(/[^\w–—-]/g, "")
    // Quoted-printable mail writes the "=" before the code as "=3D". No code starts with a digit.
    .replace(/^[_–—-]*(?:3D)?/i, "");
  if (code === "") return [];
  const alphanumeric = code.replace(/[_–—-]/g, "");
  if (/^z/i.test(code)) return [alphanumeric.toLowerCase()];
  if (/^y/i.test(code)) return [`y${alphanumeric.slice(1)}`];
  // Programs disagree on how many hyphens make an en dash and an em dash.
  const withHyphens = ["--", "-"].flatMap((en) =>
    ["--", "---", "-"].map((em) => code.replaceAll("–", en).replaceAll("—", em)),
  );
  return [...new Set(withHyphens)];
}

/**
 * Puts back one pair of "_" or "__" that Markdown took for emphasis and removed from a short base64url code,
 * by trying every two positions. Returns null if none of them matches the checksum.
 */
export function restoreEmphasis(text: string): string | null {
  const code = possibleCodes(text)[0]?.replace(/[_-]+$/, "") ?? "";
  if (!code.startsWith("A") || code.length > MAX_SEARCHED_CHARS) return null;
  const body = code.slice(0, -CHECKSUM_CHARS);
  const wanted = Number.parseInt(code.slice(-CHECKSUM_CHARS), 36);
  for (const mark of ["_", "__"]) {
    for (let open = 0; open <= body.length; open++) {
      let bits = continueHash(0, body.slice(0, open) + mark);
      // The other half of the pair may have been outside the code.
      if (continueHash(bits, body.slice(open)) === wanted)
        return code.slice(0, open) + mark + code.slice(open);
      for (let close = open; close <= body.length; close++) {
        if (continueHash(continueHash(bits, mark), body.slice(close)) === wanted)
          return [code.slice(0, open), code.slice(open, close), code.slice(close)].join(mark);
        bits = continueHash(bits, body.charAt(close));
      }
    }
  }
  return null;
}

/** `hashText` of a text, given the hash of its start (`bits`) and the `rest`. */
function continueHash(bits: number, rest: string): number {
  let result = bits;
  for (let index = 0; index < rest.length; index++) result = hash(result, rest.charCodeAt(index));
  return result;
}
