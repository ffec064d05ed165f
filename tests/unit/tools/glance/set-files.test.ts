import { mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { type AnswerSet, SetFiles } from "../../../../tools/glance/set-files.ts";

const root = mkdtempSync(join(tmpdir(), "skyfold-glance-"));
afterAll(() => rmSync(root, { recursive: true }));

const png = Buffer.from("picture");
const answers: AnswerSet = {
  ...{ seed: "a", preset: "low", vision: "normal", query: "" },
  stills: [
    { kind: "hit", gap: -1, stretch: "street", hour: "day", obstacle: "kite", isMoving: true, url: "?" },
  ],
};

test("a set replaces an earlier one, and keeps its answers outside the folder", () => {
  const files = new SetFiles(`${join(root, "set")}/`, undefined);
  files.write(answers, [png, png]);
  files.write(answers, [png]);
  expect(readdirSync(files.folder).sort()).toEqual(["01.png", "question.txt"]);
  expect(files.readAnswers()).toEqual(answers);
  expect(() => new SetFiles(files.folder, join(files.folder, "key.json")).checkWritable()).toThrow("outside");
});

test("a folder that holds anything else is left alone", () => {
  const folder = mkdtempSync(join(root, "photos-"));
  writeFileSync(join(folder, "01.png"), png);
  expect(() => new SetFiles(folder, undefined).write(answers, [])).toThrow('holds "01.png"');
  expect(readdirSync(folder)).toEqual(["01.png"]);
});
