// Reads and writes the files named on the benchmark's command line. npm runs a script in the project's
// root, so paths are resolved from the folder in which the user typed the command (`INIT_CWD`).

import { accessSync, constants, existsSync, mkdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { fail, prefixErrors } from "../lib/command.ts";

export function resolveUserPath(path: string): string {
  return resolve(process.env.INIT_CWD ?? ".", path);
}

export function readInput<T>(path: string, maxBytes: number, parse: (bytes: Uint8Array) => T): T {
  return prefixErrors(`${path}: `, () => {
    const found = statSync(resolveUserPath(path), { throwIfNoEntry: false }) ?? fail("there is no such file");
    if (!found.isFile()) fail("is not a file");
    if (found.size > maxBytes) fail(`is larger than ${maxBytes / 1024} KB`);
    return parse(readFileSync(resolveUserPath(path)));
  });
}

/**
 * Throws if `path` cannot be written. Call it before the run, so that a mistyped path does not waste
 * minutes of measuring.
 */
export function checkOutput(path: string): void {
  let nearest = resolveUserPath(path);
  while (!existsSync(nearest)) nearest = dirname(nearest);
  const isTheFile = nearest === resolveUserPath(path);
  if (statSync(nearest).isDirectory() === isTheFile)
    fail(`${path}: ${isTheFile ? "is a folder, not a file" : `${nearest} is not a folder`}`);
  try {
    accessSync(nearest, constants.W_OK);
  } catch {
    fail(`${path}: there is no permission to write there`);
  }
}

export function writeOutput(path: string, text: string): void {
  mkdirSync(dirname(resolveUserPath(path)), { recursive: true });
  writeFileSync(resolveUserPath(path), text);
}
