// A replay as text that is safe in a URL, and back. The text is base64url of
//
//   format, rules, assist in percent, score, plane, seed, ticks + 1 (0 for none), packed commands
//
// and then a checksum in letters and digits, so a link never ends in a mark that a chat would drop.
// Numbers are LEB128, and a string is its length and its UTF-8. The fields up to the seed never
// change, so a link from any other version still gives its city and score.

import { hashText } from "../../math/random.ts";
import { ASSIST_SPEEDS } from "../plane-kinds.ts";
import { packCommands, unpackCommands } from "./command-codec.ts";
import { MAX_REPLAY_MINUTES, MAX_REPLAY_TICKS, type Replay } from "./replay.ts";

const FORMAT = 1;
const CHECKSUM_CHARS = 7;

/** Room for the longest replay, flown by a restless thumb. */
export const MAX_REPLAY_CHARS = 64_000;

/** Far more than any seed or plane id takes. */
const MAX_STRING_BYTES = 1024;

/** Seven bits each: a number stays exact. */
const MAX_NUMBER_BYTES = 7;

const DAMAGED = "it is cut short or damaged";

/** `fault` completes a sentence such as "The challenge did not open: …". */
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

/** Bytes as text, with their checksum. */
export function encodeWithChecksum(bytes: readonly number[]): string {
  const base64 = btoa(bytes.map((byte) => String.fromCharCode(byte)).join(""));
  const body = base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  return body + checksum(body);
}

/** If the text would be longer than `maxChars`, the commands are left out: city and score remain. */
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

/** Spaces and line breaks anywhere, and punctuation or anything after it at either end, are ignored. */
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
