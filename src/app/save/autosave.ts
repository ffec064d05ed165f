// Saves a run as it is flown, because a phone may close the page without warning. Every second, it writes
// the earnings to the save, and the score and distance to the unfinished run. Encoding the replay takes
// too long for a frame, so that is done only at a pause or a crash.

import { TICK_RATE } from "../../city/grid.ts";
import { ASSIST_SPEEDS } from "../../flight/plane-kinds.ts";
import { encodeReplay } from "../../flight/replay/replay-text.ts";
import { askToPersist } from "../../platform/safe-storage.ts";
import { keepGhost } from "../../progress/ghosts.ts";
import type { RunProgress } from "../../progress/run-progress.ts";
import type { FlightDriver } from "../run/flight-driver.ts";
import type { RunConfig } from "../run/run-config.ts";
import type { SaveStore } from "./save-store.ts";
import { UNFINISHED_RUN_VERSION, type UnfinishedRun } from "./unfinished-run.ts";
import type { UnfinishedRunStore } from "./unfinished-run-store.ts";

interface SavedRun {
  readonly config: RunConfig;
  readonly driver: FlightDriver;
  readonly progress: RunProgress | null;
}

export class Autosave {
  private readonly challenge: string | null;
  private missionsDone: number;

  constructor(
    private readonly id: string,
    private readonly run: SavedRun,
    private readonly saveStore: SaveStore,
    private unfinishedRuns: UnfinishedRunStore | null,
  ) {
    const { config, progress } = run;
    this.challenge = config.challenge && encodeReplay(config.challenge.replay);
    this.missionsDone = progress?.missionsDone ?? 0;
  }

  /** Call after every tick. */
  onTick(): void {
    const { driver, progress } = this.run;
    const missionsDone = progress?.missionsDone ?? 0;
    if (driver.flight.crashedInto) this.saveAll();
    else if (missionsDone > this.missionsDone || driver.flight.plane.tick % TICK_RATE === 0) {
      if (progress) this.saveStore.change((save) => progress.write(save));
      this.unfinishedRuns?.write(this.toUnfinishedRun(null));
    }
    this.missionsDone = missionsDone;
  }

  saveAll(): void {
    const { driver, progress, config } = this.run;
    if (!progress && !this.unfinishedRuns) return;
    const replay = driver.replay();
    if (progress) {
      this.saveStore.change((save) => {
        progress.write(save);
        keepGhost(save, replay, config.isNamed);
      });
      askToPersist();
    }
    if (driver.flight.crashedInto) this.discardUnfinishedRun();
    else
      this.unfinishedRuns?.write(
        this.toUnfinishedRun(driver.flight.options.start === 0 ? encodeReplay(replay) : null),
      );
  }

  discardUnfinishedRun(): void {
    this.unfinishedRuns?.clear(this.id);
    this.unfinishedRuns = null;
  }

  private toUnfinishedRun(replay: string | null): UnfinishedRun {
    const { driver, progress, config } = this.run;
    const { kind, options, plane, score, multiplier, tornWing, hasShield, tally } = driver.flight;
    return {
      version: UNFINISHED_RUN_VERSION,
      id: this.id,
      mode: config.mode,
      seed: config.seed,
      isNamed: config.isNamed,
      day: config.day,
      plane: kind.id,
      assist: ASSIST_SPEEDS.find((speed) => speed === options.assist) ?? 1,
      challenge: this.challenge,
      opening: progress?.before ?? null,
      distance: plane.z,
      standing: { score, multiplier, tornWing, hasShield, tally },
      replay,
    };
  }
}
