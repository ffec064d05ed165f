// The fuzz targets: each parser, its input generator, and the properties that must hold. A parser
// either refuses an input with a short message, or returns a value that the game can use.

import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import fc from "fast-check";
import { MAX_QUERY_LENGTH, readUrlParams } from "../../src/app/boot/url-params.ts";
import { openChallenge } from "../../src/app/run/challenge-link.ts";
import { MAX_SAVE_FILE_BYTES, readSaveFile } from "../../src/app/save/save-import.ts";
import {
  MAX_UNFINISHED_POSTCARD_LENGTH,
  readUnfinishedPostcard,
} from "../../src/app/save/unfinished-postcard.ts";
import { MAX_UNFINISHED_RUN_LENGTH, readUnfinishedRun } from "../../src/app/save/unfinished-run.ts";
import { readQuery } from "../../src/bench/page/url-settings.ts";
import { SETTING_NAMES } from "../../src/bench/plan.ts";
import { MAX_ROUTE_BYTES, readRoute } from "../../src/bench/route.ts";
import type { Catalogue } from "../../src/city/chunk-design.ts";
import { City } from "../../src/city/city.ts";
import { MAX_SETTINGS_BYTES, readSettingsFile, writeSettingsFile } from "../../src/debug/settings-format.ts";
import { decodeReplay, encodeReplay, MAX_REPLAY_CHARS } from "../../src/flight/replay/replay-text.ts";
import { rulesVersion } from "../../src/flight/replay/rules-version.ts";
import { encodeWithChecksum } from "../../src/flight/replay/text-code.ts";
import { TUNING_NAMES } from "../../src/flight/tuning.ts";
import { readJsonText } from "../../src/platform/json-file.ts";
import { MAX_SAVE_LENGTH, readSave } from "../../src/progress/save-format.ts";
import { KNOB_NAMES } from "../../src/quality/knobs.ts";
import { ASSETS, type Content } from "../content/catalogue.ts";
import { MAX_DESIGN_BYTES, readDesign } from "../content/design-file.ts";
import { MAX_MODEL_BYTES } from "../content/gltf/resources.ts";
import { importModel } from "../content/model/import-model.ts";
import { loadPostcards } from "../content/postcard/load-postcards.ts";
import { MAX_POSTCARD_BYTES, readPostcard } from "../content/postcard/postcard-file.ts";
import { MAX_LABELS_BYTES, readLabels } from "../glance/labels.ts";
import { anyWord, bytesLike, fileLike, jsonLike, spliced } from "./inputs.ts";
import { sampleGltf } from "./sample-gltf.ts";
import {
  flyIn,
  useDesign,
  useModel,
  usePostcard,
  useRoute,
  useSave,
  useSavedPostcard,
  useSavedRun,
} from "./uses.ts";

export const TARGET_NAMES = [
  "url",
  "challenge",
  "save",
  "save-file",
  "saved-run",
  "saved-postcard",
  "settings",
  "route",
  "chunk",
  "postcard",
  "model",
  "labels",
] as const;
export type TargetName = (typeof TARGET_NAMES)[number];

/** The longest valid message lists fifty names. */
const MAX_MESSAGE_LENGTH = 1200;

export interface Target {
  /** In characters or bytes. */
  limit: number;
  /** An input that the parser accepts. */
  sample: string;
  /** Text, or a file's bytes as Latin-1 text. */
  inputs: fc.Arbitrary<string>;
  /** Returns whether it was accepted, and throws if a property does not hold. */
  check(input: string): boolean | Promise<boolean>;
}

const fromRoot = (path: string): URL => new URL(`../../${path}`, import.meta.url);
const textOf = (path: string): string => readFileSync(fromRoot(path), "utf8");

function assertShort(message: string): void {
  assert(
    message.length > 0 && message.length <= MAX_MESSAGE_LENGTH,
    `a message of ${message.length} characters`,
  );
}

/** A reader refuses a file with a plain `Error`. Any other type, such as `TypeError`, is a bug. */
function assertRefusal(error: unknown): false {
  if (!(error instanceof Error) || error.constructor !== Error) throw error;
  assertShort(error.message);
  return false;
}

function fileTarget<Value>(
  limit: number,
  samples: string[],
  read: (bytes: Uint8Array) => Value,
  use: (value: Value) => void,
): Target {
  const check = (input: string): boolean => {
    let value: Value;
    try {
      value = read(Buffer.from(input, "latin1"));
    } catch (error) {
      return assertRefusal(error);
    }
    use(value);
    return true;
  };
  const inputs = fileLike(samples).map((bytes) => Buffer.from(bytes).toString("latin1"));
  return { limit, sample: samples[0] ?? "", inputs, check };
}

function storedTarget<Value>(
  limit: number,
  samples: string[],
  read: (text: string) => Value | string | null,
  use: (value: Value) => void,
): Target {
  const check = (input: string): boolean => {
    const value = read(input);
    if (value === null || typeof value === "string") return false;
    use(value);
    return true;
  };
  return { limit, sample: samples[0] ?? "", inputs: jsonLike(samples), check };
}

function urlTarget(catalogue: Catalogue): Target {
  const names = [
    "seed",
    "mode",
    "start",
    "startX",
    "startY",
    "preset",
    "design",
    "postcard",
    "autopilot",
    "challenge",
  ];
  const name = fc.oneof(
    fc.constantFrom(...names),
    fc.constantFrom<string>(...KNOB_NAMES, ...TUNING_NAMES, ...SETTING_NAMES),
    anyWord,
  );
  const value = fc.oneof(
    anyWord,
    fc.nat(100).map(String),
    fc.constantFrom("", "zen", "plain", "plain:haze=1", "0,5"),
  );
  const query = fc
    .array(fc.tuple(name, value), { maxLength: 6 })
    .map((pairs) => `?${new URLSearchParams(pairs)}`);
  const designs = catalogue.designs.map((design) => design.name);
  const check = (input: string): boolean => {
    const link = readUrlParams(input, designs);
    for (const notice of readQuery(input, link).notices) assertShort(notice);
    flyIn(new City({ seed: link.seed ?? "" }, catalogue), link.start, link.tuning);
    return link.notices.length === 0;
  };
  return {
    limit: MAX_QUERY_LENGTH,
    sample: "?seed=a&start=1200&unknown=",
    inputs: fc.oneof(query, spliced(query)),
    check,
  };
}

