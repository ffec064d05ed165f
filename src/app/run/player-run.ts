// One run by the player: its flight, its HUD, its missions and records, and its autosave.

import type { Command } from "../../flight/command.ts";
import type { Flight } from "../../flight/flight.ts";
import type { Replay } from "../../flight/replay/replay.ts";
import { rulesVersion } from "../../flight/replay/rules-version.ts";
import { findGhost } from "../../progress/ghosts.ts";
import { isDone, unlearntMoves } from "../../progress/missions.ts";
import { baselineOf, type ProgressBaseline, RunProgress } from "../../progress/run-progress.ts";
import type { Banner, HudState } from "../../ui/hud-state.ts";
import { formatScore } from "../../ui/theme.ts";
import { Autosave } from "../save/autosave.ts";
import type { SaveStore } from "../save/save-store.ts";
import type { UnfinishedRunStore } from "../save/unfinished-run-store.ts";
import { FlightDriver, type Pilot } from "./flight-driver.ts";
import { flightHud } from "./flight-hud.ts";
import { HudMessages, type Milestone } from "./hud-messages.ts";
import type { RunConfig } from "./run-config.ts";
import type { Tutorial } from "./tutorial.ts";

export interface PlayerRunParts {
  saveStore: SaveStore;
  pilot: Pilot;
  /** Shared between runs, so that a lesson is not repeated after an early crash. */
  tutorial: Tutorial;
  /** Sets no records, earns nothing and has no ghost. */
  isPractice: boolean;
  /** Null for a run that could not be continued on another page. */
  unfinishedRuns: UnfinishedRunStore | null;
  onTick(flight: Flight): void;
}

/** What a run starts from: a fresh take-off, or a saved run. */
export interface RunStart {
  /** Unique among runs, across tabs too. */
  id: string;
  config: RunConfig;
  flight: Flight;
  /** For a run resumed from storage: the player's records and missions when it first began, and its commands if saved. */
  earlier?: { opening: ProgressBaseline | null; flown: readonly Command[] | null };
}

const CRASH_SECONDS = 1.1;

export class PlayerRun {
  readonly kind = "endless";
  readonly config: RunConfig;
  readonly driver: FlightDriver;
  private readonly messages: HudMessages;
  /** Null if the run sets no records. */
  progress: RunProgress | null;
  private readonly autosave: Autosave;
  private tutorial: Tutorial | null;
  private readonly saveStore: SaveStore;

  constructor(
    { id, config, flight, earlier }: RunStart,
    { saveStore, pilot, tutorial, isPractice, unfinishedRuns, onTick }: PlayerRunParts,
  ) {
    const { save } = saveStore;
    const { immortal, zen, assist = 1 } = flight.options;
    const category = { day: config.day, isAssisted: assist < 1 };
    const opening = earlier?.opening ?? baselineOf(save, category);
    this.config = config;
    this.saveStore = saveStore;
    this.progress = isPractice || zen ? null : new RunProgress(id, opening, category, flight);
    this.autosave = new Autosave(id, this, saveStore, unfinishedRuns);
    this.tutorial = save.taught || immortal ? null : tutorial;
    this.messages = new HudMessages(
      this.milestones(flight).filter((each) => !earlier || !each.isReached()),
      immortal ? [] : unlearntMoves(save),
    );
    // A run continued without its commands restarts at tick 0 in mid-city, so a ghost could not stay in step.
    const canRace = this.progress !== null && earlier?.flown !== null;
    this.driver = new FlightDriver(flight, pilot, {
      paper: save.paper,
      ghost: canRace ? this.ghost(flight) : null,
      flown: earlier?.flown,
      bestDistance: this.progress?.before.bestDistance,
      onTick: () => {
        this.updateTutorial();
        this.messages.onTick(flight);
        this.autosave.onTick();
        onTick(flight);
      },
    });
  }

  /** Every banner that this run may show. */
  get banners(): readonly Banner[] {
    return this.messages.banners;
  }

  get isOver(): boolean {
    return this.driver.flight.crashedInto !== null;
  }

  /** Whether the crash has played, so that the results are due. */
  get hasPlayedOut(): boolean {
    return this.driver.actor.secondsSinceCrash >= CRASH_SECONDS;
  }

  hud(countdown: number): HudState {
    const lesson = this.isOver ? null : (this.tutorial?.lesson ?? null);
    return { ...flightHud(this.driver, this.messages, countdown), lesson };
  }

  /** Saves the whole run so far, replay included, unless it has crashed. */
  autosaveNow(): void {
    if (!this.driver.flight.crashedInto) this.autosave.saveAll();
  }

  /** From here on it sets no records, and cannot be continued on another page. */
  makePractice(): void {
    this.progress = null;
    this.autosave.discardUnfinishedRun();
  }

  /** A challenger's run, or else the player's own best in this city. */
  private ghost({ city, options, score }: Flight): Replay | null {
    const { challenge } = this.config;
    if (challenge) return challenge.verdict.kind === "checked" ? challenge.replay : null;
    const key = { rules: rulesVersion(city.catalogue), seed: city.spec.seed, assist: options.assist ?? 1 };
    const best = findGhost(this.saveStore.save, key);
    // The stored best may be this very run, saved at a pause. Do not race against that.
    return best && best.score > score ? best : null;
  }

  private milestones(flight: Flight): Milestone[] {
    const { progress, config } = this;
    const milestones: Milestone[] = [];
    const add = (text: string, icon: Milestone["banner"]["icon"], isReached: () => boolean): void => {
      milestones.push({ banner: { text, icon }, isReached });
    };
    if (config.mode === "daily") add(`Today's plane: ${flight.kind.name}`, "calendar", () => true);
    if (config.challenge) {
      const { score } = config.challenge.verdict;
      add(`Beat ${formatScore(score)}`, "flag", () => true);
      add("Challenge beaten!", "medal", () => flight.score > score);
    }
    if (!progress) return milestones;
    const { best } = progress.before;
    if (best > 0) add("New best!", "medal", () => flight.score > best);
    progress.missions.forEach(({ mission }, index) => {
      add(`Done: ${mission.text}`, "tick", () =>
        progress.missions.some((state, at) => at === index && isDone(state)),
      );
    });
    return milestones;
  }

  private updateTutorial(): void {
    this.tutorial?.onTick(this.driver.flight.plane);
    if (this.tutorial?.lesson !== null) return;
    this.tutorial = null;
    this.saveStore.change((save) => {
      save.taught = true;
    });
  }
}
