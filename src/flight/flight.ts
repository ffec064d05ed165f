// One run: a plane, the course it flies, and what it has earned. The same city and commands give
// the same flight, tick for tick.

import type { City } from "../city/city.ts";
import { CHUNK, rowAt } from "../city/grid.ts";
import type { Collider } from "../city/plan.ts";
import type { Point } from "../math/shapes.ts";
import type { Command } from "./command.ts";
import { Course } from "./course.ts";
import { type Plane, stepPlane, takeOff } from "./plane.ts";
import type { Tuning } from "./tuning.ts";

const STAR_POINTS = 50;

/** After a take-off in mid-city, nothing hits for this long: it may have begun inside a wall. */
const GRACE_TICKS = 90;

/** What happened on the last tick, as bits. */
export const EVENT = { star: 1, roll: 2, crash: 4 } as const;

export interface FlightOptions {
  /** Metres into the city. */
  start: number;
  /** Passes through whatever it would have hit. */
  immortal: boolean;
  tuning: Tuning;
}

export class Flight {
  readonly course: Course;
  readonly tuning: Tuning;
  readonly plane: Plane;
  /** The plane a tick ago, to draw between the two. */
  readonly previous: Plane;
  stars = 0;
  events = 0;
  /** What ended the run, or null while it lasts. */
  crashedInto: Collider | null = null;
  /** For each recent row, a bit for each of its stars that has been collected. */
  private readonly taken = new Map<number, bigint>();

  constructor(
    readonly city: City,
    readonly options: FlightOptions,
  ) {
    this.course = new Course(city);
    this.tuning = options.tuning;
    this.plane = takeOff(options.start, options.tuning);
    this.previous = { ...this.plane };
  }

  /** A point a metre flown, and more for each star. */
  get score(): number {
    return Math.floor(this.plane.z - this.options.start) + this.stars * STAR_POINTS;
  }

  isTaken(row: number, star: number): boolean {
    return (((this.taken.get(row) ?? 0n) >> BigInt(star)) & 1n) === 1n;
  }

  step(command: Command): void {
    const { plane, tuning, options } = this;
    Object.assign(this.previous, plane);
    this.events = 0;
    if (this.crashedInto) return;

    stepPlane(plane, command, tuning);
    if (plane.rollAge === 0) this.events |= EVENT.roll;
    this.collectStars();

    if (options.immortal || (options.start > 0 && plane.tick < GRACE_TICKS)) return;
    this.crashedInto = this.course.hit(plane, tuning);
    if (this.crashedInto) this.events |= EVENT.crash;
  }

  private collectStars(): void {
    const nearest = rowAt(this.plane.z - CHUNK / 2);
    this.taken.delete(nearest - 2);
    for (let row = nearest; row <= nearest + 1; row++) {
      this.city.layout(row).stars.forEach((star, index) => {
        if (!this.reaches(star) || this.isTaken(row, index)) return;
        this.taken.set(row, (this.taken.get(row) ?? 0n) | (1n << BigInt(index)));
        this.stars++;
        this.events |= EVENT.star;
      });
    }
  }

  private reaches(star: Point): boolean {
    const x = star.x - this.plane.x;
    const y = star.y - this.plane.y;
    const z = star.z - this.plane.z;
    return x * x + y * y + z * z < this.tuning.starReach * this.tuning.starReach;
  }
}
