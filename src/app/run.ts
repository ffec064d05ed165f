// A flight in real time: steps the rules at their fixed rate, and shows the plane between two steps.

import { TICK_RATE } from "../city/grid.ts";
import type { Command } from "../flight/command.ts";
import type { Flight } from "../flight/flight.ts";
import { ChaseCamera } from "../render/chase-camera.ts";
import type { InstanceList } from "../render/instances/instance.ts";
import { PlaneActor } from "../render/plane-actor.ts";
import type { Shot } from "../render/renderer.ts";
import type { Pose } from "../render/view.ts";

export interface Pilot {
  command(): Command;
}

/** Keeps rounding from losing a tick when frames add up to exactly one. */
const ROUNDING = 1e-6;

export class Run implements Shot {
  readonly actor: PlaneActor;
  private readonly camera = new ChaseCamera();
  /** Time not yet stepped, in ticks. */
  private owed = 0;

  constructor(
    readonly flight: Flight,
    private readonly pilot: Pilot,
  ) {
    this.actor = new PlaneActor(flight);
    this.camera.follow(flight.plane, false, Infinity);
  }

  get pose(): Pose {
    return this.camera.pose;
  }

  /** The city moves on after a crash, though the flight's tick has stopped. */
  get tick(): number {
    return this.actor.plane.tick + this.actor.wreckAge * TICK_RATE;
  }

  advance(elapsedSeconds: number): void {
    const { flight, actor } = this;
    this.owed += elapsedSeconds * TICK_RATE;
    for (; this.owed >= 1 - ROUNDING; this.owed--) flight.step(this.pilot.command());
    actor.update(Math.max(0, this.owed), elapsedSeconds);
    this.camera.follow(actor.plane, flight.crashedInto !== null, elapsedSeconds);
  }

  readonly isTaken = (row: number, star: number): boolean => this.flight.isTaken(row, star);

  addActors(list: InstanceList): void {
    this.actor.addTo(list);
  }
}