function challengeTarget(catalogue: Catalogue): Target {
  const commands = Array.from({ length: 200 }, (_, tick) => 490 + (tick % 9));
  const sample = encodeReplay({
    rules: rulesVersion(catalogue),
    seed: "fuzz",
    plane: "dart",
    assist: 1,
    score: 99,
    commands,
  });
  const check = (input: string): boolean => {
    const { replay, fault } = decodeReplay(input);
    if (!replay) assertShort(fault);
    else
      assert(Number.isSafeInteger(openChallenge(replay, catalogue).verdict.score), "the score is not whole");
    return replay !== undefined;
  };
  // The checksum is recomputed after the mutation, or it would reject nearly every input.
  const mutated = bytesLike(Buffer.from(sample, "base64url")).map(encodeWithChecksum);
  const inputs = fc.oneof({ arbitrary: mutated, weight: 4 }, spliced(fc.constant(sample)), anyWord);
  return { limit: MAX_REPLAY_CHARS, sample, inputs, check };
}

async function modelTarget(): Promise<Target> {
  const folder = fileURLToPath(fromRoot("assets/models"));
  const gltf = await sampleGltf();
  const check = (input: string): Promise<boolean> =>
    importModel(Buffer.from(input, "latin1"), { folder }).then((imported) => {
      useModel(imported);
      return true;
    }, assertRefusal);
  const glbs = ["taxi", "kite"].map((name) => bytesLike(readFileSync(join(folder, `${name}.glb`))));
  const inputs = fc
    .oneof({ arbitrary: fileLike([gltf]), weight: 6 }, ...glbs)
    .map((bytes) => Buffer.from(bytes).toString("latin1"));
  return { limit: MAX_MODEL_BYTES, sample: gltf, inputs, check };
}

function labelsTarget(): Target {
  const sample = "| Still | Answer |\n|--|--|\n| 01.png | yes |\n2,No\n03: hit (the sign)\n";
  const check = (input: string): boolean => {
    try {
      const { labels, unreadable } = readLabels(Buffer.from(input, "latin1"));
      for (const { still } of labels) assert(Number.isSafeInteger(still), "a still's number is not whole");
      for (const { text } of unreadable) assertShort(text);
      return true;
    } catch (error) {
      return assertRefusal(error);
    }
  };
  const damaged = bytesLike(Buffer.from(sample)).map((bytes) => Buffer.from(bytes).toString("latin1"));
  const inputs = fc.oneof(damaged, spliced(fc.constant(sample)), anyWord);
  return { limit: MAX_LABELS_BYTES, sample, inputs, check };
}

export async function createTargets(content: Content): Promise<Record<TargetName, Target>> {
  const sample = (name: string): string => textOf(`tests/samples/${name}.json`);
  const { catalogue, models } = content;
  const filesIn = (folder: string): string[] =>
    readdirSync(fromRoot(`assets/${folder}`))
      .filter((file) => /^[^.].*\.jsonc?$/i.test(file))
      .sort()
      .map((file) => readJsonText(readFileSync(fromRoot(`assets/${folder}/${file}`)), MAX_DESIGN_BYTES));
  const { library } = await loadPostcards(content, ASSETS, { skipsValidator: true });
  return {
    url: urlTarget(catalogue),
    challenge: challengeTarget(catalogue),
    save: storedTarget(MAX_SAVE_LENGTH, ["save-2", "save-1", "first-save"].map(sample), readSave, useSave),
    "save-file": fileTarget(
      MAX_SAVE_FILE_BYTES,
      ["save-file-1", "save-2"].map(sample),
      readSaveFile,
      useSave,
    ),
    "saved-run": storedTarget(MAX_UNFINISHED_RUN_LENGTH, [sample("saved-run-1")], readUnfinishedRun, (run) =>
      useSavedRun(run, catalogue),
    ),
    "saved-postcard": storedTarget(
      MAX_UNFINISHED_POSTCARD_LENGTH,
      [sample("saved-postcard-1")],
      readUnfinishedPostcard,
      useSavedPostcard,
    ),
    settings: fileTarget(MAX_SETTINGS_BYTES, [sample("overlay-settings-1")], readSettingsFile, (settings) => {
      assert.equal(
        writeSettingsFile(readSettingsFile(Buffer.from(writeSettingsFile(settings)))),
        writeSettingsFile(settings),
      );
      flyIn(new City({ seed: "fuzz" }, catalogue), 0, settings.tuning);
    }),
    route: fileTarget(MAX_ROUTE_BYTES, [textOf("assets/routes/lap.json")], readRoute, useRoute),
    chunk: fileTarget(
      MAX_DESIGN_BYTES,
      filesIn("chunks"),
      (bytes) => readDesign("fuzz", bytes, models),
      (design) => useDesign(design, catalogue),
    ),
    postcard: fileTarget(
      MAX_POSTCARD_BYTES,
      filesIn("postcards"),
      (bytes) => readPostcard(1, "fuzz", bytes, library),
      (postcard) => usePostcard(postcard, catalogue),
    ),
    model: await modelTarget(),
    labels: labelsTarget(),
  };
}
