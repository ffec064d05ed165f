// Where the governor stands: a pace and a level, why it came there, and where it stood before. The steps up
// and the steps down both work on this one record.

import { Backoff } from "./backoff.ts";
import { DropHistory } from "./drop-history.ts";
import { BASE, FAST, FrameRates } from "./frame-rates.ts";
import { Ladder, type QualityLevel } from "./ladder.ts";

/** Fixed texts, so that a step allocates nothing. */
export type StepReason =
  | "start"
  | "settings changed"
  | "screen rate changed"
  | "pixel-bound"
  | "script-bound"
  | "too slow for this rate"
  | "drop bought nothing"
  | "try failed"
  | "trying a better level"
  | "trying a faster rate"
  | "faster rate is free again";

/** The dearest district costs about this many times the cheapest. */
const ROUTE_SWING = 1.5;

export class GovernorState {
  readonly ladder: Ladder;
  readonly paces: FrameRates = new FrameRates();
  readonly backoff: Backoff = new Backoff();
  readonly descent: DropHistory = new DropHistory();
  pace: number = BASE;
  level: number;
  previousPace: number = BASE;
  previousLevel: number;
  reason: StepReason = "start";
  /** Pixel cost at which this pace was taken up, or at which the faster one last failed. */
  arrivalCost: number = 0;
  /** The faster pace is barred by a cap or by script time, which says nothing against the level. */
  wasBarred: boolean = false;
  /** The faster pace was left because no level helped, which is how a cap looks. */
  mayBeCapped: boolean = false;

  constructor(rungs: readonly QualityLevel[], startLevel: number) {
    this.ladder = new Ladder(rungs);
    this.level = this.ladder.clamp(startLevel);
    this.previousLevel = this.level;
    this.restart("start");
  }

  get budgetMs(): number {
    return this.paces.budgetMs(this.pace);
  }

  get pixelCost(): number {
    return this.ladder.cost(this.level);
  }

  /** Begins afresh from the present level, at the pace most likely to be right. */
  restart(reason: StepReason): void {
    // Drops still under way were judged against a budget that no longer applies.
    const level = this.ladder.clamp(this.descent.startLevel < 0 ? this.level : this.descent.startLevel);
    const prefersFast: boolean =
      this.paces.fastest === FAST && this.paces.baseIsSluggish && level <= this.ladder.smallLoss;
    this.move(prefersFast ? FAST : this.paces.home, level, reason);
    this.arrivalCost = this.pixelCost;
    this.backoff.restart(this.pace, level);
    this.descent.forget();
  }

  moveUp(pace: number, level: number, reason: StepReason): void {
    this.move(pace, level, reason);
    this.backoff.steppedUp(pace !== this.previousPace);
  }

  moveDown(pace: number, level: number, reason: StepReason): void {
    this.move(pace, level, reason);
    this.backoff.steppedDown(this.previousPace, this.previousLevel, pace, level, this.isNewLoad);
    if (reason !== "try failed" || level > this.ladder.full) return;
    this.backoff.waitByPaceAge();
    // A fast pace that buys no picture is a luxury, and not worth a stutter every few seconds.
    const leftLuxury = this.previousPace === FAST && pace !== FAST && !this.paces.baseIsSluggish;
    if (leftLuxury) this.backoff.waitLongest();
  }

  /** Whether the place just stepped down to is further below the safe one than the route alone explains. */
  private get isNewLoad(): boolean {
    const { backoff, ladder, pace, level } = this;
    if (pace < backoff.safePace) return false;
    const wasOnEdge = backoff.loadIsLasting && backoff.safeLevel > ladder.full;
    if (pace > backoff.safePace) return !(wasOnEdge && pace === BASE && level <= ladder.full);
    return (
      level > backoff.safeLevel &&
      !(wasOnEdge && ladder.cost(backoff.safeLevel) <= this.pixelCost * ROUTE_SWING)
    );
  }

  private move(pace: number, level: number, reason: StepReason): void {
    this.previousPace = this.pace;
    this.previousLevel = this.level;
    this.pace = pace;
    this.level = level;
    this.reason = reason;
    if (pace === this.previousPace) return;
    this.arrivalCost = this.pixelCost;
    this.wasBarred = reason === "script-bound";
    this.mayBeCapped = reason === "drop bought nothing";
  }
}
