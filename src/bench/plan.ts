// Parses the benchmark's settings into a plan: which cases to measure, and how. The command line and the URL
// both supply the same settings as text.

import { readSeed } from "../app/boot/url-params.ts";
import { messageOf } from "../platform/error-message.ts";
import { readChoice, readFlag, readNumber } from "../quality/parse-value.ts";
import type { PresetName } from "../quality/presets.ts";
import { readAblations } from "./ablations.ts";
import {
  BASELINE,
  type Case,
  HORIZON,
  ladderCases,
  maliCases,
  presetCase,
  readCases,
  readList,
  SUBJECT,
  stepCases,
  sweepCases,
  type Time,
} from "./cases.ts";
import { MALI_STOPS, PHONE } from "./mali/pricing.ts";
import { BLOCK_FRAMES } from "./measurements/stops.ts";
import { nightCases } from "./night-ratios.ts";
import type { Route } from "./route.ts";
import { standardRoute } from "./standard-route.ts";

const PASSES = ["timing", "stills", "counts", "live"] as const;

const TIMES_OF_DAY = ["day", "dusk", "night", "dawn"] as const satisfies Time[];

/**
 * Counting a lap takes about half a minute for each case. To stay within five minutes, the default run skips it for the
 * presets that are there only for comparison.
 */
const UNCOUNTED_BY_DEFAULT: PresetName[] = ["plain-far", "classic", "three-layer"];

const MAX_SETTING_LENGTH = 2048;
const MAX_CASES = 100;

/**
 * Limits on the canvas's width and height, in pixels. In practice all WebGL 2 hardware supports the maximum.
 */
const SIDE = { min: 64, max: 4096 } as const;

/**
 * A typical phone's shorter side, in CSS pixels. The pixel ratio is derived from it, so the HUD covers the
 * same fraction of the canvas at any resolution.
 */
const PHONE_WIDTH = 360;

interface Setting {
  /** The placeholder for the value in the usage text. An on/off switch has none. */
  value?: string;
  usual: string;
  meaning: string;
}

export const SETTINGS = {
  presets: {
    value: "a,b",
    usual: "plain,plain-far,classic,three-layer,extended,horizon",
    meaning: "presets, each with any knobs changed: extended:farScaleX=1,farScaleY=1",
  },
  frames: { value: "N", usual: "30", meaning: "timed frames for each case in each round" },
  rounds: { value: "N", usual: "3", meaning: "times that those frames are repeated" },
  seed: { value: "TEXT", usual: "bench", meaning: "the city" },
  size: { value: "WxH", usual: "720x1280", meaning: "the canvas, in pixels" },
  passes: { value: "a,b", usual: PASSES.join(","), meaning: "which passes run, or none" },
  seconds: { value: "N", usual: "15", meaning: "length of each real-time flight" },
  fps: { value: "30|60", usual: "60", meaning: "the rate that real-time flights aim at and are judged by" },
  ablations: {
    value: "[a,b]",
    usual: "off",
    meaning: "one technique changed: all, day (of extended), night (of high), or those named",
  },
  sweep: { usual: "off", meaning: "cost against view distance, split and unsplit, out to 1,920 m" },
  night: { usual: "off", meaning: "what night costs on high and low, against its three targets" },
  ladder: {
    value: "[TIME]",
    usual: "off",
    meaning: "cost and picture of every rung of the governor's ladder",
  },
  steps: { value: "[TIME]", usual: "off", meaning: "the same for each single change of knob on that ladder" },
  governors: {
    value: "[TIME]",
    usual: "off",
    meaning: "real time under our governor, none, and Babylon's SceneOptimizer",
  },
  soak: {
    value: "[KM]",
    usual: "off",
    meaning: "memory after a tenth of a long flight, and after all of it (50 km)",
  },
} satisfies Record<string, Setting>;

export type SettingName = keyof typeof SETTINGS;
export type Settings = Partial<Record<SettingName, string>>;
export const SETTING_NAMES = Object.keys(SETTINGS) as SettingName[];

export interface Plan {
  seed: string;
  route: Route;
  /** The size of the canvas, in device pixels. */
  width: number;
  height: number;
  /** The device pixel ratio: canvas pixels per CSS pixel. */
  ratio: number;
  /** The cases to measure. The first is always the baseline preset, to which the others are compared. */
  cases: Case[];
  /**
   * The one case used for the real-time flight and for the soak test (a long flight that looks for memory
   * leaks).
   */
  subject: Case;
  frames: number;
  rounds: number;
  passes: (typeof PASSES)[number][];
  /** The names of the cases that the `counts` pass skips. */
  uncounted: string[];
  seconds: number;
  fps: number;
  /** The time of day for the comparison of quality governors, or null to skip that comparison. */
  governors: Time | null;
  soakMetres: number;
}

export function pixelRatioOf(width: number, height: number): number {
  return Math.min(width, height) / PHONE_WIDTH;
}

