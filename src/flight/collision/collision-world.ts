// The collision broad phase: builds colliders for each row, buckets them along z, and answers spatial
// queries. Colliders come from the city's plan and not from meshes, so streaming and quality settings
// cannot affect them.

import type { City } from "../../city/city.ts";
import { CHUNK, rowAt } from "../../city/grid.ts";
import { reachAlongZ } from "../../city/hazard-movement.ts";
import type { Collider, Hazard, Solid, Vent } from "../../city/plan.ts";
import type { Route } from "../../city/route/route.ts";
import { blockSolids } from "../../city/solids.ts";
import { BoundedCache } from "../../math/bounded-cache.ts";
import { type Point, point } from "../../math/shapes.ts";
import type { Plane } from "../plane-physics.ts";
import type { Tuning } from "../tuning.ts";
import { hullOf, touches } from "./collision-tests.ts";

/** Colliders are inset from the visible shape by this many metres, so that close calls favour the player. */
const COLLIDER_INSET = 0.15;

/**
 * A row or slice lists every collider within this many metres of it. The margin must exceed the plane's
 * hull plus one tick of travel plus the largest query margin.
 */
const BROAD_PHASE_MARGIN = 7;

/**
 * The length of a broad-phase bucket along z. Buckets are short, so on most ticks there is little to test.
 */
const SLICE = CHUNK / 6;

/** Half the side of the square around a vent in which steam lifts the plane, in metres. */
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

/** Whether a collider is within the broad-phase margin of the corridor. It allows for a bend along its depth. */
function isNearCorridor({ x, y, z, half }: Collider, route: Route): boolean {
  const isNearAt = (at: number): boolean =>
    Math.abs(x - route.x(at)) - half.x < route.halfWidth(at) + BROAD_PHASE_MARGIN &&
    y - half.y < route.y(at) + route.ceiling(at) + BROAD_PHASE_MARGIN &&
    y + half.y > route.y(at) - BROAD_PHASE_MARGIN;
  return [z - half.z, z, z + half.z].some(isNearAt);
}

/** Whether a collider ever comes within the broad-phase margin of the `length` metres of z around `middle`. */
function canReach({ z, half, hazard }: Collider, middle: number, length: number): boolean {
  return Math.abs(z - middle) < length / 2 + half.z + reachAlongZ(hazard) + BROAD_PHASE_MARGIN;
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
  private readonly stationaryByRow = new BoundedCache(16, (row) => this.buildRow(row));
  private readonly movingByRow = new BoundedCache(16, (row) => this.buildHazards(row));
  private readonly overlappingRow = new BoundedCache(16, (row) =>
    [
      ...[-1, 0, 1].flatMap((offset) => this.stationaryByRow.get(row + offset)),
      ...[-2, -1, 0, 1, 2].flatMap((offset) => this.movingByRow.get(row + offset)),
    ].filter((collider) => canReach(collider, (row + 0.5) * CHUNK, CHUNK)),
  );

  private readonly slices = new BoundedCache(64, (slice) => {
    const middle = (slice + 0.5) * SLICE;
    return this.colliders(rowAt(middle)).filter((collider) => canReach(collider, middle, SLICE));
  });

  constructor(readonly city: City) {}

  /** Every collider that overlaps a row or comes near it, including those of neighbouring rows. */
  colliders(row: number): readonly Collider[] {
    return this.overlappingRow.get(row);
  }

  /** The broad-phase candidates: the colliders that a plane at `z` could touch or pass close to. */
  around(z: number): readonly Collider[] {
    return this.slices.get(Math.floor(z / SLICE));
  }

  /** A collider that the plane came within `margin` metres of during its last tick, or null. */
  hit(plane: Plane, tuning: Tuning, margin = 0): Collider | null {
    const hull = hullOf(plane, tuning);
    for (const collider of this.around(plane.z)) {
      if (touches(plane, collider, hull, margin)) return collider;
    }
    return null;
  }

  /** The height of the highest static box top below a point, or else of the street or the tunnel's floor. */
  surfaceBelow({ x, y, z }: Point): number {
    let surface = Math.min(0, this.city.route.y(z));
    for (const { round, hazard, half: size, ...at } of this.colliders(rowAt(z))) {
      const top = at.y + size.y + COLLIDER_INSET;
      if (round || hazard || top > y || Math.abs(x - at.x) > size.x || Math.abs(z - at.z) > size.z) continue;
      surface = Math.max(surface, top);
    }
    return surface;
  }

  /**
   * Whether a point can move along z from `from` to `to` without entering a static collider's bounding box.
   */
  isClear({ x, y }: Point, from: number, to: number): boolean {
    const isInTheWay = (collider: Collider): boolean =>
      Math.abs(y - collider.y) < collider.half.y && overlapsFromAbove(collider, x, from, to);
    return !this.colliders(rowAt(from)).some(isInTheWay) && !this.colliders(rowAt(to)).some(isInTheWay);
  }

  /** The vent whose column of steam contains the plane, or null. */
  ventAt({ x: across, y, z, routeX }: Plane): Vent | null {
    const x = across + routeX;
    for (const vent of this.city.layout(rowAt(z)).vents) {
      if (y < vent.height && Math.abs(x - vent.x) < VENT_HALF_WIDTH && Math.abs(z - vent.z) < VENT_HALF_WIDTH)
        return vent;
    }
    return null;
  }

  private buildRow(row: number): Collider[] {
    const { city } = this;
    const stationary = [-1, 0, 1].flatMap((offset) => {
      const { blocks, props } = city.lotBeside(row, offset);
      return [...blocks, ...props.filter(({ role }) => role === "obstacle")].flatMap((thing) => {
        const solids = "model" in thing ? city.solidsOf(thing) : blockSolids(thing);
        // Everything solid in the corridor's lot comes from the chunk design, so only there is `obstacle` set.
        return solids.map((solid) => toCollider(solid, null, offset === 0 ? thing : null));
      });
    });
    return stationary.filter((collider) => isNearCorridor(collider, city.route));
  }

  private buildHazards(row: number): Collider[] {
    const { city } = this;
    return city
      .layout(row)
      .hazards.flatMap((hazard) => city.solidsOf(hazard).map((solid) => toCollider(solid, hazard, hazard)));
  }
}
