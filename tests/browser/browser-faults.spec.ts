// Browsers that are old, or that hide or change things: small GPU limits, fingerprinting defences, forced themes.

import sharp from "sharp";
import { OLDEST_BROWSERS } from "../../src/platform/browser-support.ts";
import { apisMissingFrom } from "../../tools/compat/api-support.ts";
import { CHEAP, expect, settle, snapshot, step, test } from "./fixtures.ts";
import { differing, pixels } from "./pictures.ts";
import { button, crash, press, screenOf } from "./playing.ts";

const SCENE = "autopilot&seed=a&start=500&preset=high&time=night&viewDistance=480&hud=0";

function limitGpu(page, limits) {
  return page.addInitScript((given) => {
    const prototype = WebGL2RenderingContext.prototype;
    const { getParameter } = prototype;
    prototype.getParameter = function (name) {
      const [, value] = Object.entries(given).find(([key]) => this[key] === name) ?? [];
      return value ?? getParameter.call(this, name);
    };
    window.largestSide = 0;
    for (const [name, first] of [
      ["texImage2D", 3],
      ["texImage3D", 3],
      ["texStorage3D", 3],
      ["renderbufferStorage", 2],
      ["renderbufferStorageMultisample", 3],
    ]) {
      const real = prototype[name];
      prototype[name] = function (...values) {
        const source = values.at(-1);
        const sides =
          source instanceof HTMLCanvasElement
            ? [source.width, source.height]
            : values.slice(first, first + 2);
        window.largestSide = Math.max(window.largestSide, ...sides);
        return real.apply(this, values);
      };
    }
  }, limits);
}

test.describe("the picture", () => {
  test.use({ viewport: { width: 200, height: 360 } });

  test("is the same when canvas reads are scrambled, and nearly so on the smallest GPU", async ({
    page,
    open,
  }) => {
    await open(SCENE);
    const clean = await pixels(page);

    await page.addInitScript(() => {
      for (const { prototype } of [CanvasRenderingContext2D, OffscreenCanvasRenderingContext2D]) {
        prototype.getImageData = (_x, _y, width, height) =>
          new ImageData(new Uint8ClampedArray(width * height * 4).fill(255), width);
      }
      HTMLCanvasElement.prototype.toDataURL = () => "data:,";
    });
    await open(SCENE);
    expect(differing(clean, await pixels(page), 0)).toBe(0);

    await limitGpu(page, { MAX_TEXTURE_SIZE: 2048, MAX_RENDERBUFFER_SIZE: 2048 });
    await open(SCENE);
    expect(differing(clean, await pixels(page), 8)).toBeLessThan(0.01);
    expect(await page.evaluate(() => window.largestSide)).toBeLessThanOrEqual(2048);
  });
});

test.describe("a screen larger than the GPU's limits", () => {
  test.use({ viewport: { width: 120, height: 780 }, deviceScaleFactor: 3 });

  for (const limits of [
    { MAX_TEXTURE_SIZE: 2048 },
    { MAX_RENDERBUFFER_SIZE: 2048, MAX_SAMPLES: 0 },
    { MAX_VIEWPORT_DIMS: [2048, 2048] },
  ]) {
    test(`gets a canvas that fits ${Object.keys(limits)}`, async ({ page, open }) => {
      await limitGpu(page, limits);
      await open(`${CHEAP}&autopilot&antialias&nearScale=1`);
      await step(page, 1, 100);
      expect(await snapshot(page)).toMatchObject({ tick: 6 });
      expect(await page.evaluate(() => document.querySelector("#canvas").height)).toBe(2048);
      if (!limits.MAX_VIEWPORT_DIMS && !limits.MAX_RENDERBUFFER_SIZE)
        expect(await page.evaluate(() => window.largestSide)).toBeLessThanOrEqual(2048);
    });
  }
});

test("the canvas shrinks to a drawing buffer that is smaller than was asked for", async ({ page, open }) => {
  await page.addInitScript(() => {
    Object.defineProperty(WebGL2RenderingContext.prototype, "drawingBufferHeight", {
      get() {
        return Math.min(this.canvas.height, 320);
      },
    });
  });
  await open(CHEAP);
  expect(await page.locator("#canvas").evaluate(({ width, height }) => [width, height])).toEqual([180, 320]);
});

test("with timestamps floored to 100 ms, every frame flies one tick", async ({ page, open }) => {
  await open(`${CHEAP}&autopilot`);
  const ticks = await page.evaluate(async () => {
    const seen = [];
    for (let frame = 0; frame < 48; frame++) {
      // The stepped clock adds a nanosecond for a step of 0, but a step too small to register changes nothing.
      await window.stepFrames(1, frame % 6 === 0 ? 100 : Number.MIN_VALUE);
      seen.push(window.skyfold.snapshot().tick);
    }
    return seen;
  });
  const steps = ticks.slice(24).map((tick, index) => tick - ticks[23 + index]);
  expect(new Set(steps)).toEqual(new Set([1]));
});

