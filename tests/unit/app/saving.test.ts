import { describe, expect, it } from "vitest";
import { SAVE_KEY, Saving } from "../../../src/app/saving.ts";

function openOn(stored: Map<string, string>, isFull = (_key: string) => false) {
  const notices: string[] = [];
  const write = (key: string, text: string): void => {
    if (isFull(key)) throw new Error("Quota exceeded");
    stored.set(key, text);
  };
  const saving = new Saving({ read: (key) => stored.get(key) ?? null, write }, (text) => notices.push(text));
  const setBest = (best: number): void => saving.change((save) => Object.assign(save, { best }));
  return { saving, notices, setBest };
}

describe("saving", () => {
  it("writes nothing until something changes", () => {
    const stored = new Map();
    openOn(stored);
    expect(stored.size).toBe(0);
  });

  it("keeps each unreadable save aside, once", () => {
    const stored = new Map([[SAVE_KEY, "first"]]);
    openOn(stored);
    openOn(stored).setBest(5);
    stored.set(SAVE_KEY, "second");
    openOn(stored).setBest(6);
    expect([...stored.values()]).toEqual([expect.stringContaining('"best":6'), "first", "second"]);
  });

  it("leaves an unreadable save where it is when there is no room to keep it", () => {
    const stored = new Map([[SAVE_KEY, "precious"]]);
    const { saving, notices, setBest } = openOn(stored, (key) => key !== SAVE_KEY);
    setBest(5);
    setBest(6);
    expect(stored.get(SAVE_KEY)).toBe("precious");
    expect(saving.save.best).toBe(6);
    expect(notices).toEqual([expect.stringContaining("will not be kept")]);
  });

  it("does not undo what another tab has saved", () => {
    const stored = new Map();
    const [one, other] = [openOn(stored), openOn(stored)];
    one.setBest(900);
    other.saving.change((save) => Object.assign(save, { taught: true }));
    expect(openOn(stored).saving.save).toMatchObject({ best: 900, taught: true });
  });
});
