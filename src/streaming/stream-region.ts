// Which cells the camera sees now, and which it may see soon. "Soon" is the present view and the same view
// carried along the route, turning and pitching as the route does, each widened to allow for steering. It is also
// the present view made level, so that the distance stays loaded through a dive. A camera that knows its next views,
// as a replay's does, lists them, and then nothing is guessed.

import { CHUNK, columnLeft } from "../city/grid.ts";
import type { Route } from "../city/route/route.ts";
import { type Box, emptyBox } from "../math/shapes.ts";
import { type CameraView, ViewFrustum } from "./culling/view-frustum.ts";
import { type Cell, distanceTo, lotsAcross } from "./quadtree.ts";
import { HEIGHT_LIMITS, OVERHANG, type Terrain } from "./terrain.ts";

/** How far a layer sees, in metres. */
export interface Reach {
  /** Nothing nearer than this is drawn from its cells. */
  start: number;
  /** The layer's far clip plane. */
  depth: number;
  /** The view distance: where the haze hides everything. */
  distance: number;
  /** Cells are wanted in every direction, and not only where the camera is heading. */
  isAllRound?: boolean;
}

/** All round, cells are wanted this many metres beyond the view's corners, because a camera that orbits also moves. */
const ALL_ROUND_MARGIN = 48;

/** The view is predicted this many metres along the route. The last is about 1.5 s at top speed. */
const PREFETCH_STEPS = [0, 48, 96];

/** A camera aims along the route where it is about this many metres ahead. */
const AIM_AHEAD = 18;

/** The allowance for steering, banking and a field of view that widens with speed, in radians and metres. */
const STEERING = { angle: 0.14, across: 16 } as const;

/**
 * Hysteresis: a selected cell stays selected until it is this many more radians outside the region, so that
 * weaving does not load it again and again.
 */
const KEEP_ANGLE = 0.15;

/** No cell is loaded farther than this many metres beyond the view distance. */
const PREFETCH_DISTANCE = 128;

/** How many metres a lot's ground and buildings reach past its square. They reach farther to follow a bend. */
const GROUND_OVERHANG = { straight: 2, besideBend: 32 } as const;

const scratch = emptyBox();

/** A cell's square, padded and as tall as anything can be. The result is overwritten by the next call. */
function boxOf(cell: Cell, across: number, along: number): Box {
  const size = lotsAcross(cell) * CHUNK;
  scratch.x0 = columnLeft(cell.column) - across;
  scratch.x1 = columnLeft(cell.column) + size + across;
  scratch.y0 = HEIGHT_LIMITS.y0;
  scratch.y1 = HEIGHT_LIMITS.y1;
  scratch.z0 = cell.row * CHUNK - along;
  scratch.z1 = cell.row * CHUNK + size + along;
  return scratch;
}

/** Whether any of a cell's lots is under or next to the corridor where it bends. */
function bordersBend(cell: Cell, route: Route): boolean {
  const count = lotsAcross(cell);
  for (let row = cell.row; row < cell.row + count; row++) {
    const offset = route.column(row) - cell.column;
    if (offset >= -1 && offset <= count && route.isNearBend(row)) return true;
  }
  return false;
}

export class StreamRegion {
  private readonly current = new ViewFrustum();
  private readonly predicted = PREFETCH_STEPS.map((ahead) => ({ ahead, frustum: new ViewFrustum() }));
  private readonly level = new ViewFrustum();
  /** The views that cells are wanted for. */
  private wanted: ViewFrustum[] = [];

  constructor(readonly terrain: Terrain) {}

  /** Call every frame. */
  aim(view: CameraView): void {
    this.current.aim(view);
  }

  /** Call before selecting cells. */
  predict(view: CameraView): void {
    const { pose, halfWidth, halfHeight, upcoming } = view;
    if (upcoming) {
      this.wanted = [view, ...upcoming].map((each) => {
        const frustum = new ViewFrustum();
        frustum.aim(each, STEERING.angle);
        return frustum;
      });
      return;
    }
    const { route } = this.terrain;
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
    this.level.aim({ pose: { ...pose, pitch: 0, roll: 0 }, halfWidth, halfHeight }, STEERING.angle);
    this.wanted = [...this.predicted.map(({ frustum }) => frustum), this.level];
  }

  /** No cell farther than this many metres from the camera is wanted. */
  radiusOf({ depth, distance }: Reach): number {
    const corner = Math.max(...this.wanted.map(({ cornerDistance }) => cornerDistance));
    return Math.min(distance, depth * corner) + PREFETCH_DISTANCE;
  }

  /** No part of the cell's ground or buildings is in view nearer than this many metres. */
  distanceInView(cell: Cell, { start, depth }: Reach): number {
    const { current } = this;
    const { straight, besideBend } = GROUND_OVERHANG;
    const box = boxOf(cell, bordersBend(cell, this.terrain.route) ? besideBend : straight, straight);
    return Math.max(start, distanceTo(cell, current.eye), current.entryDepth(box, depth));
  }

  /** Whether the cell would leave a hole in the picture, were it missing. */
  isInView(cell: Cell, reach: Reach): boolean {
    return this.distanceInView(cell, reach) < reach.distance;
  }

  /** Whether anything in the cell may be seen soon. */
  isWanted(cell: Cell, reach: Reach, wasSelected: boolean): boolean {
    if (reach.isAllRound) {
      const corner = Math.min(reach.distance, reach.depth * this.current.cornerDistance);
      return distanceTo(cell, this.current.eye) < corner + ALL_ROUND_MARGIN * (wasSelected ? 2 : 1);
    }
    const keep = wasSelected ? KEEP_ANGLE * distanceTo(cell, this.current.eye) : 0;
    const across = this.terrain.overhangOf(cell) + STEERING.across + keep;
    const box = boxOf(cell, across, OVERHANG.lot + keep);
    const sees = (frustum: ViewFrustum): boolean =>
      distanceTo(cell, frustum.eye) < reach.distance + STEERING.across &&
      frustum.intersectsBox(box, reach.depth);
    return this.wanted.some(sees);
  }
}
