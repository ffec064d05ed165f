// Binary-to-text encodings with a checksum. A code is its digits followed by a checksum of seven letters
// and digits, and its first character says which encoding it uses:
//
//   "z"   base 36, which survives a change of letter case
//   "y"   base 62, which is 13% shorter
//   else  unpadded base64url. Markdown and smart punctuation alter its "_" and "-", so it is written only to
//         storage, but it is still read from links.

import { hash, hashText } from "../../math/random.ts";

export const CHECKSUM_CHARS = 7;

const DIGITS = "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
const PREFIX_OF_BASE = { 36: "z", 62: "y" } as const;

export type Base = keyof typeof PREFIX_OF_BASE;

function checksum(body: string): string {
  return hashText(body).toString(36).padStart(CHECKSUM_CHARS, "0");
}

/** Encodes bytes as unpadded base64url, and appends the checksum. */
export function encodeWithChecksum(bytes: readonly number[]): string {
  const base64 = btoa(bytes.map((byte) => String.fromCharCode(byte)).join(""));
  const body = base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  return body + checksum(body);
}

/** Writes the bytes as one big-endian number, so the first must not be zero, and appends the checksum. */
export function encodeAlphanumeric(bytes: readonly number[], base: Base): string {
  const digits: string[] = [];
  let value = bytes.reduce((sum, byte) => (sum << 8n) + BigInt(byte), 0n);
  for (; value > 0n; value /= BigInt(base)) digits.push(DIGITS.charAt(Number(value % BigInt(base))));
  const body = PREFIX_OF_BASE[base] + digits.reverse().join("");
  return body + checksum(body);
}

/**
 * The shortest start of `text` that is followed by its own checksum, or null if there is none. Whatever an
 * app has joined to the end of a code is thereby ignored.
 */
export function findBody(text: string): string | null {
  let bits = 0;
  for (let length = 1; length + CHECKSUM_CHARS <= text.length; length++) {
    bits = hash(bits, text.charCodeAt(length - 1));
    if (Number.parseInt(text.slice(length, length + CHECKSUM_CHARS), 36) === bits)
      return text.slice(0, length);
  }
  return null;
}

/** Decodes a code without its checksum. Throws if it is malformed base64url. */
export function decodeBody(body: string): Uint8Array {
  const base = ([36, 62] as const).find((each) => body.startsWith(PREFIX_OF_BASE[each]));
  if (!base) {
    const binary = atob(body.replaceAll("-", "+").replaceAll("_", "/"));
    return Uint8Array.from(binary, (character) => character.charCodeAt(0));
  }
  const bytes: number[] = [];
  let value = [...body.slice(1)].reduce(
    (sum, digit) => sum * BigInt(base) + BigInt(DIGITS.indexOf(digit)),
    0n,
  );
  for (; value > 0n; value >>= 8n) bytes.push(Number(value & 255n));
  return Uint8Array.from(bytes.reverse());
}
