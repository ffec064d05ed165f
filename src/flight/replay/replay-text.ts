// Encodes a replay as URL-safe text, and decodes it. The text is one of the codes in `text-code.ts`, of
//
//   format, rules, assist in percent, score, plane, seed, ticks + 1 (0 for none), [postcard], packed commands
//
// Numbers are LEB128, and a string is its length followed by its UTF-8. The fields up to the seed must never
// change, so that the city and score can be read from a replay of any format.

import { ASSIST_SPEEDS } from "../plane-kinds.ts";
import { possibleCodes } from "./code-repair.ts";
import { packCommands, unpackCommands } from "./command-codec.ts";
import { MAX_REPLAY_MINUTES, MAX_REPLAY_TICKS, type Replay } from "./replay.ts";
import { decodeBody, encodeAlphanumeric, encodeWithChecksum, findBody } from "./text-code.ts";

/** Only a postcard's replay is written in format 2, which adds its number. */
const FORMATS = { endless: 1, postcard: 2 } as const;

/** The limit on a replay's text: enough for the longest allowed run, even with jittery input. */
export const MAX_REPLAY_CHARS = 64_000;

/** The limit on the UTF-8 of a seed or a plane's id. */
export const MAX_STRING_BYTES = 1024;

/** The limit on a LEB128 number. Seven bytes hold 49 bits, which a double represents exactly. */
const MAX_NUMBER_BYTES = 7;

const DAMAGED = "it is cut short or damaged";

/** A decoded replay, or the reason for failure, worded to follow "The challenge did not open: ". */
export type Decoded = { replay: Replay; fault?: undefined } | { replay?: undefined; fault: string };

function numberBytes(value: number): number[] {
  return value < 128 ? [value] : [128 + (value % 128), ...numberBytes(Math.floor(value / 128))];
}

function stringBytes(text: string): number[] {
  const bytes = new TextEncoder().encode(text);
  return [...numberBytes(bytes.length), ...bytes];
}

function replayBytes({ rules, assist, score, plane, seed, postcard, commands }: Replay): number[] {
  const format = postcard === undefined ? FORMATS.endless : FORMATS.postcard;
  return [
    ...[format, rules, Math.round(assist * 100), score].flatMap(numberBytes),
    ...[plane, seed].flatMap(stringBytes),
    ...numberBytes(commands ? commands.length + 1 : 0),
    ...(postcard === undefined ? [] : numberBytes(postcard)),
    ...(commands ? packCommands(commands) : []),
  ];
}

/** Encodes a replay for storage. If the text would exceed `maxChars`, it omits the commands and keeps the rest. */
export function encodeReplay(replay: Replay, maxChars = MAX_REPLAY_CHARS): string {
  const text = encodeWithChecksum(replayBytes(replay));
  const fits = text.length <= Math.min(maxChars, MAX_REPLAY_CHARS);
  return fits || !replay.commands ? text : encodeReplay({ ...replay, commands: null });
}

/** The same for a link, in letters and digits only: in base 36 if that fits, or else in base 62. */
export function encodeReplayForLink(replay: Replay, maxChars: number): string {
  const bytes = replayBytes(replay);
  // Converting the base takes quadratic time, so skip it when there are more bytes than characters allowed.
  const bases = bytes.length < maxChars ? ([36, 62] as const) : [];
  const text = bases.map((base) => encodeAlphanumeric(bytes, base)).find(({ length }) => length <= maxChars);
  if (text) return text;
  return replay.commands
    ? encodeReplayForLink({ ...replay, commands: null }, maxChars)
    : encodeAlphanumeric(bytes, 62);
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
  const postcard = format === FORMATS.postcard ? { postcard: readNumber() } : null;
  const isPlayable = (format === FORMATS.endless || postcard !== null) && ticks >= 0 && assist !== undefined;
  const commands = isPlayable ? unpackCommands(bytes.subarray(offset), ticks) : null;
  return { replay: { rules, seed, ...postcard, plane, assist: assist ?? 1, score, commands } };
}

/** Decodes a replay from any of its text encodings, even if a chat or mail app has mangled it: see `code-repair.ts`. */
export function decodeReplay(text: string): Decoded {
  if (text.length > MAX_REPLAY_CHARS) {
    return { fault: `it is longer than ${MAX_REPLAY_CHARS.toLocaleString("en")} characters` };
  }
  const codes = possibleCodes(text);
  if (codes.length === 0) return { fault: "it is empty" };
  const body = codes.map(findBody).find((found) => found !== null);
  try {
    return body ? readReplay(decodeBody(body)) : { fault: DAMAGED };
  } catch {
    return { fault: DAMAGED };
  }
}
