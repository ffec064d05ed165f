// Portal culling for tunnels. A tunnel's inside and the city see each other only through its two ends. Rays
// from the camera are followed from one row's edge to the next as a window of slopes, which the floor, walls
// and roof narrow at each. Whatever lies outside the window that reaches it is hidden.

import { CHUNK, rowAt } from "../../city/grid.ts";
import type { Route } from "../../city/route/route.ts";
import { type Box, type Point, point, setPoint } from "../../math/shapes.ts";
import type { Corners } from "../face.ts";

/** Anything lower than this many metres is beneath the street. Hulls and sunken decoration are not. */
const BELOW_STREET = -1;

/** Bounds on the hollow of a tunnel, in metres from its centre line and ground level. */
const HOLLOW = { halfWidth: 24, floor: -2, roof: 24 } as const;

/** A face within this many metres of a portal may be its facade, and a camera as near may clip through it. */
const PORTAL_MARGIN = 2;

/** Faces overlap their row's edges by up to this many metres. */
const EDGE_TOLERANCE = 0.1;

/** A previewed tunnel has no ends, so the search for one stops after this many rows. */
const MAX_TUNNEL_ROWS = 48;

function isCovered(route: Route, z: number): boolean {
  return route.row(rowAt(z)).phase === "tunnel";
}

function isWellCovered(route: Route, z: number): boolean {
  return isCovered(route, z - PORTAL_MARGIN) && isCovered(route, z + PORTAL_MARGIN);
}

/** Whether a face is inside a tunnel. */
export function isUnderground([a, b, c, d]: Corners, route: Route): boolean {
  if (Math.max(a.y, b.y, c.y, d.y) > BELOW_STREET) return false;
  const [z0, z1] = [Math.min(a.z, b.z, c.z, d.z), Math.max(a.z, b.z, c.z, d.z)];
  return (
    isWellCovered(route, (z0 + z1) / 2) &&
    isCovered(route, z0 + EDGE_TOLERANCE) &&
    isCovered(route, z1 - EDGE_TOLERANCE)
  );
}

/** The rays that get from an eye to a plane of constant z, as ranges of x and y for each metre along z. */
class Window {
  private direction = 1;
  /** The distance along z to the last row's edge that narrowed the window. */
  private distance = 0;
  private left = 0;
  private right = 0;
  private bottom = 0;
  private top = 0;

  constructor(
    private readonly route: Route,
    private readonly eye: Point,
  ) {}

  traceTo(z: number, direction: number): this {
    const { route, eye } = this;
    this.direction = direction;
    this.distance = 0;
    this.left = this.bottom = -Infinity;
    this.right = this.top = Infinity;
    const first = (rowAt(eye.z) + (direction > 0 ? 1 : 0)) * CHUNK;
    for (let edge = first; (z - edge) * direction >= -EDGE_TOLERANCE; edge += direction * CHUNK) {
      const distance = Math.abs(edge - eye.z);
      if (distance < PORTAL_MARGIN) continue;
      this.distance = distance;
      const level = Math.min(0, route.y(edge)) - eye.y;
      this.bottom = Math.max(this.bottom, (level + HOLLOW.floor) / distance);
      if (!isCovered(route, edge - 1) && !isCovered(route, edge + 1)) continue;
      const centre = route.x(edge) - eye.x;
      this.top = Math.min(this.top, (level + HOLLOW.roof) / distance);
      this.left = Math.max(this.left, (centre - HOLLOW.halfWidth) / distance);
      this.right = Math.min(this.right, (centre + HOLLOW.halfWidth) / distance);
    }
    return this;
  }

  /** Whether any ray goes on to meet a box. */
  shows({ x0, y0, z0, x1, y1, z1 }: Box): boolean {
    const { eye, direction, left, right, bottom, top } = this;
    const near = Math.max(this.distance, EDGE_TOLERANCE, direction > 0 ? z0 - eye.z : eye.z - z1);
    const far = direction > 0 ? z1 - eye.z : eye.z - z0;
    const overlaps = (from: number, to: number, low: number, high: number): boolean =>
      low <= high && Math.min(from / near, from / far) <= high && Math.max(to / near, to / far) >= low;
    return (
      far >= near &&
      overlaps(x0 - eye.x, x1 - eye.x, left, right) &&
      overlaps(y0 - eye.y, y1 - eye.y, bottom, top)
    );
  }
}

export class Portals {
  private readonly eye = point();
  private place: "inside" | "above" | "outside" = "outside";
  /** The ends of the tunnel that the camera is in. */
  private start = 0;
  private end = 0;
  private readonly ahead: Window;
  private readonly behind: Window;
  private readonly inward: Window;

  constructor(readonly route: Route) {
    this.ahead = new Window(route, this.eye);
    this.behind = new Window(route, this.eye);
    this.inward = new Window(route, this.eye);
  }

  aim({ x, y, z }: Point): void {
    const { route } = this;
    setPoint(this.eye, x, y, z);
    // Close to a portal, the window towards it stays fully open, so being inside needs no margin.
    if (y < BELOW_STREET) this.place = isCovered(route, z) ? "inside" : "outside";
    else this.place = y > 1 && isWellCovered(route, z) ? "above" : "outside";
    if (this.place !== "inside") return;
    const coveredRows = (direction: number): number => {
      let rows = 0;
      while (rows < MAX_TUNNEL_ROWS && isCovered(route, z + direction * (rows + 1) * CHUNK)) rows++;
      return rows;
    };
    this.start = (rowAt(z) - coveredRows(-1)) * CHUNK;
    this.end = (rowAt(z) + 1 + coveredRows(1)) * CHUNK;
    this.behind.traceTo(this.start, -1);
    this.ahead.traceTo(this.end, 1);
  }

  /** Whether the tunnel that the camera is in hides something outside it. */
  hidesOutside(box: Box): boolean {
    if (this.place !== "inside") return false;
    // A cutting or a facade may reach a little way into the tunnel.
    if (box.y0 < BELOW_STREET && box.z1 > this.start && box.z0 < this.end) return false;
    return !this.ahead.shows(box) && !this.behind.shows(box);
  }

  /** Whether the ground, or a tunnel's own bend, hides something inside a tunnel. */
  hidesInside(box: Box): boolean {
    const { eye, place, inward } = this;
    if (place === "above") return true;
    if (box.z0 > eye.z + PORTAL_MARGIN) return !inward.traceTo(box.z0, 1).shows(box);
    return box.z1 < eye.z - PORTAL_MARGIN && !inward.traceTo(box.z1, -1).shows(box);
  }
}
