// Runs made up for the save's tests.

import { emptyTally, type Tally } from "../../../src/flight/tally.ts";
import { baselineOf, type RecordCategory, RunProgress } from "../../../src/progress/run-progress.ts";
import type { Save } from "../../../src/progress/save-format.ts";

let runs = 0;

export function takeOff(save: Save, given: Partial<RecordCategory> = {}) {
  const category = { day: null, isAssisted: false, ...given };
  return fly(save, `run-${runs++}`, baselineOf(save, category), category, { score: 0, tally: emptyTally() });
}

function fly(save: Save, id: string, opening, category: RecordCategory, figures) {
  const progress = new RunProgress(id, opening, category, figures);
  /** Writes the run into the save, as it stands with these figures. */
  const reach = ({ score = 0, ...tally }: Partial<Tally> & { score?: number }): RunProgress => {
    figures.score = score;
    Object.assign(figures.tally, tally);
    progress.write(save);
    return progress;
  };
  /** The same run, as another page would take it up from here. */
  const continued = () => fly(save, id, opening, category, structuredClone(figures));
  return { reach, continued };
}
