import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { validateBytes } from "gltf-validator";
import { afterAll, afterEach, describe, expect, it } from "vitest";
import { rulesVersion } from "../../../../src/flight/replay/rules-version.ts";
import { ASSETS, loadCatalogue, loadContent } from "../../../../tools/content/catalogue.ts";
import { buildRecipeFiles } from "../../../../tools/models/recipes.ts";
import { boxModel } from "./gltf-builder.ts";

const content = await loadContent();
const { catalogue } = content;

describe("the assets", () => {
  it("hold at least 30 designs with something to fly round", () => {
    expect(catalogue.designs.filter(({ things }) => things.length > 0).length).toBeGreaterThanOrEqual(30);
  });

  it("hold each model as its recipe builds it, with no error or warning from the validator", async () => {
    for (const [name, bytes] of await buildRecipeFiles()) {
      expect(
        Buffer.from(bytes).equals(readFileSync(join(ASSETS, name))),
        `${name} differs from its recipe: give your own model a new name, or run npm run models to overwrite it`,
      ).toBe(true);
      const { issues } = await validateBytes(bytes);
      expect(
        issues.messages.filter(({ severity }) => severity < 2),
        name,
      ).toEqual([]);
      expect(content.warnings.filter((warning) => warning.startsWith(`assets/${name}`))).toEqual([]);
    }
  });
});

describe("a file added to assets/", () => {
  const root = mkdtempSync(join(tmpdir(), "skyfold-assets-"));
  cpSync(ASSETS, root, { recursive: true });
  const added = [];
  const add = (file, data) => {
    added.push(join(root, file));
    writeFileSync(join(root, file), data);
  };
  const design = (things) => JSON.stringify({ districts: ["park"], beat: "easy", things, stars: [] });
  afterEach(() => {
    for (const path of added.splice(0)) rmSync(path);
  });
  afterAll(() => rmSync(root, { recursive: true }));

  it.each([
    ["chunks/a.json", "{ oops", "assets/chunks/a.json: is not valid JSON (line 1, column 3"],
    ["chunks/a.json", " ".repeat(70_000), "assets/chunks/a.json: is larger than 64 KB"],
    ["models/a.glb", "not a model", "assets/models/a.glb: is not a binary glTF file"],
    ["models/arch.gltf", boxModel().gltf(), "assets/models/arch.gltf: has the same name as arch.glb"],
  ])("stops the build with its name if it is bad: %#", async (file, text, message) => {
    add(file, text);
    await expect(loadCatalogue(root)).rejects.toThrow(message);
  });

  it("leaves the rules version alone if it is a model that no design uses as an obstacle", async () => {
    add("models/zz.GLTF", boxModel().gltf());
    const loaded = await loadCatalogue(root);
    expect(loaded.solids.zz).toEqual([]);
    expect(rulesVersion(loaded)).toBe(rulesVersion(catalogue));
  });

  it("gets a fitted collider and a warning if it is an obstacle without one", async () => {
    add("models/zz.gltf", boxModel().gltf());
    add(
      "chunks/zz.jsonc",
      design([
        { model: "zz", at: [0, 9, 9] },
        ...Array(63).fill({ model: "ferris-wheel", at: [0, 0, 9], role: "scenery" }),
      ]),
    );
    const { catalogue: loaded, warnings } = await loadContent(root, { skipsValidator: true });
    expect(loaded.solids.zz).toEqual([{ round: false, x: 0, y: 0, z: 0, half: { x: 1, y: 1, z: 1 } }]);
    expect(warnings.filter((warning) => warning.startsWith("assets/chunks/zz.jsonc"))).toEqual([
      expect.stringContaining('"zz" has no hit_box or hit_ball, so boxes are fitted'),
      expect.stringContaining("a cell drops any beyond 16383"),
    ]);
  });
});
