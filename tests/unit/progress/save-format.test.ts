import { describe, expect, it } from "vitest";
import { freshSave, MAX_SAVE_LENGTH, readSave, writeSave } from "../../../src/progress/save-format.ts";
import firstSave from "../../samples/first-save.json" with { type: "json" };
import fullSave from "../../samples/save-1.json" with { type: "json" };
import laterSave from "../../samples/save-1-earlier-dailies.json" with { type: "json" };
import albumSave from "../../samples/save-2.json" with { type: "json" };

const text = JSON.stringify(firstSave);

describe("a save", () => {
  it("from the first release loads in full, with defaults for newer fields", () => {
    expect(readSave(text)).toEqual({
      ...freshSave(),
      ...firstSave,
      version: 2,
      settings: { ...freshSave().settings, ...firstSave.settings },
    });
  });

  it("with every field of version 1 loads in full", () => {
    expect(readSave(JSON.stringify(fullSave))).toMatchObject({ ...fullSave, version: 2 });
    expect(readSave(JSON.stringify(laterSave))).toEqual({ ...laterSave, version: 2, album: {} });
  });

  it("with every field of version 2 loads in full", () => {
    expect(readSave(JSON.stringify(albumSave))).toEqual(albumSave);
  });

  it("keeps a postcard's stamps when its picture is damaged", () => {
    const [[id, entry]] = Object.entries(albumSave.album);
    const album = { [id]: { ...entry, picture: { ...entry.picture, z: 1e99 } } };
    expect(readSave(JSON.stringify({ ...albumSave, album })).album).toEqual({
      [id]: { ...entry, picture: null },
    });
  });

  it("drops its ghosts rather than exceed its size limit", () => {
    const ghosts = [{ ...fullSave.ghosts[0], text: "x".repeat(MAX_SAVE_LENGTH) }];
    expect(readSave(writeSave({ ...fullSave, ghosts }))).toMatchObject({
      ...fullSave,
      version: 2,
      ghosts: [],
    });
  });

  it("reads the same with a byte-order mark, spaces and other line ends", () => {
    const resaved = `\uFEFF ${JSON.stringify(firstSave, null, 2).replaceAll("\n", "\r\n")}\r\n`;
    expect(readSave(resaved)).toEqual(readSave(text));
  });

  it("is damaged wherever it is cut short", () => {
    for (let length = 0; length < text.length; length++)
      expect(readSave(text.slice(0, length))).toBe("damaged");
  });

  it.each(["null", "[]", "7", '{"version":1,"best":"12"}', '{"version":1,"best":-1}', '{"best":1}'])(
    "is damaged if it is %s",
    (bad) => expect(readSave(bad)).toBe("damaged"),
  );

  it("keeps fields that a later release has added", () => {
    const later = {
      ...firstSave,
      version: 2,
      medals: [1],
      settings: { ...firstSave.settings, language: "cy" },
    };
    expect(readSave(JSON.stringify(later))).toMatchObject(later);
  });

  it("is refused past its limit", () => {
    expect(readSave(text + " ".repeat(MAX_SAVE_LENGTH))).toBe("damaged");
  });

  it("is reported as newer when a newer version wrote it", () => {
    expect(readSave('{"version":3,"best":{}}')).toBe("newer");
  });
});
