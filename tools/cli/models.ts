// `npm run models`: writes the folded models to `assets/models/`. Other files there are left alone.

import { writeFileSync } from "node:fs";
import { runCommand } from "../lib/command.ts";
import { parseCommandLine } from "../lib/command-line.ts";
import { buildRecipeFiles } from "../models/recipes.ts";

await runCommand(
  () =>
    void parseCommandLine({
      invocation: "npm run models --",
      summary: "Writes the generated models to assets/models/.",
    }),
);

const files = await buildRecipeFiles();
for (const [name, bytes] of files)
  writeFileSync(new URL(`../../assets/models/${name}`, import.meta.url), bytes);
console.log(`Folded ${files.size} models.`);
