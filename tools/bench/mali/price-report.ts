// Node's half of `--mali`: compiles the shaders that the page recorded, and adds their cost to the report.

import { join } from "node:path";
import type { RouteWork } from "../../../src/bench/mali/frame-work.ts";
import { BUDGET_CYCLES, PHONE, priceFrames, readCycles } from "../../../src/bench/mali/pricing.ts";
import type { Report } from "../../../src/bench/report/report.ts";
import { type Compiler, compileWithCache } from "./compiler.ts";
import { nameProgram, readShaderFiles } from "./shader-names.ts";
import { cacheFolder } from "./toolchain.ts";

export function priceReport(report: Report, work: RouteWork, compiler: Compiler): Report {
  const files = readShaderFiles();
  const logs = compileWithCache(compiler, work.programs, join(cacheFolder(), "shaders"));
  const programs = work.programs.map((source, index) => ({
    name: nameProgram(source, files),
    ...readCycles(logs[index] ?? ""),
  }));
  const costs = work.cases.map((frames) => priceFrames(frames, programs));
  return {
    ...report,
    cases: report.cases.map((result, index) => ({ ...result, mali: costs[index] ?? null })),
    mali: { ...PHONE, budgetCycles: BUDGET_CYCLES, compiler: compiler.version, stops: work.stops },
  };
}
