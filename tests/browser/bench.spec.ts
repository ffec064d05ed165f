// Tests the benchmark, both as the `?bench` page and from the command line, on a short route and a small
// canvas.

import { execFile } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { promisify } from "node:util";
import { readPlan } from "../../src/bench/plan.ts";
import { checkRoute } from "../../src/bench/route.ts";
import { summarise } from "../../src/bench/statistics.ts";
import { fastestRasteriser } from "../../tools/lib/browser.ts";
import { DIST } from "../../tools/lib/static-server.ts";
import { expect, test } from "./fixtures.ts";

const SHORT_ROUTE = {
  name: "hop",
  waypoints: [
    [0, 25, 1100],
    [4, 40, 1340],
  ],
};

/**
 * Runs in the page, and independently counts draws, triangles and uploaded bytes by wrapping WebGL's methods.
 * Each call to `performance.now` ends a frame. Overrides of those methods are wrapped too, so draws are still
 * counted when the benchmark replaces them with no-ops.
 */
function spyOnWebGl() {
  const gl = WebGL2RenderingContext.prototype;
  const fresh = () => ({ draws: 0, triangles: 0, bytes: 0 });
  let frame = fresh();
  window.spied = [];
  const now = performance.now.bind(performance);
  performance.now = () => {
    if (frame.draws > 0) window.spied.push(frame);
    frame = fresh();
    return now();
  };
  const draw = (vertices, instances = 1) => {
    frame.draws++;
    frame.triangles += (vertices / 3) * instances;
  };
  const send = (data, length) => {
    if (ArrayBuffer.isView(data)) frame.bytes += length ? length * data.BYTES_PER_ELEMENT : data.byteLength;
    else if (data?.width) frame.bytes += data.width * data.height * 4;
  };
  const sendImage = (...given) => send(given.find((each) => typeof each === "object"));
  const spies = {
    drawElements: (_, count) => draw(count),
    drawElementsInstanced: (_, count, _type, _offset, instances) => draw(count, instances),
    drawArrays: (_, _first, count) => draw(count),
    drawArraysInstanced: (_, _first, count, instances) => draw(count, instances),
    bufferData: (_, data) => send(data),
    bufferSubData: (_, _at, data, _from, length) => send(data, length),
    ...Object.fromEntries(
      ["texImage2D", "texSubImage2D", "texImage3D", "texSubImage3D"].map((name) => [name, sendImage]),
    ),
  };
  for (const [name, spy] of Object.entries(spies)) {
    const spying = (call) =>
      function (...given) {
        spy(...given);
        return call.apply(this, given);
      };
    const real = spying(gl[name]);
    Object.defineProperty(gl, name, {
      get: () => real,
      set(muted) {
        Object.defineProperty(this, name, { value: spying(muted), configurable: true });
      },
    });
  }
  window.benchHost = { progress: async () => {}, heapBytes: async () => null, slowCpu: async () => 1 };
}

test("the counters agree with the real WebGL calls over a whole route", async ({ page, site, faults: _ }) => {
  await page.addInitScript(spyOnWebGl);
  await page.goto(`${site.url}?bench`);
  await page.waitForFunction(() => window.bench);
  const plan = readPlan(
    { presets: "three-layer,low,high:time=night,lightCulling=stencil", passes: "counts", size: "180x320" },
    checkRoute(SHORT_ROUTE),
  );
  const { cases } = await page.evaluate((given) => window.bench.run(given), plan);
  const spied = await page.evaluate(() => window.spied);

  expect(cases).toHaveLength(4);
  for (const { counts, knobs } of cases) {
    // A reused layer is drawn before the route starts.
    if (knobs.reuseFrames > 1) spied.shift();
    const frames = spied.splice(0, counts.work.frames);
    expect(frames).toHaveLength(240);
    expect(counts.work.draws).toEqual(summarise(frames.map(({ draws }) => draws)));
    expect(counts.work.triangles).toEqual(summarise(frames.map(({ triangles }) => triangles)));
    expect(counts.uploadBytes).toEqual(summarise(frames.map(({ bytes }) => bytes)));
    expect(counts.dropped).toEqual({ patches: 0, glows: 0, clouds: 0 });
    expect(counts.made).toEqual({ shaderLinks: 0, targets: 0, textures: 0 });
  }
  expect(spied).toEqual([]);
});

