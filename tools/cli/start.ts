// `npm start`: builds the game, serves it and prints its URL.

import { runCommand } from "../lib/command.ts";
import { buildSite } from "../lib/site-to-test.ts";
import { DIST } from "../lib/static-server.ts";
import { readFlags } from "../serve/flags.ts";
import { serve } from "../serve/serve.ts";

const COMMAND = "npm start --";

await runCommand(async () => {
  // npm runs a script in the project's root. `INIT_CWD` is the folder in which the user typed the command.
  const flags = readFlags(COMMAND, process.env.INIT_CWD ?? ".");
  await buildSite();
  await serve(COMMAND, DIST, flags);
});
