// The missions, and the rank that completing them earns. Three are active: the first unfinished ones of the main
// list, and once the player has finished a few, one for aerobatics. Each list introduces one mechanic at a time,
// and then sets higher goals for each.

import { MOVES, type MoveName } from "../city/plan.ts";
import type { Tally } from "../flight/tally.ts";
import type { Save } from "./save-format.ts";

export const ACTIVE_MISSIONS = 3;

/**
 * The stars awarded for a mission. The first three rewards, plus a few collected stars, buy a second plane.
 */
export const MISSION_REWARD = 30;

/** The run statistic that a mission measures. */
export type Counter = keyof Tally | "score";

export interface Mission {
  /** The key under which the save stores this mission, so it must not change. */
  id: string;
  text: string;
  counter: Counter;
  goal: number;
  /** True if progress accumulates across runs; false if the goal must be reached in one run. */
  isCumulative: boolean;
}

function cumulative(counter: Counter, goal: number, text: string): Mission {
  return { id: `${counter}-${goal}`, text, counter, goal, isCumulative: true };
}

function inOneRun(counter: Counter, goal: number, text: string): Mission {
  return { ...cumulative(counter, goal, text), isCumulative: false };
}

const MAIN_MISSIONS: readonly Mission[] = [
  cumulative("metres", 400, "Fly 400 m"),
  cumulative("stars", 10, "Catch 10 stars"),
  cumulative("rolls", 3, "Roll 3 times"),
  cumulative("metresDived", 100, "Dive 100 m"),
  inOneRun("districts", 1, "Reach a second district"),
  cumulative("nearMisses", 3, "Make 3 near misses"),
  cumulative("metresClimbed", 150, "Climb 150 m"),
  cumulative("trails", 3, "Catch 3 whole star trails"),
  cumulative("powerUps", 2, "Pick up 2 power-ups"),
  cumulative("metresLow", 400, "Fly low for 400 m"),
  inOneRun("bestMultiplier", 3, "Reach a ×3 multiplier"),
  cumulative("vents", 2, "Ride 2 steam vents"),
  cumulative("threads", 2, "Thread 2 narrow gaps"),
  cumulative("metresHigh", 300, "Fly 300 m at full height"),
  cumulative("rollingStars", 5, "Catch 5 stars in mid-roll"),
  inOneRun("score", 5000, "Score 5,000"),
  cumulative("metresFast", 500, "Keep dive speed for 500 m"),
  cumulative("magnetStars", 15, "Draw in 15 stars by paperclip"),
  inOneRun("metresUnscathed", 1200, "Fly 1.2 km without a scratch"),
  cumulative("rollingNearMisses", 3, "Roll through 3 near misses"),
  cumulative("gusts", 3, "Ride 3 gusts"),
  inOneRun("stars", 80, "Catch 80 stars in one run"),
  cumulative("metresTorn", 600, "Fly 600 m on a torn wing"),
  inOneRun("bestMultiplier", 5, "Reach a ×5 multiplier"),
  cumulative("mends", 1, "Mend a torn wing with tape"),
  inOneRun("districts", 4, "Reach a fifth district"),
  cumulative("rollingThreads", 3, "Roll through 3 narrow gaps"),
  inOneRun("nearMisses", 12, "12 near misses in one run"),
  cumulative("shieldsUsed", 2, "Let tape take 2 hits"),
  inOneRun("score", 15_000, "Score 15,000"),
  inOneRun("trails", 12, "12 whole trails in one run"),
  cumulative("vents", 20, "Ride 20 steam vents"),
  inOneRun("metresLow", 1200, "Fly low for 1.2 km in one run"),
  inOneRun("districts", 6, "See every district in one run"),
  inOneRun("threads", 8, "Thread 8 gaps in one run"),
  cumulative("stars", 2000, "Catch 2,000 stars"),
  inOneRun("metresUnscathed", 3500, "Fly 3.5 km without a scratch"),
  inOneRun("rollingNearMisses", 10, "10 rolling misses in one run"),
  inOneRun("score", 40_000, "Score 40,000"),
  cumulative("metres", 100_000, "Fly 100 km"),
  inOneRun("stars", 300, "Catch 300 stars in one run"),
  inOneRun("metres", 10_000, "Fly 10 km in one run"),
];

