import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { validateBytes } from "gltf-validator";
import { afterAll, describe, expect, it } from "vitest";
import { ASSETS, loadCatalogue } from "../../../../tools/content/catalogue.ts";
import { readDesign } from "../../../../tools/content/design-file.ts";
import { readModel } from "../../../../tools/content/model-file.ts";
import { buildRecipeFiles } from "../../../../tools/models/recipes.ts";

const catalogue = await loadCatalogue();
const GOOD = {
  districts: ["park"],
  beat: "easy",
  things: [{ model: "balloon", at: [0, 20, 24] }],
  stars: [],
};
const read = (design) => readDesign("test", Buffer.from(JSON.stringify(design)), catalogue.solids);
const withThing = (thing) => ({ ...GOOD, things: [{ ...GOOD.things[0], ...thing }] });

describe("a designer's slips", () => {
  const design = (things) =>
    `{\n"districts": ["park"], "beat": "easy", "stars": [],\n"things": [\n${things}\n]}`;
  const read = (text) => readDesign("x", new TextEncoder().encode(text), catalogue.solids);

  it("are placed by line", () => {
    const thing = '{ "model": "balloon", "at": [0, 9, 9] }';
    expect(() => read(design(`${thing},`))).toThrow("line 4: a list or object may not end with a comma");
    expect(() => read(`\n${design(`${thing}\n${thing}`)}`)).toThrow("line 6: Expected ','");
  });

  it("may include a model's file ending", () => {
    expect(read(design('{ "model": "balloon.glb", "at": [0, 9, 9] }')).things[0].model).toBe("balloon");
  });
});

describe("the assets", () => {
  it("hold at least 30 designs with something to fly round", () => {
    expect(catalogue.designs.filter(({ things }) => things.length > 0).length).toBeGreaterThanOrEqual(30);
  });

  it("hold each model as its recipe folds it, with no error or warning from the validator", async () => {
    for (const [name, bytes] of await buildRecipeFiles()) {
      expect(
        Buffer.from(bytes).equals(readFileSync(join(ASSETS, "models", name))),
        `${name} differs from its recipe: give your own model a new name, or run npm run models to overwrite it`,
      ).toBe(true);
      const { issues } = await validateBytes(bytes);
      expect(
        issues.messages.filter(({ severity }) => severity < 2),
        name,
      ).toEqual([]);
    }
  });
});

describe("a design file", () => {
  it.each([
    [{ ...GOOD, beat: "brutal" }, 'beat: must be one of: rest, easy, hard, landmark, not "brutal"'],
    [{ ...GOOD, stars: undefined }, "stars: is missing"],
    [withThing({ scale: 20 }), "things.0.scale: must be a number from 0.1 to 8, not 20"],
    [withThing({ color: "red" }), "things.0.color: is not a known field"],
    [withThing({ at: [0, 20, 99] }), "things.0.at.2: must be a number from 0 to 48, not 99"],
    [withThing({ model: "ufo" }), 'things.0.model: there is no "ufo.glb"'],
    [withThing({ model: "lamp" }), 'things.0.model: "lamp" has no hit_box or hit_ball'],
  ])("is refused with its field and cause: %#", (design, message) => {
    expect(() => read(design)).toThrow(message);
  });

  it("reads the same however an editor saved it", () => {
    const text = JSON.stringify(GOOD, null, "\t").replaceAll("\n", "\r\n");
    const little = Buffer.from(`\uFEFF${text}`, "utf16le");
    for (const bytes of [
      Buffer.from(`\uFEFF${text}`),
      little,
      Buffer.from(little).swap16(),
      Buffer.from(text, "utf16le"),
    ]) {
      expect(readDesign("test", bytes, catalogue.solids)).toEqual(read(GOOD));
    }
  });
});

describe("a bad file in assets/", () => {
  const root = mkdtempSync(join(tmpdir(), "skyfold-assets-"));
  cpSync(ASSETS, root, { recursive: true });
  afterAll(() => rmSync(root, { recursive: true }));

  it.each([
    ["chunks/a.json", "{ oops", "assets/chunks/a.json: is not valid JSON"],
    ["chunks/a.json", " ".repeat(70_000), "assets/chunks/a.json: is larger than 64 KB"],
    ["models/a.glb", "not a model", "assets/models/a.glb: is not a binary glTF file"],
  ])("stops the build with its name: %#", async (file, text, message) => {
    writeFileSync(join(root, file), text);
    await expect(loadCatalogue(root)).rejects.toThrow(message);
    rmSync(join(root, file));
  });

  it("names what is wrong with a model that was cut short", async () => {
    const whole = readFileSync(join(ASSETS, "models", "tree.glb"));
    await expect(readModel(new Uint8Array(whole.subarray(0, 900)))).rejects.toThrow(/end of/i);
  });
});
