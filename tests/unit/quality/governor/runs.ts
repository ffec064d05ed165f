// Runs the governor on a simulated phone for each seed, and measures the results.

import { Governor } from "../../../../src/quality/governor/governor.ts";
import { MID_RANGE } from "../../../../tools/bench/simulation/mid-range.ts";
import {
  type Controller,
  type Phone,
  ROUNDING_MS,
  type Span,
  simulate,
} from "../../../../tools/bench/simulation/simulated-phone.ts";
import { ladderFor } from "./ladder-fixture.ts";

/** Reads `GOVERNOR_SEEDS`: "30" is seeds 1 to 30, and "31-60" is that range. */
function readSeeds(text: string): number[] {
  const [, first = "1", last = "0"] = /^(?:(\d{1,4})-)?(\d{1,4})$/.exec(text) ?? [];
  const length = Number(last) - Number(first) + 1;
  if (length < 1) throw new Error(`GOVERNOR_SEEDS must be like 30 or 31-60, and under 10000, not "${text}".`);
  return Array.from({ length }, (_, index) => Number(first) + index);
}

export const SEEDS: readonly number[] = readSeeds(process.env.GOVERNOR_SEEDS ?? "8");

/** The seed of the run at `index` in a result of `simulateSeeds`, or in several of them joined. */
export const seedAt = (index: number): number => SEEDS[index % SEEDS.length] ?? 0;

export const MAX_LATE_SHARE = 0.03;

/** A faster phone, which takes about half the budget at full quality. */
export const UPPER_RANGE: Partial<Phone> = { pixelMs: 8, fixedMs: 0.5 };

export const phoneWith = (changes: Partial<Phone>, seed: number): Phone => ({
  ...MID_RANGE,
  ladder: ladderFor(seed),
  ...changes,
});

/** A value that is `inside` from `from` until `to` seconds, and `outside` otherwise. */
export const during =
  (from: number, to: number, inside: number, outside: number) =>
  (seconds: number): number =>
    seconds >= from && seconds < to ? inside : outside;

/** One run under the governor for each seed. */
export const simulateSeeds = (changes: Partial<Phone>, seconds: number, startLevel?: number): Span[][] =>
  SEEDS.map((seed: number): Span[] => {
    const phone = phoneWith(changes, seed);
    return simulate(new Governor(phone.ladder, startLevel), phone, seconds, seed);
  });

/** Draws every frame at one level, aiming at 60 a second. */
export const ungoverned = (level: number): Controller => ({
  level,
  budgetMs: 1000 / 60,
  reason: "start",
  shouldDraw: (): boolean => true,
  frameDrawn: (): void => {},
});

/** The frames drawn from `from` until `to` seconds. Spans that cross either end are cut. */
export function between(spans: readonly Span[], from: number, to: number = Infinity): Span[] {
  const kept: Span[] = [];
  for (const span of spans) {
    const start = framesBefore(span, from);
    const frameCount = framesBefore(span, to) - start;
    if (frameCount === span.frameCount) kept.push(span);
    else if (frameCount > 0) kept.push({ ...span, seconds: secondsOfFrame(span, start), frameCount });
  }
  return kept;
}

function framesBefore(span: Span, seconds: number): number {
  const aheadMs = (seconds - span.seconds) * 1000 - ROUNDING_MS;
  return aheadMs <= 0 ? 0 : Math.min(span.frameCount, Math.ceil(aheadMs / span.intervalMs));
}

const secondsOfFrame = (span: Span, index: number): number => span.seconds + (index * span.intervalMs) / 1000;

/** The sum of `read` over all frames. */
export const total = (spans: readonly Span[], read: (span: Span) => number): number =>
  spans.reduce((sum, span) => sum + read(span) * span.frameCount, 0);

/** The mean of `read` over all frames. */
export const mean = (spans: readonly Span[], read: (span: Span) => number): number =>
  total(spans, read) / total(spans, () => 1);

export const lowestScale = (spans: readonly Span[]): number =>
  spans.reduce((lowest, span) => Math.min(lowest, span.nearScale), 1);

export const lateShare = (spans: readonly Span[]): number =>
  mean(spans, (span: Span): number => Number(span.isLate));

export const meanScale = (spans: readonly Span[]): number =>
  mean(spans, (span: Span): number => span.nearScale);

/** The share of frames that came exactly one frame of `hz` after the one before. */
export const shareAtRate = (spans: readonly Span[], hz: number): number =>
  mean(spans, (span: Span): number => Number(Math.abs(span.intervalMs - 1000 / hz) < 0.1));

export const mostLevelsDown = (spans: readonly Span[]): number =>
  spans.reduce((worst: number, span: Span): number => Math.max(worst, span.levelsDown), -1);

/** +1 if the span at `index` begins with a step up in level or frame rate, -1 with a step down, else 0. */
function stepAt(span: Span, index: number, spans: readonly Span[]): number {
  const before = spans[Math.max(0, index - 1)] ?? span;
  return Math.sign(before.budgetMs - span.budgetMs || before.level - span.level);
}

/** Each change of level or frame rate, as +1 for a step up and -1 for a step down. */
export const steps = (spans: readonly Span[]): number[] => spans.map(stepAt).filter((step) => step !== 0);

/** The number of steps up that were directly followed by a step down. */
export const failedProbes = (spans: readonly Span[]): number =>
  steps(spans).filter((step: number, index: number, all: number[]) => step < 0 && all[index - 1] === 1)
    .length;

/** Seconds after `from` until the last frame that is not `right`; 0 if all are. */
export function secondsUntil(spans: readonly Span[], from: number, right: (span: Span) => boolean): number {
  const wrong = between(spans, from).findLast((span) => !right(span));
  return wrong ? secondsOfFrame(wrong, wrong.frameCount - 1) - from : 0;
}

/** The best near scale that holds 60 over the whole route on this phone, found by simulating each level. */
export function bestScale(changes: Partial<Phone>, seed: number): number {
  const phone = phoneWith(changes, seed);
  const seconds = phone.profile.length / 60;
  const holds = (_: unknown, level: number): boolean =>
    lateShare(simulate(ungoverned(level), phone, seconds, seed)) <= MAX_LATE_SHARE;
  const scale: number | undefined = phone.ladder.find(holds)?.nearScale;
  if (scale === undefined) throw new Error("No level holds 60 on this phone.");
  return scale;
}

/** The first frame drawn after each step down in level or frame rate. */
export const stepsDown = (spans: readonly Span[]): Span[] =>
  spans.filter((span, index) => stepAt(span, index, spans) === -1);

/** The first frame drawn after each step up in level or frame rate. */
export const stepsUp = (spans: readonly Span[]): Span[] =>
  spans.filter((span, index) => stepAt(span, index, spans) === 1);
