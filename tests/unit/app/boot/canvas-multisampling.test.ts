import { describe, expect, it } from "vitest";
import { chooseCanvasMultisampling } from "../../../../src/app/boot/canvas-multisampling.ts";
import { freshSave } from "../../../../src/progress/save-format.ts";
import { LADDER, TIER_LEVELS } from "../../../../src/quality/ladder.ts";
import { ladderFor } from "../../../../src/quality/resolve-knobs.ts";

const ANDROID_CHROME = "Mozilla/5.0 (Linux; Android 10; K) AppleWebKit/537.36 Chrome/130.0.0.0 Mobile";
const ANDROID_FIREFOX = "Mozilla/5.0 (Android 14; Mobile; rv:130.0) Gecko/130.0 Firefox/130.0";
const DESKTOP_CHROME = "Mozilla/5.0 (X11; Linux x86_64) AppleWebKit/537.36 Chrome/130.0.0.0";
const LOW = LADDER.indexOf(TIER_LEVELS.low);

function choose({ preset, knobs = {}, quality = "auto", qualityLevel = 0, userAgent = ANDROID_CHROME }) {
  const settings = { ...freshSave().settings, quality };
  return chooseCanvasMultisampling({ preset, knobs }, { settings, qualityLevel }, userAgent);
}

it.each([
  [{}, "hardware only"],
  [{ knobs: { time: "night" } }, "hardware only"],
  [{ quality: "medium", qualityLevel: LOW }, "hardware only"],
  [{ quality: "low" }, "off"],
  [{ qualityLevel: LOW }, "off"],
  [{ userAgent: ANDROID_FIREFOX }, "off"],
  [{ userAgent: DESKTOP_CHROME, quality: "high" }, "off"],
  [{ preset: "plain" }, "off"],
  [{ preset: "extended" }, "off"],
  [{ preset: "high", knobs: { antialias: false } }, "off"],
  [{ preset: "high", userAgent: DESKTOP_CHROME }, "on"],
])("the canvas's multisampling for %j is %s", (visit, expected) => expect(choose(visit)).toBe(expected));

describe("the antialiased levels", () => {
  const antialiased = (settings, device) =>
    ladderFor(
      { quality: "auto", resolution: 0, batterySaver: false, ...settings },
      { isCanvasMultisampled: false, canvasPixels: 720 * 1600, savedLevel: 0, ...device },
      "cycle",
    ).flatMap(({ knobs }, level) => (knobs.antialias ? [level] : []));

  it("reach down to medium on a multisampled canvas", () => {
    expect(antialiased({}, { isCanvasMultisampled: true })).toContain(LADDER.indexOf(TIER_LEVELS.medium));
    expect(antialiased({}, { isCanvasMultisampled: true })).not.toContain(LOW);
  });

  it("are otherwise one extra level, which a large screen, a slow device or the battery saver goes without", () => {
    expect(antialiased({})).toEqual([0]);
    expect(antialiased({}, { canvasPixels: 1170 * 2532 })).toEqual([]);
    expect(antialiased({}, { savedLevel: LOW })).toEqual([]);
    expect(antialiased({ batterySaver: true })).toEqual([]);
  });

  it("include the fixed tiers high and medium on any canvas", () => {
    expect(["high", "medium", "low"].map((quality) => antialiased({ quality }))).toEqual([[0], [0], []]);
  });
});
