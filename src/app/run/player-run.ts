// One run as the player has it: what they set out to fly, what it is told on the HUD, and what it
// leaves in the save.

import { CORRIDOR } from "../../city/grid.ts";
import type { Command } from "../../flight/command.ts";
import type { Flight } from "../../flight/flight.ts";
import type { Replay } from "../../flight/replay/replay.ts";
import { rulesVersion } from "../../flight/replay/rules-version.ts";
import { findGhost } from "../../progress/ghosts.ts";
import { isDone } from "../../progress/missions.ts";
import { Logbook, type Opening, openingOf } from "../../progress/run-progress.ts";
import type { HudState } from "../../ui/hud-state.ts";
import { formatScore } from "../../ui/theme.ts";
import { Keeper } from "../save/autosave.ts";
import type { Saving } from "../save/save-store.ts";
import type { RunSlot } from "../save/unfinished-run-store.ts";
import { type Pilot, Run } from "./flight-driver.ts";
import { Announcer, type Milestone } from "./hud-messages.ts";
import type { Trip } from "./run-config.ts";
import type { Teacher } from "./tutorial.ts";

export interface SortieParts {
  saving: Saving;
  pilot: Pilot;
  /** Outlasts a run, so that a lesson is not given again after an early crash. */
  teacher: Teacher;
  /** Sets no records, earns nothing and has no ghost. */
  isPractice: boolean;
  /** Null for a run that could not be continued on another page. */
  slot: RunSlot | null;
  onTick(flight: Flight): void;
}

/** Where a sortie starts from: a take-off, or a saved run. */
export interface Outset {
  /** Tells this run from any other, in every tab. */
  id: string;
  trip: Trip;
  flight: Flight;
  /** Of a continued run: how the save stood at its take-off, and its commands if they are known. */
  earlier?: { opening: Opening | null; flown: readonly Command[] | null };
}

export class Sortie {
  readonly trip: Trip;
  readonly run: Run;
  readonly announcer: Announcer;
  /** Null if the run sets no records. */
  logbook: Logbook | null;
  private readonly keeper: Keeper;
  private teacher: Teacher | null;
  private readonly saving: Saving;

  constructor(
    { id, trip, flight, earlier }: Outset,
    { saving, pilot, teacher, isPractice, slot, onTick }: SortieParts,
  ) {
    const { save } = saving;
    const { immortal, zen, assist = 1 } = flight.options;
    const league = { day: trip.day, isAssisted: assist < 1 };
    const opening = earlier?.opening ?? openingOf(save, league);
    this.trip = trip;
    this.saving = saving;
    this.logbook = isPractice || zen ? null : new Logbook(id, opening, league, flight);
    this.keeper = new Keeper(id, this, saving, slot);
    this.teacher = save.taught || immortal ? null : teacher;
    this.announcer = new Announcer(this.milestones(flight).filter((each) => !earlier || !each.isReached()));
    // A run that was not flown again has lost its clock, and a ghost could not keep pace with it.
    const canRace = this.logbook !== null && earlier?.flown !== null;
    this.run = new Run(flight, pilot, {
      paper: save.paper,
      ghost: canRace ? this.ghost(flight) : null,
      flown: earlier?.flown,
      bestDistance: this.logbook?.before.bestDistance,
      onTick: () => {
        this.teach();
        this.announcer.watch(flight);
        this.keeper.watch();
        onTick(flight);
      },
    });
  }

  hud(countdown: number): HudState {
    const { flight, actor } = this.run;
    const isAloft = !flight.crashedInto;
    return {
      score: flight.score,
      stars: flight.stars,
      height: (actor.plane.y - CORRIDOR.floor) / (CORRIDOR.ceiling - CORRIDOR.floor),
      lesson: isAloft ? (this.teacher?.lesson ?? null) : null,
      countdown,
      isScored: !flight.options.zen,
      multiplier: flight.multiplier,
      fade: flight.fade,
      clip: flight.magnetLeft,
      gust: flight.gustLeft,
      wing: flight.tornWing !== 0 ? "torn" : flight.hasShield ? "taped" : "whole",
      popUp: isAloft ? this.announcer.popUp : null,
      banner: isAloft ? this.announcer.banner : null,
    };
  }

  /** Stores all of the run so far, if it is still in the air. */
  record(): void {
    if (!this.run.flight.crashedInto) this.keeper.keepAll();
  }

  /** From here on it sets no records, and cannot be continued on another page. */
  disown(): void {
    this.logbook = null;
    this.keeper.giveUpSlot();
  }

  /** A challenger's run, or else the player's own best in this city. */
  private ghost({ city, options, score }: Flight): Replay | null {
    const { challenge } = this.trip;
    if (challenge) return challenge.verdict.kind === "checked" ? challenge.replay : null;
    const place = { rules: rulesVersion(city.catalogue), seed: city.spec.seed, assist: options.assist ?? 1 };
    const best = findGhost(this.saving.save, place);
    // A continued run may itself be the best so far.
    return best && best.score > score ? best : null;
  }

  private milestones(flight: Flight): Milestone[] {
    const { logbook, trip } = this;
    const milestones: Milestone[] = [];
    const add = (text: string, icon: Milestone["banner"]["icon"], isReached: () => boolean): void => {
      milestones.push({ banner: { text, icon }, isReached });
    };
    if (trip.mode === "daily") add(`Today's plane: ${flight.kind.name}`, "calendar", () => true);
    if (trip.challenge) {
      const { score } = trip.challenge.verdict;
      add(`Beat ${formatScore(score)}`, "flag", () => true);
      add("Challenge beaten!", "medal", () => flight.score > score);
    }
    if (!logbook) return milestones;
    const { best } = logbook.before;
    if (best > 0) add("New best!", "medal", () => flight.score > best);
    logbook.missions.forEach(({ mission }, index) => {
      add(`Done: ${mission.text}`, "tick", () =>
        logbook.missions.some((state, at) => at === index && isDone(state)),
      );
    });
    return milestones;
  }

  private teach(): void {
    this.teacher?.watch(this.run.flight.plane);
    if (this.teacher?.lesson !== null) return;
    this.teacher = null;
    this.saving.change((save) => {
      save.taught = true;
    });
  }
}