test("?bench starts by itself, exports its report, and loads another route", async ({
  page,
  context,
  site,
  faults: _,
}) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.goto(`${site.url}?bench&presets=low&frames=3&rounds=1&size=90x160&passes=timing&fps=fast`);
  await expect(page.getByRole("progressbar")).toBeVisible({ timeout: 60_000 });
  await page.getByRole("button", { name: "Copy" }).click();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toMatch(/^low +\d\.\d\d \(/m);
  await expect(page.getByRole("alert")).toHaveText("Ignored fps: must be one of: 30, 60.");
  await expect(page.getByRole("img", { name: "Cost against view distance" })).toBeVisible();
  expect(await page.locator(".panel").evaluate((panel) => panel.scrollWidth - panel.clientWidth)).toBe(0);

  const choose = (text) =>
    page.locator("input[type=file]").setInputFiles({
      name: "mine.json",
      mimeType: "application/json",
      buffer: Buffer.from(text, "utf16le"),
    });
  await choose('{"waypoints": 7}');
  await expect(page.getByRole("alert")).toContainText("mine.json: waypoints: must be");
  await expect(page.getByText('route "standard"')).toBeVisible();
  await choose(JSON.stringify(SHORT_ROUTE));
  await page.getByText('route "hop"').waitFor();

  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("button", { name: "Download JSON" }).click(),
  ]);
  expect(JSON.parse(readFileSync(await download.path(), "utf8"))).toMatchObject({
    version: 1,
    route: SHORT_ROUTE,
    width: 90,
  });
});

test("npm run bench writes a table, JSON and a report that stands alone", async ({ page }, info) => {
  const [route, json, html] = ["hop.json", "out.json", "out.html"].map((name) => info.outputPath(name));
  writeFileSync(route, JSON.stringify(SHORT_ROUTE));
  const flags =
    "--presets plain-far,extended --frames 3 --rounds 2 --size 180x320 --seconds 1 --governors --slowdown 2";
  const { stdout, stderr } = await promisify(execFile)(process.execPath, [
    ...["--import", "tsx", "tools/cli/bench.ts", ...flags.split(" ")],
    ...[
      "--site",
      DIST,
      "--rasteriser",
      fastestRasteriser(),
      "--route",
      route,
      "--json",
      json,
      "--html",
      html,
    ],
  ]);
  expect(stderr).toMatch(/\d+% · /);
  expect(stdout).toMatch(/^plain +1\.00 \(1\.00–1\.00\)/m);

  const report = JSON.parse(readFileSync(json, "utf8"));
  const [plain, reference, extended] = report.cases;
  expect(report.renderer.toLowerCase()).toContain(fastestRasteriser());
  // `plain-far` is rendered once as the reference and once as a case, so an SSIM of 1 also shows that
  // rendering is deterministic.
  expect(reference.picture.ssim).toBe(1);
  expect(plain.picture.ssim).toBeLessThan(extended.picture.ssim);
  expect(plain.picture.fullSsim).toBeLessThan(reference.picture.fullSsim);
  expect(extended.picture.shimmer.lag).toBeGreaterThan(reference.picture.shimmer.lag);
  expect(extended.timing.roundsMs).toHaveLength(2);
  expect(extended.counts.heapBytes).toBeGreaterThan(2 ** 20);
  expect(report.live).toMatchObject({ name: "extended", cpuSlowdown: 2 });
  expect(report.governors.map(({ name }) => name)).toEqual([
    "governor",
    "none",
    "SceneOptimizer",
    "SceneOptimizer on the ladder",
  ]);

  const requests = [];
  page.on("request", (request) => requests.push(request.url()));
  await page.setContent(readFileSync(html, "utf8"));
  await expect(page.locator("svg[role=img]")).toHaveCount(5);
  expect(await page.locator("img").evaluateAll((all) => all.map((img) => img.naturalWidth))).toEqual([
    180, 180, 180, 180, 180, 180,
  ]);
  expect(requests.filter((url) => !url.startsWith("data:"))).toEqual([]);
});
