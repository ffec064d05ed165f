// Compiles shader programs for the Mali-G52 with Mesa's Panfrost driver, under QEMU, and returns the
// compiler's log for each. Emulation is slow, so logs are cached by a hash of the sources and the compiler.

import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { ProgramSource } from "../../../src/bench/mali/frame-work.ts";
import { fail } from "../../lib/command.ts";
import { runProgram, type Toolchain } from "./toolchain.ts";

const LINK_SCRIPT = fileURLToPath(new URL("link-programs.py", import.meta.url));

const GUEST_ENVIRONMENT = [
  "LD_PRELOAD=/usr/lib/aarch64-linux-gnu/libpanfrost_noop_drm_shim.so",
  // The product ID that the stub device reports: a Mali-G52.
  "PAN_GPU_ID=7212",
  // A shader found in Mesa's own cache is not compiled, and so reports no statistics.
  "MESA_SHADER_CACHE_DISABLE=true",
];

export interface Compiler {
  version: string;
  /** Returns one log for each program. */
  compile(programs: ProgramSource[]): string[];
}

export function emulatedCompiler({ root, qemu, version }: Toolchain): Compiler {
  const settings = GUEST_ENVIRONMENT.flatMap((setting) => ["-E", setting]);
  const args = ["-L", root, ...settings, join(root, "usr/bin/python3"), LINK_SCRIPT];
  return {
    version,
    compile: (programs) => {
      // The environment is emptied, so that the user's own Mesa variables cannot select another driver.
      const output = runProgram(qemu, args, { input: JSON.stringify(programs), env: {} });
      const results: { isLinked: boolean; log: string[] }[] = JSON.parse(output);
      return results.map(({ isLinked, log }) =>
        isLinked ? log.join("\n") : fail(`A shader did not compile for the Mali: ${log.join("\n")}`),
      );
    },
  };
}

/** Returns one log for each program, and compiles only those that have none in `folder`. */
export function compileWithCache(compiler: Compiler, programs: ProgramSource[], folder: string): string[] {
  const pathOf = ({ vertex, fragment }: ProgramSource): string => {
    const key = JSON.stringify([compiler.version, GUEST_ENVIRONMENT, vertex, fragment]);
    return join(folder, `${createHash("sha256").update(key).digest("hex")}.log`);
  };
  const missing = programs.filter((program) => !existsSync(pathOf(program)));
  const logs = missing.length > 0 ? compiler.compile(missing) : [];
  mkdirSync(folder, { recursive: true });
  for (const [index, program] of missing.entries()) {
    // Written whole and then renamed, so that another run never reads half a log.
    const temporary = `${pathOf(program)}.${process.pid}`;
    writeFileSync(temporary, logs[index] ?? fail("The Mali compiler skipped a shader."));
    renameSync(temporary, pathOf(program));
  }
  return programs.map((program) => readFileSync(pathOf(program), "utf8"));
}
