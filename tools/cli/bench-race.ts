// `npm run bench:race`: races the governor against Babylon's SceneOptimizer on simulated phones.

import { tableToText } from "../../src/bench/report/table.ts";
import { readNumber } from "../../src/quality/parse-value.ts";
import { RACES, raceTable, runRace } from "../bench/simulation/race.ts";
import { runCommand } from "../lib/command.ts";
import { parseCommandLine } from "../lib/command-line.ts";

const COMMAND = {
  invocation: "npm run bench:race --",
  summary: "Races the governor against Babylon's SceneOptimizer on simulated phones. Nothing is timed.",
  flags: {
    seeds: {
      value: "N",
      meaning: "runs to average in each race",
      default: "8",
      parse: (text: string) => readNumber(text, 1, 100, true),
    },
  },
};

await runCommand(() => {
  const { flags } = parseCommandLine(COMMAND);
  const seeds = Array.from({ length: flags.seeds }, (_, index) => index + 1);
  const entries = RACES.flatMap((race) => runRace(race, seeds));
  console.log(raceTable(entries).map(tableToText).join("\n"));
});
