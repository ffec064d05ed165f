// The build that a command works on: the folder given with `--site`, or else a fresh one.

import { existsSync } from "node:fs";
import { join } from "node:path";
import { build } from "vite";
import { fail } from "./command.ts";
import { DIST } from "./static-server.ts";

export async function siteToTest(folder: string | undefined): Promise<string> {
  if (folder === undefined) await build({ logLevel: "warn" });
  else if (!existsSync(join(folder, "index.html"))) fail(`--site: "${folder}" holds no index.html.`);
  return folder ?? DIST;
}
