// Records, plays back and verifies replays. The simulation is deterministic, so a replay stores only a
// run's inputs: the rules version, the city's seed, the plane and each tick's command.

import type { Catalogue } from "../../city/chunk-design.ts";
import { City } from "../../city/city.ts";
import { TICK_RATE } from "../../city/grid.ts";
import { type Command, NEUTRAL_COMMAND } from "../command.ts";
import { Flight } from "../flight.ts";
import { STANDARD_TUNING, type Tuning } from "../tuning.ts";
import { rulesVersion } from "./rules-version.ts";

/** Verifying a score simulates the whole run, so replay length is capped to keep that quick on a phone. */
export const MAX_REPLAY_MINUTES = 20;
export const MAX_REPLAY_TICKS = MAX_REPLAY_MINUTES * 60 * TICK_RATE;

export interface Replay {
  /** The `rulesVersion` that the run was recorded under. */
  rules: number;
  seed: string;
  /** The number of the postcard that was flown, if it was one. */
  postcard?: number;
  plane: string;
  assist: number;
  /** The claimed score. It is untrusted until `checkReplay` has recomputed it. */
  score: number;
  /** One command per tick, or null if they were dropped, as for a run that is too long. */
  commands: readonly Command[] | null;
}

/** The version of the rules in a city. A fixed course has its own. */
export function rulesOf({ spec, catalogue }: City): number {
  return spec.course?.rules ?? rulesVersion(catalogue);
}

/** The standard tuning in a city. A fixed course has one cruising speed from end to end. */
export function tuningIn({ spec: { course } }: City): Tuning {
  return course ? { ...STANDARD_TUNING, startSpeed: course.speed, lateSpeed: course.speed } : STANDARD_TUNING;
}

/** Records a run's commands. It discards them all if the run exceeds `MAX_REPLAY_TICKS`. */
export class Recorder {
  private commands: Command[] | null;

  /** For a continued run, `flown` is the commands so far, or null if they were not saved. */
  constructor(flown: readonly Command[] | null = []) {
    this.commands = flown && [...flown];
  }

  record(command: Command): void {
    if (this.commands && this.commands.push(command) > MAX_REPLAY_TICKS) this.commands = null;
  }

  /**
   * A replay of the run so far. It plays back correctly only if the run began at z = 0 with standard
   * tuning. A postcard's stops at `endTick`, where the plane lands or misses.
   */
  replayOf({ city, kind, options, score, endTick }: Flight & { endTick?: number | null }): Replay {
    const { seed, course } = city.spec;
    return {
      rules: rulesOf(city),
      seed,
      ...(course && { postcard: course.postcard }),
      plane: kind.id,
      assist: options.assist ?? 1,
      score,
      commands: this.commands?.slice(0, endTick ?? undefined) ?? null,
    };
  }
}

/** Plays a replay back in a `Flight` of its own, one tick at a time. */
export class Ghost {
  readonly flight: Flight;
  private readonly commands: readonly Command[];

  constructor({ plane, assist, commands }: Replay, city: City) {
    this.flight = new Flight(city, { start: 0, immortal: false, tuning: tuningIn(city), plane, assist });
    this.commands = commands ?? [];
  }

  get isOver(): boolean {
    return this.flight.crashedInto !== null || this.flight.plane.tick >= this.commands.length;
  }

  step(): void {
    if (!this.isOver) this.flight.step(this.commands[this.flight.plane.tick] ?? NEUTRAL_COMMAND);
  }
}

export type ReplayCheck =
  /**
   * The replay was simulated. The score and distance are the recomputed ones, and it can be raced as a
   * ghost.
   */
  | { kind: "checked"; score: number; distance: number }
  /**
   * The replay has no commands, or has a different rules version, so its claimed score cannot be verified.
   */
  | { kind: "unchecked" | "otherRules"; score: number };

/** For endless flight. A postcard's replay has other rules here: see `postcards/postcard-replay.ts`. */
export function checkReplay(replay: Replay, catalogue: Catalogue): ReplayCheck {
  if (replay.rules !== rulesVersion(catalogue)) return { kind: "otherRules", score: replay.score };
  if (!replay.commands) return { kind: "unchecked", score: replay.score };
  const ghost = new Ghost(replay, new City({ seed: replay.seed }, catalogue));
  while (!ghost.isOver) ghost.step();
  return { kind: "checked", score: ghost.flight.score, distance: ghost.flight.plane.z };
}
