// Tests Photo: its controls, the saved file, its failures, and that it leaves the run as it was.

import sharp from "sharp";
import { CHEAP, expect, settle, snapshot, test } from "./fixtures.ts";
import { takeCalls, watchWebGl } from "./pictures.ts";
import { button, fingers, press, screenOf, step } from "./playing.ts";

test.use({ viewport: { width: 320, height: 568 }, deviceScaleFactor: 0.5, hasTouch: true });

const QUERY = `seed=a&autopilot&time=day&${CHEAP}`;

/** Steps the game until `isDone`, for what takes real time: a download, a shader's link or a file's encoding. */
const stepUntil = (page, isDone) =>
  expect.poll(() => step(page, 2, 100).then(isDone), { intervals: [20] }).toBeTruthy();

async function pause(page) {
  await step(page, 3, 100);
  await page.keyboard.press("Escape");
  await step(page, 8, 100);
}

async function openPhoto(page) {
  await press(page, "Photo");
  await stepUntil(page, () => button(page, "Save photo").count());
  await step(page, 4, 100);
}

/** The camera's position in the last frame drawn, as the shaders are given it. */
function watchEye(page) {
  return page.addInitScript(() => {
    const gl = WebGL2RenderingContext.prototype;
    const { getUniformLocation, uniform3f } = gl;
    gl.getUniformLocation = function (program, name) {
      const location = getUniformLocation.call(this, program, name);
      return location && Object.assign(location, { name });
    };
    gl.uniform3f = function (location, ...values) {
      if (location?.name === "eye") window.eye = String(values);
      uniform3f.call(this, location, ...values);
    };
  });
}

test("every device moves the camera, the photo is saved at full size, and the run is left as it was", async ({
  page,
  open,
}) => {
  await watchWebGl(page);
  await watchEye(page);
  await open(QUERY);
  await pause(page);
  const state = async () => ({
    ...(await snapshot(page)),
    ...(await page.evaluate(() => ({ eye, canvas: [canvas.width, canvas.height] }))),
    picture: await page.screenshot({ clip: { x: 0, y: 0, width: 320, height: 160 } }),
  });
  const before = await state();
  await openPhoto(page);

  const touch = await fingers(page);
  const at = (id, x) => ({ id, x, y: 280 });
  const moves = {
    drag: () => touch.down(at(0, 160)).then(() => touch.move(at(0, 130))),
    pinch: () => touch.down(at(0, 130), at(1, 200)).then(() => touch.move(at(0, 130), at(1, 220))),
    wheel: async () => {
      await touch.up();
      await page.mouse.move(160, 280);
      await page.mouse.wheel(0, 100);
    },
    "+": () => page.keyboard.press("+"),
    arrows: () => press(page, "Turn").then(() => page.keyboard.press("ArrowUp")),
    stick: () =>
      page.evaluate(() => {
        const pad = { index: 0, mapping: "standard", axes: [0, 0], buttons: [] };
        navigator.getGamepads = () => [pad];
        return window
          .stepFrames(1, 100)
          .then(() => pad.axes.fill(1, 0, 1) && window.stepFrames(2, 100))
          .then(() => pad.axes.fill(0));
      }),
  };
  for (const [name, move] of Object.entries(moves)) {
    const eye = await page.evaluate(() => window.eye);
    await move();
    await step(page, 2, 100);
    expect(await page.evaluate(() => window.eye), name).not.toBe(eye);
  }
  await page.keyboard.press("Escape");
  await step(page, 1, 0);

  await press(page, "Night", "radio");
  await press(page, "Postcard", "switch");
  const downloads = [];
  page.on("download", (download) => downloads.push(download));
  await press(page, "Save photo");
  await stepUntil(page, () => downloads.length);
  const photo = sharp(await downloads[0].path());
  const { data, info } = await photo.raw().toBuffer({ resolveWithObject: true });
  const green = (x, y) => data[(y * info.width + x) * 3 + 1];
  expect([info.width, info.height]).toEqual([1440, 1440]);
  expect(green(45, 720), "the postcard's paper").toBeGreaterThan(200);
  expect(green(720, 100), "the night sky").toBeLessThan(140);
  expect(green(720, 100), "the night sky").toBeGreaterThan(10);

  await page.goBack();
  await stepUntil(page, async () => (await screenOf(page)) === "paused");
  await step(page, 8, 100);
  expect(await state()).toEqual(before);
  await press(page, "Resume");
  await takeCalls(page);
  await step(page, 24, 100);
  expect(await screenOf(page)).toBe("flying");
  expect((await takeCalls(page)).made).toEqual([]);
});

test("after a context lost in the middle of a photo, and then a lack of memory, a smaller one is shared", async ({
  page,
  open,
}) => {
  await open(QUERY);
  await pause(page);
  await openPhoto(page);
  await page.evaluate(() => {
    const gl = canvas.getContext("webgl2");
    const loss = gl.getExtension("WEBGL_lose_context");
    canvas.addEventListener("webglcontextlost", () => setTimeout(() => loss.restoreContext()));
    gl.drawElements = () => {
      if (canvas.width < 1440) return;
      delete gl.drawElements;
      loss.loseContext();
      gl.getError = () => (canvas.width > 720 ? gl.OUT_OF_MEMORY : gl.NO_ERROR);
    };
    Object.defineProperty(navigator, "deviceMemory", { value: 2 });
    navigator.canShare = () => true;
    navigator.share = async ({ files }) => {
      window.sharedWidth = (await createImageBitmap(files[0])).width;
    };
  });
  const said = (text) => async () => (await page.getByRole("status").textContent()).includes(text);
  await page.getByRole("button", { name: "Save photo" }).click();
  await expect
    .poll(() => page.evaluate(() => stepFrames(2, 100)).then(said("graphics were reset")))
    .toBe(true);
  await settle(page);
  await press(page, "Save photo");
  await stepUntil(page, said("Photo shared. It is 720 × 720"));
  expect(await page.evaluate(() => window.sharedWidth)).toBe(720);
});
