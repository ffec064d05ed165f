import { describe, expect, it } from "vitest";
import { readUrlParams } from "../../../src/app/boot/url-params.ts";
import { ABLATION_NAMES } from "../../../src/bench/ablations.ts";
import { referenceFor, timeOfDay } from "../../../src/bench/cases.ts";
import { nightRatios } from "../../../src/bench/night-ratios.ts";
import { readQuery } from "../../../src/bench/page/url-settings.ts";
import { readMaliStillsPlan, readPlan, type Settings } from "../../../src/bench/plan.ts";
import { KNOB_NAMES } from "../../../src/quality/knobs.ts";
import { LADDER } from "../../../src/quality/ladder.ts";
import { PRESETS } from "../../../src/quality/presets.ts";

const namesIn = (settings: Settings): string[] => readPlan(settings).cases.map(({ name }) => name);

describe("a plan", () => {
  it("is 720 × 1280 with every pass by default", () => {
    const passes = ["timing", "stills", "counts", "live"];
    expect(readPlan({})).toMatchObject({ width: 720, height: 1280, ratio: 2, passes });
  });

  it("counts every case once presets or passes are named", () => {
    const uncounted = [{}, { passes: "counts" }, { presets: "classic" }].map(
      (given) => readPlan(given).uncounted,
    );
    expect(uncounted).toEqual([["plain-far", "classic", "three-layer"], [], []]);
  });

  it("has the baseline first, and each case once", () => {
    expect(namesIn({ presets: "low, Extended ,LOW,plain," })).toEqual(["plain", "low", "extended"]);
  });

  it("gives overrides to the preset before them", () => {
    const [, varied, classic] = readPlan({
      presets: "extended:farscalex=1/4,nearScale=0,5,hud=off,classic",
    }).cases;
    expect(varied?.knobs).toEqual({ ...PRESETS.extended, farScaleX: 0.25, nearScale: 0.5, hud: false });
    expect(classic?.knobs).toEqual(PRESETS.classic);
  });

  it("runs a study by itself, unless presets are named too", () => {
    expect(namesIn({ ablations: "no-hud" })).toEqual(["plain", "extended", "no-hud"]);
    expect(namesIn({ ablations: "no-hud", presets: "low" })).toEqual(["plain", "low", "extended", "no-hud"]);
    expect(namesIn({ ablations: "" }).sort()).toEqual(
      ["plain", "extended", "horizon", "high-night", ...ABLATION_NAMES].sort(),
    );
    expect(readPlan({ soak: "" })).toMatchObject({ passes: [], soakMetres: 50_000 });
  });

  it("ablates the high preset at night, and scores it against a night reference", () => {
    const [, subject, ...ablations] = readPlan({ ablations: "Night" }).cases;
    expect(subject?.knobs).toEqual({ ...PRESETS.high, time: "night" });
    expect(new Set(ablations.map(({ parent }) => parent))).toEqual(new Set(["high-night"]));
    expect(new Set(ablations.map(({ knobs }) => referenceFor(timeOfDay(knobs)).time))).toEqual(
      new Set(["night"]),
    );
    expect(referenceFor(timeOfDay(PRESETS.high))).toEqual(PRESETS["plain-far"]);
  });

  it("computes the three night-cost ratios, each from its own pair of cases", () => {
    const costs = { plain: 1, high: 2, "high-night": 3, "lights-30": 2.5, low: 4, "low-night": 5 };
    const timings = namesIn({ night: "" }).map((name) => [name, { roundsMs: [costs[name]] }]);
    expect(nightRatios(new Map(timings)).map(({ ratio }) => ratio.median)).toEqual([1.2, 1.5, 1.25]);
  });

  it("measures the quality ladder at a given time of day, and puts that time in the case names", () => {
    const { cases, governors } = readPlan({ ladder: " Night", steps: "night", governors: "dusk" });
    expect(new Set(cases.slice(1).map(({ knobs }) => knobs.time))).toEqual(new Set(["night"]));
    expect(cases[2]).toMatchObject({ name: "rung 1 at night", parent: "rung 0 at night" });
    expect(governors).toBe("dusk");
  });

  it("sweeps out to 1,920 m", () => {
    expect(readPlan({ sweep: "" }).cases.map(({ knobs }) => knobs.viewDistance)).toContain(1920);
  });

  it.each([{}, { presets: "plain-far,horizon:viewDistance=480" }])(
    "sweeps no knobs twice with %j",
    (given) => {
      const { cases } = readPlan({ sweep: "", ...given });
      expect(new Set(cases.map(({ knobs }) => JSON.stringify(knobs))).size).toBe(11);
      expect(cases).toHaveLength(11);
    },
  );

  it("flies and soaks horizon by default", () => {
    expect([{}, { soak: "" }].map((given) => readPlan(given).subject.name)).toEqual(["horizon", "horizon"]);
  });

  it("measures every quality level, and steps that each change one knob", () => {
    const { cases } = readPlan({ ladder: "", steps: "" });
    const knobsOf = (wanted: string) =>
      cases.filter(({ group }) => group === wanted).map(({ knobs }) => knobs);
    expect(knobsOf("rung")).toEqual(LADDER.map(({ knobs }) => knobs));
    const changes = knobsOf("step").map((knobs) =>
      KNOB_NAMES.filter((name) => knobs[name] !== LADDER[0]?.knobs[name]),
    );
    expect(new Set(changes.map(({ length }) => length))).toEqual(new Set([1]));
  });

  it.each<[Settings, RegExp]>([
    [{ presets: "fancy" }, /^presets: the preset "fancy" must be one of: plain, plain-far/],
    [{ presets: "constructor" }, /must be one of/],
    [{ presets: " , " }, /^presets: must name at least one of: plain/],
    [{ presets: "nearScale=1" }, /must follow a preset/],
    [{ presets: "low:blur=1" }, /the knob "blur" must be one of: viewDistance/],
    [{ presets: "low:nearScale=9" }, /nearScale "9" must be a number from 0.25 to 1/],
    [{ presets: "low,".repeat(600) }, /at most 2048 characters/],
    [{ ablations: "no-city" }, /the ablation "no-city" must be one of: all, far-1x1/],
    [{ ladder: "noon" }, /^ladder: must be on, off, or one of: day, dusk/],
    [{ passes: "fast" }, /the pass "fast" must be one of: timing/],
    [{ frames: "2.5" }, /^frames: must be a whole number from 1 to/],
    [{ size: "720" }, /^size: must be a width and a height/],
    [{ size: "9000x100" }, /^size: must be a width and a height from 64 to 4096/],
  ])("names the cause and the choices (%#)", (settings, message) => {
    expect(() => readPlan(settings)).toThrow(message);
  });
});

