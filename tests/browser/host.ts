// Fixtures for testing hosting and updates: a static file server that a test can redeploy, make fail or stop,
// and a second version of the game to deploy to it.

import { once } from "node:events";
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { DIST, sendFiles } from "../../tools/lib/static-server.ts";
import { installSteppedClock } from "../../tools/lib/stepped-clock.ts";
import { buildServiceWorker, writePrecacheList } from "../../tools/publish/precache.ts";
import { test as base, CHEAP, expect, settle } from "./fixtures.ts";

/**
 * Copies the built game into `folder` with every script renamed, as new content hashes would rename them in a
 * real release.
 */
async function buildNextVersion(folder) {
  cpSync(DIST, folder, { recursive: true });
  const scripts = readdirSync(join(folder, "assets")).filter((name) => name.endsWith(".js"));
  const rename = (text) =>
    scripts.reduce((all, name) => all.replaceAll(name, name.replace(/\.js$/, "-next.js")), text);
  for (const file of ["index.html", ...scripts.map((name) => `assets/${name}`)]) {
    const text = readFileSync(join(folder, file), "utf8");
    rmSync(join(folder, file));
    writeFileSync(join(folder, rename(file)), rename(text));
  }
  await buildServiceWorker(folder, []);
  await writePrecacheList(folder);
}

async function startHost() {
  const folders = new Map();
  const server = createServer((request, response) => {
    host.requests.push(request.url);
    if (host.intercept(request, response)) return;
    const path = [...folders.keys()].findLast((each) => request.url.startsWith(each));
    if (!path) return response.writeHead(404).end();
    request.url = request.url.slice(path.length - 1);
    sendFiles(folders.get(path))(request, response);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const origin = `http://127.0.0.1:${server.address().port}`;
  const host = {
    origin,
    url: `${origin}/games/sky%20fold/`,
    requests: [],
    /**
     * A test replaces this to intercept requests. A truthy result means that it has handled the request, so
     * no file is served.
     */
    intercept: () => false,
    /** Serves `folder` at `url`, replacing whatever was deployed there. */
    deploy: (folder, url = host.url) => folders.set(new URL(url).pathname, folder),
    stop: () => server.close().closeAllConnections(),
  };
  host.deploy(DIST);
  return host;
}

export const test = base.extend({
  serviceWorkers: "allow",
  skipsDraws: true,
  viewport: { width: 240, height: 400 },

  nextVersion: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const folder = mkdtempSync(join(tmpdir(), "skyfold-next-"));
      await buildNextVersion(folder);
      await use(folder);
      rmSync(folder, { recursive: true });
    },
    { scope: "worker" },
  ],

  /**
   * Serves the game under a sub-path, and fails the test if any page or frame throws or violates the content
   * security policy.
   */
  host: async ({ context }, use) => {
    const faults = [];
    context.on("weberror", (error) => faults.push(String(error.error().stack)));
    await context.exposeFunction("reportViolation", (text) => faults.push(text));
    await context.addInitScript(`addEventListener("securitypolicyviolation",
      (event) => reportViolation(event.violatedDirective + " " + event.blockedURI))`);
    await installSteppedClock(context);
    const host = await startHost();
    await use(Object.assign(host, { faults }));
    host.stop();
    expect(faults).toEqual([]);
  },
});

export async function visit(page, url, query = "") {
  await page.goto(`${url}?${CHEAP}&${query}`);
  await settle(page);
}

/** Waits until the service worker for this page's folder has cached the game and controls the page. */
export function waitForOfflineReady(page) {
  return page.waitForFunction(
    () => {
      const worker = navigator.serviceWorker.controller;
      return worker?.state === "activated" && worker.scriptURL === new URL("sw.js", location).href;
    },
    undefined,
    { polling: 25 },
  );
}

export async function versionOf(page) {
  return (await page.locator("script[src*=assets]").getAttribute("src")).includes("-next") ? "next" : "first";
}

export function cachedFiles(page) {
  return page.evaluate(async () => {
    const scope = new URL(".", location).href;
    const name = (await caches.keys()).find((each) => each.endsWith(scope));
    const requests = name ? await (await caches.open(name)).keys() : [];
    return requests.map(({ url }) => url.slice(scope.length).split("?")[0]).sort();
  });
}
