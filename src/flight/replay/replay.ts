// A replay is all it takes to fly a run again: the rules, the city, the plane and the commands.

import type { Catalogue } from "../../city/chunk-design.ts";
import { City } from "../../city/city.ts";
import { TICK_RATE } from "../../city/grid.ts";
import { type Command, NEUTRAL_COMMAND } from "../command.ts";
import { Flight } from "../flight.ts";
import { STANDARD_TUNING } from "../tuning.ts";
import { rulesVersion } from "./rules-version.ts";

/** Checking a score means flying the whole run, which must not hold up a phone for long. */
export const MAX_REPLAY_MINUTES = 20;
export const MAX_REPLAY_TICKS = MAX_REPLAY_MINUTES * 60 * TICK_RATE;

export interface Replay {
  /** See `rulesVersion`. */
  rules: number;
  seed: string;
  plane: string;
  assist: number;
  /** What its maker says it scored. */
  score: number;
  /** One a tick, or null for a run that was too long to keep. */
  commands: readonly Command[] | null;
}

/** Keeps the commands of a run, up to the limit. */
export class Recorder {
  private commands: Command[] | null;

  /** `flown` is what a continued run had already flown, or null if that is not known. */
  constructor(flown: readonly Command[] | null = []) {
    this.commands = flown && [...flown];
  }

  record(command: Command): void {
    if (this.commands && this.commands.push(command) > MAX_REPLAY_TICKS) this.commands = null;
  }

  /** The run so far. It can be flown again only if it began at the start, on the standard tuning. */
  replayOf({ city, kind, options, score }: Flight): Replay {
    return {
      rules: rulesVersion(city.catalogue),
      seed: city.spec.seed,
      plane: kind.id,
      assist: options.assist ?? 1,
      score,
      commands: this.commands && [...this.commands],
    };
  }
}

/** A replay being flown, a tick at a time. */
export class Ghost {
  readonly flight: Flight;
  private readonly commands: readonly Command[];

  constructor({ plane, assist, commands }: Replay, city: City) {
    this.flight = new Flight(city, { start: 0, immortal: false, tuning: STANDARD_TUNING, plane, assist });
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
  /** Flown again: these figures are the true ones, whatever was claimed, and it can be a ghost. */
  | { kind: "checked"; score: number; distance: number }
  /** It has no commands, or was flown under other rules: the score is only a claim. */
  | { kind: "unchecked" | "otherRules"; score: number };

export function checkReplay(replay: Replay, catalogue: Catalogue): ReplayCheck {
  if (replay.rules !== rulesVersion(catalogue)) return { kind: "otherRules", score: replay.score };
  if (!replay.commands) return { kind: "unchecked", score: replay.score };
  const ghost = new Ghost(replay, new City({ seed: replay.seed }, catalogue));
  while (!ghost.isOver) ghost.step();
  return { kind: "checked", score: ghost.flight.score, distance: ghost.flight.plane.z };
}
