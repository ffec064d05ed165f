// Stores a run as it is flown. A phone may end the page without warning, so what has been earned goes
// in the save every second, and how the run stands goes in the slot. Packing the commands takes too long
// for a frame, so they, and the ghost, wait for a pause or the crash.

import { TICK_RATE } from "../../city/grid.ts";
import { ASSIST_SPEEDS } from "../../flight/plane-kinds.ts";
import { encodeReplay } from "../../flight/replay/replay-text.ts";
import { askToPersist } from "../../platform/safe-storage.ts";
import { keepGhost } from "../../progress/ghosts.ts";
import type { Sortie } from "../run/player-run.ts";
import type { Saving } from "./save-store.ts";
import { SAVED_RUN_VERSION, type SavedRun } from "./unfinished-run.ts";
import type { RunSlot } from "./unfinished-run-store.ts";

export class Keeper {
  private readonly challenge: string | null;
  private missionsDone: number;

  constructor(
    private readonly id: string,
    private readonly sortie: Sortie,
    private readonly saving: Saving,
    private slot: RunSlot | null,
  ) {
    const { trip, logbook } = sortie;
    this.challenge = trip.challenge && encodeReplay(trip.challenge.replay);
    this.missionsDone = logbook?.missionsDone ?? 0;
  }

  /** Call after every tick. */
  watch(): void {
    const { run, logbook } = this.sortie;
    const missionsDone = logbook?.missionsDone ?? 0;
    if (run.flight.crashedInto) this.keepAll();
    else if (missionsDone > this.missionsDone || run.flight.plane.tick % TICK_RATE === 0) {
      if (logbook) this.saving.change((save) => logbook.write(save));
      this.slot?.write(this.describe(null));
    }
    this.missionsDone = missionsDone;
  }

  keepAll(): void {
    const { run, logbook, trip } = this.sortie;
    if (!logbook && !this.slot) return;
    const replay = run.replay();
    if (logbook) {
      this.saving.change((save) => {
        logbook.write(save);
        keepGhost(save, replay, trip.isNamed);
      });
      askToPersist();
    }
    if (run.flight.crashedInto) this.giveUpSlot();
    else this.slot?.write(this.describe(run.flight.options.start === 0 ? encodeReplay(replay) : null));
  }

  giveUpSlot(): void {
    this.slot?.clear(this.id);
    this.slot = null;
  }

  private describe(replay: string | null): SavedRun {
    const { run, logbook, trip } = this.sortie;
    const { kind, options, plane, score, multiplier, tornWing, hasShield, tally } = run.flight;
    return {
      version: SAVED_RUN_VERSION,
      id: this.id,
      mode: trip.mode,
      seed: trip.seed,
      isNamed: trip.isNamed,
      day: trip.day,
      plane: kind.id,
      assist: ASSIST_SPEEDS.find((speed) => speed === options.assist) ?? 1,
      challenge: this.challenge,
      opening: logbook?.before ?? null,
      distance: plane.z,
      standing: { score, multiplier, tornWing, hasShield, tally },
      replay,
    };
  }
}
