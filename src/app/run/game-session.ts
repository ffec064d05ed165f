// Which screen is up, which run is in the air, and what moves the player from one to the next.

import type { Tuning } from "../../flight/tuning.ts";
import type { HangarScene } from "../../render/actors/hangar-scene.ts";
import type { Menu } from "../../ui/gui.ts";
import { COUNT_FROM, type HudState } from "../../ui/hud-state.ts";
import type { Mode } from "../boot/url-params.ts";
import type { UnfinishedRun } from "../save/unfinished-run.ts";
import type { GameParts } from "../screens/game-parts.ts";
import { Menus } from "../screens/menus.ts";
import { CHALLENGE_NOTICES, type Challenge, openChallenge } from "./challenge-link.ts";
import type { FlightDriver } from "./flight-driver.ts";
import type { PlayerRun } from "./player-run.ts";
import { createRunConfig, type RunConfig } from "./run-config.ts";
import { RunFactory } from "./run-factory.ts";

type MenuName =
  "title" | "paused" | "results" | "settings" | "hangar" | "missions" | "challenge" | "import" | "install";
export type ScreenName = "loading" | "flying" | "countdown" | MenuName;

const SECONDS_A_COUNT = 0.6;

/** From the crash to the results, and to when the confetti has settled. */
const WRECK_SECONDS = { results: 1.1, still: 3 } as const;

export class GameSession {
  screen: ScreenName = "loading";
  /** The sortie's run, or the autopilot's behind the title. */
  driver: FlightDriver;
  playerRun: PlayerRun | null = null;
  /** Drawn in place of the run while the hangar is open. */
  hangar: HangarScene | null = null;
  private readonly runFactory: RunFactory;
  private readonly menus: Menus;
  private challenge: Challenge | null;
  private randomSeed: string;
  private countdownLeft = 0;
  private onBack: (() => void) | undefined;

  constructor(private readonly parts: GameParts) {
    const { params, catalogue, ui } = parts;
    this.runFactory = new RunFactory(parts);
    this.menus = new Menus(this, parts);
    this.randomSeed = parts.createRandomSeed();
    this.challenge = params.challenge ? openChallenge(params.challenge, catalogue) : null;
    const notice = this.challenge && CHALLENGE_NOTICES[this.challenge.verdict.kind];
    if (notice) ui.notices.add(notice);
    this.driver = this.createShowcase();
    ui.onPause = () => this.pause();
  }

  get tuning(): Tuning {
    return this.runFactory.tuning;
  }

  /** A run that another page left unfinished. */
  get unfinishedRun(): UnfinishedRun | null {
    return this.runFactory.unfinishedRuns?.read() ?? null;
  }

  get content(): FlightDriver | HangarScene {
    return this.hangar ?? this.driver;
  }

  /** What Fly starts. */
  get mode(): Mode {
    return this.challenge ? "endless" : this.parts.params.mode;
  }

  get reducedMotion(): boolean {
    return this.parts.saveStore.save.settings.reducedMotion ?? this.parts.prefersReducedMotion();
  }

  /** Whether the plane is flying, or about to. */
  get isInFlight(): boolean {
    return this.screen === "flying" || this.screen === "countdown";
  }

  /** Whether the city is only a backdrop to a menu, and so can be drawn less often. */
  get isShowcase(): boolean {
    return this.playerRun === null && this.screen !== "loading";
  }

  /** Whether the world is moving, and so has to be drawn. */
  get isMoving(): boolean {
    const isSettling = this.screen === "results" && this.driver.actor.secondsSinceCrash < WRECK_SECONDS.still;
    return this.isShowcase || this.screen === "flying" || isSettling;
  }

  get hud(): HudState | null {
    if (!this.isInFlight) return null;
    const count = this.screen === "countdown" ? Math.ceil(this.countdownLeft / SECONDS_A_COUNT) : 0;
    return this.playerRun?.hud(count) ?? null;
  }

  /** Leaves the loading screen. */
  begin(): void {
    this.followMotionSetting();
    if (this.parts.params.autopilot) this.fly(this.mode);
    else this.menus.title();
  }

  advance(elapsedSeconds: number): void {
    this.followMotionSetting();
    if (this.screen === "countdown") {
      this.countdownLeft -= elapsedSeconds;
      if (this.countdownLeft <= 0) this.show("flying", null);
      return;
    }
    if (this.isMoving) this.content.advance(elapsedSeconds);
    if (
      this.screen !== "flying" ||
      !this.playerRun ||
      this.driver.actor.secondsSinceCrash < WRECK_SECONDS.results
    )
      return;
    this.parts.onRunEnded();
    this.menus.results(this.playerRun);
  }

  configFor(mode: Mode): RunConfig {
    const { challenge, randomSeed, parts } = this;
    return createRunConfig(mode, { seed: parts.params.seed, challenge, today: parts.today(), randomSeed });
  }

  fly(mode: Mode): void {
    this.board(this.runFactory.startRun(this.configFor(mode)));
    this.randomSeed = this.parts.createRandomSeed();
    this.show("flying", null);
  }

  /** Counts down into the saved run, unless another tab has finished it. */
  continueRun(): void {
    const { unfinishedRun } = this;
    if (!unfinishedRun) return void this.menus.title();
    const playerRun = this.runFactory.continueRun(unfinishedRun);
    this.challenge = playerRun.config.challenge ?? this.challenge;
    this.board(playerRun);
    this.resume();
  }

  /** The page may never be shown again. */
  leave(): void {
    if (this.isInFlight) this.pause();
    // The pause has stored this run, and another tab's may since have taken its place.
    else if (!this.unfinishedRun) this.playerRun?.autosaveNow();
    this.parts.saveStore.flush();
  }

  pause(): void {
    const { playerRun } = this;
    if (!playerRun || !this.isInFlight || this.driver.flight.crashedInto) return;
    playerRun.autosaveNow();
    this.menus.pause(playerRun);
  }

  /** The player cannot steer just now. The autopilot needs nobody. */
  interrupt(): void {
    if (!this.driver.flight.options.immortal) this.pause();
  }

  resume(): void {
    this.countdownLeft = COUNT_FROM * SECONDS_A_COUNT;
    this.show("countdown", null);
  }

  goHome(): void {
    if (this.playerRun) this.parts.onRunEnded();
    this.playerRun?.makePractice();
    if (this.playerRun?.config.challenge) this.challenge = null;
    this.playerRun = this.hangar = null;
    this.driver = this.createShowcase();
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
    this.parts.pwa.follow(screen);
  }

  /** This run, and every later one on this page, sets no records. */
  markTuned(): void {
    this.runFactory.isTuned = true;
    this.playerRun?.makePractice();
  }

  /** Puts the plane elsewhere in the same city, under the same pilot. */
  jumpTo(distance: number): void {
    this.markTuned();
    if (this.playerRun) this.board(this.runFactory.startRun(this.playerRun.config, distance));
    else this.driver = this.createShowcase(distance);
    if (this.playerRun && this.screen !== "paused") this.show("flying", null);
  }

  private followMotionSetting(): void {
    this.parts.ui.reducedMotion = this.driver.options.reducedMotion = this.reducedMotion;
  }

  /** The autopilot, over the city that Fly will start in. */
  private createShowcase(start?: number): FlightDriver {
    return this.runFactory.createAttractFlight(this.configFor(this.mode), start);
  }

  private board(playerRun: PlayerRun): void {
    this.playerRun = playerRun;
    this.driver = playerRun.driver;
    this.parts.ui.prepareFlight(playerRun.messages.banners);
  }
}
