// One flight of a postcard by the player: its HUD, the moments to picture, and what it adds to the album.

import { TICK_RATE } from "../../city/grid.ts";
import type { Command } from "../../flight/command.ts";
import { encodeReplay } from "../../flight/replay/replay-text.ts";
import { askToPersist } from "../../platform/safe-storage.ts";
import { HOURS, type Postcard } from "../../postcards/postcard.ts";
import type { PostcardCity } from "../../postcards/postcard-city.ts";
import { PostcardFlight } from "../../postcards/postcard-flight.ts";
import { postcardPilot } from "../../postcards/postcard-pilot.ts";
import { mergeAlbums, stampsToOpen } from "../../progress/album.ts";
import type { Album, PictureMoment } from "../../progress/save-format.ts";
import type { Banner, HudState } from "../../ui/hud-state.ts";
import { goalsReadout, type Progress } from "../../ui/postcards/goal-progress.ts";
import { type StampFace, stampFaces } from "../../ui/postcards/stamps.ts";
import type { Challenge } from "../run/challenge-link.ts";
import { flightHud } from "../run/flight-hud.ts";
import type { GameServices } from "../run/game-services.ts";
import { HudMessages, type Milestone } from "../run/hud-messages.ts";
import { placeAtStart } from "../run/start-position.ts";
import { UnfinishedPostcardStore } from "../save/unfinished-postcard.ts";
import { PostcardDriver } from "./postcard-driver.ts";

export interface PostcardStart {
  city: PostcardCity;
  challenge: Challenge | null;
  plane: string;
  assist: number;
  /** Metres along the route at which to take off. */
  start: number;
  /** Whether the link or the overlay has changed how it is flown. It then earns nothing, and is not saved or shared. */
  isPractice: boolean;
  /** For a continued flight: the commands so far. */
  flown?: readonly Command[];
}

/** How long each ending plays before the results appear. A failure is brief, so that the next try comes soon. */
const ENDING_SECONDS = { landed: 1.9, missed: 0.7, crashed: 0.7 } as const;

const ENDING_BANNERS = {
  landed: { text: "Delivered!", icon: "stamp" },
  missed: { text: "Missed the landing", icon: "flag" },
} as const satisfies Record<string, Banner>;

/** A take-off is at least this many metres before the landing. */
const LEAST_APPROACH = 60;

/** The z of each moment that the album or the results may want. */
function momentsOf({ pictureZ, landing: { z, depth } }: Postcard) {
  return [
    ["picture", pictureZ],
    ["approach", z - 30],
    ["miss", z - 6],
    ["lastChance", z + depth],
  ] as const;
}

type MomentName = ReturnType<typeof momentsOf>[number][0];

export class PostcardRun {
  readonly kind = "postcard";
  /** As much of an endless run's as the snapshot reports. */
  readonly config: { mode: "endless"; challenge: Challenge | null };
  readonly flight: PostcardFlight;
  readonly driver: PostcardDriver;
  readonly faces: readonly StampFace[];
  /** Every banner that this flight may show. */
  readonly banners: readonly Banner[];
  /** A locked postcard can be flown from a link, but earns nothing. */
  readonly stampsToGo: number;
  /** The album as it was before this flight landed. */
  albumBefore: Album;
  isPractice: boolean;
  /** Where the plane was as it passed the album's viewpoint, and as it neared and passed the landing. */
  readonly moments: Partial<Record<MomentName, PictureMoment>> = {};
  private readonly momentZs: ReturnType<typeof momentsOf>;
  private readonly messages: HudMessages;
  private readonly unfinished: UnfinishedPostcardStore;
  private goalsMet = 0;

  constructor(
    readonly start: PostcardStart,
    private readonly services: GameServices,
  ) {
    const { city, challenge, plane, assist, isPractice, flown = [] } = start;
    const { params, saveStore, player } = services;
    const { save } = saveStore;
    const { postcard } = city;
    const flight = new PostcardFlight(city, {
      plane,
      assist,
      start: Math.min(start.start, postcard.landing.z - LEAST_APPROACH),
      immortal: params.autopilot,
    });
    placeAtStart(flight, params);
    this.flight = flight;
    this.config = { mode: "endless", challenge };
    this.faces = stampFaces(postcard);
    this.momentZs = momentsOf(postcard);
    this.stampsToGo = stampsToOpen(save, postcard);
    this.albumBefore = save.album;
    this.isPractice = isPractice;
    this.unfinished = new UnfinishedPostcardStore(saveStore.storage);
    for (const command of flown) {
      flight.step(command);
      this.noteMoments();
    }
    this.goalsMet = flight.goals.filter(({ isMet }) => isMet).length;
    this.messages = new HudMessages(this.milestones().filter(({ isReached }) => !isReached()));
    this.banners = [
      ...this.messages.banners,
      ...postcard.hints.map(hintBanner),
      ...Object.values(ENDING_BANNERS),
    ];
    this.driver = new PostcardDriver(flight, params.autopilot ? postcardPilot(flight) : player, {
      paper: save.paper,
      ghost: challenge?.verdict.kind === "checked" && !isPractice ? challenge.replay : null,
      flown,
      daySeconds: HOURS[postcard.hour],
      onTick: () => this.onTick(),
    });
  }

