// Which screen is up, which run is in the air, and what moves the player from one to the next.

import type { Tuning } from "../../flight/tuning.ts";
import type { HangarShot } from "../../render/actors/hangar-scene.ts";
import type { Menu } from "../../ui/gui.ts";
import { COUNT_FROM, type HudState } from "../../ui/hud-state.ts";
import type { Mode } from "../boot/url-params.ts";
import type { SavedRun } from "../save/unfinished-run.ts";
import type { GameParts } from "../screens/game-parts.ts";
import { Menus } from "../screens/menus.ts";
import { CHALLENGE_NOTICES, type Challenge, openChallenge } from "./challenge-link.ts";
import type { Run } from "./flight-driver.ts";
import type { Sortie } from "./player-run.ts";
import { planTrip, type Trip } from "./run-config.ts";
import { Airfield } from "./run-factory.ts";

type MenuName =
  "title" | "paused" | "results" | "settings" | "hangar" | "missions" | "challenge" | "import" | "install";
export type ScreenName = "loading" | "flying" | "countdown" | MenuName;

const SECONDS_A_COUNT = 0.6;

/** From the crash to the results, and to when the confetti has settled. */
const WRECK_SECONDS = { results: 1.1, still: 3 } as const;

export class Game {
  screen: ScreenName = "loading";
  /** The sortie's run, or the autopilot's behind the title. */
  run: Run;
  sortie: Sortie | null = null;
  /** Drawn in place of the run while the hangar is open. */
  hangar: HangarShot | null = null;
  private readonly airfield: Airfield;
  private readonly menus: Menus;
  private challenge: Challenge | null;
  private spareSeed: string;
  private countdownLeft = 0;
  private onBack: (() => void) | undefined;

  constructor(private readonly parts: GameParts) {
    const { link, catalogue, ui } = parts;
    this.airfield = new Airfield(parts);
    this.menus = new Menus(this, parts);
    this.spareSeed = parts.inventSeed();
    this.challenge = link.challenge ? openChallenge(link.challenge, catalogue) : null;
    const notice = this.challenge && CHALLENGE_NOTICES[this.challenge.verdict.kind];
    if (notice) ui.notices.add(notice);
    this.run = this.createShowcase();
    ui.onPause = () => this.pause();
  }

  get tuning(): Tuning {
    return this.airfield.tuning;
  }

  /** A run that another page left unfinished. */
  get savedRun(): SavedRun | null {
    return this.airfield.slot?.read() ?? null;
  }

  get shot(): Run | HangarShot {
    return this.hangar ?? this.run;
  }

  /** What Fly starts. */
  get mode(): Mode {
    return this.challenge ? "endless" : this.parts.link.mode;
  }

  get reducedMotion(): boolean {
    return this.parts.saving.save.settings.reducedMotion ?? this.parts.prefersReducedMotion();
  }

  /** Whether the plane is flying, or about to. */
  get isInFlight(): boolean {
    return this.screen === "flying" || this.screen === "countdown";
  }

  /** Whether the city is only a backdrop to a menu, and so can be drawn less often. */
  get isShowcase(): boolean {
    return this.sortie === null && this.screen !== "loading";
  }

  /** Whether the world is moving, and so has to be drawn. */
  get isMoving(): boolean {
    const isSettling = this.screen === "results" && this.run.actor.wreckAge < WRECK_SECONDS.still;
    return this.isShowcase || this.screen === "flying" || isSettling;
  }

  get hud(): HudState | null {
    if (!this.isInFlight) return null;
    const count = this.screen === "countdown" ? Math.ceil(this.countdownLeft / SECONDS_A_COUNT) : 0;
    return this.sortie?.hud(count) ?? null;
  }

  /** Leaves the loading screen. */
  begin(): void {
    this.followMotionSetting();
    if (this.parts.link.autopilot) this.fly(this.mode);
    else this.menus.title();
  }

  advance(elapsedSeconds: number): void {
    this.followMotionSetting();
    if (this.screen === "countdown") {
      this.countdownLeft -= elapsedSeconds;
      if (this.countdownLeft <= 0) this.show("flying", null);
      return;
    }
    if (this.isMoving) this.shot.advance(elapsedSeconds);
    if (this.screen !== "flying" || !this.sortie || this.run.actor.wreckAge < WRECK_SECONDS.results) return;
    this.parts.onRunEnded();
    this.menus.results(this.sortie);
  }

  plan(mode: Mode): Trip {
    const { challenge, spareSeed, parts } = this;
    return planTrip(mode, { seed: parts.link.seed, challenge, today: parts.today(), spareSeed });
  }

  fly(mode: Mode): void {
    this.board(this.airfield.takeOff(this.plan(mode)));
    this.spareSeed = this.parts.inventSeed();
    this.show("flying", null);
  }

  /** Counts down into the saved run, unless another tab has finished it. */
  continueRun(): void {
    const { savedRun } = this;
    if (!savedRun) return void this.menus.title();
    const sortie = this.airfield.takeUp(savedRun);
    this.challenge = sortie.trip.challenge ?? this.challenge;
    this.board(sortie);
    this.resume();
  }

  /** The page may never be shown again. */
  leave(): void {
    if (this.isInFlight) this.pause();
    // The pause has stored this run, and another tab's may since have taken its place.
    else if (!this.savedRun) this.sortie?.record();
    this.parts.saving.flush();
  }

  pause(): void {
    const { sortie } = this;
    if (!sortie || !this.isInFlight || this.run.flight.crashedInto) return;
    sortie.record();
    this.menus.pause(sortie);
  }

  /** The player cannot steer just now. The autopilot needs nobody. */
  interrupt(): void {
    if (!this.run.flight.options.immortal) this.pause();
  }

  resume(): void {
    this.countdownLeft = COUNT_FROM * SECONDS_A_COUNT;
    this.show("countdown", null);
  }

  goHome(): void {
    if (this.sortie) this.parts.onRunEnded();
    this.sortie?.disown();
    if (this.sortie?.trip.challenge) this.challenge = null;
    this.sortie = this.hangar = null;
    this.run = this.createShowcase();
    this.menus.title();
  }

  /** What the Escape key does. */
  back(): void {
    if (this.onBack) this.onBack();
    else this.pause();
  }

  show(screen: ScreenName, menu: Menu | null, onBack?: () => void): void {
    this.screen = screen;
    this.onBack = onBack;
    this.parts.player.release();
    this.parts.ui.open(menu);
    this.parts.shell.follow(screen);
  }

  /** This run, and every later one on this page, sets no records. */
  markTuned(): void {
    this.airfield.isTuned = true;
    this.sortie?.disown();
  }

  /** Puts the plane elsewhere in the same city, under the same pilot. */
  jumpTo(distance: number): void {
    this.markTuned();
    if (this.sortie) this.board(this.airfield.takeOff(this.sortie.trip, distance));
    else this.run = this.createShowcase(distance);
    if (this.sortie && this.screen !== "paused") this.show("flying", null);
  }

  private followMotionSetting(): void {
    this.parts.ui.reducedMotion = this.run.options.reducedMotion = this.reducedMotion;
  }

  /** The autopilot, over the city that Fly will start in. */
  private createShowcase(start?: number): Run {
    return this.airfield.showcase(this.plan(this.mode), start);
  }

  private board(sortie: Sortie): void {
    this.sortie = sortie;
    this.run = sortie.run;
    this.parts.ui.prepareFlight(sortie.announcer.banners);
  }
}
