// The governor's current quality level and frame rate, with the state machines and timers that follow them.
// Every step goes through `stepUp`, `stepDown` or `stepAhead` here, which keeps all of these consistent.

import { Backoff } from "./backoff.ts";
import { Capacity } from "./capacity.ts";
import { DropHistory } from "./drop-history.ts";
import { BASE, FAST, FrameRates } from "./frame-rates.ts";
import { Ladder, type QualityLevel } from "./ladder.ts";
import {
  ACTIVITY_TRANSITIONS,
  type Activity,
  type ActivityEvent,
  RATE_LIMIT_TRANSITIONS,
  type RateLimit,
  type RateLimitEvent,
  StateMachine,
  type Step,
} from "./state-machine.ts";

export type RestartReason = "start" | "settings changed" | "screen rate changed";
export type StepReason = Step | RestartReason;

/** A level that holds this long has met the expensive parts of the route as well as the cheap ones. */
const PROVEN_MS = 30_000;
/** The most expensive part of the route costs about this many times the cheapest. */
const ROUTE_COST_RATIO = 1.5;
/** The route cannot explain a climb to this many times the proven cost, so the load must have gone. */
const LOAD_GONE_RATIO = 2.5;

export class GovernorState {
  readonly activity: StateMachine<Activity, ActivityEvent> = new StateMachine(
    ACTIVITY_TRANSITIONS,
    "holding",
  );
  readonly rateLimit: StateMachine<RateLimit, RateLimitEvent> = new StateMachine(
    RATE_LIMIT_TRANSITIONS,
    "gpu",
  );
  readonly ladder: Ladder;
  readonly rates: FrameRates = new FrameRates();
  readonly backoff: Backoff = new Backoff();
  readonly drops: DropHistory = new DropHistory();
  readonly capacity: Capacity = new Capacity();
  /** The frame rate, as one of FAST, BASE, SLOW and SLOWEST. */
  rate: number = BASE;
  level: number;
  /** The rate and level before the last step, to which a failed probe returns. */
  previousRate: number = BASE;
  previousLevel: number = 0;
  /** The level at which the current series of level probes began. */
  climbStartLevel: number = 0;
  reason: StepReason = "start";
  /** The pixel cost of the level chosen when the rate last changed. */
  costAtRateChange: number = 0;
  /** No level held the target rate, and it has not held since. */
  ranOutOfLevels: boolean = false;
  /** The last rate and level known to hold. A step below them may mean a new load. */
  private provenRate: number = BASE;
  private provenLevel: number = 0;

  constructor(levels: readonly QualityLevel[], startLevel: number) {
    this.ladder = new Ladder(levels);
    this.level = startLevel;
    this.restart("start");
  }

  get budgetMs(): number {
    return this.rates.budgetMs(this.rate);
  }

  get pixelCost(): number {
    return this.ladder.pixelCost(this.level);
  }

  /** The pixel cost for each millisecond of the budget. */
  get load(): number {
    return this.loadAt(this.rate, this.level);
  }

  get isProbing(): boolean {
    return this.activity.state === "probingLevel" || this.activity.state === "probingRate";
  }

  /** Forgets what was learned, and starts again from the current level. */
  restart(reason: RestartReason): void {
    const { rates, ladder } = this;
    this.level = ladder.clamp(this.level);
    const prefersFast = rates.fastest === FAST && rates.isChoppy(BASE) && this.level <= ladder.lowestSharp;
    this.rate = prefersFast ? FAST : rates.target;
    this.reason = reason;
    this.costAtRateChange = this.pixelCost;
    this.ranOutOfLevels = false;
    this.activity.reset();
    this.rateLimit.reset();
    this.backoff.reset();
    this.capacity.forget();
    this.drops.stopTolerating();
    this.markProven();
  }

  /** Advances the timers by one frame. */
  advance(intervalMs: number): void {
    this.backoff.advance(intervalMs);
    this.drops.advance(intervalMs);
    if (this.backoff.sinceStepMs < PROVEN_MS) return;
    this.markProven();
    this.capacity.proven(this.load);
    this.activity.send("proven");
  }

  stepUp(rate: number, level: number, step: Step): void {
    if (this.pixelCost >= this.ladder.pixelCost(this.provenLevel) * LOAD_GONE_RATIO) this.markProven();
    if (this.activity.state !== "probingLevel") this.climbStartLevel = this.level;
    // Lateness was tolerated at one rate, and must not excuse a faster one.
    if (rate !== this.rate) this.drops.stopTolerating();
    this.move(rate, level, step);
    this.backoff.steppedUp();
  }

  stepDown(rate: number, level: number, step: Step): void {
    const leavesFastRate = this.rate === FAST && rate !== FAST;
    if (step === "drop bought nothing") this.capacity.forget();
    else if (step !== "script-bound") this.capacity.failed(this.load, this.loadAt(rate, level));
    this.move(rate, level, step);
    if (this.isNewLoad) this.backoff.reset();
    else this.backoff.failed(rate !== this.previousRate);
    // 120 Hz is little better than 60, and not worth a stutter every few seconds.
    if (step === "try failed" && leavesFastRate && !this.rates.isChoppy(BASE)) this.backoff.waitLongest();
    if (rate > this.provenRate || (rate === this.provenRate && level > this.provenLevel)) this.markProven();
  }

  /** Call once the ladder has a new forecast, even if the rate and the level stay. */
  stepAhead(rate: number, level: number): void {
    if (rate !== this.rate || level !== this.level) this.move(rate, level, "cost forecast");
    // Drops and probes under the old costs cannot be judged under the new ones.
    else this.activity.send("cost forecast");
    this.markProven();
    this.backoff.forecast(this.mayStepUp);
  }

  /** Whether a better level or a faster rate would be well under any load that has failed. */
  private get mayStepUp(): boolean {
    const { capacity, ladder, rates, rate, level } = this;
    if (level > ladder.top && capacity.mayHold(this.loadAt(rate, level - 1))) return true;
    return (
      rate > rates.fastest && capacity.mayHold(this.loadAt(rate - 1, rates.lowestLevel(rate - 1, ladder)))
    );
  }

  private loadAt(rate: number, level: number): number {
    return this.ladder.pixelCost(level) / this.rates.budgetMs(rate);
  }

  /** Whether a step down went further below the proven level than the route's varying cost explains. */
  private get isNewLoad(): boolean {
    const { ladder, provenLevel } = this;
    if (this.rate !== this.provenRate || this.rate !== this.previousRate) return this.rate > this.provenRate;
    // A phone that has long been below full quality or a smooth rate also drops when the route's cost peaks.
    const hasNoHeadroom = provenLevel > ladder.full || this.rates.isChoppy(this.rate);
    const mayBeRoute = this.backoff.isLoadSustained && hasNoHeadroom;
    const explainedRatio = mayBeRoute ? ROUTE_COST_RATIO : 1;
    return ladder.pixelCost(provenLevel) > this.pixelCost * explainedRatio;
  }

  private markProven(): void {
    this.provenRate = this.rate;
    this.provenLevel = this.level;
  }

  private move(rate: number, level: number, step: Step): void {
    this.previousRate = this.rate;
    this.previousLevel = this.level;
    this.rate = rate;
    this.level = level;
    this.reason = step;
    this.activity.send(step);
    if (rate === this.previousRate) return;
    this.costAtRateChange = this.pixelCost;
    this.rateLimit.send("rate changed");
  }
}
