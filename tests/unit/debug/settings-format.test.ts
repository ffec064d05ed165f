import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { readUrlParams } from "../../../src/app/boot/url-params.ts";
import {
  MAX_SETTINGS_BYTES,
  readSettingsFile,
  type Settings,
  STANDARD_SETTINGS,
  writeLink,
  writeSettingsFile,
} from "../../../src/debug/settings-format.ts";
import { STANDARD_TUNING, TUNING_TABLE } from "../../../src/flight/tuning.ts";
import { KNOB_TABLE, type Knob } from "../../../src/quality/knobs.ts";
import { PRESETS } from "../../../src/quality/presets.ts";
import { layerRanges } from "../../../src/render/layers/layer-ranges.ts";

const RUNS = { seed: 3, numRuns: 60 };

const between = ({ min, max }: { min: number; max: number }) => fc.double({ min, max, noNaN: true });

function anyValue(knob: Knob): fc.Arbitrary<unknown> {
  if (knob.kind === "number") return knob.step === 1 ? fc.integer(knob) : between(knob);
  return knob.kind === "flag" ? fc.boolean() : fc.constantFrom(...knob.choices);
}

function anyOf<Entry>(table: Record<string, Entry>, value: (entry: Entry) => fc.Arbitrary<unknown>) {
  return fc.record(Object.fromEntries(Object.entries(table).map(([name, entry]) => [name, value(entry)])));
}

const anySettings = fc.record({
  knobs: anyOf<Knob>(KNOB_TABLE, anyValue),
  tuning: anyOf(TUNING_TABLE, between),
}) as fc.Arbitrary<Settings>;

const read = (text: string): Settings => readSettingsFile(Buffer.from(text));

describe("a settings file", () => {
  test("round-trips any settings exactly, and none leaves a gap between layers", () => {
    fc.assert(
      fc.property(anySettings, (settings) => {
        const back = read(writeSettingsFile(settings));
        expect(back).toEqual(settings);
        const ranges = layerRanges(back.knobs ?? PRESETS.plain);
        expect([0, ...ranges.map(({ to }) => to)]).toEqual([
          ...ranges.map(({ from }) => from),
          settings.knobs?.viewDistance,
        ]);
      }),
      RUNS,
    );
  });

  test("leaves the governor on if it was on at export", () => {
    expect(read(writeSettingsFile(STANDARD_SETTINGS))).toEqual(STANDARD_SETTINGS);
  });

  test("may omit fields, and use any letter case or URL-style values", () => {
    const typed = '{"Preset": " Classic", "knobs": {"farscalex": "1/4", "hud": "off"}}';
    expect(read(typed)).toEqual({
      knobs: { ...PRESETS.classic, farScaleX: 0.25, hud: false },
      tuning: STANDARD_TUNING,
    });
  });

  test.each(["classic", "low", "high"])(
    "exported from %s before layers were reused draws the same layers",
    (preset) => {
      const released = JSON.parse(readFileSync("tests/samples/overlay-settings-1.json", "utf8"));
      const { knobs } = read(JSON.stringify({ ...released, preset }));
      expect(knobs).toMatchObject({ ...released.knobs, reuseFrames: 1, farOutlines: "always" });
    },
  );

  test("that changes a few knobs keeps the rest of its preset", () => {
    const { knobs } = read('{"preset": "horizon", "knobs": {"farDistance": 600}}');
    expect(knobs).toEqual({ ...PRESETS.horizon, farDistance: 600 });
  });

  const clean = writeSettingsFile({ knobs: PRESETS.classic, tuning: { ...STANDARD_TUNING, sideSpeed: 30 } });
  test.each([
    ["a byte-order mark", Buffer.from(`\uFEFF${clean}`)],
    ["CRLF", Buffer.from(clean.replaceAll("\n", "\r\n"))],
    ["UTF-16", Buffer.from(`\uFEFF${clean}`, "utf16le")],
    ["big-endian UTF-16 with no mark", Buffer.from(clean, "utf16le").swap16()],
  ])("with %s reads like the clean one", (_, bytes) => {
    expect(readSettingsFile(bytes)).toEqual(read(clean));
  });

  test.each([
    ["", "is empty"],
    ['{"preset": "plain"', "is not valid JSON"],
    ["[]", "must be an object, not a list"],
    ["{}", "has none of the fields: version, preset, knobs, tuning"],
    ['{"version": 2}', "version: must be 1, not 2"],
    ['{"preset": "ultra"}', "preset: must be one of: auto, plain, plain-far"],
    ['{"preset": null}', "preset: must be one of: auto"],
    ['{"knobs": {"fog": 1}}', 'knobs: "fog" is not one of: viewDistance'],
    ['{"knobs": {"__proto__": 1}}', 'knobs: "__proto__" is not one of'],
    ['{"knobs": {"haze": 0.1, "Haze": 0.2}}', "knobs: haze is given twice"],
    ['{"knobs": {"farLayers": 1.5}}', "knobs.farLayers: must be a whole number from 0 to 2, not 1.5"],
    ['{"knobs": {"hud": null}}', "knobs.hud: must be on or off, not null"],
    ['{"tuning": {"sideSpeed": [9]}}', "tuning.sideSpeed: must be a number from 5 to 40, not a list"],
    [" ".repeat(MAX_SETTINGS_BYTES + 1), "is larger than 64 KB"],
  ])("that is broken names the cause (%#)", (text, message) => {
    expect(() => read(text)).toThrow(message);
  });
});

describe("a settings link", () => {
  test("opens with the same city, knobs and tuning", () => {
    fc.assert(
      fc.property(anySettings, (settings) => {
        const link = readUrlParams(
          new URL(writeLink("https://example.org/?debug", "é & b", settings)).search,
          [],
        );
        expect(link).toMatchObject({ seed: "é & b", debug: true, notices: [] });
        expect({ ...PRESETS[link.preset ?? "extended"], ...link.knobs }).toEqual(settings.knobs);
        expect({ ...STANDARD_TUNING, ...link.tuning }).toEqual(settings.tuning);
      }),
      RUNS,
    );
  });

  test("holds only non-default values, and drops the settings that the page was opened with", () => {
    const address = "https://example.org/play/?Preset=low&HAZE=0.5&sideSpeed=9&start=40";
    expect(writeLink(address, "a", STANDARD_SETTINGS)).toBe("https://example.org/play/?start=40&seed=a");
    const settings = { ...STANDARD_SETTINGS, knobs: { ...PRESETS.classic, hud: false } };
    expect(writeLink(address, "a", settings)).toBe(
      "https://example.org/play/?start=40&seed=a&preset=classic&hud=false",
    );
  });
});
