import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { renderUnicodeCompact } from "uqr";
import { build } from "vite";
import { expect, onTestFinished, test } from "vitest";
import { describeNetwork } from "../../../tools/serve/serve.ts";

test("--host gives each address with its QR code, and says what needs HTTPS", () => {
  const text = describeNetwork("http://127.0.0.1:4173/", ["192.0.2.7"]);
  const url = "http://192.0.2.7:4173/";
  expect(text).toContain(`${url}\n${renderUnicodeCompact(url, { border: 2 })}`);
  expect(text).toMatch(/installing.* tilt need HTTPS/);
  expect(describeNetwork("https://127.0.0.1:4173/", ["192.0.2.7"])).not.toContain("need HTTPS");
  expect(describeNetwork("http://127.0.0.1:4173/", [])).toContain("no network");
});

test("bundled into a package's bin/, the skyfold command serves that package's dist/", async () => {
  const root = mkdtempSync(join(tmpdir(), "skyfold-test-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  mkdirSync(join(root, "dist"));
  writeFileSync(join(root, "dist/index.html"), "The packaged game");
  writeFileSync(join(root, "package.json"), '{ "type": "module" }');
  symlinkSync(resolve("node_modules"), join(root, "node_modules"), "junction");
  await build({
    configFile: false,
    logLevel: "error",
    publicDir: false,
    build: { ssr: "tools/cli/skyfold.ts", outDir: join(root, "bin") },
  });

  const child = spawn(process.execPath, [join(root, "bin/skyfold.js"), "--port", "0"]);
  onTestFinished(() => void child.kill());
  const output = String(await Promise.race([once(child.stdout, "data"), once(child.stderr, "data")]));
  expect(output).toContain("Skyfold is at");
  expect(await (await fetch(output.match(/http\S+/)[0])).text()).toBe("The packaged game");
});
