// Tests the built site under different hosting conditions: offline, in a sub-folder, in an iframe and over
// plain HTTP.

import { readFileSync } from "node:fs";
import { DIST } from "../../tools/lib/static-server.ts";
import { BROWSER_FILES } from "../../tools/publish/sizes.ts";
import { SIZES_FILE } from "../../tools/vite/publish.ts";
import { CHEAP, expect, settle, snapshot } from "./fixtures.ts";
import { cachedFiles, test, versionOf, visit, waitForOfflineReady } from "./host.ts";
import { button, crash, press, screenOf, step } from "./playing.ts";

const counted = () => JSON.parse(readFileSync(SIZES_FILE, "utf8"));
const sum = (sizes) => sizes.reduce((total, bytes) => total + bytes, 0);

test("the bytes sent up to the title are those that the build counts", async ({ page, host }) => {
  const sent = {};
  // Close the connection after each response, so that a socket's byte count belongs to a single file.
  host.intercept = ({ url, socket }, response) => {
    const file = (host.origin + url).slice(host.url.length) || "index.html";
    response.setHeader("Connection", "close");
    socket.on("close", () => Object.assign(sent, { [file]: (sent[file] ?? 0) + socket.bytesWritten }));
  };
  // Record the screen at which the service worker is registered, which must be the title. The stub never
  // starts it, so its downloads are not counted.
  await page.addInitScript(`navigator.serviceWorker.register = () => {
    window.registeredAt ??= skyfold.snapshot().screen;
    return new Promise(() => {}); }`);
  await page.goto(host.url);
  await page.evaluate(async () => {
    while (window.skyfold?.snapshot().screen !== "title") await window.stepFrames(1, 0);
  });
  await expect.poll(() => page.evaluate(() => window.registeredAt)).toBe("title");

  const { title } = counted();
  const needed = (sizes) => Object.keys(sizes).filter((file) => !BROWSER_FILES.includes(file));
  await expect.poll(() => needed(sent).sort()).toEqual(needed(title).sort());
  const [real, expected] = [sent, title].map((sizes) => sum(needed(title).map((file) => sizes[file])));
  // The totals differ slightly, because the bytes sent include HTTP headers and chunked-encoding markers.
  expect(real / expected).toBeGreaterThan(0.99);
  expect(real / expected).toBeLessThan(1.02);
});

test("after one visit, all of it works from any link with the server stopped", async ({ page, host }) => {
  // Imitate an awkward host: it redirects index.html to the folder's URL, alters the HTML, and sends a
  // generic MIME type for most files.
  const html = `${readFileSync(`${DIST}/index.html`)}<!-- Served by a host -->`;
  host.intercept = ({ url }, response) => {
    response.setHeader("Vary", "Origin, Accept");
    if (url.endsWith("/index.html")) return response.writeHead(308, { Location: "./" }).end();
    if (/\/(\?|$)/.test(url)) return response.writeHead(200, { "Content-Type": "text/html" }).end(html);
    if (!/\.(js|css)$/.test(url)) response.setHeader("Content-Type", "application/octet-stream");
  };
  await visit(page, host.url);
  await waitForOfflineReady(page);
  const everything = Object.keys(counted().everything).filter((file) => file !== "sw.js");
  expect(await cachedFiles(page)).toEqual(everything.sort());
  await step(page, 1, 0);
  await expect(button(page, "Update")).toHaveCount(0);

  // Delete every cache, as another app on the same origin might. The next visit must fill the game's cache
  // again.
  await page.evaluate(async () => Promise.all((await caches.keys()).map((name) => caches.delete(name))));
  await page.reload();
  await expect.poll(() => cachedFiles(page)).toEqual(everything);
  host.stop();

  await visit(page, `${host.url}index.html`, "mode=daily&debug&fbclid=a%2Fb#top");
  await expect(page.getByRole("complementary", { name: "Debug overlay" })).toBeAttached();
  await page.keyboard.press("Backquote");
  for (const [name, mode] of [
    ["Fly", "daily"],
    ["Zen", "zen"],
  ]) {
    await press(page, name);
    await step(page, 2, 100);
    expect(await snapshot(page)).toMatchObject({ screen: "flying", mode, tick: 12 });
    await press(page, "Pause");
    await press(page, "Home");
  }
  // Defining `benchHost` makes the benchmark load without starting a run, which is enough to show that it is
  // cached.
  await page.addInitScript("window.benchHost = {}");
  await page.goto(`${host.url}?bench`);
  await page.waitForFunction(() => window.bench?.renderer, undefined, { polling: 25 });
});

