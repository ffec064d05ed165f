// Makes every flight of the page: the autopilot's behind the title, a new run, and a saved one continued.

import { City } from "../../city/city.ts";
import { Autopilot } from "../../flight/autopilot.ts";
import { Flight } from "../../flight/flight.ts";
import { ASSIST_SPEEDS } from "../../flight/plane-kinds.ts";
import { decodeReplay } from "../../flight/replay/replay-text.ts";
import { STANDARD_TUNING, type Tuning } from "../../flight/tuning.ts";
import { restoreFlight, type SavedRun } from "../save/unfinished-run.ts";
import { RunSlot } from "../save/unfinished-run-store.ts";
import type { GameParts } from "../screens/game-parts.ts";
import { openChallenge } from "./challenge-link.ts";
import { Run } from "./flight-driver.ts";
import { type Outset, Sortie } from "./player-run.ts";
import type { Trip } from "./run-config.ts";
import { Teacher } from "./tutorial.ts";

const ASSIST_SPEED = ASSIST_SPEEDS[2];

export class Airfield {
  readonly tuning: Tuning;
  isTuned: boolean;
  private readonly runSlot: RunSlot;
  private readonly teacher = new Teacher();
  private city: City | null = null;

  constructor(private readonly parts: GameParts) {
    const { link, saving, ui } = parts;
    this.tuning = { ...STANDARD_TUNING, ...link.tuning };
    this.isTuned = Object.keys(link.tuning).length > 0;
    this.runSlot = new RunSlot(saving.shelf, (message) => ui.notices.add(message));
  }

  /** Null on a page with rules, a city or a pilot of its own, whose runs no other page could continue. */
  get slot(): RunSlot | null {
    const { autopilot, design } = this.parts.link;
    return this.isTuned || autopilot || design !== undefined ? null : this.runSlot;
  }

  private get isPractice(): boolean {
    return this.slot === null || this.parts.link.start !== undefined;
  }

  showcase(trip: Trip, start = this.parts.link.start ?? 0): Run {
    const flight = this.createFlight(trip, start, true);
    return new Run(flight, new Autopilot(flight), { paper: this.parts.saving.save.paper });
  }

  takeOff(trip: Trip, start = this.parts.link.start ?? 0): Sortie {
    const flight = this.createFlight(trip, start, this.parts.link.autopilot);
    return this.createSortie({ id: this.parts.inventSeed(), trip, flight }, this.isPractice);
  }

  takeUp(saved: SavedRun): Sortie {
    const { id, mode, seed, isNamed, day, plane, opening } = saved;
    const theirs = decodeReplay(saved.challenge ?? "").replay;
    const challenge = theirs?.seed === seed ? openChallenge(theirs, this.parts.catalogue) : null;
    const { flight, flown } = restoreFlight(saved, this.cityOf(seed), this.tuning);
    const trip = { mode, seed, isNamed, day, plane, challenge };
    return this.createSortie({ id, trip, flight, earlier: { opening, flown } }, opening === null);
  }

  /** The same city is kept, and with it every cell that has loaded. */
  private cityOf(seed: string): City {
    const { link, catalogue } = this.parts;
    if (this.city?.spec.seed !== seed)
      this.city = new City({ seed, ...(link.design && { preview: link.design }) }, catalogue);
    return this.city;
  }

  private createFlight({ seed, plane, mode }: Trip, start: number, immortal: boolean): Flight {
    const { save } = this.parts.saving;
    return new Flight(this.cityOf(seed), {
      start,
      immortal,
      tuning: this.tuning,
      plane: plane ?? save.plane,
      zen: mode === "zen",
      assist: save.settings.assist && !immortal ? ASSIST_SPEED : 1,
    });
  }

  private createSortie(outset: Outset, isPractice: boolean): Sortie {
    const { link, saving, player, onTick } = this.parts;
    const pilot = link.autopilot ? new Autopilot(outset.flight) : player;
    return new Sortie(outset, { saving, pilot, teacher: this.teacher, isPractice, slot: this.slot, onTick });
  }
}