describe("a link", () => {
  const read = (query: string) => readQuery(query, readUrlParams(query, []));

  it("keeps its good settings and names its bad ones", () => {
    const { settings, notices } = read("?bench&Frames=6&rounds=many&utm=1");
    expect(settings).toEqual({ frames: "6" });
    expect(notices).toEqual([expect.stringContaining("Ignored rounds: must be a whole number")]);
  });

  it("may name one case as the game's links do", () => {
    expect(namesIn(read("?bench&preset=low&effects=0.5").settings)).toEqual(["plain", "low:effects=0.5"]);
  });
});

it("a plan for the Mali estimate has its own cases and no passes, unless they are given", () => {
  const summary = (given) => {
    const { cases, passes } = readPlan(given, undefined, true);
    return [cases.map(({ name }) => name).join(" "), passes];
  };
  expect(summary({})).toEqual([
    "plain extended low medium high plain-night extended-night low-night medium-night high-night horizon",
    [],
  ]);
  expect(summary({ presets: "low", passes: "timing" })).toEqual(["plain low", ["timing"]]);
  expect(summary({ ladder: "" })).toEqual([expect.stringMatching(/^plain rung 0 rung 1/), []]);
});

it("a plan for the Mali's stills has the estimate's size and stops", () => {
  const { cases, ...plan } = readMaliStillsPlan({});
  expect(plan).toMatchObject({ width: 720, height: 1600, frames: 30, passes: ["stills"] });
  expect(cases.map(({ name }) => name)).toEqual(["plain", "extended", "horizon"]);
  expect(readMaliStillsPlan({ presets: "low" }).cases.map(({ name }) => name)).toEqual(["plain", "low"]);
  expect(readMaliStillsPlan({ night: "" }).cases.map(({ name }) => name)).toContain("low-night");
  expect(() => readMaliStillsPlan({ size: "90x160" })).toThrow("size: cannot be set");
});
