#!/usr/bin/env node
// `npx skyfold`: serves the game that was built into the package.

import { fileURLToPath } from "node:url";
import { runCommand } from "../lib/command.ts";
import { readFlags } from "../serve/flags.ts";
import { serve } from "../serve/serve.ts";

const COMMAND = "npx skyfold";

/** Relative to `bin/skyfold.js`, the bundle that `tools/prepare.mjs` makes of this file. */
const PACKAGED_GAME = fileURLToPath(new URL("../dist", import.meta.url));

await runCommand(() => serve(COMMAND, PACKAGED_GAME, readFlags(COMMAND, ".")));
