import { expect, test, vi } from "vitest";
import { deviceNote } from "../../../../src/app/host/device-note.ts";

const ALL_ON = { music: true, effects: true, tilt: true };

test.each([
  ["an iPhone", { userAgent: "iPhone", wakeLock: {} }, ALL_ON, ["silent switch"]],
  ["an older iPhone", { userAgent: "iPhone" }, ALL_ON, ["silent switch", "lock"]],
  ["an older iPhone, with no sound or tilt", { userAgent: "iPhone" }, {}, []],
  ["an iPad", { userAgent: "Macintosh", maxTouchPoints: 5, wakeLock: {} }, ALL_ON, ["silent switch"]],
  ["a Mac", { userAgent: "Macintosh", standalone: false, maxTouchPoints: 0, wakeLock: {} }, ALL_ON, []],
  ["an Android phone", { userAgent: "Android", maxTouchPoints: 5, wakeLock: {} }, ALL_ON, []],
])("Settings notes only what applies to %s", (_, navigator, settings, subjects) => {
  vi.stubGlobal("navigator", navigator);
  expect(deviceNote(settings).match(/silent switch|lock/g) ?? []).toEqual(subjects);
});
