// Holds what is on screen: the player's run or, in attract mode, the title's scene. Screens call it
// to start, continue and end runs. It knows nothing of screens itself.

import { paperById } from "../../flight/plane-kinds.ts";
import type { Tuning } from "../../flight/tuning.ts";
import type { Scene } from "../../render/actors/scene.ts";
import { TitleScene } from "../../render/actors/title-scene.ts";
import type { Mode } from "../boot/url-params.ts";
import type { PostcardRun } from "../postcards/postcard-run.ts";
import { type UnfinishedPostcard, UnfinishedPostcardStore } from "../save/unfinished-postcard.ts";
import type { UnfinishedRun } from "../save/unfinished-run.ts";
import { CHALLENGE_NOTICES, type Challenge, openChallenge } from "./challenge-link.ts";
import type { FlightDriver } from "./flight-driver.ts";
import type { GameServices } from "./game-services.ts";
import type { PlayerRun } from "./player-run.ts";
import { createRunConfig, type RunConfig } from "./run-config.ts";
import { RunFactory } from "./run-factory.ts";

export type Run = PlayerRun | PostcardRun;

export class GameSession {
  /** In attract mode it is the autopilot's flight, which waits at take-off while there is a title scene. */
  driver: FlightDriver;
  /** Null in a run, and when a link or the overlay names a place, which the autopilot then shows. */
  titleScene: TitleScene | null;
  /** Null in attract mode. */
  playerRun: Run | null = null;
  private readonly runFactory: RunFactory;
  private readonly unfinishedPostcards: UnfinishedPostcardStore;
  /** A challenge in endless flight. One on a postcard is held by that postcard's run. */
  private challenge: Challenge | null;
  /** Chosen in advance, so that attract mode can show, and load, the city that Fly will start in. */
  private nextRandomSeed: string;

  constructor(private readonly services: GameServices) {
    const { params, catalogue, ui } = services;
    this.runFactory = new RunFactory(services);
    this.nextRandomSeed = services.createRandomSeed();
    this.unfinishedPostcards = new UnfinishedPostcardStore(services.saveStore.storage);
    const replay = params.challenge;
    this.challenge = replay && replay.postcard === undefined ? openChallenge(replay, catalogue) : null;
    const notice = this.challenge && CHALLENGE_NOTICES[this.challenge.verdict.kind];
    if (notice) ui.notices.add(notice);
    this.driver = this.createAttractFlight();
    this.titleScene = this.createTitleScene();
  }

  get content(): Scene {
    return this.titleScene ?? this.driver;
  }

  get tuning(): Tuning {
    return this.runFactory.tuning;
  }

  /** Whether the link or the overlay has changed the rules. */
  get isTuned(): boolean {
    return this.runFactory.isTuned;
  }

  /** The run in storage that was left unfinished, by this page or another. */
  get unfinishedRun(): UnfinishedRun | null {
    return this.runFactory.unfinishedRuns?.read() ?? null;
  }

  /** The postcard that was left paused. It is newer than any unfinished run, because starting a run discards it. */
  get unfinishedPostcard(): UnfinishedPostcard | null {
    return this.runFactory.unfinishedRuns && this.unfinishedPostcards.read();
  }

  discardUnfinishedPostcard(): void {
    if (this.unfinishedPostcard) this.unfinishedPostcards.clear();
  }

  /** The mode that the Fly button starts. */
  get mode(): Mode {
    return this.challenge ? "endless" : this.services.params.mode;
  }

  get reducedMotion(): boolean {
    return this.services.saveStore.save.settings.reducedMotion ?? this.services.prefersReducedMotion();
  }

  /** Passes the reduced-motion setting to the GUI and the camera. The system's preference can change at any time. */
  applyMotionSetting(): void {
    this.services.ui.reducedMotion = this.driver.options.reducedMotion = this.reducedMotion;
    if (this.titleScene) this.titleScene.reducedMotion = this.reducedMotion;
  }

  configFor(mode: Mode): RunConfig {
    const { challenge, nextRandomSeed: randomSeed, services } = this;
    return createRunConfig(mode, {
      seed: services.params.seed,
      challenge,
      today: services.today(),
      randomSeed,
    });
  }

  startRun(mode: Mode): PlayerRun {
    this.discardUnfinishedPostcard();
    const run = this.setRun(this.runFactory.startRun(this.configFor(mode)));
    this.nextRandomSeed = this.services.createRandomSeed();
    return run;
  }

  /** Null if storage holds no unfinished run. */
  continueRun(): PlayerRun | null {
    const { unfinishedRun } = this;
    if (!unfinishedRun) return null;
    const run = this.runFactory.continueRun(unfinishedRun);
    this.challenge = run.config.challenge ?? this.challenge;
    return this.setRun(run);
  }

  /** Ends the run, if there is one. A challenge that it flew is no longer offered. */
  returnToAttractMode(): void {
    if (this.playerRun) this.services.onRunEnded();
    this.playerRun?.makePractice();
    if (this.playerRun?.kind === "endless" && this.playerRun.config.challenge) this.challenge = null;
    this.playerRun = null;
    this.driver = this.createAttractFlight();
    this.titleScene = this.createTitleScene();
  }

  /** The debug overlay has changed the rules, so no run sets records until the page is reloaded. */
  markTuned(): void {
    this.runFactory.isTuned = true;
    this.playerRun?.makePractice();
  }

  /** Restarts the flight at another distance in the same city. Returns the new run, or null in attract mode. */
  jumpTo(distance: number): Run | null {
    this.markTuned();
    if (this.playerRun?.kind === "postcard") return this.setRun(this.playerRun.again(distance));
    if (this.playerRun) return this.setRun(this.runFactory.startRun(this.playerRun.config, distance));
    this.driver = this.createAttractFlight(distance);
    this.titleScene = null;
    return null;
  }

  /** Puts a run on screen. */
  setRun<Started extends Run>(run: Started): Started {
    this.playerRun = run;
    this.driver = run.driver;
    this.titleScene = null;
    this.services.ui.prepareFlight(run.banners);
    return run;
  }

  private createAttractFlight(start?: number): FlightDriver {
    return this.runFactory.createAttractFlight(this.configFor(this.mode), start);
  }

  private createTitleScene(): TitleScene | null {
    const { start, startX, startY, design, autopilot } = this.services.params;
    if ((start ?? startX ?? startY ?? design) !== undefined || autopilot) return null;
    return new TitleScene(this.driver.flight, paperById(this.driver.options.paper));
  }
}
