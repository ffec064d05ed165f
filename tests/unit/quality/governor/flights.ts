// The phone that the tests vary, the pilots that they compare, and the figures that they read off a flight.

import { Governor } from "../../../../src/quality/governor/governor.ts";
import { ladderFor, ROUTE_PROFILE } from "./route-fixture.ts";
import { type Frame, fly, type Phone, type Pilot } from "./simulated-phone.ts";

/** `GOVERNOR_SEEDS=100` widens the search. */
export const SEEDS: readonly number[] = Array.from(
  { length: Number(process.env.GOVERNOR_SEEDS ?? 6) },
  (_: unknown, index: number): number => index + 1,
);
export const MAX_LATE_SHARE = 0.03;

/** Holds full quality at 60 Hz all along the route, but not antialiasing. */
const MID_RANGE: Omit<Phone, "ladder"> = {
  screenHz: 60,
  pixelMs: 11,
  fixedMs: 1,
  scriptMs: 4,
  busyMs: 0,
  sharesCpu: false,
  gpuLoad: 1,
  noise: 0.06,
  latencyFrames: 1,
  capHz: 0,
  hitchEverySeconds: Number.POSITIVE_INFINITY,
  hitchMs: 100,
  hitchIn: "script",
  isHidden: (): boolean => false,
  isInMenu: (): boolean => false,
  profile: ROUTE_PROFILE,
};

/** Takes about half the budget at full quality. */
export const UPPER_RANGE: Partial<Phone> = { pixelMs: 8, fixedMs: 0.5 };

export const phoneWith = (changes: Partial<Phone>, seed: number): Phone => ({
  ...MID_RANGE,
  ladder: ladderFor(seed),
  ...changes,
});

/** `inside` from `from` until `to` seconds, and `outside` otherwise. */
export const during =
  (from: number, to: number, inside: number, outside: number) =>
  (seconds: number): number =>
    seconds >= from && seconds < to ? inside : outside;

/** One governed flight for each seed. */
export const flights = (changes: Partial<Phone>, seconds: number, startLevel?: number): Frame[][] =>
  SEEDS.map((seed: number): Frame[] => {
    const phone = phoneWith(changes, seed);
    return fly(new Governor(phone.ladder, startLevel), phone, seconds, seed);
  });

/** Draws every frame at one level, aiming at 60 a second. */
export const ungoverned = (level: number): Pilot => ({
  level,
  budgetMs: 1000 / 60,
  reason: "start",
  shouldDraw: (): boolean => true,
  frameDrawn: (): void => {},
});

export const between = (frames: readonly Frame[], from: number, to: number = Infinity): Frame[] =>
  frames.filter((frame: Frame): boolean => frame.seconds >= from && frame.seconds < to);

export const mean = (frames: readonly Frame[], read: (frame: Frame) => number): number =>
  frames.reduce((sum: number, frame: Frame): number => sum + read(frame), 0) / frames.length;

export const lowestScale = (frames: readonly Frame[]): number =>
  frames.reduce((lowest, frame) => Math.min(lowest, frame.nearScale), 1);

export const lateShare = (frames: readonly Frame[]): number =>
  mean(frames, (frame: Frame): number => Number(frame.isLate));

export const meanScale = (frames: readonly Frame[]): number =>
  mean(frames, (frame: Frame): number => frame.nearScale);

/** The share of frames that came exactly one frame of `hz` after the one before. */
export const shareAtRate = (frames: readonly Frame[], hz: number): number =>
  mean(frames, (frame: Frame): number => Number(Math.abs(frame.intervalMs - 1000 / hz) < 0.1));

export const mostRungsDown = (frames: readonly Frame[]): number =>
  frames.reduce((worst: number, frame: Frame): number => Math.max(worst, frame.rungsDown), -1);

/** +1 if the frame at `index` is the first after a step up in level or frame rate, -1 after a step down, else 0. */
function stepAt(frame: Frame, index: number, frames: readonly Frame[]): number {
  const before = frames[Math.max(0, index - 1)] ?? frame;
  return Math.sign(before.budgetMs - frame.budgetMs || before.level - frame.level);
}

/** Each change of level or frame rate, as +1 for a step up and -1 for a step down. */
export const steps = (frames: readonly Frame[]): number[] => frames.map(stepAt).filter((step) => step !== 0);

/** Climbs that ended in a step down. */
export const failedTries = (frames: readonly Frame[]): number =>
  steps(frames).filter((step: number, index: number, all: number[]) => step < 0 && all[index - 1] === 1)
    .length;

/** Seconds after `from` until the last frame that is not `right`; 0 if all are. */
export const secondsUntil = (
  frames: readonly Frame[],
  from: number,
  right: (frame: Frame) => boolean,
): number =>
  (between(frames, from).findLast((frame: Frame): boolean => !right(frame))?.seconds ?? from) - from;

/** The best near scale that holds 60 over the whole route on this phone, found by flying each level. */
export function bestScale(changes: Partial<Phone>, seed: number): number {
  const phone = phoneWith(changes, seed);
  const seconds = phone.profile.length / 60;
  const holds = (_: unknown, level: number): boolean =>
    lateShare(fly(ungoverned(level), phone, seconds, seed)) <= MAX_LATE_SHARE;
  const scale: number | undefined = phone.ladder.find(holds)?.nearScale;
  if (scale === undefined) throw new Error("No level holds 60 on this phone.");
  return scale;
}

/** The first frame drawn after each step down in level or frame rate. */
export const stepsDown = (frames: readonly Frame[]): Frame[] =>
  frames.filter((frame, index) => stepAt(frame, index, frames) === -1);

/** The first frame drawn after each step up in level or frame rate. */
export const stepsUp = (frames: readonly Frame[]): Frame[] =>
  frames.filter((frame, index) => stepAt(frame, index, frames) === 1);
