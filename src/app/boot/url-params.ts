// Reads the URL's parameters. Unknown ones are ignored; a bad value gets a notice that names it, and
// the default.

import { normaliseSeed } from "../../city/city.ts";
import { restoreEmphasis } from "../../flight/replay/code-repair.ts";
import type { Replay } from "../../flight/replay/replay.ts";
import { type Decoded, decodeReplay, MAX_STRING_BYTES } from "../../flight/replay/replay-text.ts";
import { TUNING_NAMES, TUNING_TABLE, type Tuning } from "../../flight/tuning.ts";
import { messageOf } from "../../platform/error-message.ts";
import { excerpt, splitCharacters } from "../../platform/excerpt.ts";
import { KNOB_NAMES, KNOB_TABLE, type Knobs } from "../../quality/knobs.ts";
import { readChoice, readFlag, readKnob, readNumber } from "../../quality/parse-value.ts";
import { PRESET_NAMES, type PresetName } from "../../quality/presets.ts";
import { type Parameter, parseRepaired, splitQuery } from "./url-query.ts";

export const MAX_QUERY_LENGTH = 8192;

/** In whole characters, so an emoji counts as one. */
const MAX_SEED_CHARACTERS = 64;

/** The farthest `start`, in metres: five hours' flight, and well within floating-point precision. */
export const MAX_START = 1_000_000;

/** The largest `startX` or `startY`, either way, in metres. The run then clamps them to the corridor. */
const MAX_START_OFFSET = 1000;

/** The postcards load on demand, so a number up to this is checked against them only then. */
export const MAX_POSTCARD = 999;

export const MODES = ["endless", "daily", "zen"] as const;
export type Mode = (typeof MODES)[number];

const NAMES = [
  ...[
    "mode",
    "challenge",
    "seed",
    "start",
    "startX",
    "startY",
    "preset",
    "design",
    "postcard",
    "autopilot",
    "debug",
    "bench",
  ],
  ...KNOB_NAMES,
  ...TUNING_NAMES,
];

export interface UrlParams {
  mode: Mode;
  /** The replay in a challenge link. It is decoded, but its score is not yet verified. */
  challenge: Replay | undefined;
  seed: string | undefined;
  start: number | undefined;
  /** Where in the cross-section the player takes off, in corridor coordinates. */
  startX: number | undefined;
  startY: number | undefined;
  preset: PresetName | undefined;
  /** A chunk design to preview. */
  design: string | undefined;
  /** A postcard to open, from 1. */
  postcard: number | undefined;
  autopilot: boolean;
  debug: boolean;
  bench: boolean;
  knobs: Partial<Knobs>;
  tuning: Partial<Tuning>;
  notices: string[];
}

/** Why `seed` cannot name a city, worded to follow "it", or null if it can. */
export function seedFault(seed: string): string | null {
  const isStorable = new TextEncoder().encode(seed).length <= MAX_STRING_BYTES;
  // Splitting into characters is slow the first time, and a short text cannot have too many.
  const isTooLong =
    seed.length > MAX_SEED_CHARACTERS &&
    splitCharacters(seed.slice(0, MAX_QUERY_LENGTH)).length > MAX_SEED_CHARACTERS;
  if (seed === "" || isTooLong) return `must be 1 to ${MAX_SEED_CHARACTERS} characters`;
  return isStorable ? null : `must be at most ${MAX_STRING_BYTES} bytes of UTF-8`;
}

export function readSeed(text: string): string {
  const seed = normaliseSeed(text);
  const fault = seedFault(seed);
  if (fault) throw new Error(fault);
  return seed;
}

function readPostcardNumber(text: string): number {
  try {
    return readNumber(text, 1, MAX_POSTCARD, true);
  } catch {
    throw new Error("must be the number of a postcard, such as 1");
  }
}

/** `texts` has more than one entry if the parameter is repeated. The last one that is intact is used. */
function readChallenge(texts: readonly string[], notices: string[]): Replay | undefined {
  const last = texts[texts.length - 1];
  if (last === undefined) return undefined;
  const intact = [...texts]
    .reverse()
    .map(decodeReplay)
    .find(({ replay }) => replay);
  const decoded: Decoded = intact ?? decodeReplay(restoreEmphasis(last) ?? last);
  const { replay, fault = "it names no city that can be flown" } = decoded;
  if (replay && !seedFault(replay.seed)) return replay;
  notices.push(`The challenge did not open: ${fault}. Press Fly for a normal flight.`);
  return undefined;
}

/** The parameters of a query, or null if it is too long. A fragment that exceeds the limit is only ignored. */
export function readParameters(query: string, otherNames: readonly string[] = []): Parameter[] | null {
  const text = query.length > MAX_QUERY_LENGTH ? query.replace(/#.*/s, "") : query;
  return text.length > MAX_QUERY_LENGTH ? null : splitQuery(text, [...NAMES, ...otherNames]);
}

/** `query` is the URL from its "?" on, including any fragment. */
export function readUrlParams(query: string, designs: readonly string[]): UrlParams {
  const parameters = readParameters(query);
  const notices = parameters
    ? []
    : [
        `This link is longer than ${MAX_QUERY_LENGTH} characters, so it was ignored. Press Fly for a normal flight.`,
      ];
  const given = new Map(parameters);
  const challenges = (parameters ?? []).flatMap(([name, text]) => (name === "challenge" ? [text] : []));

  const read = <T>(name: string, parse: (text: string) => T): T | undefined => {
    const text = given.get(name.toLowerCase());
    try {
      if (text === undefined) return undefined;
      return name === "seed" ? parse(text) : parseRepaired(text, parse);
    } catch (error) {
      notices.push(`Ignored ${name}=${excerpt(text ?? "")}: it ${messageOf(error)}.`);
      return undefined;
    }
  };
  const readAll = <Name extends string>(
    names: Name[],
    parse: (name: Name, text: string) => unknown,
  ): object =>
    Object.fromEntries(
      names
        .map((name) => [name, read(name, (text) => parse(name, text))])
        .filter(([, value]) => value !== undefined),
    );

  return {
    mode: read("mode", (text) => readChoice(text, MODES)) ?? "endless",
    challenge: readChallenge(challenges, notices),
    seed: read("seed", readSeed),
    start: read("start", (text) => readNumber(text, 0, MAX_START)),
    startX: read("startX", (text) => readNumber(text, -MAX_START_OFFSET, MAX_START_OFFSET)),
    startY: read("startY", (text) => readNumber(text, -MAX_START_OFFSET, MAX_START_OFFSET)),
    preset: read("preset", (text) => readChoice(text, PRESET_NAMES)),
    design: read("design", (text) => {
      const wanted = text.trim().toLowerCase();
      const design = designs.find((name) =>
        [wanted, wanted.replace(/\.json$/, "")].includes(name.toLowerCase()),
      );
      if (!design) throw new Error("must be the name of a file in assets/chunks");
      return design;
    }),
    postcard: read("postcard", readPostcardNumber),
    autopilot: read("autopilot", readFlag) ?? false,
    debug: read("debug", readFlag) ?? false,
    bench: read("bench", readFlag) ?? false,
    knobs: readAll(KNOB_NAMES, (name, text) => readKnob(text, KNOB_TABLE[name])),
    tuning: readAll(TUNING_NAMES, (name, text) =>
      readNumber(text, TUNING_TABLE[name].min, TUNING_TABLE[name].max),
    ),
    notices,
  };
}
