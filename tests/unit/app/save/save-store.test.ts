import { describe, expect, it } from "vitest";
import { SAVE_KEY } from "../../../../src/app/save/save-store.ts";
import { openSaveStore } from "./fake-storage.ts";

describe("saving", () => {
  it("writes nothing until something changes", () => {
    const stored = new Map();
    openSaveStore(stored);
    expect(stored.size).toBe(0);
  });

  it("backs up each unreadable save once", () => {
    const stored = new Map([[SAVE_KEY, "first"]]);
    openSaveStore(stored);
    openSaveStore(stored).setBest(5);
    stored.set(SAVE_KEY, "second");
    openSaveStore(stored).setBest(6);
    expect([...stored.values()]).toEqual([expect.stringContaining('"best":6'), "first", "second"]);
  });

  it("does not overwrite an unreadable save when there is no room to back it up", () => {
    const stored = new Map([[SAVE_KEY, "precious"]]);
    const { saveStore, notices, setBest } = openSaveStore(stored, (key) => key !== SAVE_KEY);
    setBest(5);
    setBest(6);
    expect(stored.get(SAVE_KEY)).toBe("precious");
    expect(saveStore.save.best).toBe(6);
    expect(notices).toEqual([expect.stringContaining("will not be kept")]);
  });

  it("does not undo what another tab has saved", () => {
    const stored = new Map();
    const [one, other] = [openSaveStore(stored), openSaveStore(stored)];
    one.setBest(900);
    other.saveStore.change((save) => Object.assign(save, { taught: true }));
    expect(openSaveStore(stored).saveStore.save).toMatchObject({ best: 900, taught: true });
  });

  it("says once that storage is full, and stores everything when there is room again", () => {
    const stored = new Map();
    let isFull = false;
    const { saveStore, notices, setBest } = openSaveStore(stored, () => isFull);
    setBest(1);
    isFull = true;
    setBest(2);
    saveStore.change((save) => Object.assign(save, { taught: true }));
    isFull = false;
    saveStore.flush();
    expect(openSaveStore(stored).saveStore.save).toMatchObject({ best: 2, taught: true });
    expect(notices).toEqual([expect.stringContaining("storage is full")]);
  });

  it("drops ghost replays to keep progress when storage is nearly full", () => {
    const stored = new Map();
    const { saveStore, notices } = openSaveStore(stored, (_key, text) => text.length > 2000);
    const ghost = { rules: 1, seed: "a", assist: 1, score: 1, isNamed: true, text: "x".repeat(3000) };
    saveStore.change((save) => Object.assign(save, { best: 7, ghosts: [ghost] }));
    expect(openSaveStore(stored).saveStore.save).toMatchObject({ best: 7, ghosts: [] });
    expect(notices).toEqual([]);
  });

  it("writes the save again if storage is cleared while the game is open", () => {
    const stored = new Map();
    const { saveStore, setBest } = openSaveStore(stored);
    setBest(900);
    stored.clear();
    saveStore.flush();
    expect(openSaveStore(stored).saveStore.save.best).toBe(900);
  });

  it("never overwrites a save written by a newer version in another tab", () => {
    const stored = new Map();
    const { notices, setBest } = openSaveStore(stored);
    const newer = JSON.stringify({ version: 3, best: 9 });
    stored.set(SAVE_KEY, newer);
    setBest(1);
    setBest(2);
    expect([...stored.values()]).toEqual([newer]);
    expect(notices).toEqual([expect.stringContaining("another tab")]);
  });
});
