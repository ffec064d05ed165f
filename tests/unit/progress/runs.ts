// Runs made up for the save's tests.

import { emptyTally, type Tally } from "../../../src/flight/tally.ts";
import { type League, Logbook, openingOf } from "../../../src/progress/run-progress.ts";
import type { Save } from "../../../src/progress/save-format.ts";

let runs = 0;

export function takeOff(save: Save, given: Partial<League> = {}) {
  const league = { day: null, isAssisted: false, ...given };
  return fly(save, `run-${runs++}`, openingOf(save, league), league, { score: 0, tally: emptyTally() });
}

function fly(save: Save, id: string, opening, league: League, figures) {
  const logbook = new Logbook(id, opening, league, figures);
  /** Writes the run into the save, as it stands with these figures. */
  const reach = ({ score = 0, ...tally }: Partial<Tally> & { score?: number }): Logbook => {
    figures.score = score;
    Object.assign(figures.tally, tally);
    logbook.write(save);
    return logbook;
  };
  /** The same run, as another page would take it up from here. */
  const continued = () => fly(save, id, opening, league, structuredClone(figures));
  return { reach, continued };
}
