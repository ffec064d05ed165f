// Which screen is up, which run is in the air, and what moves the player from one to the next.

import { City } from "../city/city.ts";
import type { Catalogue } from "../city/design.ts";
import { CORRIDOR, rowAt } from "../city/grid.ts";
import { Autopilot } from "../flight/autopilot.ts";
import { Flight } from "../flight/flight.ts";
import { STANDARD_TUNING, type Tuning } from "../flight/tuning.ts";
import type { Player } from "../input/player.ts";
import type { Settings } from "../progress/save.ts";
import type { HudState } from "../ui/hud.ts";
import type { Interface, Menu } from "../ui/interface.ts";
import type { Action } from "../ui/screens/buttons.ts";
import { pauseScreen } from "../ui/screens/pause.ts";
import { type Results, resultsScreen } from "../ui/screens/results.ts";
import { settingsScreen } from "../ui/screens/settings.ts";
import { titleScreen } from "../ui/screens/title.ts";
import type { Link } from "./link.ts";
import { Run } from "./run.ts";
import type { Saving } from "./saving.ts";
import { Teacher } from "./teacher.ts";

export type ScreenName = "loading" | "title" | "flying" | "paused" | "countdown" | "results" | "settings";

const COUNTDOWN = { from: 3, secondsEach: 0.6 } as const;

/** From the crash to the results, and to when the confetti has settled. */
const WRECK_SECONDS = { results: 1.1, still: 3 } as const;

export interface GameParts {
  link: Link;
  catalogue: Catalogue;
  saving: Saving;
  ui: Interface;
  player: Player;
  /** A seed for a city nobody has asked for by name. */
  inventSeed(): string;
  /** Called between runs, and when a setting changes. */
  onRunEnded(): void;
  onSettingsChanged(): void;
}

export class Game {
  screen: ScreenName = "loading";
  run: Run;
  readonly tuning: Tuning;
  private isTuned: boolean;
  private teacher: Teacher | null = null;
  private countdownLeft = 0;
  /** The best before this run, or null if this run sets no records. */
  private previousBest: number | null = null;

  constructor(private readonly parts: GameParts) {
    this.tuning = { ...STANDARD_TUNING, ...parts.link.tuning };
    this.isTuned = Object.keys(parts.link.tuning).length > 0;
    this.run = this.createRun(this.nextCity(), true);
    parts.ui.onPause = () => this.pause();
  }

  /** Whether the world is moving, and so has to be drawn. */
  get isMoving(): boolean {
    const { screen } = this;
    return (
      screen === "title" ||
      screen === "flying" ||
      (screen === "results" && this.run.actor.wreckAge < WRECK_SECONDS.still)
    );
  }

  /** Whether the city is only a backdrop to a menu, and so can be drawn less often. */
  get isShowcase(): boolean {
    return this.screen === "title";
  }

  get hud(): HudState | null {
    if (this.screen !== "flying" && this.screen !== "countdown") return null;
    const { score, stars, crashedInto } = this.run.flight;
    return {
      score,
      stars,
      height: (this.run.actor.plane.y - CORRIDOR.floor) / (CORRIDOR.ceiling - CORRIDOR.floor),
      lesson: crashedInto ? null : (this.teacher?.lesson ?? null),
      countdown: this.screen === "countdown" ? Math.ceil(this.countdownLeft / COUNTDOWN.secondsEach) : 0,
    };
  }

  /** Leaves the loading screen. */
  begin(): void {
    if (this.parts.link.autopilot) this.show("flying", null);
    else this.showTitle();
  }

  advance(elapsedSeconds: number): void {
    if (this.screen === "countdown") {
      this.countdownLeft -= elapsedSeconds;
      if (this.countdownLeft <= 0) this.show("flying", null);
      return;
    }
    if (!this.isMoving) return;
    const { flight, actor } = this.run;
    const wasAloft = !flight.crashedInto;
    this.run.advance(elapsedSeconds);
    if (this.screen !== "flying") return;
    this.teach(elapsedSeconds);
    if (wasAloft && flight.crashedInto) this.record();
    if (actor.wreckAge >= WRECK_SECONDS.results) this.showResults();
  }

  pause(): void {
    if ((this.screen !== "flying" && this.screen !== "countdown") || this.run.flight.crashedInto) return;
    this.record();
    this.showPause();
  }

