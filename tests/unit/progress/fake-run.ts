// Runs made up for the save's tests.

import { emptyTally, type Tally } from "../../../src/flight/tally.ts";
import { baselineOf, type RecordCategory, RunProgress } from "../../../src/progress/run-progress.ts";
import type { Save } from "../../../src/progress/save-format.ts";

let runs = 0;

export function startRun(save: Save, given: Partial<RecordCategory> = {}) {
  const category = { day: null, isAssisted: false, ...given };
  return fakeRun(save, `run-${runs++}`, baselineOf(save, category), category, {
    score: 0,
    tally: emptyTally(),
  });
}

function fakeRun(save: Save, id: string, baseline, category: RecordCategory, totals) {
  const progress = new RunProgress(id, baseline, category, totals);
  /** Writes the run into the save, as it stands with these figures. */
  const advanceTo = ({ score = 0, ...tally }: Partial<Tally> & { score?: number }): RunProgress => {
    totals.score = score;
    Object.assign(totals.tally, tally);
    progress.write(save);
    return progress;
  };
  /** The same run, as another page would take it up from here. */
  const continued = () => fakeRun(save, id, baseline, category, structuredClone(totals));
  return { advanceTo, continued };
}
