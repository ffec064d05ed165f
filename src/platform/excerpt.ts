// Cuts text between whole characters (grapheme clusters), so that an emoji, a flag or an accented letter is
// never split, and makes untrusted text, such as a bad URL value, safe for a message to quote.

const MAX_EXCERPT_CHARACTERS = 32;

/** A character can be any number of UTF-16 code units long, so an excerpt's length in those is limited too. */
const MAX_EXCERPT_LENGTH = 512;

/**
 * Approximates `Intl.Segmenter`, which Firefox lacks before version 125. A character is a flag or a code
 * point, followed by any marks, skin tones, emoji tags, Hangul vowels and finals, and joined emoji.
 */
const CHARACTER =
  /(?:\p{RI}{2}|.)(?:[\p{M}\p{Emoji_Modifier}\u{e0020}-\u{e007f}\u1160-\u11ff]|\u200c|\u200d\p{Extended_Pictographic}?)*/gsu;

export function splitCharacters(text: string): string[] {
  if (typeof Intl.Segmenter !== "function") return text.match(CHARACTER) ?? [];
  return Array.from(new Intl.Segmenter().segment(text), ({ segment }) => segment);
}

/**
 * Removes what would garble the rest of a message: bidi overrides, which reverse it, line breaks and other
 * controls, halves of surrogate pairs, and combining marks stacked high enough to cover other lines.
 */
export function printable(text: string): string {
  return text
    .replace(/\p{Bidi_Control}/gu, "")
    .replace(/[\p{Cc}\u2028\u2029]/gu, " ")
    .replace(/\p{Cs}/gu, "\ufffd")
    .replace(/(\p{M}{4})\p{M}+/gu, "$1");
}

export function excerpt(text: string): string {
  const clean = printable(text);
  const characters = splitCharacters(clean.slice(0, MAX_EXCERPT_LENGTH + 2));
  // The slice may have split the last character.
  if (clean.length > MAX_EXCERPT_LENGTH) characters.pop();
  const start = characters.slice(0, MAX_EXCERPT_CHARACTERS).join("");
  return start === clean ? clean : `${start}…`;
}
