// Creates a SaveStore backed by a Map instead of localStorage. Two stores over one Map act as two browser
// tabs.

import { SaveStore } from "../../../../src/app/save/save-store.ts";

export function openSaveStore(stored: Map<string, string>, isFull = (_key: string, _text: string) => false) {
  const notices: string[] = [];
  const store = {
    getItem: (key: string) => stored.get(key) ?? null,
    removeItem: (key: string) => void stored.delete(key),
    setItem(key: string, text: string) {
      if (isFull(key, text)) throw new DOMException("No room", "QuotaExceededError");
      stored.set(key, text);
    },
  };
  const saveStore = new SaveStore(
    () => store,
    (text) => notices.push(text),
  );
  const setBest = (best: number): void => saveStore.change((save) => Object.assign(save, { best }));
  return { saveStore, notices, setBest };
}
