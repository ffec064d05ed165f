// Checks every API and CSS property that the source uses against the oldest supported browsers.

import { readdirSync, readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { OLDEST_BROWSERS, REQUIRED_APIS } from "../../../src/platform/browser-support.ts";
import { cssProperty, findFeature, isSupported, withPhones } from "../../../tools/compat/api-support.ts";
import { findUsedApis } from "../../../tools/compat/used-apis.ts";

const OLDEST = withPhones(OLDEST_BROWSERS);
const FIRST_WITH_WEBGL_2 = { chrome: "56", firefox: "51", safari: "15" };

/** Added by `src/polyfills.ts`. */
const POLYFILLED =
  /^(Array\.prototype\.(at|findLast)|Element\.prototype\.(role|aria(Checked|Hidden|Label|Live)))$/;

/** Each file tests for these before it uses them, or works the same without them. */
const GUARDED = {
  "src/platform/page.ts": /inert/,
  "src/app/loop/frame-loop.ts": /inert/,
  "src/bench/page/bench-page.ts": /inert|wakeLock/i,
  "src/render/gpu/create-engine.ts": /fontBoundingBox/,
  "src/render/textures/paint-worker.ts": /OffscreenCanvas|fonts|FontFaceSet/,
  "src/render/textures/paint-layers.ts": /OffscreenCanvas/,
  "src/render/textures/texture-painter.ts": /OffscreenCanvas/,
  "src/platform/share.ts": /share|clipboard/i,
  "src/debug/share-page.ts": /clipboard/i,
  "src/bench/page/panel.ts": /clipboard/i,
  "src/platform/safe-storage.ts": /storage/i,
  "src/platform/pwa/install.ts": /maxTouchPoints/,
  "src/platform/pwa/back-gesture.ts": /userActivation/i,
  "src/platform/pwa/wake-lock.ts": /wakeLock/i,
  "src/input/vibration.ts": /userActivation|vibrat|playEffect/i,
  "src/input/tilt.ts": /^Device(Orientation|Motion)Event$/,
  "src/input/tilt-sensor.ts": /orientation|DeviceMotion/i,
  "src/input/block-gestures.ts": /visualViewport/i,
  "src/ui/dom-proxy.ts": /inputMode/,
  "src/platform/excerpt.ts": /Segmenter/,
  "src/app/host/device-note.ts": /maxTouchPoints/,
  "src/app/screens/save-text.ts": /clipboard/i,
};

/** A browser that ignores one of these loses only polish, or has a prefixed form beside it. */
const OPTIONAL_CSS = ["overscroll-behavior", "forced-color-adjust", "user-select", "accent-color"];

const uses = findUsedApis(process.cwd(), "src").flatMap((use) => {
  const feature = findFeature(use);
  return feature ? { ...feature, file: use.file } : [];
});
const unguarded = uses.filter(({ path, file }) => !POLYFILLED.test(path) && !GUARDED[file]?.test(path));
const missingFrom = (versions) => unguarded.filter(({ data }) => !isSupported(data, versions));

it("finds built-ins, DOM members, mixins, statics and globals in the source", () => {
  expect(uses.map(({ path }) => path)).toEqual(
    expect.arrayContaining([
      "Array.prototype.findLast",
      "Object.fromEntries",
      "HTMLElement.prototype.inert",
      "Element.prototype.replaceChildren",
      "URL.createObjectURL",
      "queueMicrotask",
    ]),
  );
});

it("uses no API that an oldest supported browser lacks, unless it is polyfilled or guarded", () => {
  expect(missingFrom(OLDEST).map(({ path, file }) => `${path} in ${file}`)).toEqual([]);
});

it("tests at start-up for every API that an older browser with WebGL 2 may lack", () => {
  const untested = missingFrom(FIRST_WITH_WEBGL_2).filter(
    // The service worker is registered only once the start-up test has passed.
    ({ path, file }) =>
      file !== "src/service-worker.ts" &&
      !REQUIRED_APIS.some((required) => `${path}.`.startsWith(`${required}.`)),
  );
  expect(untested.map(({ path, file }) => `${path} in ${file}`)).toEqual([]);
});

const sourcesOf = (extension) =>
  readdirSync("src", { recursive: true })
    .filter((file) => file.endsWith(extension))
    .map((file) => [file, readFileSync(`src/${file}`, "utf8")]);

it("uses no CSS property that an oldest supported browser lacks", () => {
  const missing = sourcesOf(".css").flatMap(([file, css]) =>
    [...css.matchAll(/^\s+([a-z][a-z-]+):\s/gm)]
      .filter(([, name]) => !OPTIONAL_CSS.includes(name) && !isSupported(cssProperty(name) ?? {}, OLDEST))
      .map(([, name]) => `${name} in ${file}`),
  );
  expect(missing).toEqual([]);
});

it("uses no regular expression lookbehind, which Safari has only from 16.4 and the build cannot rewrite", () => {
  expect(sourcesOf(".ts").flatMap(([file, code]) => (/\(\?<[=!]/.test(code) ? file : []))).toEqual([]);
});
