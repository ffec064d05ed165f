// Runs made up for the save's tests.

import { emptyTally, type Tally } from "../../../src/flight/tally.ts";
import { type League, Logbook } from "../../../src/progress/logbook.ts";
import type { Save } from "../../../src/progress/save.ts";

export function takeOff(save: Save, league: Partial<League> = {}) {
  const figures = { score: 0, tally: emptyTally() };
  const logbook = new Logbook(save, { day: null, isAssisted: false, ...league }, figures);
  /** Writes the run into the save, as it stands with these figures. */
  const reach = ({ score = 0, ...tally }: Partial<Tally> & { score?: number }): Logbook => {
    figures.score = score;
    Object.assign(figures.tally, tally);
    logbook.write(save);
    return logbook;
  };
  return { reach };
}
