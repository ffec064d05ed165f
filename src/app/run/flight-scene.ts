// What a live flight and its replay have in common as scenes: the city is shown at the plane's own time and place.

import { TICK_RATE } from "../../city/grid.ts";
import type { Flight } from "../../flight/flight.ts";
import { lerp, smoothstep } from "../../math/scalar.ts";
import type { Point } from "../../math/shapes.ts";
import type { Outcome } from "../../postcards/postcard-flight.ts";
import { worldSecondsAfterCrash } from "../../render/actors/crash-effect.ts";
import type { Paper } from "../../render/actors/instance-poses.ts";
import { PlaneActor } from "../../render/actors/plane-actor.ts";
import type { Focus } from "../../render/focus.ts";

/** A postcard's flight has an `endTick` once it has landed or missed. It goes on from there until it is at rest. */
export type EndingFlight = Flight & { readonly endTick?: number | null; readonly outcome?: Outcome | null };

/** The plane lowers its nose over this many ticks as it lands. */
const SETTLING_TICKS = 50;

/** As it does, the near fade draws back this share of the way to the camera. */
const FADE_RETREAT = 0.7;

export abstract class FlightScene<Flown extends EndingFlight> {
  readonly actor: PlaneActor;

  constructor(
    readonly flight: Flown,
    paper: Paper,
    /** Holds the day-night cycle at this time. */
    private readonly fixedDaySeconds: number | undefined,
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
    return this.fixedDaySeconds ?? this.tick / TICK_RATE;
  }

  get planeLight(): Point {
    return this.actor.position;
  }

  /** Whether the plane is still steered, and so has its course marks and speed lines. */
  protected get isFlying(): boolean {
    return !this.flight.crashedInto && this.ticksSinceEnd < 0;
  }

  /** From 1 in flight to 0 at rest. */
  protected get noseUp(): number {
    return 1 - smoothstep(0, SETTLING_TICKS, this.ticksSinceEnd);
  }

  /** Whatever is behind a plane in flight dissolves. A plane that has landed needs the floor under its tail. */
  protected placeNearFade({ plane }: Focus, eye: Point): void {
    const share = this.flight.outcome === "landed" ? FADE_RETREAT * (1 - this.noseUp) : 0;
    for (const axis of ["x", "y", "z"] as const)
      plane[axis] = lerp(this.actor.position[axis], eye[axis], share);
  }

  private get ticksSinceEnd(): number {
    return this.flight.plane.tick - (this.flight.endTick ?? Infinity);
  }

  readonly isTaken = (row: number, star: number): boolean => this.flight.isTaken(row, star);
}
