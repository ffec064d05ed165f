// `npm run models`: writes the folded models to `assets/models/`. Other files there are left alone.

import { writeFileSync } from "node:fs";
import { foldAll } from "../models/recipes.ts";

const files = await foldAll();
for (const [name, bytes] of files)
  writeFileSync(new URL(`../../assets/models/${name}`, import.meta.url), bytes);
console.log(`Folded ${files.size} models.`);
