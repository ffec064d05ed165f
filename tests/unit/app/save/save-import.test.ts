import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { readSaveFile, readSaveText, SaveImport } from "../../../../src/app/save/save-import.ts";
import { listChanges, writeSaveFile, writeSaveText } from "../../../../src/progress/save-export.ts";
import { freshSave } from "../../../../src/progress/save-format.ts";
import { openSaveStore } from "./fake-storage.ts";

const text = readFileSync(new URL("../../../samples/save-file-1.json", import.meta.url), "utf8");
const sample = () => readSaveFile(Buffer.from(text));

describe("a save file", () => {
  it("of version 1 opens whole, and survives another export", () => {
    expect(sample()).toMatchObject({ ...JSON.parse(text), version: 2 });
    expect(readSaveFile(Buffer.from(writeSaveFile(sample())))).toEqual(sample());
  });

  it("is refused for a number so large that it would be written back as null", () => {
    const huge = text.replace('"assist": 1,', '"assist": 1e999,');
    expect(() => readSaveFile(Buffer.from(huge))).toThrow(/assist/);
  });

  it.each([
    ["a byte-order mark", Buffer.from(`\uFEFF${text}`)],
    ["UTF-16", Buffer.from(`\uFEFF${text}`, "utf16le")],
    ["big-endian UTF-16 with no mark", Buffer.from(text, "utf16le").swap16()],
    [
      "tabs and Windows line ends",
      Buffer.from(JSON.stringify(JSON.parse(text), null, "\t").replaceAll("\n", "\r\n")),
    ],
  ])("reads the same with %s", (_how, bytes) => expect(readSaveFile(bytes)).toEqual(sample()));

  it("holds only ASCII, so that no code page can change it", () => {
    const save = sample();
    save.ghosts[0].seed = "café 🗽";
    expect(readSaveFile(Buffer.from(writeSaveFile(save), "latin1"))).toEqual(save);
  });

  it.each([
    ["", "is empty"],
    [text.slice(0, 90), "is not valid JSON"],
    ["null", "is not a Skyfold save"],
    ['{"version":3,"packages":{}}', "is not a Skyfold save"],
    ['{"version":3,"best":1}', "from a newer Skyfold"],
    ['{"version":1,"best":1,"stars":"9"}', "stars: must be number"],
    ['{"version":1,"best":-1}', "best: must be >=0"],
    [`{"version":1,"best":1,"x":${"[".repeat(9000)}${"]".repeat(9000)}}`, "holds far more"],
  ])("is refused with its cause (%#)", (bad, cause) =>
    expect(() => readSaveFile(Buffer.from(bad))).toThrow(cause),
  );

  it("is refused if an editor has put in letters from a legacy code page", () => {
    expect(() => readSaveFile(Buffer.from(text.replace("sample", "café"), "latin1"))).toThrow("UTF-8");
  });

  it("lists what it would change, and nothing else", () => {
    expect(listChanges(sample(), sample())).toEqual({ figures: [], others: [] });
    expect(listChanges(sample(), { ...sample(), stars: 1, ghosts: [] })).toEqual({
      figures: [{ what: "Stars", from: 3, to: 1, isMetres: false }],
      others: ["ghosts"],
    });
  });
});

describe("a save as text", () => {
  const save = sample();
  save.ghosts[0] = { ...save.ghosts[0], seed: "{café > 🗽", text: "A--b_c" };
  const copied = writeSaveText(save);

  it.each([
    ["as it was copied", copied],
    ["as the contents of a save file", writeSaveFile(save)],
    ["in a message", `Here is my save: ${copied} Sent from my phone`],
    ["with smart punctuation", copied.replace(/"([^"]*)"/g, "“$1”").replaceAll("--", "—")],
    ["wrapped and quoted", copied.replace(/.{37}/g, "$&\r\n> ")],
    ["with zero-width spaces", copied.replace(/.{9}/g, "$&\u200b")],
    ["with Markdown's escapes", copied.replace(/[_[\]]/g, "\\$&")],
  ])("reads the same %s", (_how, pasted) => expect(readSaveText(pasted)).toEqual(save));

  it("is refused with its cause", () => {
    expect(() => readSaveText(" ")).toThrow("is empty");
    expect(() => readSaveText("https://example.org/")).toThrow("is not a Skyfold save");
    expect(() => readSaveText(copied.repeat(2000))).toThrow("far longer");
    for (let length = 1; length < copied.length; length++)
      expect(() => readSaveText(copied.slice(0, length))).toThrow("is cut short");
  });
});

describe("an import", () => {
  it("adds its stamps to the album and removes none, and its undo takes them back", () => {
    const { saveStore } = openSaveStore(new Map());
    const album = (...stamps) => ({ stoop: { stamps, best: 1, picture: null } });
    saveStore.change((save) => Object.assign(save, { album: album(true, true, false) }));
    const saveImport = new SaveImport(saveStore);
    saveImport.import(sample());
    expect(saveStore.save).toMatchObject({ best: 89, album: album(true, true, false) });

    const incoming = readSaveText(writeSaveText({ ...saveStore.save, album: album(true, false, true) }));
    expect(listChanges(saveStore.save, incoming).figures).toMatchObject([{ what: "Stamps", from: 2, to: 3 }]);
    saveImport.import(incoming);
    expect(saveStore.save.album).toEqual(album(true, true, true));
    saveImport.stepBack();
    expect(saveStore.save.album).toEqual(album(true, true, false));
  });

  it("is undone after a reload, and what was earned since comes back with a redo", () => {
    const stored = new Map();
    const first = openSaveStore(stored);
    first.saveStore.change((save) => Object.assign(save, { best: 5, qualityLevel: 4 }));
    new SaveImport(first.saveStore).import(sample());
    expect(first.saveStore.save).toMatchObject({ best: 89, qualityLevel: 4 });
    first.setBest(1000);

    const { saveStore } = openSaveStore(stored);
    const saveImport = new SaveImport(saveStore);
    const stepBack = () => [saveImport.step, saveImport.stepBack(), saveStore.save.best];
    expect([stepBack(), stepBack()]).toEqual([
      ["undo", true, 5],
      ["redo", true, 1000],
    ]);
  });

  it("can be undone when nothing can be stored", () => {
    const { saveStore } = openSaveStore(new Map(), () => true);
    const saveImport = new SaveImport(saveStore);
    saveImport.import(sample());
    expect(saveStore.save.best).toBe(89);
    saveImport.stepBack();
    expect(saveStore.save).toEqual(freshSave());
  });

  it("keeps the undo over a reload when only its ghosts do not fit, and says when nothing does", () => {
    const stored = new Map();
    const first = openSaveStore(stored, (key, json) => key.endsWith("undo") && json.length > 2000);
    const ghost = { rules: 1, seed: "a", assist: 1, score: 1, isNamed: true, text: "x".repeat(3000) };
    first.saveStore.change((save) => Object.assign(save, { best: 7, ghosts: [ghost] }));
    expect(new SaveImport(first.saveStore).import(sample())).toBe(true);

    const { saveStore } = openSaveStore(stored, (key) => key.endsWith("undo"));
    const saveImport = new SaveImport(saveStore);
    saveImport.stepBack();
    expect(saveStore.save.best).toBe(7);
    expect(saveImport.import(sample())).toBe(false);
  });
});
