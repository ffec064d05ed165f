// `npm run test:package`: installs the last commit as a user would, outside the checkout, and runs
// `npx skyfold`. It needs git, OpenSSL and the npm registry, so it is not part of `npm test`.

import { execSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { get } from "node:https";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), "skyfold-package-"));
const clone = join(scratch, "clone");

/** The environment without the variables that `npm run` and Vitest add, as in a user's own shell. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(?!config_registry)|INIT_CWD|NODE_ENV|VITEST)/.test(name),
  ),
);
const run = (command, cwd) => execSync(command, { cwd, env, encoding: "utf8", stdio: "pipe" }).trim();

function install(name, source) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), "{}");
  run(`npm install --prefer-offline "${source}"`, folder);
  return folder;
}

/** Runs `npx skyfold`, and returns its output once it is serving or has exited. */
async function skyfold(cwd, ...flags) {
  const child = spawn("npx", ["--no", "--", "skyfold", ...flags], { cwd, env, detached: true });
  onTestFinished(() => void (child.exitCode === null && process.kill(-child.pid)));
  let text = "";
  const serving = new Promise((resolve) => {
    for (const stream of [child.stdout, child.stderr])
      stream.on("data", (data) => {
        text += data;
        if (text.includes("To play on a phone")) resolve([null]);
      });
  });
  const [code] = await Promise.race([serving, once(child, "close")]);
  return { code, text, url: text.match(/https?:\/\/\S+/)?.[0] };
}

async function expectGame(folder) {
  const { url } = await skyfold(folder, "--port", "0");
  const files = [...(await (await fetch(`${url}sw.js`)).text()).matchAll(/"url":"(.+?)"/g)].map(
    ([, file]) => file,
  );
  expect(files).toEqual(expect.arrayContaining(["index.html", "licences.txt", "manifest.webmanifest"]));
  for (const file of files) expect((await fetch(url + file)).status, file).toBe(200);
  expect(await (await fetch(`${url}?seed=a`)).text()).toContain("<title>Skyfold</title>");
}

beforeAll(() => void run(`git clone --quiet "${ROOT}" clone`, scratch));
afterAll(() => rmSync(scratch, { recursive: true }));

test("installed from a git URL, it serves the game", () =>
  expectGame(install("from-git", `git+${pathToFileURL(clone)}`)));

describe("installed from `npm pack` of a fresh clone", () => {
  let folder = "";
  beforeAll(() => {
    folder = install("from-pack", join(clone, run("npm pack", clone).split("\n").at(-1)));
    const subject = "-subj /CN=skyfold -addext subjectAltName=IP:127.0.0.1";
    for (const name of ["own", "other"])
      run(
        `openssl req -x509 -newkey rsa:2048 -nodes ${subject} -keyout ${name}.key -out ${name}.crt`,
        folder,
      );
    run("openssl pkey -in own.key -aes128 -passout pass:paper -out locked.key", folder);
    const pem = readFileSync(join(folder, "own.crt"), "utf8");
    writeFileSync(join(folder, "resaved.crt"), `\uFEFF${pem.replaceAll("\n", "\r\n")}`, "utf16le");
  });

  test("it serves the game", () => expectGame(folder));

  test.each(["own.crt", "resaved.crt"])("it serves HTTPS with %s", async (cert) => {
    const { url } = await skyfold(folder, "--port", "0", "--cert", cert, "--key", "own.key");
    const [response] = await once(get(url, { ca: readFileSync(join(folder, "own.crt")) }), "response");
    expect(response.resume().statusCode).toBe(200);
  });

  test("a port that is in use gives a clear error", async () => {
    const { port } = new URL((await skyfold(folder, "--port", "0")).url);
    expect(await skyfold(folder, "--port", port)).toMatchObject({
      code: 2,
      text: `Port ${port} is in use. Choose another with --port.\n`,
    });
  });

  test.each([
    ["--port 70000", "--port 70000: must be a whole number"],
    ["--prot 80", "Usage: npx skyfold"],
    ["--cert own.crt", "needs both"],
    ["--cert gone.crt --key own.key", "--cert gone.crt: there is no such file"],
    ["--cert own.key --key own.crt", "--cert own.key: is not a PEM certificate"],
    ["--cert own.crt --key other.key", "--key other.key: is not the key of own.crt"],
    ["--cert own.crt --key locked.key", "has a passphrase"],
  ])("%s exits with 2 and names the cause", async (flags, message) => {
    const { code, text } = await skyfold(folder, ...flags.split(" "));
    expect([code, text]).toEqual([2, expect.stringContaining(message)]);
  });
});
