// Tests service worker updates: a new version of the game is deployed while the old one is being played.

import { readFileSync } from "node:fs";
import { DIST } from "../../tools/lib/static-server.ts";
import { expect, settle, snapshot } from "./fixtures.ts";
import { cachedFiles, test, versionOf, visit, waitForOfflineReady } from "./host.ts";
import { button, crash, press, screenOf, step, storedSave } from "./playing.ts";

const overlay = (page) => page.getByRole("complementary", { name: "Debug overlay" });

/**
 * Fires `online`, which makes the game check for an update. Returns the new service worker's resulting state:
 * "installed", or "redundant" on failure.
 */
function downloadUpdate(page) {
  return page.evaluate(async () => {
    const registration = await navigator.serviceWorker.getRegistration();
    const ended = new Promise((resolve) => {
      registration.addEventListener("updatefound", () =>
        registration.installing.addEventListener("statechange", ({ target }) => resolve(target.state)),
      );
    });
    // The browser merges an update check into one already in progress, so keep firing until an installation
    // starts.
    const timer = setInterval(() => registration.installing || dispatchEvent(new Event("online")), 100);
    return ended.finally(() => clearInterval(timer));
  });
}

async function waitForUpdateButton(page) {
  await expect.poll(() => step(page, 1, 0).then(() => button(page, "Update").count())).toBe(1);
}

async function update(page) {
  await waitForUpdateButton(page);
  await Promise.all([page.waitForEvent("load"), button(page, "Update").dispatchEvent("click")]);
  await settle(page);
}

test("deployed in mid-run: the run goes on, a menu offers it, and the save is kept", async ({
  page,
  host,
  nextVersion,
}) => {
  await visit(page, host.url, "seed=a");
  await waitForOfflineReady(page);
  await press(page, "Fly");
  await step(page, 3, 100);
  const { tick } = await snapshot(page);

  host.deploy(nextVersion);
  expect(await downloadUpdate(page)).toBe("installed");
  await page.keyboard.press("Backquote");
  await expect(overlay(page)).toBeAttached();
  await page.keyboard.press("Backquote");
  await step(page, 3, 100);
  expect(await snapshot(page)).toMatchObject({ screen: "flying", tick: tick + 18 });
  await expect(button(page, "Update")).toHaveCount(0);

  await crash(page);
  const { best } = await storedSave(page);
  expect(best).toBeGreaterThan(0);
  host.stop();
  await update(page);
  expect(await versionOf(page)).toBe("next");
  expect(await snapshot(page)).toMatchObject({ screen: "title", best });
  await expect(button(page, "Update")).toHaveCount(0);
  const scripts = (await cachedFiles(page)).filter((file) => file.endsWith(".js"));
  expect(scripts.filter((file) => !file.includes("-next"))).toEqual([]);
});

test("one tab updates, and another keeps the old version and can still lazy-load", async ({
  page,
  context,
  host,
  nextVersion,
}) => {
  await visit(page, host.url);
  await waitForOfflineReady(page);
  await press(page, "Zen");
  host.deploy(nextVersion);
  const other = await context.newPage();
  await visit(other, host.url);
  expect(await versionOf(other)).toBe("first");
  await update(other);
  expect(await versionOf(other)).toBe("next");

  await step(page, 2, 100);
  expect([await screenOf(page), await versionOf(page)]).toEqual(["flying", "first"]);
  await press(page, "Pause");
  await press(page, "Home");
  await waitForUpdateButton(page);
  await page.keyboard.press("Backquote");
  await expect(overlay(page)).toBeAttached();
});

test("a failed update leaves the old version intact, and is retried", async ({ page, host, nextVersion }) => {
  await visit(page, host.url);
  await waitForOfflineReady(page);
  host.deploy(nextVersion);
  const oldPage = readFileSync(`${DIST}/index.html`);
  // These failures are listed in the order that the files are fetched, because a retry skips the files that
  // are already cached.
  const failures = {
    "has the old page, from a cache": [/index\.html/, (response) => response.end(oldPage)],
    "breaks off": [/overlay.*js/, (response) => response.write("import", () => response.destroy())],
    "is not there yet": [/overlay.*js/, (response) => response.writeHead(404).end()],
    "is answered with a page": [/overlay.*js/, (response) => response.end(oldPage)],
  };
  for (const [failure, [file, answer]] of Object.entries(failures)) {
    host.intercept = ({ url }, response) => file.test(url) && [answer(response)];
    expect(await downloadUpdate(page), `A download that ${failure}`).toBe("redundant");
  }
  await visit(page, host.url, "debug");
  await expect(overlay(page)).toBeAttached();
  expect(await versionOf(page)).toBe("first");
  await expect(button(page, "Update")).toHaveCount(0);

  host.intercept = () => false;
  await expect
    .poll(() =>
      page.evaluate(async () => {
        dispatchEvent(new Event("online"));
        return (await navigator.serviceWorker.getRegistration()).waiting !== null;
      }),
    )
    .toBe(true);
  await waitForUpdateButton(page);
});

test("a first download breaks off, and by the next try the version has changed", async ({
  page,
  host,
  nextVersion,
}) => {
  host.intercept = ({ url }, response) => /overlay.*js/.test(url) && response.destroy();
  await visit(page, host.url);
  await expect.poll(() => host.requests.some((url) => /overlay.*js/.test(url))).toBe(true);
  await expect
    .poll(() => page.evaluate(async () => !(await navigator.serviceWorker.getRegistration())))
    .toBe(true);
  host.intercept = () => false;
  host.deploy(nextVersion);
  await page.evaluate(() => dispatchEvent(new Event("online")));
  await waitForOfflineReady(page);
  await waitForUpdateButton(page);
});
