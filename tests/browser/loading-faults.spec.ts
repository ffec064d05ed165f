// Files that are slow, missing, wrong or wrongly cached. These use a real server, because routing
// requests through Playwright would switch the HTTP cache off.

import { CHEAP, expect, settle } from "./fixtures.ts";
import { cachedFiles, test, visit, waitForOfflineReady } from "./host.ts";
import { button, press, screenOf } from "./playing.ts";

const IMMUTABLE = { "Cache-Control": "public, max-age=31536000, immutable" };

const ANSWERS = {
  "a page": (response) =>
    response.writeHead(200, { ...IMMUTABLE, "Content-Type": "text/html" }).end("<p>Sign in"),
  "a 404": (response) => response.writeHead(404, IMMUTABLE).end(),
  nothing: (response) => response.writeHead(200, { ...IMMUTABLE, "Content-Type": "text/javascript" }).end(),
};

function answerWith(host, file, answer) {
  host.intercept = ({ url }, response) => file.test(url) && [answer(response)];
}

test.describe("without a service worker", () => {
  test.use({ serviceWorkers: "block" });

  for (const [name, file, answer, message] of [
    ["the entry script", /index-.*js$/, "a page", "code did not load"],
    ["the entry script", /index-.*js$/, "nothing", "code did not load"],
    ["the engine", /launch-.*js$/, "a page", "code did not load"],
    ["the worker", /worker-.*js$/, "a page", "worker"],
    ["the models", /models-.*json$/, "a 404", "models did not load"],
    ["the style sheet", /index-.*css$/, "a page", "style sheet did not load"],
  ]) {
    test(`${name}, once cached as ${answer}, loads at Try again`, async ({ page, host }) => {
      answerWith(host, file, ANSWERS[answer]);
      await page.goto(`${host.url}?${CHEAP}`);
      await expect(page.getByRole("alert")).toContainText(message);
      host.intercept = () => false;
      await Promise.all([page.waitForEvent("load"), button(page, "Try again").dispatchEvent("click")]);
      await expect(page.getByRole("alert")).toHaveCount(0);
      await settle(page);
      expect(await screenOf(page)).toBe("title");
    });
  }

  test("the game waits for a style sheet that arrives after its scripts have run, as in Safari", async ({
    page,
    host,
  }) => {
    // A sheet added by script does not hold scripts back in Chromium either.
    const html = await (await fetch(host.url)).text();
    const [link, href] = html.match(/<link rel="stylesheet"[^>]*href="([^"]+)"[^>]*>/);
    await page.addInitScript((url) => {
      new MutationObserver((_, observer) => {
        if (!document.body) return;
        document.head.append(Object.assign(document.createElement("link"), { rel: "stylesheet", href: url }));
        observer.disconnect();
      }).observe(document, { childList: true, subtree: true });
    }, href);
    const held = [];
    host.intercept = ({ url }, response) => {
      if (url.includes("?"))
        return response.writeHead(200, { "Content-Type": "text/html" }).end(html.replace(link, ""));
      return url.endsWith(".css") && held.push(response);
    };
    await page.goto(`${host.url}?${CHEAP}`, { waitUntil: "commit" });
    await page.waitForFunction(() => window.skyfold, undefined, { polling: 25 });
    await expect.poll(() => held.length).toBe(1);
    await expect(page.getByRole("alert")).toHaveCount(0);
    host.intercept = () => false;
    held[0]
      .writeHead(200, { "Content-Type": "text/css" })
      .end(await (await fetch(new URL(href, host.url))).text());
    await settle(page);
    expect(await screenOf(page)).toBe("title");
  });

  test("a script that never arrives leads to help and Try again", async ({ page, host }) => {
    await page.addInitScript(
      "{ const wait = setTimeout; window.setTimeout = (run, ms) => wait(run, ms / 100) }",
    );
    answerWith(host, /index-.*js$/, () => {});
    await page.goto(host.url, { waitUntil: "commit" });
    await expect(button(page, "Try again")).toBeVisible();
  });
});

test("with a font that never arrives and no icons, the game plays, and works offline", async ({
  page,
  host,
}) => {
  host.intercept = ({ url }, response) =>
    url.endsWith(".woff2") || (/icon/.test(url) && response.writeHead(404).end());
  await page.goto(`${host.url}?${CHEAP}`, { waitUntil: "commit" });
  await page.waitForFunction(() => window.skyfold, undefined, { polling: 25 });
  await settle(page);
  await waitForOfflineReady(page);
  host.intercept = ({ url }) => url.endsWith(".woff2");
  await page.evaluate(() => fetch("icon.svg"));
  expect(await cachedFiles(page)).toContain("icon.svg");
  host.stop();
  await visit(page, host.url);
  await press(page, "Fly");
  expect(await screenOf(page)).toBe("flying");
});

test("a wrongly cached script or font does not keep the game from being stored offline", async ({
  page,
  host,
}) => {
  const files = /overlay-.*js$|woff2$/;
  answerWith(host, files, ANSWERS["a page"]);
  await page.goto(`${host.url}licences.txt`);
  const html = await (await fetch(host.url)).text();
  const urls = html.match(/\.\/assets\/[\w.-]+/g).filter((url) => files.test(url));
  await page.evaluate((list) => Promise.all(list.map(async (url) => (await fetch(url)).text())), urls);
  host.intercept = () => false;
  await visit(page, host.url);
  await waitForOfflineReady(page);
  expect((await cachedFiles(page)).filter((file) => files.test(file))).toHaveLength(2);
});
