// Bundles `src/app/boot/boot-guard.ts` into a script for the page to inline.

import { fileURLToPath } from "node:url";
import { build } from "vite";

const SOURCE = fileURLToPath(new URL("../../src/app/boot/boot-guard.ts", import.meta.url));

export async function buildBootGuard(): Promise<string> {
  const result = await build({
    configFile: false,
    logLevel: "warn",
    publicDir: false,
    build: {
      // The oldest syntax that the bundler can write, because this script's job is to run in old browsers.
      target: "es2015",
      write: false,
      rolldownOptions: { input: SOURCE, output: { format: "iife" }, checks: { pluginTimings: false } },
    },
  });
  if (!("output" in result)) throw new Error("The boot guard did not build as one script.");
  return result.output[0].code.trim();
}