function readSize(text: string): [width: number, height: number] {
  const [width, height, extra] = text.split(/[x×*]/i);
  try {
    if (width !== undefined && height !== undefined && extra === undefined)
      return [readNumber(width, SIDE.min, SIDE.max, true), readNumber(height, SIDE.min, SIDE.max, true)];
  } catch {
    // Fall through: a size out of range gets the same error as a malformed one.
  }
  throw new Error(`must be a width and a height from ${SIDE.min} to ${SIDE.max}, such as 720x1280`);
}

function readPasses(text: string): Plan["passes"] {
  const names = readList("the pass", text, [...PASSES, "none"]);
  return PASSES.filter((pass) => names.includes(pass));
}

/** Parses a setting that is on, off, or a time of day. Returns null for off, and `cycle` for on. */
function readStudyTime(text: string): Time | null {
  const time = TIMES_OF_DAY.find((each) => each === text.trim().toLowerCase());
  try {
    return time ?? (readFlag(text) ? "cycle" : null);
  } catch {
    throw new Error(`must be on, off, or one of: ${TIMES_OF_DAY.join(", ")}`);
  }
}

function readSoak(text: string): number {
  return text.trim() === "" ? 50_000 : readNumber(text, 1, 500) * 1000;
}

/**
 * The plan of `--mali stills`, which takes stills at the estimate's own size and stops. Its default cases are the few
 * that `horizon` is compared with, because a still takes far longer than an estimate.
 */
export function readMaliStillsPlan(given: Settings, route?: Route): Plan {
  for (const name of ["size", "frames"] as const)
    if (given[name] !== undefined) throw new Error(`${name}: cannot be set, as --mali stills has its own`);
  const size = `${PHONE.width}x${PHONE.height}`;
  const plan = readPlan({ ...given, size, frames: String(MALI_STOPS * BLOCK_FRAMES) }, route, true);
  const namesOf = (cases: Case[]): string => cases.map(({ name }) => name).join();
  const isDefault = given.presets === undefined && namesOf(plan.cases) === namesOf(maliCases());
  return {
    ...plan,
    cases: isDefault ? [BASELINE, SUBJECT, HORIZON].map(presetCase) : plan.cases,
    passes: PASSES.filter((pass) => pass === "stills" || plan.passes.includes(pass)),
  };
}

/**
 * Builds a plan from settings given as text. An invalid setting throws an error that begins with its name.
 * `isForMali` changes the defaults: the Mali estimate has its own cases, and needs none of the passes.
 */
export function readPlan(given: Settings, route?: Route, isForMali = false): Plan {
  const read = <T>(name: SettingName, parse: (text: string) => T): T => {
    const text = given[name] ?? SETTINGS[name].usual;
    try {
      if (text.length > MAX_SETTING_LENGTH)
        throw new Error(`must be at most ${MAX_SETTING_LENGTH} characters`);
      return parse(text);
    } catch (error) {
      throw new Error(`${name}: ${messageOf(error)}`);
    }
  };
  const readIfGiven = <T>(name: SettingName, parse: (text: string) => T): T | undefined =>
    given[name] === undefined ? undefined : read(name, parse);

  const [ladder, steps] = [read("ladder", readStudyTime), read("steps", readStudyTime)];
  const presetCases = isForMali && given.presets === undefined ? maliCases() : read("presets", readCases);
  const studies = [
    ...(read("night", readFlag) ? nightCases() : []),
    ...(readIfGiven("ablations", readAblations) ?? []),
    ...(read("sweep", readFlag) ? sweepCases(given.presets === undefined ? [] : presetCases) : []),
    ...(ladder ? ladderCases(ladder) : []),
    ...(steps ? stepCases(steps) : []),
  ];
  const governors = read("governors", readStudyTime);
  const soakMetres = readIfGiven("soak", readSoak) ?? 0;
  // Asking for a study, such as `--sweep`, replaces the default presets and passes, unless those are given
  // explicitly too.
  const runsPresets = given.presets !== undefined || !(studies.length > 0 || governors || soakMetres > 0);
  const presets = runsPresets ? presetCases : [];
  const studyPasses: Plan["passes"] = studies.length > 0 ? ["timing", "stills"] : [];
  const usualPasses = isForMali ? [] : runsPresets ? [...PASSES] : studyPasses;
  const wanted = [presetCase(BASELINE), ...presets, ...studies];
  const cases = [...new Map(wanted.map((each) => [each.name, each])).values()];
  if (cases.length > MAX_CASES) throw new Error(`presets: must come to at most ${MAX_CASES} cases`);
  const [width, height] = read("size", readSize);
  const seed = read("seed", readSeed);
  return {
    seed,
    route: route ?? standardRoute(seed),
    width,
    height,
    ratio: pixelRatioOf(width, height),
    cases,
    subject: presets.at(-1) ?? presetCase(HORIZON),
    frames: read("frames", (text) => readNumber(text, 1, 6000, true)),
    rounds: read("rounds", (text) => readNumber(text, 1, 50, true)),
    passes: readIfGiven("passes", readPasses) ?? usualPasses,
    uncounted: given.presets === undefined && given.passes === undefined ? UNCOUNTED_BY_DEFAULT : [],
    fps: read("fps", (text) => Number(readChoice(text, ["30", "60"]))),
    seconds: read("seconds", (text) => readNumber(text, 1, 600)),
    governors,
    soakMetres,
  };
}