  get isOver(): boolean {
    return this.flight.outcome !== null;
  }

  /** Whether the ending has played, so that the results are due. */
  get hasPlayedOut(): boolean {
    const { outcome, endTick, plane } = this.flight;
    const seconds = this.driver.actor.secondsSinceCrash + (plane.tick - (endTick ?? 0)) / TICK_RATE;
    return outcome !== null && seconds >= ENDING_SECONDS[outcome];
  }

  get earns(): boolean {
    return !this.isPractice && this.stampsToGo === 0;
  }

  get progress(): Progress {
    return { faces: this.faces, goals: this.flight.goals, route: this.flight.progress };
  }

  /** Where the plane is now. Hundredths of a metre are enough for a picture, and keep the save short. */
  get moment(): PictureMoment {
    const { tick, x, y, z, vx, vy } = this.flight.plane;
    const round = (value: number): number => Math.round(value * 100) / 100;
    const { paper } = this.services.saveStore.save;
    return {
      tick,
      x: round(x),
      y: round(y),
      z: round(z),
      vx: round(vx),
      vy: round(vy),
      plane: this.flight.kind.id,
      paper,
    };
  }

  hud(countdown: number): HudState {
    const { hint, outcome } = this.flight;
    const ending = outcome === "crashed" ? null : outcome && ENDING_BANNERS[outcome];
    return {
      ...flightHud(this.driver, this.messages, countdown),
      goals: goalsReadout(this.progress),
      lesson: hint?.teaches ?? null,
      ...(outcome ? { banner: ending, popUp: null } : hint && { banner: hintBanner(hint) }),
    };
  }

  /** Another try, from take-off or from `start` metres along. */
  again(start = this.start.start): PostcardRun {
    return new PostcardRun({ ...this.start, start, isPractice: this.isPractice, flown: [] }, this.services);
  }

  autosaveNow(): void {
    const { flight, config } = this;
    if (this.isPractice || this.isOver || flight.plane.tick === 0) return;
    this.unfinished.write({
      number: flight.postcard.number,
      replay: encodeReplay(this.driver.replay()),
      challenge: config.challenge && encodeReplay(config.challenge.replay),
    });
  }

  /** From here on it earns nothing, and cannot be continued on another page. */
  makePractice(): void {
    if (this.flight.plane.tick > 0) this.discardUnfinished();
    this.isPractice = true;
  }

  private discardUnfinished(): void {
    if (!this.isPractice) this.unfinished.clear();
  }

  private onTick(): void {
    const { flight, services } = this;
    if (flight.plane.tick === 1) this.discardUnfinished();
    this.noteMoments();
    this.messages.onTick(flight);
    services.onTick(flight);
    const goalsMet = flight.goals.filter(({ isMet }) => isMet).length;
    if (goalsMet > this.goalsMet && !flight.outcome) services.playSound("mend");
    this.goalsMet = goalsMet;
    if (flight.plane.tick === flight.endTick) this.end();
  }

  private noteMoments(): void {
    for (const [name, z] of this.momentZs) if (this.flight.plane.z >= z) this.moments[name] ??= this.moment;
  }

  /** The stamps are saved on the tick of the landing, because the page may be closed before the results. */
  private end(): void {
    const { outcome, postcard, stamps, score } = this.flight;
    const { saveStore, playSound } = this.services;
    this.discardUnfinished();
    if (outcome !== "crashed") playSound(outcome === "landed" ? "district" : "multiplierLost");
    if (outcome !== "landed" || !this.earns) return;
    saveStore.change((save) => {
      this.albumBefore = save.album;
      const picture = this.moments.picture ?? this.moment;
      save.album = mergeAlbums(save.album, { [postcard.id]: { stamps: [...stamps], best: score, picture } });
    });
    void askToPersist();
  }

  private milestones(): Milestone[] {
    const { flight, config } = this;
    const goals = flight.goals.map(
      (tracker): Milestone => ({
        banner: { text: tracker.goal.text, icon: "tick" },
        isReached: () => tracker.isMet,
      }),
    );
    const theirs = config.challenge?.verdict.score;
    if (theirs === undefined) return goals;
    return [
      ...goals,
      { banner: { text: "Challenge beaten!", icon: "medal" }, isReached: () => flight.score > theirs },
    ];
  }
}

function hintBanner({ text }: { text: string }): Banner {
  return { text, icon: "plane", isHint: true };
}
