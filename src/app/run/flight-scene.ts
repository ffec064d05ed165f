// What a live flight and its replay have in common as scenes: the city is shown at the plane's own time and place.

import { TICK_RATE } from "../../city/grid.ts";
import type { Flight } from "../../flight/flight.ts";
import type { Point } from "../../math/shapes.ts";
import { worldSecondsAfterCrash } from "../../render/actors/crash-effect.ts";
import type { Paper } from "../../render/actors/instance-poses.ts";
import { PlaneActor } from "../../render/actors/plane-actor.ts";

export abstract class FlightScene<Flown extends Flight = Flight> {
  readonly actor: PlaneActor;

  constructor(
    readonly flight: Flown,
    paper: Paper,
  ) {
    this.actor = new PlaneActor(flight, paper);
  }

  /** The tick to draw the city at. After a crash the flight's tick stops, but this runs on, so traffic slows to a halt. */
  get tick(): number {
    return this.actor.plane.tick + worldSecondsAfterCrash(this.actor.secondsSinceCrash) * TICK_RATE;
  }

  get planeZ(): number {
    return this.actor.plane.z;
  }

  get daySeconds(): number {
    return this.tick / TICK_RATE;
  }

  get planeLight(): Point {
    return this.actor.position;
  }

  readonly isTaken = (row: number, star: number): boolean => this.flight.isTaken(row, star);
}
