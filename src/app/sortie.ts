// One run as the player has it: what they set out to fly, what it is told on the HUD, and what it
// leaves in the save.

import { CORRIDOR } from "../city/grid.ts";
import type { Flight } from "../flight/flight.ts";
import type { Replay } from "../flight/replay/replay.ts";
import { rulesVersion } from "../flight/replay/rules-version.ts";
import { findGhost, keepGhost } from "../progress/ghosts.ts";
import { Logbook } from "../progress/logbook.ts";
import { isDone } from "../progress/missions.ts";
import type { HudState } from "../ui/hud.ts";
import { formatScore } from "../ui/theme.ts";
import { Announcer, type Milestone } from "./announcer.ts";
import { type Pilot, Run } from "./run.ts";
import type { Saving } from "./saving.ts";
import { Teacher } from "./teacher.ts";
import type { Trip } from "./trip.ts";

export interface SortieParts {
  saving: Saving;
  pilot: Pilot;
  /** Sets no records, earns nothing and has no ghost. */
  isPractice: boolean;
  onTick(flight: Flight): void;
}

export class Sortie {
  readonly run: Run;
  readonly announcer: Announcer;
  /** Null if the run sets no records. */
  logbook: Logbook | null;
  private teacher: Teacher | null;
  private readonly saving: Saving;

  constructor(
    readonly trip: Trip,
    flight: Flight,
    { saving, pilot, isPractice, onTick }: SortieParts,
  ) {
    const { save } = saving;
    const { immortal, zen, assist = 1 } = flight.options;
    this.saving = saving;
    this.logbook =
      isPractice || zen ? null : new Logbook(save, { day: trip.day, isAssisted: assist < 1 }, flight);
    this.teacher = save.taught || immortal ? null : new Teacher();
    this.announcer = new Announcer(this.milestones(flight));
    this.run = new Run(flight, pilot, {
      paper: save.paper,
      ghost: this.logbook && this.ghost(flight),
      bestDistance: this.logbook?.before.bestDistance,
      onTick: () => {
        this.teach();
        this.announcer.watch(flight);
        if (flight.crashedInto) this.record();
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

  /** Puts the run so far in the save. */
  record(): void {
    const { logbook, run, trip } = this;
    if (!logbook) return;
    this.saving.change((save) => {
      logbook.write(save);
      keepGhost(save, run.replay(), trip.isNamed);
    });
  }

  /** A challenger's run, or else the player's own best in this city. */
  private ghost({ city, options }: Flight): Replay | null {
    const { challenge } = this.trip;
    if (challenge) return challenge.verdict.kind === "checked" ? challenge.replay : null;
    const place = { rules: rulesVersion(city.catalogue), seed: city.spec.seed, assist: options.assist ?? 1 };
    return findGhost(this.saving.save, place);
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
