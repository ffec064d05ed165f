import { execFile } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { promisify } from "node:util";
import { expect, test } from "vitest";

/** Long enough for a busy machine to load the modules. It also ends a command that starts to serve. */
const TIMEOUT_MS = 30_000;

test.each(readdirSync("tools/cli"))("%s answers --help and does nothing else", async (file) => {
  const { stdout, stderr } = await promisify(execFile)(
    process.execPath,
    ["--import", "tsx", `tools/cli/${file}`, "--help"],
    // Any command that went on to look for a browser would fail on this path.
    { timeout: TIMEOUT_MS, env: { ...process.env, CHROME_PATH: "no-such-browser" } },
  );
  const name = file.replace(".ts", "").replace("-", "[-:]");
  expect(stdout).toMatch(new RegExp(`^Usage: (npm|npm run|npx) ${name} .*-h, --help`, "s"));
  expect(stderr).toBe("");
});

test("no npm script does any work but installing packages before the command that gets --help", () => {
  const { scripts } = JSON.parse(readFileSync("package.json", "utf8"));
  const chains = Object.values<string>(scripts).filter((script) =>
    script.replace("node tools/install.mjs && ", "").includes("&&"),
  );
  expect(chains).toEqual([]);
});
