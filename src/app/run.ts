// A flight in real time: steps the rules at their fixed rate, records them, and shows the plane
// between two steps.

import { TICK_RATE } from "../city/grid.ts";
import type { Command } from "../flight/command.ts";
import type { Flight } from "../flight/flight.ts";
import { Ghost, Recorder, type Replay } from "../flight/replay/replay.ts";
import { ChaseCamera } from "../render/chase-camera.ts";
import type { InstanceList } from "../render/instances/instance.ts";
import { PlaneActor } from "../render/plane-actor.ts";
import type { Shot } from "../render/renderer.ts";
import type { Pose } from "../render/view.ts";

export interface Pilot {
  command(): Command;
}

export interface RunOptions {
  /** An id from `PAPERS`. */
  paper?: string | undefined;
  /** Flies alongside. It must be of this city, and under these rules. */
  ghost?: Replay | null | undefined;
  /** Where the ribbon hangs, in metres; 0 for none. */
  bestDistance?: number | undefined;
  /** May be changed in flight, through `Run.options`. */
  reducedMotion?: boolean | undefined;
  /** Called after every tick of the flight, up to and including a crash, to read its events. */
  onTick?: ((flight: Flight) => void) | undefined;
}

/** Keeps rounding from losing a tick when frames add up to exactly one. */
const ROUNDING = 1e-6;

export class Run implements Shot {
  readonly actor: PlaneActor;
  readonly ghost: Ghost | null;
  private readonly recorder = new Recorder();
  private readonly camera = new ChaseCamera();
  /** Time not yet stepped, in ticks. */
  private owed = 0;

  constructor(
    readonly flight: Flight,
    private readonly pilot: Pilot,
    readonly options: RunOptions = {},
  ) {
    this.actor = new PlaneActor(flight);
    this.ghost = options.ghost ? new Ghost(options.ghost, flight.city) : null;
    this.camera.follow(flight.plane, false, Infinity);
  }

  get pose(): Pose {
    return this.camera.pose;
  }

  /** The city moves on after a crash, though the flight's tick has stopped. */
  get tick(): number {
    return this.actor.plane.tick + this.actor.wreckAge * TICK_RATE;
  }

  /** The run so far. */
  replay(): Replay {
    return this.recorder.replayOf(this.flight);
  }

  advance(elapsedSeconds: number): void {
    const { flight, actor } = this;
    // The overlay's sliders change the tuning in flight.
    flight.retune();
    this.owed += elapsedSeconds * TICK_RATE;
    for (; this.owed >= 1 - ROUNDING; this.owed--) this.step();
    actor.update(Math.max(0, this.owed), elapsedSeconds);
    this.camera.follow(actor.plane, flight.crashedInto !== null, elapsedSeconds);
  }

  readonly isTaken = (row: number, star: number): boolean => this.flight.isTaken(row, star);

  addActors(list: InstanceList): void {
    this.actor.addTo(list);
  }

  private step(): void {
    const { flight } = this;
    const wasAloft = !flight.crashedInto;
    const command = this.pilot.command();
    flight.step(command);
    this.ghost?.step();
    if (!wasAloft) return;
    this.recorder.record(command);
    this.options.onTick?.(flight);
  }
}
