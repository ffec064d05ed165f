// Tests the debug overlay on a 360 px touch screen.

import { readFile } from "node:fs/promises";
import { CHEAP, expect, settle, snapshot, step, test } from "./fixtures.ts";
import { pixels } from "./pictures.ts";
import { centreOf, fingers, storedSave } from "./playing.ts";

test.use({ hasTouch: true, isMobile: true });

const panel = (page) => page.getByRole("complementary", { name: "Debug overlay" });
const field = (page, label) => panel(page).getByLabel(label, { exact: true });
const click = (page, name) => panel(page).getByRole("button", { name }).dispatchEvent("click");

async function type(page, label, text) {
  await field(page, label).fill(text);
  await field(page, label).press("Enter");
}

async function unfold(page, tab) {
  await click(page, "Debug");
  await click(page, tab);
}

/** Advances 200 ms, the interval at which the overlay refreshes its stats, and returns the panel's text. */
async function statsText(page) {
  await step(page, 1, 200);
  return panel(page).textContent();
}

test("loads only when asked for, folds away, and its touches do not steer", async ({ page, open }) => {
  const requests = [];
  page.on("request", (request) => requests.push(request.url()));
  await open(`seed=overlay&${CHEAP}`);
  const touch = await fingers(page);
  await touch.tap("Fly");
  expect(requests.filter((url) => url.includes("overlay-"))).toEqual([]);

  await page.keyboard.press("Backquote");
  expect((await panel(page).boundingBox()).height).toBeLessThan(60);
  await unfold(page, "Flight");
  const box = await panel(page).boundingBox();
  expect(box.x + box.width).toBeLessThanOrEqual(360);
  expect(box.height).toBeLessThan(640 / 2);

  const thumb = { id: 0, ...(await centreOf(panel(page).locator(".tp-sldv_t:visible").first())) };
  await touch.down(thumb);
  await touch.move({ ...thumb, x: thumb.x + 45 });
  await step(page, 4, 100);
  await touch.up();
  expect(Number(await field(page, "startSpeed").inputValue())).toBeGreaterThan(45);
  const { plane, score } = await snapshot(page);
  expect(plane).toMatchObject({ x: 0, rolling: false });

  // Pausing normally saves the best score. This run's tuning was changed, so it must save none.
  expect(score).toBeGreaterThan(0);
  await page.keyboard.press("Escape");
  expect((await storedSave(page))?.best ?? 0).toBe(0);
  // The backquote key must close the overlay even while one of its dropdowns has the focus.
  await click(page, "Knobs");
  await field(page, "preset").press("Backquote");
  await expect(panel(page)).toBeHidden();
});

test("the governor runs until a knob is touched, and settings travel by file and link", async ({
  page,
  open,
}) => {
  await open("debug&seed=overlay");
  await unfold(page, "Knobs");
  expect(await statsText(page)).toMatch(/governor +level \d+, budget [\d.]+ ms\nlast step \w/);
  await type(page, "viewDistance", "130");
  expect((await snapshot(page)).view.distance).toBe(130);
  expect(await statsText(page)).toContain("governor  off");
  await expect(field(page, "preset")).toHaveValue("custom");

  await click(page, "Share");
  await click(page, "Copy link");
  await expect(panel(page)).toContainText(/seed=overlay&preset=.*viewDistance=130/);
  const [download] = await Promise.all([page.waitForEvent("download"), click(page, "Export JSON")]);
  const exported = await readFile(await download.path(), "utf8");
  const upload = (buffer) =>
    page.locator("[type=file]").setInputFiles({ name: "a.json", mimeType: "application/json", buffer });

  await click(page, "Reset");
  await upload(Buffer.from('{"knobs": {"viewDistance": 200, "haze": 7}}'));
  await expect(panel(page).getByRole("alert")).toContainText("a.json: knobs.haze: must be a number from 0");
  expect((await snapshot(page)).view.distance).toBe(1920);
  await upload(Buffer.from(`\uFEFF${exported}`, "utf16le"));
  await expect(panel(page).getByRole("status")).toHaveText("Imported a.json.");
  expect((await snapshot(page)).view.distance).toBe(130);

  await click(page, "Knobs");
  await field(page, "preset").selectOption("auto");
  expect(await statsText(page)).toMatch(/governor +level/);
});

test("time can be held, stepped, slowed and jumped, and cells frozen and forced", async ({ page, open }) => {
  await open(`debug&autopilot&seed=overlay&${CHEAP}`);
  await unfold(page, "Time");
  const ticksIn = async (frames) => {
    const { tick } = await snapshot(page);
    await step(page, frames, 100);
    return (await snapshot(page)).tick - tick;
  };
  await type(page, "slow motion", "0.5");
  expect(await ticksIn(2)).toBe(6);
  await click(page, "Step one tick");
  expect(await ticksIn(3)).toBe(1);

  await settle(page);
  await field(page, "freeze cells").dispatchEvent("click");
  await step(page, 1);
  await type(page, "distance, m", "5000");
  await click(page, "Jump");
  expect(await statsText(page)).toContain(" 0 pending");
  expect((await snapshot(page)).distance).toBe(5000);
  await click(page, "Views");
  await field(page, "freeze cells").dispatchEvent("click");
  await field(page, "force level").selectOption("2 (coarse)");
  await step(page, 1);
  expect(await statsText(page)).toMatch(/mesh +L2 \d+,/);
  await settle(page);
  expect(await statsText(page)).toMatch(/by level +0 \/ 0 \/ [1-9]/);
});

