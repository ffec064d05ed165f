import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, describe, expect, it } from "vitest";
import { toJson } from "../../../src/bench/report/report.ts";
import { checkOutput, readInput } from "../../../tools/bench/files.ts";
import { readFlags } from "../../../tools/bench/flags.ts";
import { checkRenderer } from "../../../tools/bench/run-in-browser.ts";
import { sampleReport } from "../bench/report/sample.ts";

const folder = mkdtempSync(join(tmpdir(), "skyfold-test-"));
afterAll(() => rmSync(folder, { recursive: true }));
writeFileSync(join(folder, "a.json"), toJson(sampleReport()));
writeFileSync(join(folder, "b.json"), `\ufeff${toJson(sampleReport({ draws: 70 }))}`, "utf16le");

function bench(args: string, env = {}) {
  return spawnSync(process.execPath, ["--import", "tsx", "tools/cli/bench.ts", ...args.split(" ")], {
    encoding: "utf8",
    env: { ...process.env, INIT_CWD: folder, ...env },
  });
}

describe("flags", () => {
  it("take a value after a space or an equals sign, or none if it is optional", () => {
    const { given } = readFlags(["--ablations", "--frames=6", "--soak", "5", "--rasterizer", "gpu"]);
    expect(given).toEqual({ ablations: "", frames: "6", soak: "5", rasteriser: "gpu" });
  });

  it.each([
    ["--FRAMES 6 --Rasterizer=gpu", { frames: "6", rasteriser: "gpu" }],
    ["--sweep=off --night --ladder dusk", { sweep: "off", night: "", ladder: "dusk" }],
    ["--seed=--Odd", { seed: "--Odd" }],
    ["--seed -- --Odd", { seed: "--Odd" }],
  ])("are accepted in the form %s", (line, given) => {
    expect(readFlags(line.split(" ")).given).toEqual(given);
  });

  it.each(["--compare a b", "--compare=a b", "--compare -- a b"])(
    "give both files of %s in order",
    (line) => {
      expect(readFlags(line.split(" "))).toEqual({ given: { compare: "a" }, other: "b" });
    },
  );

  it.each([
    ["--json=", /--json needs a value/],
    ["b --compare a", /"b" belongs to no flag/],
    ["--preset low", /There is no flag --preset\.\nUsage.*--presets a,b/s],
    ["--json --sweep", /--json needs a value/],
    ["--presets plain low", /"low" belongs to no flag/],
    ["--frames 1 --frames 2", /--frames is given twice/],
  ])("are refused with the cause in %s", (line, message) => {
    expect(() => readFlags(line.split(" "))).toThrow(message);
  });
});

it("says why a path cannot be read or written", () => {
  expect(() => readInput(join(folder, "none.json"), 1024, String)).toThrow(
    "none.json: there is no such file",
  );
  expect(() => readInput(join(folder, "a.json"), 1024, String)).toThrow("a.json: is larger than 1 KB");
  expect(() => checkOutput(folder)).toThrow("is a folder");
  expect(() => checkOutput(join(folder, "a.json/inside.json"))).toThrow("is not a folder");
  expect(() => checkOutput(join(folder, "new/folder/out.json"))).not.toThrow();
});

it("accepts only the renderer that was asked for", () => {
  const swiftshader = "ANGLE (Google, Vulkan 1.3.0 (SwiftShader Device))";
  expect(() => checkRenderer("swiftshader", swiftshader)).not.toThrow();
  expect(() => checkRenderer("gpu", "Mali-G52")).not.toThrow();
  expect(() => checkRenderer("gpu", swiftshader)).toThrow(/Asked for gpu, but .*SwiftShader/);
  expect(() => checkRenderer("llvmpipe", swiftshader)).toThrow("Asked for llvmpipe");
});

describe("the command", () => {
  it("exits with 1 only if something got worse", () => {
    expect(bench("--compare b.json a.json").status).toBe(0);
    const { status, stdout } = bench("--compare a.json b.json");
    expect([status, stdout]).toEqual([1, expect.stringContaining("draws in the worst frame: 50 → 70")]);
  });

  it("names a missing browser, exits with 2, and does not touch the existing report", () => {
    const { status, stderr } = bench("--json a.json", { CHROME_PATH: join(folder, "no-browser") });
    expect([status, stderr]).toEqual([2, expect.stringContaining("CHROME_PATH")]);
    expect(readFileSync(join(folder, "a.json"), "utf8")).toBe(toJson(sampleReport()));
  });
});
