import { expect, it } from "vitest";
import { takeEvictionWarning } from "../../../../src/app/save/eviction-warning.ts";
import { openSaveStore } from "./fake-storage.ts";

const SAFARI = "Mozilla/5.0 (iPhone) AppleWebKit/605.1.15 (KHTML, like Gecko) Version/17.5 Safari/604.1";

function storeWith(progress, stored = new Map(), isFull = () => false) {
  const { saveStore } = openSaveStore(stored, isFull);
  saveStore.change((save) => Object.assign(save, progress));
  return saveStore;
}

it("waits for progress worth keeping, and is given once over reloads", () => {
  const stored = new Map();
  const warn = (progress) => takeEvictionWarning(storeWith(progress, stored), SAFARI, "install");
  expect(warn({ best: 200, stars: 33 })).toBeNull();
  expect(warn({ stars: 50 })).toMatch(/seven days.*Install/);
  expect(warn({ stars: 900 })).toBeNull();
});

it.each([
  [SAFARI.replace("Version/17.5", "CriOS/126.0"), "seven days"],
  ["Mozilla/5.0 (Linux) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/126.0 Safari/537.36", "out of space"],
  ["Mozilla/5.0 (Android 14; Mobile; rv:128.0) Gecko/128.0 Firefox/128.0", "out of space"],
])("names the real risk in %s", (userAgent, risk) => {
  expect(takeEvictionWarning(storeWith({ best: 5000 }), userAgent, "export")).toContain(risk);
});

it("is not given when nothing can be stored anyway", () => {
  expect(
    takeEvictionWarning(
      storeWith({ best: 5000 }, new Map(), () => true),
      SAFARI,
      "export",
    ),
  ).toBeNull();
});
