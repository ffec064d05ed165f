// The collision broad phase: builds colliders for each row, buckets them along z, and answers spatial
// queries. Colliders come from the city's plan and not from meshes, so streaming and quality settings
// cannot affect them.

import type { City } from "../../city/city.ts";
import { CHUNK, rowAt, TICK_RATE } from "../../city/grid.ts";
import { reachAlongZ, sweptBounds } from "../../city/hazard-movement.ts";
import type { Collider, Hazard, Solid, Vent } from "../../city/plan.ts";
import type { Route } from "../../city/route/route.ts";
import { blockSolids } from "../../city/solids.ts";
import { BoundedCache } from "../../math/bounded-cache.ts";
import { type Box, type Point, point } from "../../math/shapes.ts";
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

/** The top of a fixed box is a roof, which traps air under the wings, if its half-extents are at least these. */
const MIN_ROOF = { x: 1.3, z: 5.8 } as const;

/** A collider, with a box that holds it wherever it moves. */
interface Bounded extends Collider {
  bounds: Box;
}

/** What a plane may meet in one bucket of the broad phase. */
interface Slice {
  colliders: readonly Bounded[];
  roofs: readonly Bounded[];
  vents: readonly Vent[];
  /** The height of the ground in corridor coordinates: 0, or -Infinity aloft. */
  ground: number;
  isWater: boolean;
}

function isRoof({ round, hazard, half }: Collider): boolean {
  return !round && !hazard && half.x >= MIN_ROOF.x && half.z >= MIN_ROOF.z;
}

function toCollider(solid: Solid, hazard: Hazard | null, obstacle: Collider["obstacle"]): Bounded {
  const shrink = (size: number): number => Math.max(size / 2, size - COLLIDER_INSET);
  const { round, x, y, z } = solid;
  const half = point(shrink(solid.half.x), shrink(solid.half.y), shrink(solid.half.z));
  return { round, x, y, z, half, hazard, obstacle, bounds: sweptBounds(solid, hazard) };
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

  private readonly slices = new BoundedCache(64, (slice) => this.buildSlice((slice + 0.5) * SLICE));

  constructor(readonly city: City) {}

  /** Every collider that overlaps a row or comes near it, including those of neighbouring rows. */
  colliders(row: number): readonly Collider[] {
    return this.overlappingRow.get(row);
  }

  /** The broad-phase candidates: the colliders that a plane at `z` could touch or pass close to. */
  around(z: number): readonly Collider[] {
    return this.sliceAt(z).colliders;
  }

  sliceAt(z: number): Slice {
    return this.slices.get(Math.floor(z / SLICE));
  }

  /** A collider that the plane came within `margin` metres of during its last tick, or null. */
  hit(plane: Plane, tuning: Tuning, margin = 0): Collider | null {
    const { colliders } = this.sliceAt(plane.z);
    if (colliders.length === 0) return null;
    const hull = hullOf(plane, tuning);
    const x = plane.x + plane.routeX;
    const y = plane.y + plane.routeY;
    const { z } = plane;
    const reachX = hull.x + margin + Math.abs(plane.vx + plane.routeVx) / TICK_RATE;
    const reachY = hull.y + margin + Math.abs(plane.vy + plane.routeVy) / TICK_RATE;
    const reachZ = hull.z + margin + plane.speed / TICK_RATE;
    for (const collider of colliders) {
      // The planner spends most of its time here, and nearly every collider fails this cheap test.
      const { x0, y0, z0, x1, y1, z1 } = collider.bounds;
      if (x + reachX < x0 || x - reachX > x1 || y + reachY < y0 || y - reachY > y1) continue;
      if (z + reachZ >= z0 && z - reachZ <= z1 && touches(plane, collider, hull, margin)) return collider;
    }
    return null;
  }

  /** The world height of the highest roof below the plane, or -Infinity. */
  roofBelow({ x: across, y, z, routeX, routeY }: Plane): number {
    const x = across + routeX;
    let top = -Infinity;
    for (const { bounds } of this.sliceAt(z).roofs) {
      if (x < bounds.x0 || x > bounds.x1 || z < bounds.z0 || z > bounds.z1) continue;
      if (bounds.y1 <= y + routeY) top = Math.max(top, bounds.y1);
    }
    return top;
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
    for (const vent of this.sliceAt(z).vents) {
      if (y < vent.height && Math.abs(x - vent.x) < VENT_HALF_WIDTH && Math.abs(z - vent.z) < VENT_HALF_WIDTH)
        return vent;
    }
    return null;
  }

  private buildSlice(middle: number): Slice {
    const row = rowAt(middle);
    const { stretch, district } = this.city.route.section(row);
    const colliders = this.overlappingRow.get(row).filter((collider) => canReach(collider, middle, SLICE));
    return {
      colliders,
      roofs: colliders.filter(isRoof),
      vents: this.city.layout(row).vents,
      ground: stretch === "skyline" ? -Infinity : 0,
      isWater: stretch === "street" && district.floor === "water",
    };
  }

  private buildRow(row: number): Bounded[] {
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

  private buildHazards(row: number): Bounded[] {
    const { city } = this;
    return city
      .layout(row)
      .hazards.flatMap((hazard) => city.solidsOf(hazard).map((solid) => toCollider(solid, hazard, hazard)));
  }
}
