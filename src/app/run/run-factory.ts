// Creates flights: the autopilot's between runs, a new run, or a saved run continued.

import { City } from "../../city/city.ts";
import { Autopilot } from "../../flight/autopilot.ts";
import { Flight } from "../../flight/flight.ts";
import { ASSIST_SPEEDS } from "../../flight/plane-kinds.ts";
import { decodeReplay } from "../../flight/replay/replay-text.ts";
import { STANDARD_TUNING, type Tuning } from "../../flight/tuning.ts";
import { restoreFlight, type UnfinishedRun } from "../save/unfinished-run.ts";
import { UnfinishedRunStore } from "../save/unfinished-run-store.ts";
import { openChallenge } from "./challenge-link.ts";
import { FlightDriver } from "./flight-driver.ts";
import type { GameServices } from "./game-services.ts";
import { PlayerRun, type RunStart } from "./player-run.ts";
import type { RunConfig } from "./run-config.ts";
import { placeAtStart } from "./start-position.ts";
import { Tutorial } from "./tutorial.ts";

const ASSIST_SPEED = ASSIST_SPEEDS[2];

export class RunFactory {
  readonly tuning: Tuning;
  isTuned: boolean;
  private readonly unfinishedRunStore: UnfinishedRunStore;
  private readonly tutorial = new Tutorial();
  private city: City | null = null;

  constructor(private readonly services: GameServices) {
    const { params, saveStore, ui } = services;
    this.tuning = { ...STANDARD_TUNING, ...params.tuning };
    this.isTuned = Object.keys(params.tuning).length > 0;
    this.unfinishedRunStore = new UnfinishedRunStore(saveStore.storage, (message) => ui.notices.add(message));
  }

  /** Null if the tuning, city, pilot or take-off is not the standard one, because no other page could continue the run. */
  get unfinishedRuns(): UnfinishedRunStore | null {
    const { autopilot, design, startX, startY } = this.services.params;
    return this.isTuned || autopilot || (design ?? startX ?? startY) !== undefined
      ? null
      : this.unfinishedRunStore;
  }

  private get isPractice(): boolean {
    return this.unfinishedRuns === null || this.services.params.start !== undefined;
  }

  createAttractFlight(config: RunConfig, start = this.services.params.start ?? 0): FlightDriver {
    const flight = this.createFlight(config, start, true);
    return new FlightDriver(flight, new Autopilot(flight), { paper: this.services.saveStore.save.paper });
  }

  startRun(config: RunConfig, start = this.services.params.start ?? 0): PlayerRun {
    const flight = this.createFlight(config, start, this.services.params.autopilot);
    placeAtStart(flight, this.services.params);
    return this.createPlayerRun({ id: this.services.createRandomSeed(), config, flight }, this.isPractice);
  }

  continueRun(saved: UnfinishedRun): PlayerRun {
    const { id, mode, seed, isNamed, day, plane, opening } = saved;
    const challengerReplay = decodeReplay(saved.challenge ?? "").replay;
    const challenge =
      challengerReplay?.seed === seed ? openChallenge(challengerReplay, this.services.catalogue) : null;
    const { flight, flown } = restoreFlight(saved, this.cityOf(seed), this.tuning);
    const config = { mode, seed, isNamed, day, plane, challenge };
    return this.createPlayerRun({ id, config, flight, earlier: { opening, flown } }, opening === null);
  }

  /** Reuses the city while the seed is the same, so that the renderer keeps the cells that it has loaded. */
  private cityOf(seed: string): City {
    const { params, catalogue } = this.services;
    if (this.city?.spec.seed !== seed)
      this.city = new City({ seed, ...(params.design && { preview: params.design }) }, catalogue);
    return this.city;
  }

  private createFlight({ seed, plane, mode }: RunConfig, start: number, immortal: boolean): Flight {
    const { save } = this.services.saveStore;
    return new Flight(this.cityOf(seed), {
      start,
      immortal,
      tuning: this.tuning,
      plane: plane ?? save.plane,
      zen: mode === "zen",
      assist: save.settings.assist && !immortal ? ASSIST_SPEED : 1,
    });
  }

  private createPlayerRun(runStart: RunStart, isPractice: boolean): PlayerRun {
    const { params, saveStore, player, onTick } = this.services;
    const pilot = params.autopilot ? new Autopilot(runStart.flight) : player;
    return new PlayerRun(runStart, {
      saveStore,
      pilot,
      tutorial: this.tutorial,
      isPractice,
      unfinishedRuns: this.unfinishedRuns,
      onTick,
    });
  }
}
