import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { expect, test, vi } from "vitest";
import { licenceNotices } from "../../../tools/publish/licences.ts";
import { metaTagsPlugin, previewImageUrl } from "../../../tools/publish/meta-tags.ts";
import { BROWSER_FILES, checkSizes, MAX_BYTES, titleFiles } from "../../../tools/publish/sizes.ts";

test("the title's files are the entry's imports and the assets that they name, but no deeper import()", () => {
  const chunk = (fileName, code, more = {}) => ({ type: "chunk", fileName, code, imports: [], ...more });
  const asset = (fileName, source = "") => ({ type: "asset", fileName, source });
  const outputs = [
    asset("index.html"),
    chunk("assets/main.js", 'new Worker("worker.js")', {
      isEntry: true,
      dynamicImports: ["assets/game.js"],
      viteMetadata: { importedCss: new Set(["assets/main.css"]) },
    }),
    chunk("assets/game.js", 'import("./lazy.js", "lazy.css")', {
      imports: ["assets/shared.js"],
      dynamicImports: ["assets/lazy.js"],
    }),
    chunk("assets/shared.js", ""),
    asset("assets/main.css", "url(./type.woff2)"),
    asset("assets/worker.js", 'fetch("models.json")'),
    chunk("assets/lazy.js", 'fetch("route.json")'),
    ...["type.woff2", "models.json", "lazy.css", "route.json"].map((name) => asset(`assets/${name}`)),
  ];
  const needed = ["main.js", "game.js", "shared.js", "main.css", "worker.js", "type.woff2", "models.json"];
  expect(new Set(titleFiles(Object.fromEntries(outputs.map((each) => [each.fileName, each]))))).toEqual(
    new Set(["index.html", ...needed.map((name) => `assets/${name}`), ...BROWSER_FILES]),
  );
});

test.each([
  ["title", /Up to the title: 501 KB gzipped, over the limit of 500 KB.*\n.*big\.js/],
  ["everything", /Everything: 1201 KB gzipped, over the limit of 1200 KB.*\n.*big\.js/],
])("one byte over the limit for %s fails, and names the largest file", (stage, message) => {
  const sizes = (extra) => ({ title: {}, everything: {}, [stage]: { extra, "big.js": MAX_BYTES[stage] } });
  expect(() => checkSizes(sizes(0))).not.toThrow();
  expect(() => checkSizes(sizes(1))).toThrow(message);
});

test.each([
  "https://example.com/fly/",
  "https://example.com/fly",
  " HTTPS://Example.com/fly/index.html?seed=a#top ",
  "example.com/fly",
])("SKYFOLD_URL=%j gives the link preview an absolute URL", (site) => {
  expect(previewImageUrl(site)).toBe("https://example.com/fly/pictures/preview.jpg");
});

test("SKYFOLD_URL is passed to the game, for its challenge links", () => {
  vi.stubEnv("SKYFOLD_URL", "example.com/fly");
  expect(metaTagsPlugin().config().define).toEqual({
    "import.meta.env.SKYFOLD_URL": '"https://example.com/fly/"',
  });
  vi.unstubAllEnvs();
});

test.each(["ftp://example.com", "/fly/", "./fly", "two words"])("SKYFOLD_URL=%j is refused", (site) => {
  expect(() => previewImageUrl(site)).toThrow(/SKYFOLD_URL .* must be an address/);
});

test("each bundled package gets one licence notice, with or without a licence file", () => {
  const { resolve } = createRequire(import.meta.url);
  const modules = ["@babylonjs/core/scene.js", "@babylonjs/core/node.js", "tweakpane"].map((name) =>
    resolve(name),
  );
  const notices = licenceNotices([fileURLToPath(import.meta.url), ...modules]);
  expect(notices.match(/^\S+(?= [\d.]+ \(.+\)\n=)/gm)).toEqual(["@babylonjs/core", "tweakpane"]);
  expect(notices).toContain("Apache License");
  expect(notices).toMatch(/Tweakpane .*\(c\).*\n\nPermission is hereby granted/);
});