test("two copies on one origin, one inside the other's folder, keep apart", async ({
  page,
  host,
  nextVersion,
}) => {
  const inner = `${host.url}beta/`;
  host.deploy(nextVersion, inner);
  for (const url of [host.url, inner]) {
    await visit(page, url);
    await waitForOfflineReady(page);
  }
  expect(await versionOf(page)).toBe("next");
  host.stop();
  await visit(page, host.url);
  expect(await versionOf(page)).toBe("first");
});

test("the security policy refuses inline script, inline style and other origins", async ({ page, host }) => {
  host.intercept = ({ url }, response) => url.endsWith(".js") && response.writeHead(404).end();
  await page.goto(host.url);
  await page.evaluate(
    (elsewhere) => {
      for (const tag of ["script", "style"])
        document.head.append(Object.assign(document.createElement(tag), { textContent: "{}" }));
      return fetch(elsewhere).catch(() => {});
    },
    host.origin.replace("127.0.0.1", "localhost"),
  );
  await expect.poll(() => host.faults.length).toBe(3);
  const directives = host.faults.splice(0).map((fault) => fault.split(" ")[0]);
  expect(directives.sort()).toEqual(["connect-src", "script-src-elem", "style-src-elem"]);
});

/**
 * Opens a page on another origin that embeds the game in a sandboxed iframe, as a game portal does. Returns
 * the iframe.
 */
async function openPortal(page, host, sandbox) {
  const html = `<body style="margin:0"><iframe sandbox="${sandbox}" src="${host.url}?${CHEAP}" style="border:0;width:100vw;height:100vh"></iframe>`;
  host.intercept = ({ url }, response) =>
    url === "/portal" && response.writeHead(200, { "Content-Type": "text/html" }).end(html);
  await page.goto(`${host.origin.replace("127.0.0.1", "localhost")}/portal`);
  return page.frames()[1];
}

test("it plays in a portal's sandboxed frame, which is allowed no sensor, pad or wake lock", async ({
  page,
  host,
}) => {
  const frame = await openPortal(page, host, "allow-scripts allow-same-origin");
  await settle(frame);
  await button(frame, "Fly").click({ force: true });
  await page.keyboard.down("ArrowRight");
  await step(frame, 4, 100);
  expect(await snapshot(frame)).toMatchObject({ screen: "flying", tick: 24 });
  expect((await snapshot(frame)).plane.x).toBeGreaterThan(1);
});

test("a frame with no origin of its own cannot load the game, and says what it needs", async ({
  page,
  host,
}) => {
  const frame = await openPortal(page, host, "allow-scripts");
  await expect(frame.getByText("allow-same-origin")).toBeVisible();
});

test("it plays over plain HTTP on a home network, and offers nothing that cannot work", async ({
  page,
  host,
}) => {
  // Browsers treat loopback addresses as secure contexts, so route a made-up host name to the test's server.
  const url = "http://skyfold.test/";
  await page.route(`${url}**`, async (route) => {
    const response = await route.fetch({ url: route.request().url().replace(url, host.url) });
    await route.fulfill({ response });
  });
  await visit(page, url, "seed=a");
  const features = ["serviceWorker", "share", "clipboard", "locks", "wakeLock", "storage"];
  expect(await page.evaluate((names) => names.filter((name) => name in navigator), features)).toEqual([]);
  await press(page, "Fly");
  await crash(page);
  await expect(button(page, "Install")).toHaveCount(0);
  await press(page, "Challenge");
  await expect.poll(() => screenOf(page)).toBe("challenge");
  await step(page, 1, 0);
  await expect(page.getByRole("textbox")).toHaveValue(/^http:\/\/skyfold\.test\/\?.*challenge=/);
});

test("the title's scripts start with the hint that V8 heeds only before any code", async ({ site }) => {
  const textOf = async (path) => (await fetch(new URL(path, site.url))).text();
  const scripts = (await textOf("index.html")).match(/(?<=(src|href)=")[^"]+\.js(?=")/g);
  expect(scripts).toHaveLength(2);
  for (const script of scripts)
    expect((await textOf(script)).split("\n", 1)[0].slice(0, 40), script).toBe(
      "//# allFunctionsCalledOnLoad",
    );
});
