import { describe, expect, it } from "vitest";
import { readDesign } from "../../../../tools/content/design-file.ts";

const model = (reach) => ({ faces: [], bounds: { x0: -reach, y0: 0, z0: -1, x1: 1, y1: 1, z1: 1 } });
const MODELS = { balloon: model(5), "water-tank": model(2), "house.gltf": model(1), bridge: model(100) };

const GOOD = {
  districts: ["park", "harbour", "theatre"],
  beat: "easy",
  things: [
    {
      model: "balloon",
      at: [0, 20, 24],
      colour: "red",
      turn: 90,
      move: { kind: "swing", degrees: 9, seconds: 4 },
    },
    {
      block: [3, 9, 3],
      at: [9, 0, 9],
      colour: ["kerb", "teal"],
      print: "stripes",
      peak: { height: 2, colour: "ink" },
    },
    { model: "water-tank", at: [0, 0, 9], role: "scenery" },
  ],
  stars: [],
  powerUp: [0, 9, 9],
};
const TEXT = JSON.stringify(GOOD, null, 2);

const readText = (text) => readDesign("test", Buffer.from(text), MODELS);
const read = (design) => readText(JSON.stringify(design));
const withThing = (thing) => ({ ...GOOD, things: [{ model: "balloon", at: [0, 20, 24], ...thing }] });

describe("a design file", () => {
  const utf16 = Buffer.from(`\uFEFF${TEXT}`, "utf16le");

  it.each([
    ["comments", `// An arch\n${TEXT.replace('"beat"', '/* was "hard" */ "beat"')} // end`],
    ["trailing commas", TEXT.replace(/([\d"\]}])(\n *[\]}])/g, "$1,$2")],
    ["capitals", TEXT.toUpperCase()],
    ["lower case", TEXT.toLowerCase()],
    ["American spelling", TEXT.replaceAll("our", "or").replace("theatre", "theater").replace("kerb", "curb")],
    ["other separators", TEXT.replace("powerUp", "power_up").replace("water-tank", " Water Tank ")],
    ["a model's extension", TEXT.replace("balloon", "Balloon.GLB")],
    ["numbers in quotes", TEXT.replace(/\d+/g, '"$&"')],
    ["a $schema", TEXT.replace("{", '{ "$schema": "../schemas/chunk-design.schema.json",')],
    ["no-break spaces", TEXT.replaceAll("  ", "\u00a0 ")],
    ["a code fence", `\`\`\`json\n${TEXT}\n\`\`\`\n`],
    ["a byte-order mark and CRLF", `\uFEFF${TEXT.replaceAll("\n", "\r\n")}`],
    ["CR and a comment", `// An arch\r${TEXT.replaceAll("\n", "\r")}`],
    ["UTF-16", utf16],
    ["big-endian UTF-16", Buffer.from(utf16).swap16()],
    ["UTF-16 without a mark", utf16.subarray(2)],
  ])("with %s gives the same design, in the same field order", (_, text) => {
    expect(JSON.stringify(readText(text))).toBe(JSON.stringify(readText(TEXT)));
  });

  it("can name a model whose name ends in .gltf", () => {
    for (const name of ["house.gltf", "house.gltf.glb"])
      expect(read(withThing({ model: name })).things[0].model).toBe("house.gltf");
  });

  it.each([
    [
      { ...GOOD, beat: "brutal" },
      'beat: must be one of: rest, easy, hard, landmark, set-piece, fork, not "brutal" (line',
    ],
    [{ ...GOOD, districts: ["prak"] }, 'not "prak"; did you mean "park"?'],
    [{ ...GOOD, stars: undefined }, "stars: is missing"],
    [
      { ...GOOD, things: [{ blok: [1, 1, 1], at: [0, 0, 0] }] },
      'things.0.blok: is not a known field; did you mean "block"?',
    ],
    [withThing({ scale: 20 }), "things.0.scale: must be a number from 0.1 to 8, not 20"],
    [withThing({ colr: "red" }), 'things.0.colr: is not a known field; did you mean "colour"?'],
    [withThing({ position: [] }), "is not a known field; the fields are: at, vary, colour, model"],
    [withThing({ color: "red", colour: "teal" }), "things.0.colour: is given twice"],
    [withThing({ colour: ["red", "yelow"] }), 'not "yelow"; did you mean "yellow"?'],
    [withThing({ at: [0, 20, 99] }), "things.0.at.2: must be a number from 0 to 48, not 99"],
    [withThing({ at: [0, -5, 9] }), "things.0.at.1: must be a number from 0 to 280, not -5"],
    [{ ...GOOD, rows: 2 }, "rows: only a set piece or a fork can be longer than one row"],
    [{ ...GOOD, stretch: "tunel" }, 'did you mean "tunnel"?'],
    [
      { ...GOOD, stretch: "tunnel", stars: [{ from: [0, 9, 0], to: [15, 9, 40], count: 3 }] },
      "stars.0.to.0: must be a number from -11 to 11, not 15",
    ],
    [
      { ...GOOD, beat: "fork", rows: 2, stars: [{ from: [0, 9, 30], to: [0, 9, 60], count: 3 }] },
      "stars.0: must stay within one row of 48 m",
    ],
    [withThing({ move: { kind: "spinn", seconds: 2 } }), 'did you mean "spin"?'],
    [withThing({ move: { knid: "spin", seconds: 2 } }), 'did you mean "kind"?'],
    [
      withThing({ move: { kind: "spin", seconds: 2 }, role: "scenery" }),
      "things.0.move: only an obstacle can move",
    ],
    [withThing({ model: "ufo" }), 'things.0.model: there is no "ufo.glb"; the models are: balloon'],
    [withThing({ model: "baloon" }), 'did you mean "balloon"?'],
    [withThing({ model: "bridge", scale: 8 }), 'things.0.scale: "bridge" would reach 800 m'],
  ])("is refused with its field and cause: %#", (design, message) => {
    expect(() => read(design)).toThrow(message);
  });

  it("gives the position of a faulty field, however its name was typed", () => {
    const text =
      '{\n"districts": ["park"], "beat": "easy", "stars": [],\n"Things": [\n  { "model": "balloon", "at": [0, 9, 9], "SCALE": 9 }\n]}';
    expect(() => readText(text)).toThrow("not 9 (line 4, column 42)");
  });
});