/** A script that deletes these globals and members, given as paths such as `Array.prototype.at`. */
function removing(paths) {
  const remove = (list) => {
    for (const path of list) {
      const names = path.replace(/^(Window|WorkerGlobalScope)\.prototype\./, "").split(".");
      const last = names.pop();
      const scope =
        names[0] === "TypedArray" ? { TypedArray: Object.getPrototypeOf(Uint8Array) } : globalThis;
      const owner = names.reduce((object, name) => object?.[name], scope);
      if (owner) Reflect.deleteProperty(owner, last);
    }
  };
  return `(${remove})(${JSON.stringify(paths)});`;
}

test("without the worker that paints the textures, the page paints the same picture", async ({
  page,
  open,
}) => {
  const signs = `${CHEAP}&autopilot&seed=a&design=theatre-billboards&start=60&hud=0`;
  const canvases = () => page.evaluate(() => window.textureCanvases);
  await page.addInitScript(() => {
    const { texSubImage3D } = WebGL2RenderingContext.prototype;
    window.textureCanvases = 0;
    WebGL2RenderingContext.prototype.texSubImage3D = function (...values) {
      if (values.at(-1) instanceof HTMLCanvasElement) window.textureCanvases++;
      texSubImage3D.apply(this, values);
    };
  });
  await open(signs);
  const byWorker = await pixels(page);
  expect(await canvases()).toBe(0);
  await page.route(/paint-worker/, (route) => route.fulfill({ status: 404 }));
  await open(signs);
  expect(await canvases()).toBeGreaterThan(0);
  expect(differing(await pixels(page), byWorker, 8)).toBe(0);
});

for (const [browser, version] of Object.entries(OLDEST_BROWSERS)) {
  test(`plays with only the APIs of ${browser} ${version}`, async ({ page, open }) => {
    const script = removing(apisMissingFrom({ [browser]: version }));
    await page.addInitScript(script);
    await page.route(/assets\/worker.*js$/, async (route) => {
      const response = await route.fetch();
      await route.fulfill({ response, body: script + (await response.text()) });
    });
    await open(`${CHEAP}&seed=a&time=night&lights=8`);
    await press(page, "Settings");
    await expect(page.getByRole("switch", { checked: true }).first()).toBeAttached();
    await press(page, "Done");
    await press(page, "Fly");
    await step(page, 3, 100);
    expect(await snapshot(page)).toMatchObject({ screen: "flying", tick: 18 });
    await page.keyboard.press("Backquote");
    await expect(page.locator("#overlay .tp-rotv")).toHaveCSS("border-radius", "6px");
  });
}

test("a browser that lacks a needed API, or cannot parse the game, is told that it is too old", async ({
  page,
  site,
}) => {
  await page.addInitScript(removing(["String.prototype.replaceAll"]));
  await page.goto(site.url);
  await expect(page.getByRole("alert")).toContainText("too old");
  await page.route(/index-.*js$/, (route) =>
    route.fulfill({ contentType: "text/javascript", body: "a ?! b" }),
  );
  await page.reload();
  await expect(page.getByRole("alert")).toContainText("too old");
});

test("the challenge link stays readable under a forced dark theme", async ({ page, open }) => {
  const session = await page.context().newCDPSession(page);
  await session.send("Emulation.setAutoDarkModeOverride", { enabled: true });
  await page.addInitScript("delete Navigator.prototype.share; delete Navigator.prototype.clipboard");
  await open(`${CHEAP}&seed=a`);
  await press(page, "Fly");
  await crash(page);
  await press(page, "Challenge");
  await expect.poll(() => screenOf(page)).toBe("challenge");
  await step(page, 6, 100);
  const { x, y, width, height } = await page.getByRole("textbox").boundingBox();
  const clip = { x: x + 14, y: y + 10, width: width - 28, height: height - 20 };
  const [{ min, max }] = (
    await sharp(
      await sharp(await page.screenshot({ clip }))
        .greyscale()
        .toBuffer(),
    ).stats()
  ).channels;
  const luminance = (grey) => (grey / 255) ** 2.2 + 0.05;
  expect(luminance(max) / luminance(min)).toBeGreaterThan(6);
});

test("an installed iPhone app fills the screen, though its fixed boxes end short", async ({ page, open }) => {
  // A stand-in for the bug: a transformed root element, 60 px short, is what fixed boxes and percentages measure.
  await page.addInitScript(() => {
    Object.defineProperty(navigator, "standalone", { value: true });
    addEventListener("DOMContentLoaded", () =>
      Object.assign(document.documentElement.style, { height: "calc(100vh - 60px)", transform: "scale(1)" }),
    );
  });
  await open(CHEAP);
  await settle(page);
  expect(await page.locator("#canvas").boundingBox()).toEqual({ x: 0, y: 0, ...page.viewportSize() });
  await expect(button(page, "Fly")).toBeInViewport();
});

test("the worker runs in a browser that ignores worker-src", async ({ page, site, open }) => {
  // Safari then falls back on `child-src` and `default-src`, and never on `script-src`.
  await page.route(`${site.url}?*`, async (route) => {
    const response = await route.fetch();
    const html = await response.text();
    const fallback = /child-src ([^;]*)/.exec(html)?.[1] ?? "'none'";
    await route.fulfill({ response, body: html.replace(/worker-src [^;]*/, `worker-src ${fallback}`) });
  });
  await open(CHEAP);
  expect(await screenOf(page)).toBe("title");
});
