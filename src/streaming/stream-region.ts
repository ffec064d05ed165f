// Which cells the camera sees now, and which it may see soon. "Soon" is the present view and the same view
// carried along the route, turning and pitching as the route does, each widened to allow for steering.

import { CHUNK, columnLeft } from "../city/grid.ts";
import type { Route } from "../city/route/route.ts";
import { emptyBox } from "../math/shapes.ts";
import { type CameraView, ViewFrustum } from "./culling/view-frustum.ts";
import { type Cell, distanceTo, holdsCorridor, lotsAcross } from "./quadtree.ts";

/** How far a layer sees, in metres. */
export interface Reach {
  /** The layer's far clip plane. */
  depth: number;
  /** The view distance: where the haze hides everything. */
  distance: number;
}

/** The view is predicted this many metres along the route. The last is about 1.5 s at top speed. */
const PREFETCH_STEPS = [0, 48, 96];

/** A camera aims along the route where it is about this many metres ahead. */
const AIM_AHEAD = 18;

/** The allowance for steering, banking and a field of view that widens with speed, in radians and metres. */
const STEERING = { angle: 0.14, across: 16, along: 6 } as const;

/**
 * Hysteresis: a selected cell stays selected until it is this many more radians outside the region, so that
 * weaving does not load it again and again.
 */
const KEEP_ANGLE = 0.15;

/** No cell is loaded farther than this many metres beyond the view distance. */
export const PREFETCH_DISTANCE = 128;

/**
 * Limits on a cell's geometry, in metres, for cells that have not been baked: its heights, and how far it
 * overhangs its lots. Designs in the corridor, such as bridges, are the widest.
 */
export const CELL_LIMITS = { y0: -32, y1: 400, across: 32, acrossCorridor: 120, along: 24 } as const;

const box = emptyBox();

export class StreamRegion {
  private readonly current = new ViewFrustum();
  private readonly predicted = PREFETCH_STEPS.map((ahead) => ({ ahead, frustum: new ViewFrustum() }));

  constructor(readonly route: Route) {}

  /** Call every frame. */
  aim(view: CameraView): void {
    this.current.aim(view);
  }

  /** Call before selecting cells. */
  predict({ pose, halfWidth, halfHeight }: CameraView): void {
    const { route } = this;
    const heading = (z: number): number => Math.atan(route.slopeX(z + AIM_AHEAD));
    const climb = (z: number): number => Math.atan(route.slopeY(z + AIM_AHEAD));
    for (const { ahead, frustum } of this.predicted) {
      const z = pose.z + ahead;
      const moved = {
        x: pose.x + route.x(z) - route.x(pose.z),
        y: pose.y + route.y(z) - route.y(pose.z),
        z,
        yaw: pose.yaw + heading(z) - heading(pose.z),
        pitch: pose.pitch - (climb(z) - climb(pose.z)) * Math.cos(pose.yaw),
        roll: pose.roll,
      };
      frustum.aim({ pose: moved, halfWidth, halfHeight }, STEERING.angle);
    }
  }

  isInView(cell: Cell, reach: Reach): boolean {
    return this.reaches(this.current, cell, reach, 0, 0);
  }

  isWanted(cell: Cell, reach: Reach, wasSelected: boolean): boolean {
    const keep = wasSelected ? KEEP_ANGLE * distanceTo(cell, this.current.eye) : 0;
    return this.predicted.some(({ frustum }) =>
      this.reaches(frustum, cell, reach, STEERING.across + keep, STEERING.along + keep),
    );
  }

  private reaches(frustum: ViewFrustum, cell: Cell, reach: Reach, padX: number, padZ: number): boolean {
    const { across, acrossCorridor, along } = CELL_LIMITS;
    const radius = Math.min(reach.distance, reach.depth * frustum.cornerDistance + across);
    if (distanceTo(cell, frustum.eye) >= radius + Math.min(padX, STEERING.across)) return false;
    const size = lotsAcross(cell) * CHUNK;
    const x = padX + (holdsCorridor(cell, this.route) ? acrossCorridor : across);
    box.x0 = columnLeft(cell.column) - x;
    box.x1 = columnLeft(cell.column) + size + x;
    box.y0 = CELL_LIMITS.y0;
    box.y1 = CELL_LIMITS.y1;
    box.z0 = cell.row * CHUNK - along - padZ;
    box.z1 = cell.row * CHUNK + size + along + padZ;
    return frustum.intersectsBox(box, reach.depth);
  }
}
