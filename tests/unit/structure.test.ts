// Rules about the source tree that the linter cannot hold. Import layers and cycles are in `biome.json`.

import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, it } from "vitest";
import { SCREENS } from "../../src/app/screens/screen-table.ts";

const MAX_FILES_IN_A_FOLDER = 16;

function filesUnder(folder) {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = `${folder}/${entry.name}`;
    return entry.isDirectory() ? filesUnder(path) : [path];
  });
}

it(`no folder of source has more than ${MAX_FILES_IN_A_FOLDER} files`, () => {
  const folders = [...filesUnder("src"), ...filesUnder("tools")].map(dirname);
  const crowded = folders.filter(
    (folder) => folders.filter((other) => other === folder).length > MAX_FILES_IN_A_FOLDER,
  );
  expect([...new Set(crowded)]).toEqual([]);
});

it("every folder of unit tests mirrors a folder of source", () => {
  const folders = filesUnder("tests/unit").map((file) => dirname(file).slice("tests/unit/".length));
  const strays = folders.filter(
    (folder) => !existsSync(folder.startsWith("tools") ? folder : join("src", folder)),
  );
  expect([...new Set(strays)]).toEqual([]);
});

it("no file outside app/screens/ tests which screen is up", () => {
  const name = `"(?:${Object.keys(SCREENS).join("|")})"`;
  const comparison = new RegExp(
    `screen\\w*(?:\\.name)? *[!=]== *${name}|screens\\.name *[!=]==|ScreenName\\[\\]`,
    "i",
  );
  const offenders = filesUnder("src").filter(
    (file) => !file.startsWith("src/app/screens/") && comparison.test(readFileSync(file, "utf8")),
  );
  expect(offenders).toEqual([]);
});