const FIRST_MOVE_MISSIONS: Record<MoveName, Mission> = {
  swoop: cumulative("swoops", 2, "Swoop out of 2 long dives"),
  skim: cumulative("skims", 2, "Skim water or a roof twice"),
  knifeEdge: cumulative("knifeEdges", 1, "Double-tap through a slot"),
};

const AEROBATIC_MISSIONS: readonly Mission[] = [
  ...Object.values(FIRST_MOVE_MISSIONS),
  inOneRun("bestChain", 3, "Chain 3 different feats"),
  cumulative("metresSkimmed", 500, "Ride the air for 500 m"),
  inOneRun("swoops", 5, "Swoop 5 times in one run"),
  cumulative("knifeEdges", 10, "Knife-edge through 10 slots"),
  cumulative("chains", 20, "Make 20 chains of 3 feats"),
  inOneRun("bestChain", 5, "Chain 5 different feats"),
];

export const MISSIONS: readonly Mission[] = [...MAIN_MISSIONS, ...AEROBATIC_MISSIONS];

/** Aerobatics start once this many missions are done. */
const AEROBATICS_AFTER = 3;

const RANKS = [
  "Scrap",
  "Doodle",
  "Memo",
  "Postcard",
  "Flyer",
  "Leaflet",
  "Airmail",
  "Express",
  "Blueprint",
  "Broadsheet",
  "Headline",
  "Extra Edition",
  "Paper Crane",
  "Paper Dragon",
  "Master Folder",
  "Stunt Flyer",
  "Sky Writer",
  "Paper Ace",
] as const;

const MISSIONS_PER_RANK = 3;

export interface Rank {
  /** The rank's number, starting at 1. */
  level: number;
  title: string;
  /** Missions left to complete before the next rank; 0 at the highest rank. */
  toGo: number;
}

export interface MissionState {
  mission: Mission;
  /** From 0 to the mission's goal. */
  progress: number;
}

export function isDone({ mission, progress }: MissionState): boolean {
  return progress >= mission.goal;
}

export function activeMissions({ missions }: Save): MissionState[] {
  const isOpen = ({ id }: Mission): boolean => !missions.done.includes(id);
  const dealt = AEROBATIC_MISSIONS.filter(isOpen).find(({ id }) => id in missions.progress);
  const others = MISSIONS.filter((mission) => isOpen(mission) && mission !== dealt);
  const active = [...(dealt ? [dealt] : []), ...others].slice(0, ACTIVE_MISSIONS);
  return MISSIONS.filter((mission) => active.includes(mission)).map((mission) => ({
    mission,
    progress: missions.progress[mission.id] ?? 0,
  }));
}

/**
 * Makes the next aerobatic mission active, by giving it an entry in the save. Call it when a mission has been
 * finished, so that it takes the free place, and never one that the player is working on.
 */
export function dealAerobaticMission(save: Save): void {
  const { done, progress } = save.missions;
  const next = AEROBATIC_MISSIONS.find(({ id }) => !done.includes(id));
  if (next && countDone(save) >= AEROBATICS_AFTER) progress[next.id] ??= 0;
}

/** The moves whose first mission is not done. */
export function unlearntMoves({ missions }: Save): MoveName[] {
  return MOVES.filter((move) => !missions.done.includes(FIRST_MOVE_MISSIONS[move].id));
}

export function countDone({ missions }: Save): number {
  return MISSIONS.filter(({ id }) => missions.done.includes(id)).length;
}

export function rankOf(save: Save): Rank {
  const done = countDone(save);
  const index = Math.min(RANKS.length - 1, Math.floor(done / MISSIONS_PER_RANK));
  const toGo = done === MISSIONS.length ? 0 : MISSIONS_PER_RANK - (done % MISSIONS_PER_RANK);
  return { level: index + 1, title: RANKS[index] ?? RANKS[0], toGo };
}
