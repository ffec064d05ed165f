// A fake run for the progress tests, which sets a run's totals directly instead of simulating a flight.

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
  /** Sets the run's totals to these values, and writes the run to the save. */
  const advanceTo = ({ score = 0, ...tally }: Partial<Tally> & { score?: number }): RunProgress => {
    totals.score = score;
    Object.assign(totals.tally, tally);
    progress.write(save);
    return progress;
  };
  /** A copy of the run, as another tab would have after continuing it from this point. */
  const continued = () => fakeRun(save, id, baseline, category, structuredClone(totals));
  return { advanceTo, continued };
}
