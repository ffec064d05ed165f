// Collects the stars and power-ups that the plane flies near, and records which are taken. Rows behind the
// plane are dropped from the record, so it does not grow.

import type { City } from "../city/city.ts";
import { CHUNK, rowAt } from "../city/grid.ts";
import type { PowerUp, Star } from "../city/plan.ts";
import type { Point } from "../math/shapes.ts";

/** The pickup radius of a power-up, in metres. It is larger than a star's, because power-ups are rare. */
const POWER_UP_RADIUS = 3.6;

/** The index that stands for a row's power-up in the set of its collected star indices. */
const POWER_UP_INDEX = -1;

export interface PickupListener {
  star(star: Star, endsTrail: boolean): void;
  powerUp(powerUp: PowerUp): void;
}

function isWithin(a: Point, b: Point, radius: number): boolean {
  const x = a.x - b.x;
  const y = a.y - b.y;
  const z = a.z - b.z;
  return x * x + y * y + z * z < radius * radius;
}

export class Pickups {
  private readonly taken = new Map<number, Set<number>>();

  constructor(
    private readonly city: City,
    private readonly listener: PickupListener,
  ) {}

  isTaken(row: number, star: number): boolean {
    return this.taken.get(row)?.has(star) ?? false;
  }

  isPowerUpTaken(row: number): boolean {
    return this.isTaken(row, POWER_UP_INDEX);
  }

  collect(plane: Point, starRadius: number): void {
    const nearest = rowAt(plane.z - CHUNK / 2);
    this.taken.delete(nearest - 2);
    for (let row = nearest; row <= nearest + 1; row++) {
      const { stars, powerUp } = this.city.layout(row);
      stars.forEach((star, index) => {
        if (!isWithin(star, plane, starRadius) || !this.take(row, index)) return;
        const endsTrail = stars.every(({ trail }, other) => trail !== star.trail || this.isTaken(row, other));
        this.listener.star(star, endsTrail);
      });
      if (powerUp && isWithin(powerUp, plane, POWER_UP_RADIUS) && this.take(row, POWER_UP_INDEX)) {
        this.listener.powerUp(powerUp);
      }
    }
  }

  /** Marks a pickup as collected. Returns false if it already was. */
  private take(row: number, index: number): boolean {
    if (this.isTaken(row, index)) return false;
    this.taken.set(row, (this.taken.get(row) ?? new Set<number>()).add(index));
    return true;
  }
}
