// `npm run models`: writes the game's own models from their recipes, or checks a designer's file.

import { mkdirSync, writeFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { messageOf } from "../../src/platform/error-message.ts";
import { ASSETS } from "../content/catalogue.ts";
import { MODEL_EXTENSION } from "../content/design-file.ts";
import { fitColliders, importModelFile } from "../content/model/import-model.ts";
import { drawPreview, VIEW_NAMES } from "../content/model/preview.ts";
import { describeModel } from "../content/model/report.ts";
import { fail, runCommand } from "../lib/command.ts";
import { parseCommandLine } from "../lib/command-line.ts";
import { buildRecipeFiles } from "../models/recipes.ts";

const PICTURES = fileURLToPath(new URL("../../out/models", import.meta.url));

/** npm runs a script in the project's root, and keeps the folder where it was typed in `INIT_CWD`. */
function fromTypedPath(path: string): string {
  return resolve(process.env.INIT_CWD ?? ".", path);
}

async function writeRecipeFiles(): Promise<void> {
  const files = await buildRecipeFiles();
  for (const [name, bytes] of files) writeFileSync(join(ASSETS, name), bytes);
  console.log(`Folded ${files.size} models.`);
}

async function check(file: string, picture: string | undefined): Promise<void> {
  const imported = await importModelFile(fromTypedPath(file)).catch((error) =>
    fail(`${file}: ${messageOf(error)}`),
  );
  const fitted = imported.colliders.length > 0 ? [] : fitColliders(imported.model);
  console.log(`${file}\n${describeModel(imported, fitted)}`);

  const path = fromTypedPath(picture ?? join(PICTURES, `${basename(file).replace(MODEL_EXTENSION, "")}.png`));
  const png = await drawPreview(imported.model, [...imported.colliders, ...fitted]);
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, png);
  } catch (error) {
    fail(`The picture cannot be written to ${path}: ${messageOf(error)}`);
  }
  console.log(`Picture    ${path}\n           Left to right: ${VIEW_NAMES.join("; ")}`);
}

await runCommand(async () => {
  const { flags } = parseCommandLine({
    invocation: "npm run models --",
    summary: "Writes the models of tools/models/ to assets/, and leaves other files there alone.",
    flags: {
      check: { value: "FILE", meaning: "instead, say what the game makes of a .glb or .gltf, and draw it" },
      picture: {
        value: "FILE",
        meaning: "where --check writes its picture (default: out/models/NAME.png)",
        parse: (text) => (/\.png$/i.test(text) ? text : fail("must end in .png")),
      },
    },
    notes: "Exits with 2 if the file is refused.",
  });
  if (flags.check !== undefined) return check(flags.check, flags.picture);
  if (flags.picture !== undefined) fail("--picture needs --check FILE.");
  // Without the "--", npm keeps the flag for itself, and the models would be overwritten by mistake.
  if (process.env.npm_config_check) fail("Put -- before the flag: npm run models -- --check FILE");
  await writeRecipeFiles();
});