test("each debug view changes the image, and turning it off restores it", async ({ page, open }) => {
  await open("debug&autopilot&seed=overlay&preset=extended&viewDistance=400&start=300&hud=off");
  await unfold(page, "Time");
  await click(page, "Step one tick");
  await click(page, "Views");
  const picture = async () => {
    await step(page, 1, 0);
    return (await page.screenshot({ clip: { x: 0, y: 140, width: 360, height: 200 } })).toString("base64");
  };
  const passes = async () => (await statsText(page)).match(/\nall +\d+ +\d+/)[0];
  await passes();
  const pictures = [await picture()];

  for (const label of ["wireframe", "colliders", "chunk bounds", "free camera"]) {
    await field(page, label).dispatchEvent("click");
    pictures.push(await picture());
    await field(page, label).dispatchEvent("click");
  }
  for (const [label, choice, off] of [
    ["colour by", "layer", "none"],
    ["colour by", "level", "none"],
    ["layer alone", "far", "all"],
  ]) {
    await field(page, label).selectOption(choice);
    pictures.push(await picture());
    await field(page, label).selectOption(off);
  }
  expect(new Set(pictures).size).toBe(pictures.length);

  const before = await passes();
  await type(page, "wipe", "0.5");
  await expect.poll(picture).not.toBe(pictures[0]);
  expect(await passes()).toBe(before);
  await type(page, "wipe", "0");

  await click(page, "Stats");
  await type(page, "GPU load", "2");
  expect(await statsText(page)).toMatch(/\nload +1 +2 +360×640/);
  expect((await picture()) === pictures[0]).toBe(true);
});

test("horizon's layers and strips are listed, and no strip outlives a change of view", async ({
  page,
  open,
}) => {
  await page.setViewportSize({ width: 300, height: 300 });
  await open("debug&autopilot&seed=overlay&preset=horizon&nearScale=0.25&hud=off");
  await unfold(page, "Views");
  /** The ages in the next stats, of a frame that `change` comes just before. */
  const agesAfter = async (change) => {
    await statsText(page);
    await step(page, 1, 190);
    await change();
    await step(page, 1);
    return (await panel(page).textContent()).match(/ages (\d \d \d)/)[1];
  };
  await step(page, 1);
  expect(await statsText(page)).toMatch(
    /near +0–98 +100% +own\nfar +98–480 +0% +shared\nfar 2 +480–1920 +0% +ages.*by level +(\d+ \/ ){3}[1-9]/s,
  );
  expect(await agesAfter(() => {})).not.toBe("0 0 0");
  expect(await agesAfter(() => field(page, "colour by").selectOption("layer"))).toBe("0 0 0");
  expect(await agesAfter(() => field(page, "layer alone").selectOption("far 2"))).toBe("0 0 0");
  await click(page, "Time");
  expect(await agesAfter(() => type(page, "time of day, s", "100"))).toBe("0 0 0");
});

test("time of day can be scrubbed, and buffers, light volumes and cascades shown", async ({ page, open }) => {
  await open("debug&autopilot&seed=overlay&preset=high&viewDistance=200&nearScale=0.5&start=300&hud=off");
  await unfold(page, "Time");
  await click(page, "Step one tick");
  expect(await statsText(page)).toContain("0 drawn of 0, 0% dark");
  await type(page, "time of day, s", "100");
  const night = await statsText(page);
  expect(night).toMatch(/lights +[1-9]\d+ drawn of \d+, 100% dark/);
  await click(page, "Views");

  // `pixels` reads only the WebGL canvas. Captions are on another canvas, so a view that drew nothing but its
  // caption would fail.
  const plain = await pixels(page);
  const seen = [plain];
  const buffers = ["normals", "gloss", "depth", "diffuse", "specular", "bloom", "shadow map"];
  for (const [label, choice] of [...buffers.map((name) => ["buffer", name]), ["colour by", "cascade"]]) {
    await field(page, label).selectOption(choice);
    await expect.poll(async () => (await pixels(page)).equals(seen.at(-1)), choice).toBe(false);
    await expect.poll(async () => (await pixels(page)).equals(plain), choice).toBe(false);
    const shown = await pixels(page);
    expect(new Set(shown).size, choice).toBeGreaterThan(3);
    expect(
      seen.filter((other) => other.equals(shown)),
      choice,
    ).toHaveLength(0);
    expect((await statsText(page)).match(/\nall .*/)[0]).toBe(night.match(/\nall .*/)[0]);
    seen.push(shown);
    await field(page, label).selectOption("none");
  }
  expect((await pixels(page)).equals(plain)).toBe(true);

  await field(page, "light volumes").dispatchEvent("click");
  await step(page, 1, 0);
  const drawnBytes = await page.locator(".overlay-sheet:visible").evaluate((sheet) => {
    const belowCaption = sheet
      .getContext("2d")
      .getImageData(0, sheet.height / 3, sheet.width, sheet.height / 2);
    return belowCaption.data.filter((byte) => byte > 0).length;
  });
  expect(drawnBytes).toBeGreaterThan(1000);
});

test("opening it does not hold the flight while its own shader links", async ({ page, open }) => {
  await open(`${CHEAP}&autopilot`);
  await page.evaluate(() => {
    const COMPLETION_STATUS_KHR = 0x91b1;
    const prototype = WebGL2RenderingContext.prototype;
    const { getProgramParameter } = prototype;
    prototype.getProgramParameter = function (program, name) {
      return name === COMPLETION_STATUS_KHR ? false : getProgramParameter.call(this, program, name);
    };
  });
  await page.keyboard.press("Backquote");
  await expect(panel(page)).toBeAttached();
  await step(page, 1, 100);
  expect((await snapshot(page)).tick).toBe(6);
});
