#!/usr/bin/env node
// `npx skyfold`: serves the game that was built into the package.

import { runCommand } from "../lib/command.ts";
import { readFlags } from "../serve/flags.ts";
import { serve } from "../serve/serve.ts";

const COMMAND = "npx skyfold";

await runCommand(() => serve(COMMAND, readFlags(COMMAND, ".")));
