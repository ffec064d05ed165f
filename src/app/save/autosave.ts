// Stores a run as it is flown. A phone may end the page without warning, so what has been earned goes
// in the save every second, and how the run stands goes in the slot. Packing the commands takes too long
// for a frame, so they, and the ghost, wait for a pause or the crash.

import { TICK_RATE } from "../../city/grid.ts";
import { ASSIST_SPEEDS } from "../../flight/plane-kinds.ts";
import { encodeReplay } from "../../flight/replay/replay-text.ts";
import { askToPersist } from "../../platform/safe-storage.ts";
import { keepGhost } from "../../progress/ghosts.ts";
import type { PlayerRun } from "../run/player-run.ts";
import type { SaveStore } from "./save-store.ts";
import { UNFINISHED_RUN_VERSION, type UnfinishedRun } from "./unfinished-run.ts";
import type { UnfinishedRunStore } from "./unfinished-run-store.ts";

export class Autosave {
  private readonly challenge: string | null;
  private missionsDone: number;

  constructor(
    private readonly id: string,
    private readonly playerRun: PlayerRun,
    private readonly saveStore: SaveStore,
    private unfinishedRuns: UnfinishedRunStore | null,
  ) {
    const { config, progress } = playerRun;
    this.challenge = config.challenge && encodeReplay(config.challenge.replay);
    this.missionsDone = progress?.missionsDone ?? 0;
  }

  /** Call after every tick. */
  onTick(): void {
    const { driver, progress } = this.playerRun;
    const missionsDone = progress?.missionsDone ?? 0;
    if (driver.flight.crashedInto) this.saveAll();
    else if (missionsDone > this.missionsDone || driver.flight.plane.tick % TICK_RATE === 0) {
      if (progress) this.saveStore.change((save) => progress.write(save));
      this.unfinishedRuns?.write(this.toUnfinishedRun(null));
    }
    this.missionsDone = missionsDone;
  }

  saveAll(): void {
    const { driver, progress, config } = this.playerRun;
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
    const { driver, progress, config } = this.playerRun;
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
