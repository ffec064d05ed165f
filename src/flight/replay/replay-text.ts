// Encodes a replay as URL-safe text, and decodes it. The text is the base64url of
//
//   format, rules, assist in percent, score, plane, seed, ticks + 1 (0 for none), packed commands
//
// followed by a checksum. The checksum is alphanumeric, because chat apps drop punctuation from the end of
// a link. Numbers are LEB128, and a string is its length followed by its UTF-8. The fields up to the seed
// must never change, so that any release can read the city and score from any other's link.

import { hashText } from "../../math/random.ts";
import { ASSIST_SPEEDS } from "../plane-kinds.ts";
import { packCommands, unpackCommands } from "./command-codec.ts";
import { MAX_REPLAY_MINUTES, MAX_REPLAY_TICKS, type Replay } from "./replay.ts";

const FORMAT = 1;
const CHECKSUM_CHARS = 7;

/** The limit on a replay's text: enough for the longest allowed run, even with jittery input. */
export const MAX_REPLAY_CHARS = 64_000;

/** The limit on an encoded string, which is far more than any seed or plane id needs. */
const MAX_STRING_BYTES = 1024;

/** The limit on a LEB128 number. Seven bytes hold 49 bits, which a double represents exactly. */
const MAX_NUMBER_BYTES = 7;

const DAMAGED = "it is cut short or damaged";

/** A decoded replay, or the reason for failure, worded to follow "The challenge did not open: ". */
export type Decoded = { replay: Replay; fault?: undefined } | { replay?: undefined; fault: string };

function checksum(body: string): string {
  return hashText(body).toString(36).padStart(CHECKSUM_CHARS, "0");
}

function numberBytes(value: number): number[] {
  return value < 128 ? [value] : [128 + (value % 128), ...numberBytes(Math.floor(value / 128))];
}

function stringBytes(text: string): number[] {
  const bytes = new TextEncoder().encode(text);
  return [...numberBytes(bytes.length), ...bytes];
}

/** Encodes bytes as unpadded base64url, and appends the checksum. */
export function encodeWithChecksum(bytes: readonly number[]): string {
  const base64 = btoa(bytes.map((byte) => String.fromCharCode(byte)).join(""));
  const body = base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  return body + checksum(body);
}

/** Encodes a replay. If the text would exceed `maxChars`, it omits the commands and keeps the rest. */
export function encodeReplay(replay: Replay, maxChars = MAX_REPLAY_CHARS): string {
  const { rules, assist, score, plane, seed, commands } = replay;
  const bytes = [
    ...[FORMAT, rules, Math.round(assist * 100), score].flatMap(numberBytes),
    ...[plane, seed].flatMap(stringBytes),
    ...(commands ? [...numberBytes(commands.length + 1), ...packCommands(commands)] : [0]),
  ];
  const text = encodeWithChecksum(bytes);
  const fits = text.length <= Math.min(maxChars, MAX_REPLAY_CHARS);
  return fits || !commands ? text : encodeReplay({ ...replay, commands: null });
}

function readReplay(bytes: Uint8Array): Decoded {
  let offset = 0;
  const readNumber = (): number => {
    for (let count = 0, value = 0, scale = 1; count < MAX_NUMBER_BYTES; count++, scale *= 128) {
      const byte = bytes[offset++];
      if (byte === undefined) break;
      value += (byte % 128) * scale;
      if (byte < 128) return value;
    }
    throw new RangeError("A number does not end.");
  };
  const readString = (): string => {
    const length = readNumber();
    if (length > MAX_STRING_BYTES) throw new RangeError("A string is too long.");
    offset += length;
    return new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes.subarray(offset - length, offset));
  };

  const [format, rules, percent, score] = [readNumber(), readNumber(), readNumber(), readNumber()];
  const [plane, seed, ticks] = [readString(), readString(), readNumber() - 1];
  if (ticks > MAX_REPLAY_TICKS) return { fault: `its flight is longer than ${MAX_REPLAY_MINUTES} minutes` };
  const assist = ASSIST_SPEEDS.find((speed) => Math.round(speed * 100) === percent);
  const isPlayable = format === FORMAT && ticks >= 0 && assist !== undefined;
  const commands = isPlayable ? unpackCommands(bytes.subarray(offset), ticks) : null;
  return { replay: { rules, seed, plane, assist: assist ?? 1, score, commands } };
}

/**
 * Decodes a replay from pasted text. It ignores whitespace and leading punctuation, and stops at the first
 * character that is not base64url, such as the "&" of a tracking parameter.
 */
export function decodeReplay(text: string): Decoded {
  if (text.length > MAX_REPLAY_CHARS) {
    return { fault: `it is longer than ${MAX_REPLAY_CHARS.toLocaleString("en")} characters` };
  }
  const [code] = /[a-z0-9](?:[\w-]*[a-z0-9])?/i.exec(text.replace(/\s/g, "")) ?? [];
  if (!code) return { fault: "it is empty" };
  const body = code.slice(0, -CHECKSUM_CHARS);
  if (code !== body + checksum(body)) return { fault: DAMAGED };
  try {
    const binary = atob(body.replaceAll("-", "+").replaceAll("_", "/"));
    return readReplay(Uint8Array.from(binary, (character) => character.charCodeAt(0)));
  } catch {
    return { fault: DAMAGED };
  }
}
