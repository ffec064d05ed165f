import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, it, onTestFinished } from "vitest";
import { compileWithCache } from "../../../../../tools/bench/mali/compiler.ts";
import { nameProgram, readShaderFiles } from "../../../../../tools/bench/mali/shader-names.ts";
import { checkDebian } from "../../../../../tools/bench/mali/toolchain.ts";

it("compiles a program again only if its source or the compiler has changed", () => {
  const folder = mkdtempSync(join(tmpdir(), "skyfold-test-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const compiled = [];
  const logs = (version, ...pairs) => {
    const compile = (programs) => {
      const results = programs.map(({ vertex, fragment }) => version + vertex + fragment);
      compiled.push(...results);
      return results;
    };
    const programs = pairs.map(([vertex, fragment]) => ({ vertex, fragment }));
    return compileWithCache({ version, compile }, programs, folder);
  };
  logs("1", "ab");
  expect(logs("1", "ac", "ab", "cb")).toEqual(["1ac", "1ab", "1cb"]);
  expect(logs("2", "ab")).toEqual(["2ab"]);
  expect(compiled).toEqual(["1ab", "1ac", "1cb", "2ab"]);
});

it("sets up only on Debian 12 or later, and elsewhere says what it needs", () => {
  for (const release of ['ID=debian\nVERSION_ID="12"', 'VERSION_ID="13"\nID=debian', "ID=debian"])
    expect(() => checkDebian(release)).not.toThrow();
  for (const release of ["", 'ID=debian\nVERSION_ID="11"', 'ID=ubuntu\nID_LIKE=debian\nVERSION_ID="24.04"'])
    expect(() => checkDebian(release)).toThrow(/needs Debian 12.*qemu-user.*mesa-drm-shim/);
});

it("recognises every shader file by its content, and names the variant", () => {
  const files = readShaderFiles();
  const assemble = (name) => files.get(name).replace(/^#include "(.+)"/gm, (_, other) => assemble(other));
  const entries = [...files.keys()].filter((name) => !name.endsWith(".glsl"));
  expect(entries.length).toBeGreaterThan(20);
  for (const name of entries) {
    const source = assemble(name);
    expect(nameProgram({ vertex: source, fragment: source }, files).split(" ")).toContain(name);
  }
  const fragment = `#define NIGHT 1.0\n#define HDR_RANGE 4.0\n${assemble("paper.frag")}`;
  expect(nameProgram({ vertex: assemble("cell.vert"), fragment }, files)).toBe(
    "cell.vert + paper.frag [NIGHT]",
  );
});
