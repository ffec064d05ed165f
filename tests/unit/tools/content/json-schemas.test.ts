import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Ajv } from "ajv";
import { describe, expect, it } from "vitest";
import { ASSETS, loadCatalogue } from "../../../../tools/content/catalogue.ts";
import { generateJsonSchemas } from "../../../../tools/content/json-schemas.ts";

const schemas = generateJsonSchemas();
const compile = (name) => new Ajv({ strict: false }).compile(JSON.parse(schemas[name]));

describe("the JSON Schemas", () => {
  it.each(Object.keys(schemas))(
    "%s is current; if not, run npx vitest run json-schemas --update",
    async (name) => {
      await expect(schemas[name]).toMatchFileSnapshot(join(ASSETS, "schemas", name));
    },
  );

  it("are the ones that the editor settings name", () => {
    const settings = JSON.parse(readFileSync(join(ASSETS, "../.vscode/settings.json"), "utf8"));
    expect(settings["json.schemas"].map(({ url }) => url)).toEqual(
      Object.keys(schemas).map((name) => `./assets/schemas/${name}`),
    );
  });

  it("accept the game's designs, and refuse what the validator refuses", async () => {
    const accepts = compile("chunk-design.schema.json");
    const { designs } = await loadCatalogue();
    for (const { name, ...design } of designs) expect(accepts({ $schema: "x", ...design }), name).toBe(true);
    const withThing = (thing) => ({
      districts: ["park"],
      beat: "easy",
      stars: [],
      things: [{ at: [0, 0, 0], ...thing }],
    });
    for (const thing of [{ model: "a" }, { block: [1, 1, 1] }]) expect(accepts(withThing(thing))).toBe(true);
    for (const thing of [
      {},
      { model: "a", scale: 9 },
      { model: "a", colour: "redd" },
      { block: [1, 1] },
      { block: [1, 1, 1, 1] },
      { block: [1, 1, 1], turn: 90 },
    ])
      expect(accepts(withThing(thing)), JSON.stringify(thing)).toBe(false);
  });

  it("accept the standard route, and refuse an unknown field", () => {
    const accepts = compile("route.schema.json");
    const route = JSON.parse(readFileSync(join(ASSETS, "routes/lap.json"), "utf8"));
    expect([accepts(route), accepts({ ...route, sped: 60 })]).toEqual([true, false]);
  });
});
