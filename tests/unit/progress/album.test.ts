import { describe, expect, it } from "vitest";
import { PAPERS } from "../../../src/flight/plane-kinds.ts";
import { countStamps, mergeAlbums, nextToFly, stampsToOpen } from "../../../src/progress/album.ts";
import { freshSave } from "../../../src/progress/save-format.ts";
import { buy, canBuy, owns } from "../../../src/progress/shop.ts";
import { openSaveStore } from "../app/save/fake-storage.ts";

const POSTCARDS = Array.from({ length: 21 }, (_, index) => ({ id: `card-${index + 1}`, number: index + 1 }));

/** `stamps` is such as "101". */
const entry = (stamps, best = 0, picture = null) => ({
  stamps: [...stamps].map((bit) => bit === "1"),
  best,
  picture,
});
const saveWith = (...stamps) => ({
  ...freshSave(),
  album: Object.fromEntries(stamps.map((each, index) => [POSTCARDS[index].id, entry(each)])),
});

describe("the album", () => {
  it("keeps every stamp, and the picture of the better flight, in whichever order they come", () => {
    const [one, other] = [
      { a: entry("110", 900, "good") },
      { a: entry("101", 400, "poor"), b: entry("100") },
    ];
    const merged = { a: entry("111", 900, "good"), b: entry("100") };
    expect([mergeAlbums(one, other), mergeAlbums(other, one)]).toEqual([merged, merged]);
    expect(mergeAlbums({ a: entry("100", 900) }, other).a.picture).toBe("poor");
  });

  it("holds the stamps that two tabs have earned on one postcard", () => {
    const stored = new Map();
    const tabs = [openSaveStore(stored), openSaveStore(stored)];
    ["110", "101"].forEach((stamps, tab) => {
      tabs[tab].saveStore.change((save) =>
        Object.assign(save, { album: mergeAlbums(save.album, { a: entry(stamps) }) }),
      );
    });
    expect(countStamps(openSaveStore(stored).saveStore.save)).toBe(3);
  });
});

describe("stamps", () => {
  it("open the first three postcards for nothing, and the rest for two stamps from each before", () => {
    expect(POSTCARDS.slice(0, 5).map((each) => stampsToOpen(freshSave(), each))).toEqual([0, 0, 0, 2, 3]);
    for (const [index, postcard] of POSTCARDS.entries())
      expect(stampsToOpen(saveWith(...Array(index).fill("110")), postcard)).toBe(0);
    expect(stampsToOpen(saveWith(...Array(20).fill("100")), POSTCARDS[20])).toBeGreaterThan(0);
  });

  it("lead on to the next open postcard that is new, and then back to one with a stamp left", () => {
    const next = (save, after) => nextToFly(save, POSTCARDS, after).number;
    expect([next(freshSave()), next(saveWith("100"), 1), next(saveWith("100"), 3)]).toEqual([1, 2, 2]);
    const stuck = saveWith("111", ...Array(9).fill("100"));
    expect([stampsToOpen(stuck, POSTCARDS[10]), next(stuck, 10), next(stuck, 2)]).toEqual([1, 2, 3]);
  });

  it("earn papers that no number of stars can buy", () => {
    const paper = PAPERS.find(({ stamps }) => stamps === 6);
    const save = { ...saveWith("111", "110"), stars: 9999 };
    buy(save, paper);
    expect([canBuy(save, paper), owns(save, paper), owns(saveWith("111", "111"), paper)]).toEqual([
      false,
      false,
      true,
    ]);
  });
});
