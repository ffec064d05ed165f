// Reads the URL's parameters. Unknown ones are ignored; a bad value gets a notice that names it, and
// the default.

import { normaliseSeed } from "../../city/city.ts";
import type { Replay } from "../../flight/replay/replay.ts";
import { decodeReplay } from "../../flight/replay/replay-text.ts";
import { TUNING_NAMES, TUNING_TABLE, type Tuning } from "../../flight/tuning.ts";
import { messageOf } from "../../platform/error-message.ts";
import { excerpt } from "../../platform/excerpt.ts";
import { KNOB_NAMES, KNOB_TABLE, type Knobs } from "../../quality/knobs.ts";
import { readChoice, readFlag, readKnob, readNumber } from "../../quality/parse-value.ts";
import { PRESET_NAMES, type PresetName } from "../../quality/presets.ts";

export const MAX_QUERY_LENGTH = 8192;
export const MAX_SEED_LENGTH = 64;

/** The farthest `start`, in metres: five hours' flight, and well within floating-point precision. */
export const MAX_START = 1_000_000;

export const MODES = ["endless", "daily", "zen"] as const;
export type Mode = (typeof MODES)[number];

export interface UrlParams {
  mode: Mode;
  /** The replay in a challenge link. It is decoded, but its score is not yet verified. */
  challenge: Replay | undefined;
  seed: string | undefined;
  start: number | undefined;
  preset: PresetName | undefined;
  /** A chunk design to preview. */
  design: string | undefined;
  autopilot: boolean;
  debug: boolean;
  bench: boolean;
  knobs: Partial<Knobs>;
  tuning: Partial<Tuning>;
  notices: string[];
}

export function readSeed(text: string): string {
  const seed = normaliseSeed(text);
  if (seed.length === 0 || seed.length > MAX_SEED_LENGTH)
    throw new Error(`must be 1 to ${MAX_SEED_LENGTH} characters`);
  return seed;
}

function readChallenge(text: string | undefined, notices: string[]): Replay | undefined {
  if (text === undefined) return undefined;
  const { replay, fault = "it names no city that can be flown" } = decodeReplay(text);
  if (replay?.seed && replay.seed.length <= MAX_SEED_LENGTH) return replay;
  notices.push(`The challenge did not open: ${fault}. Press Fly for a normal flight.`);
  return undefined;
}

export function readUrlParams(query: string, designs: readonly string[]): UrlParams {
  const isTooLong = query.length > MAX_QUERY_LENGTH;
  const notices = isTooLong
    ? [
        `This link is longer than ${MAX_QUERY_LENGTH} characters, so it was ignored. Press Fly for a normal flight.`,
      ]
    : [];
  const given = new Map(
    [...new URLSearchParams(isTooLong ? "" : query)].map(([name, text]) => [name.trim().toLowerCase(), text]),
  );

  const read = <T>(name: string, parse: (text: string) => T): T | undefined => {
    const text = given.get(name.toLowerCase());
    try {
      return text === undefined ? undefined : parse(text);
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
    challenge: readChallenge(given.get("challenge"), notices),
    seed: read("seed", readSeed),
    start: read("start", (text) => readNumber(text, 0, MAX_START)),
    preset: read("preset", (text) => readChoice(text, PRESET_NAMES)),
    design: read("design", (text) => {
      const wanted = text.trim().toLowerCase();
      const design = designs.find((name) =>
        [wanted, wanted.replace(/\.json$/, "")].includes(name.toLowerCase()),
      );
      if (!design) throw new Error("must be the name of a file in assets/chunks");
      return design;
    }),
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
