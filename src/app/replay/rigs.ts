// Camera rigs: a dolly that travels with the plane, and a tripod that it flies past. A rig is a pure function of the
// tick, so a scrubbed frame is the one that playing would show. Rigs work in corridor coordinates and keep inside
// the corridor, where the city is closed from every side.

import { TICK_RATE } from "../../city/grid.ts";
import type { Route } from "../../city/route/route.ts";
import { clamp, lerp, smoothstep } from "../../math/scalar.ts";
import { type Point, point, setPoint, type Triple } from "../../math/shapes.ts";
import type { Recording } from "./recording.ts";

/** A stretch of a run, from its first tick up to the next one's. */
export interface Span {
  from: number;
  to: number;
}

export interface Rig {
  /** Writes the camera's position in the world. */
  place(tick: number, out: Point): Point;
  /** The `fovScale` for a plane this many metres away. */
  lens(distance: number): number;
  /** Where the plane is to be in the picture, from -1 at the bottom to 1 at the top. */
  height: number;
  /** The camera's roll, in radians for each m/s that the plane moves sideways. */
  bank: number;
}

export interface Dolly {
  /** Metres right of, above and ahead of the plane, as the shot starts and as it ends. */
  start: Triple;
  end: Triple;
  lens: number;
  height: number;
  bank?: number;
  /** From 0, which keeps level with the plane, to 1, which runs along its path, through the same gaps. */
  wake?: number;
  /** The path is smoothed over this many ticks each way. */
  smoothing?: number;
}

export interface Tripod {
  /** The share of the shot that is over when the plane passes, and the metres right of and above it then. */
  passes: number;
  offset: readonly [right: number, up: number];
}

/** A camera keeps this many metres inside the corridor's sides and ceiling, and above its ground. */
const INSET = { side: 1.5, ceiling: 0, ground: 3 } as const;

/** A dolly starts to slow this many metres from those limits. */
const SOFTNESS = 1.5;

/** A tripod zooms between two values of `fovScale`, and is halfway when the plane is `halfway` metres off. */
const ZOOM = { halfway: 20, longest: 0.42, widest: 1.05 } as const;

/** In metres a second. A plane that lands slows to nothing, and a wake is measured in time. */
const LEAST_SPEED = 12;

const SMOOTHING_TAPS = 5;

const tap = point();
const level = point();
const trail = point();

/** The plane's position in corridor coordinates, through a triangular filter that reaches `radius` ticks each way. */
export function smoothedPosition(recording: Recording, tick: number, radius: number, out: Point): Point {
  setPoint(out, 0, 0, 0);
  for (let index = 1 - SMOOTHING_TAPS; index < SMOOTHING_TAPS; index++) {
    const weight = (SMOOTHING_TAPS - Math.abs(index)) / SMOOTHING_TAPS ** 2;
    const { x, y, z } = recording.positionAt(tick + (radius * index) / SMOOTHING_TAPS, tap);
    setPoint(out, out.x + x * weight, out.y + y * weight, out.z + z * weight);
  }
  return out;
}

/** A clamp with no corner, so that a camera eases up to a limit. */
function softClamp(value: number, low: number, high: number): number {
  const excess = (over: number): number => (over > 0 ? over - SOFTNESS * Math.tanh(over / SOFTNESS) : 0);
  return value - excess(value - high + SOFTNESS) + excess(low + SOFTNESS - value);
}

function placeInCorridor(route: Route, x: number, y: number, z: number, out: Point): Point {
  const side = route.halfWidth(z) - INSET.side;
  const top = route.ceiling(z) - INSET.ceiling;
  return route.toWorld(softClamp(x, -side, side), softClamp(y, INSET.ground, top), z, out);
}

export function dollyRig(recording: Recording, { from, to }: Span, dolly: Dolly): Rig {
  const { start, end, lens, height, bank = 0, wake = 0, smoothing = 24 } = dolly;
  const { route } = recording.city;
  return {
    height,
    bank,
    lens: () => lens,
    place(tick, out) {
      // Half eased: the move is under way at each cut, as a film's is.
      const time = clamp((tick - from) / (to - from), 0, 1);
      const progress = lerp(time, smoothstep(0, 1, time), 0.5);
      const offset = (axis: 0 | 1 | 2): number => lerp(start[axis], end[axis], progress);
      const { z } = smoothedPosition(recording, tick, smoothing, level);
      const ahead = offset(2) / Math.hypot(1, route.slopeX(z), route.slopeY(z));
      const lead = (wake * ahead * TICK_RATE) / Math.max(LEAST_SPEED, recording.fieldAt("speed", tick));
      const { x, y } = smoothedPosition(recording, tick + lead, smoothing, trail);
      return placeInCorridor(route, x + offset(0), y + offset(1), z + ahead, out);
    },
  };
}

export function tripodRig(recording: Recording, { from, to }: Span, { passes, offset }: Tripod): Rig {
  const { x, y, z } = recording.positionAt(lerp(from, to, passes), tap);
  const eye = placeInCorridor(recording.city.route, x + offset[0], y + offset[1], z, point());
  return {
    height: 0,
    bank: 0,
    lens: (distance) => lerp(ZOOM.longest, ZOOM.widest, 1 / (1 + (distance / ZOOM.halfway) ** 2)),
    place: (_, out) => setPoint(out, eye.x, eye.y, eye.z),
  };
}
