// What the plane can hit, row by row. It is read from the city's plan, so it does not depend on
// what has loaded or on quality.

import type { City } from "../city/city.ts";
import { CHUNK, CORRIDOR, rowAt } from "../city/grid.ts";
import type { Collider, Hazard, Solid, Vent } from "../city/plan.ts";
import { blockSolids } from "../city/solids.ts";
import { BoundedCache } from "../math/bounded-cache.ts";
import { type Point, point } from "../math/shapes.ts";
import { hullOf, touches } from "./collision-tests.ts";
import type { Plane } from "./plane-physics.ts";
import type { Tuning } from "./tuning.ts";

/** Colliders are this much smaller than what is drawn, so that a close call goes the player's way. */
const COLLIDER_INSET = 0.15;

/** A row lists the colliders within this distance of it: more than a hull, a tick and a margin. */
const BROAD_PHASE_MARGIN = 7;

/** Rows are cut into slices this long, so that most ticks test nothing at all. */
const SLICE = CHUNK / 6;

/** Steam lifts within this distance of its vent's axis. */
const VENT_HALF_WIDTH = 4;

function toCollider(solid: Solid, hazard: Hazard | null, obstacle: Collider["obstacle"]): Collider {
  const shrink = (size: number): number => Math.max(size / 2, size - COLLIDER_INSET);
  const { round, x, y, z } = solid;
  return {
    round,
    x,
    y,
    z,
    half: point(shrink(solid.half.x), shrink(solid.half.y), shrink(solid.half.z)),
    hazard,
    obstacle,
  };
}

function isNearCorridor({ x, y, half: size, hazard }: Collider): boolean {
  return (
    !!hazard ||
    (Math.abs(x) - size.x < CORRIDOR.halfWidth + BROAD_PHASE_MARGIN &&
      y - size.y < CORRIDOR.ceiling + BROAD_PHASE_MARGIN)
  );
}

function overlapsFromAbove(
  { hazard, half, x, z }: Collider,
  pathX: number,
  from: number,
  to: number,
): boolean {
  return !hazard && Math.abs(pathX - x) < half.x && z + half.z > from && z - half.z < to;
}

export class CollisionWorld {
  private readonly ownedByRow = new BoundedCache(16, (row) => this.buildRow(row));
  private readonly overlappingRow = new BoundedCache(16, (row) =>
    [row - 1, row, row + 1]
      .flatMap((neighbour) => this.ownedByRow.get(neighbour))
      .filter(
        ({ z, half: size }) => Math.abs(z - (row + 0.5) * CHUNK) < CHUNK / 2 + size.z + BROAD_PHASE_MARGIN,
      ),
  );

  private readonly slices = new BoundedCache(64, (slice) => {
    const middle = (slice + 0.5) * SLICE;
    return this.colliders(rowAt(middle)).filter(
      ({ z, half }) => Math.abs(z - middle) < SLICE / 2 + half.z + BROAD_PHASE_MARGIN,
    );
  });

  constructor(readonly city: City) {}

  /** Every collider that reaches into a row. */
  colliders(row: number): readonly Collider[] {
    return this.overlappingRow.get(row);
  }

  /** The few that a plane at `z` could touch or pass close to. */
  around(z: number): readonly Collider[] {
    return this.slices.get(Math.floor(z / SLICE));
  }

  /** What the plane's last step ran into, if anything. */
  hit(plane: Plane, tuning: Tuning, margin = 0): Collider | null {
    const hull = hullOf(plane, tuning);
    for (const collider of this.around(plane.z)) {
      if (touches(plane, collider, hull, margin)) return collider;
    }
    return null;
  }

  /** The height of the highest flat, still surface under a point. */
  surfaceBelow({ x, y, z }: Point): number {
    let surface = 0;
    for (const { round, hazard, half: size, ...at } of this.colliders(rowAt(z))) {
      const top = at.y + size.y + COLLIDER_INSET;
      if (round || hazard || top > y || Math.abs(x - at.x) > size.x || Math.abs(z - at.z) > size.z) continue;
      surface = Math.max(surface, top);
    }
    return surface;
  }

  /** The lowest underside of anything still that lies over a point, as it moves from one z to another. */
  undersideAbove({ x, y }: Point, from: number, to: number): number {
    let underside = Infinity;
    for (let row = rowAt(from); row <= rowAt(to); row++) {
      for (const collider of this.colliders(row)) {
        const bottom = collider.y - collider.half.y;
        if (bottom > y && overlapsFromAbove(collider, x, from, to)) underside = Math.min(underside, bottom);
      }
    }
    return underside;
  }

  /** Whether a point can move from one z to another without entering anything still. */
  isClear({ x, y }: Point, from: number, to: number): boolean {
    const isInTheWay = (collider: Collider): boolean =>
      Math.abs(y - collider.y) < collider.half.y && overlapsFromAbove(collider, x, from, to);
    return !this.colliders(rowAt(from)).some(isInTheWay) && !this.colliders(rowAt(to)).some(isInTheWay);
  }

  /** The vent whose steam a point is in, if any. */
  ventAt({ x, y, z }: Point): Vent | null {
    for (const vent of this.city.layout(rowAt(z)).vents) {
      if (y < vent.height && Math.abs(x - vent.x) < VENT_HALF_WIDTH && Math.abs(z - vent.z) < VENT_HALF_WIDTH)
        return vent;
    }
    return null;
  }

  private buildRow(row: number): Collider[] {
    const { city } = this;
    const stationary = [-1, 0, 1].flatMap((column) => {
      const { blocks, props } = city.lot(row, column);
      return [...blocks, ...props.filter(({ role }) => role === "obstacle")].flatMap((thing) => {
        const solids = "model" in thing ? city.solidsOf(thing) : blockSolids(thing);
        // All that is solid on the corridor's own lot comes from the row's design.
        return solids.map((solid) => toCollider(solid, null, column === 0 ? thing : null));
      });
    });
    const moving = city
      .layout(row)
      .hazards.flatMap((hazard) => city.solidsOf(hazard).map((solid) => toCollider(solid, hazard, hazard)));
    return [...stationary, ...moving].filter(isNearCorridor);
  }
}