  /** What the Escape key does. */
  back(): void {
    if (this.screen === "paused") this.resume();
    else if (this.screen === "settings") this.closeSettings();
    else this.pause();
  }

  /** This run, and every later one on this page, sets no records. */
  markTuned(): void {
    this.isTuned = true;
    this.previousBest = null;
  }

  /** Puts the plane elsewhere in the same city, under the same pilot. */
  jumpTo(distance: number): void {
    this.markTuned();
    this.run = this.createRun(this.run.flight.city, this.run.flight.options.immortal, distance);
    if (this.screen === "results") this.show("flying", null);
  }

  private closeSettings: () => void = () => {};

  private nextCity(): City {
    const { link, catalogue, inventSeed } = this.parts;
    // A named city is kept, and with it every cell that has loaded.
    if (link.seed !== undefined && this.screen !== "loading") return this.run.flight.city;
    return new City(
      { seed: link.seed ?? inventSeed(), ...(link.design && { preview: link.design }) },
      catalogue,
    );
  }

  private createRun(city: City, byAutopilot: boolean, start = this.parts.link.start ?? 0): Run {
    const flight = new Flight(city, { start, immortal: byAutopilot, tuning: this.tuning });
    return new Run(flight, byAutopilot ? new Autopilot(flight) : this.parts.player);
  }

  private fly(city: City): void {
    const { link, saving } = this.parts;
    const isPractice =
      this.isTuned || link.autopilot || link.start !== undefined || link.design !== undefined;
    this.previousBest = isPractice ? null : saving.save.best;
    this.teacher = saving.save.taught || link.autopilot ? null : new Teacher();
    this.run = this.createRun(city, link.autopilot);
    this.show("flying", null);
  }

  private resume(): void {
    this.countdownLeft = COUNTDOWN.from * COUNTDOWN.secondsEach;
    this.show("countdown", null);
  }

  private goHome(): void {
    this.parts.onRunEnded();
    this.previousBest = null;
    this.run = this.createRun(this.nextCity(), true);
    this.showTitle();
  }

  private teach(elapsedSeconds: number): void {
    this.teacher?.watch(this.run.flight.plane, elapsedSeconds);
    if (this.teacher?.lesson !== null) return;
    this.teacher = null;
    this.parts.saving.change((save) => {
      save.taught = true;
    });
  }

  /** Also on a pause, because a hidden page may never come back. */
  private record(): void {
    if (this.previousBest === null) return;
    const { score } = this.run.flight;
    this.parts.saving.change((save) => {
      save.best = Math.max(save.best, score);
    });
  }

  private show(screen: ScreenName, menu: Menu | null): void {
    this.screen = screen;
    this.parts.player.release();
    this.parts.ui.open(menu);
  }

  private showTitle(): void {
    const fly: Action = ["Fly", () => this.fly(this.run.flight.city)];
    const others = [this.settingsAction(() => this.showTitle())];
    this.show("title", (layout) => titleScreen(layout, this.parts.saving.save.best, fly, others));
  }

  private showPause(): void {
    const { score, plane } = this.run.flight;
    const others: Action[] = [["Home", () => this.goHome()], this.settingsAction(() => this.showPause())];
    this.show("paused", (layout) =>
      pauseScreen(layout, score, plane.z, ["Resume", () => this.resume()], others),
    );
  }

  private showResults(): void {
    const { score, stars, plane, city, options } = this.run.flight;
    const district = city.district(rowAt(plane.z)).title;
    const results: Results = {
      score,
      stars,
      district,
      distance: plane.z - options.start,
      previousBest: this.previousBest,
    };
    const again: Action = ["Fly again", () => this.fly(this.nextCity())];
    this.parts.onRunEnded();
    this.show("results", (layout) => resultsScreen(layout, results, again, [["Home", () => this.goHome()]]));
  }

  private settingsAction(close: () => void): Action {
    const { saving, ui, onSettingsChanged } = this.parts;
    const apply = (change: Partial<Settings>): void => {
      saving.change((save) => Object.assign(save.settings, change));
      onSettingsChanged();
      ui.refresh();
    };
    const open = (): void => {
      this.closeSettings = close;
      this.show("settings", (layout) => settingsScreen(layout, saving.save.settings, apply, ["Done", close]));
    };
    return ["Settings", open];
  }
}
