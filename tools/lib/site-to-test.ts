// Chooses the build that a command works on: the folder given with `--site`, or else a fresh one.

import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { BuildOptions } from "vite";
import { fail } from "./command.ts";
import { DIST } from "./static-server.ts";

export const SITE_FLAG = { value: "FOLDER", meaning: "use this build, instead of making one" } as const;

/** Builds the game, into `dist/` unless the options name another folder. */
export async function buildSite(options: BuildOptions = {}): Promise<void> {
  // Imported on demand, so that `--help` and flag errors do not wait for Vite to load.
  const { build } = await import("vite");
  await build({ logLevel: "warn", build: options });
}

/** Builds into a temporary folder, so that a rebuild of `dist/` cannot change the game during the run. */
export async function buildTemporarySite(): Promise<string> {
  const outDir = mkdtempSync(join(tmpdir(), "skyfold-bench-"));
  process.once("exit", () => rmSync(outDir, { recursive: true, force: true }));
  await buildSite({ outDir, emptyOutDir: true });
  return outDir;
}

export async function siteToTest(folder: string | undefined): Promise<string> {
  if (folder === undefined) await buildSite();
  else if (!existsSync(join(folder, "index.html"))) fail(`--site: "${folder}" holds no index.html.`);
  return folder ?? DIST;
}
