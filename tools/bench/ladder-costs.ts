// Costs quality levels on the Mali in each scene, scores their pictures, and formats the results.

import { fileURLToPath } from "node:url";
import type { Case } from "../../src/bench/cases.ts";
import { PHONE } from "../../src/bench/mali/pricing.ts";
import { pixelRatioOf, readPlan } from "../../src/bench/plan.ts";
import { type Column, type Table, table } from "../../src/bench/report/table.ts";
import { mean } from "../../src/bench/statistics.ts";
import { DEFAULT_KNOBS, KNOB_NAMES, type Knobs } from "../../src/quality/knobs.ts";
import { type ByScene, byScene, SCENES } from "../../src/quality/scenes.ts";
import { fail } from "../lib/command.ts";
import type { Compiler } from "./mali/compiler.ts";
import { priceReport } from "./mali/price-report.ts";
import { type RunOptions, runInBrowser } from "./run-in-browser.ts";

export const COSTS_FILE = fileURLToPath(new URL("../../src/quality/ladder-costs.json", import.meta.url));

/** A rung must cost at least this much less than the one above, in every scene, or a step to it is wasted. */
export const MIN_SAVING = 0.07;

export interface RungCosts {
  /** The knobs that were measured, so that a test can tell when the costs are out of date. */
  knobs: string;
  /** The mean share of the Mali's frame. */
  share: ByScene<number>;
  ssim: ByScene<number>;
}

/** Lists the knobs that differ from their defaults, as `--presets` takes them. */
export function describeKnobs(knobs: Knobs): string {
  const changed = KNOB_NAMES.filter((name) => knobs[name] !== DEFAULT_KNOBS[name]);
  return changed.map((name) => `${name}=${knobs[name]}`).join(",");
}

/** With `knownSsim`, one entry for each rung, no picture is scored. */
export async function costRungs(
  rungs: readonly Knobs[],
  compiler: Compiler,
  options: Pick<RunOptions, "site" | "rasteriser" | "progress">,
  knownSsim?: readonly ByScene<number>[],
): Promise<RungCosts[]> {
  const cases = SCENES.flatMap((time) =>
    rungs.map(
      (knobs, level): Case => ({
        name: `rung ${level} at ${time}`,
        group: "rung",
        knobs: { ...knobs, time },
        parent: null,
      }),
    ),
  );
  const { width, height } = PHONE;
  const plan = { ...readPlan({ passes: "none" }), width, height, ratio: pixelRatioOf(width, height), cases };
  const extras = { slowdown: 1, countsWork: true, scoresPictures: !knownSsim };
  const { report, work, scores } = await runInBrowser(plan, { ...options, ...extras });
  const priced = priceReport(report, work ?? fail("The page counted no work."), compiler).cases;
  const read = (level: number, valueAt: (index: number) => number | undefined): ByScene<number> =>
    byScene((scene) => {
      const value = valueAt(SCENES.indexOf(scene) * rungs.length + level);
      return Number((value ?? fail(`Rung ${level} was not measured.`)).toFixed(4));
    });
  return rungs.map((knobs, level) => ({
    knobs: describeKnobs(knobs),
    share: read(level, (index) => priced[index]?.mali?.share.mean),
    ssim: knownSsim?.[level] ?? read(level, (index) => scores?.[index]),
  }));
}

/** What each rung saves and loses against the one above. The top rung has no entry. */
export function stepsOf(rungs: readonly RungCosts[]): { saving: ByScene<number>; lossPerSaving: number }[] {
  return rungs.slice(1).map((rung, index) => {
    const above = rungs[index] ?? rung;
    const saving = byScene((scene) => 1 - rung.share[scene] / above.share[scene]);
    const loss = mean(SCENES.map((scene) => above.ssim[scene] - rung.ssim[scene]));
    return { saving, lossPerSaving: loss / mean(Object.values(saving)) };
  });
}

export function costsTable(rungs: readonly RungCosts[]): Table[] {
  const steps = [null, ...stepsOf(rungs)];
  const rows = rungs.map((rung, level) => ({ ...rung, level, step: steps[level] }));
  const note = "Shares of a Mali-G52's frame. Loss is the SSIM lost for each 10% saved, over all scenes.";
  return table(["The quality ladder", note], rows, [
    ["rung", ({ level }) => String(level)],
    ...SCENES.flatMap((scene): Column<(typeof rows)[number]>[] => [
      [scene, ({ share }) => share[scene].toFixed(3)],
      ["saves", ({ step }) => step && `${(step.saving[scene] * 100).toFixed(1)}%`],
      ["SSIM", ({ ssim }) => ssim[scene].toFixed(3)],
    ]),
    ["loss", ({ step }) => step && (step.lossPerSaving / 10).toFixed(4)],
  ]);
}

/** One rung to a line, so that a change reads well in a diff. */
export function toCostsJson(rungs: readonly RungCosts[]): string {
  return `[\n${rungs.map((rung) => `  ${JSON.stringify(rung)}`).join(",\n")}\n]\n`;
}
