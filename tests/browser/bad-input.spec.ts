// Tests how the game handles invalid URL parameters, corrupt saves, missing browser features and failed
// downloads.

import { CHEAP, expect, snapshot, step, test } from "./fixtures.ts";
import { button, press, SAVE_KEY, screenOf, seedSave, storedSave } from "./playing.ts";

test.use({ skipsDraws: true });

test("seed, start, autopilot and preset do as they say, and set no record", async ({ page, open }) => {
  await open("seed=%20BroadWay%20&start=1200&autopilot&preset=plain&nearScale=0.25&utm_source=x");
  await step(page, 5, 100);
  await page.keyboard.press("Escape");
  const state = await snapshot(page);
  expect(state).toMatchObject({ screen: "paused", seed: "broadway", best: 0, view: { distance: 240 } });
  expect(state.distance).toBeGreaterThan(1205);
  await expect(page.getByRole("status")).toBeEmpty();
});

test("a bad value gets a notice that names it, and the default", async ({ page, open }) => {
  await open(`start=<b>far</b>&${CHEAP}`);
  await expect(page.getByRole("status")).toContainText("Ignored start=<b>far</b>: it must be a number");
  await press(page, "Fly");
  expect(await snapshot(page)).toMatchObject({ screen: "flying", distance: 0 });
});

for (const [kind, text, notice] of [
  ["damaged", '{"version":1,"best":12', "could not be read"],
  ["null", "null", "could not be read"],
  ["mistyped", '{"version":1,"best":"12"}', "could not be read"],
  ["newer", '{"version":99,"best":12}', "from a newer Skyfold"],
]) {
  test(`a ${kind} save is backed up, and play goes on`, async ({ page, open }) => {
    await seedSave(page, text);
    await open(CHEAP);
    await expect(page.getByRole("status")).toContainText(notice);
    await press(page, "Fly");
    await step(page, 3, 100);
    await press(page, "Pause");
    expect((await storedSave(page)).best).toBeGreaterThan(0);
    expect(await page.evaluate((key) => localStorage.getItem(key), `${SAVE_KEY}.kept.1`)).toBe(text);
  });
}

test("blocked storage is mentioned once, and play goes on", async ({ page, open }) => {
  await page.addInitScript(`Object.defineProperty(window, "localStorage", {
    get() { throw new DOMException("Denied", "SecurityError"); } })`);
  await open(CHEAP);
  await press(page, "Fly");
  await step(page, 3, 100);
  await press(page, "Pause");
  await expect(page.getByRole("status")).toHaveText(/^[^.]*progress will not be kept\.$/);
  expect((await snapshot(page)).best).toBeGreaterThan(0);
});

test("without WebGL 2 the page says so", async ({ page, site }) => {
  await page.addInitScript(`{ const get = HTMLCanvasElement.prototype.getContext;
    HTMLCanvasElement.prototype.getContext = function (kind, ...rest) {
      return kind === "webgl2" ? null : get.call(this, kind, ...rest); } }`);
  await page.goto(site.url);
  await expect(page.getByRole("alert")).toContainText("needs WebGL 2");
  await expect(button(page, "Try again")).toBeVisible();
});

for (const [what, files, message] of [
  ["the pack of models", /models.*\.json$/, /The models did not load \(status 404/],
  ["the engine", /launch.*\.js$/, /code did not load/],
  ["the worker", /worker.*\.js$/, /worker .* did not load/],
]) {
  test(`when ${what} fails to load, the page names it and a retry works`, async ({ page, site }) => {
    await page.route(files, (route) => route.fulfill({ status: 404 }));
    await page.goto(`${site.url}?${CHEAP}`);
    await expect(page.getByRole("alert")).toContainText(message);
    await page.unroute(files);
    await button(page, "Try again").click();
    await expect(button(page, "Fly")).toBeAttached({ timeout: 30_000 });
    expect(await screenOf(page)).toBe("title");
  });
}

test("a pack of models that is cut short is named", async ({ page, site }) => {
  await page.route(/models.*\.json$/, (route) => route.fulfill({ body: '{"airship":{"papers":[' }));
  await page.goto(`${site.url}?${CHEAP}`);
  await expect(page.getByRole("alert")).toHaveText("The models did not load (the file is damaged).");
});

test("a worker whose every job fails is named, and not waited on for ever", async ({ page, site }) => {
  const failJobs = `;{ const handle = onmessage;
    onmessage = (event) => event.data.type === "job" ? postMessage({ id: event.data.id, baked: null }) : handle(event) }`;
  await page.route(/assets\/worker.*\.js$/, async (route) => {
    const body = (await (await route.fetch()).text()) + failJobs;
    await route.fulfill({ contentType: "text/javascript", body });
  });
  await page.goto(`${site.url}?${CHEAP}`);
  await expect(page.getByRole("alert")).toContainText("keeps failing");
});

test("the loading card shows before any script has arrived", async ({ page, site }) => {
  await page.route(/\.js$/, () => {});
  await page.goto(site.url, { waitUntil: "commit" });
  await expect(page.getByText("Folding the city…")).toBeInViewport();
});
