// `npm test`: runs every check, quickest first, and stops at the first that fails. It is a program rather
// than a chain in package.json because npm gives arguments only to a chain's last command, so `--help`
// would run all the others first.

import { type SpawnSyncReturns, spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import { runCommand } from "../lib/command.ts";
import { parseCommandLine } from "../lib/command-line.ts";
import { ensureBrowser } from "../lib/install-browser.ts";

const STEPS = ["biome check --error-on-warnings", "tsc", "vitest run", "vite build --logLevel warn"];

function exitIfFailed({ status }: SpawnSyncReturns<unknown>): void {
  if (status !== 0) process.exit(status ?? 1);
}

await runCommand(() => {
  const args = process.argv.slice(2);
  parseCommandLine(
    {
      invocation: "npm test --",
      usage: "[Playwright's arguments]",
      summary: "Runs the linter, the type checker, the unit tests, a build and the browser tests.",
      notes: "Other arguments go to the browser tests. To list them: npx playwright test --help",
    },
    args.filter((arg) => arg === "--help" || arg === "-h"),
  );
  ensureBrowser();
  for (const step of STEPS) exitIfFailed(spawnSync(step, { shell: true, stdio: "inherit" }));
  // No shell here, so that the arguments need no quoting.
  const playwright = createRequire(import.meta.url).resolve("@playwright/test/cli");
  exitIfFailed(spawnSync(process.execPath, [playwright, "test", ...args], { stdio: "inherit" }));
});
