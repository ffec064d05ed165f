// A camera that orbits the plane. The player sets an orbit freely, and the camera takes the nearest place to it that
// has room: first by moving in along its line of sight, and then by turning. The orbit itself is left as it was set,
// so a drag carries on past a wall, and the camera backs out again once it is clear.

import { clamp, wrap } from "../../math/scalar.ts";
import { type Point, point, setPoint } from "../../math/shapes.ts";
import { TURN } from "../../math/trig.ts";
import { createPose } from "../view.ts";
import type { CameraRoom } from "./camera-room.ts";

/** In metres from the plane. Any nearer, and the near plane would cut its wings. */
export const DISTANCE = { min: 4, max: 36 } as const;

/** In radians above the plane. Short of the poles, where a turn would only spin the picture. */
export const ELEVATION = { min: -1, max: 1.35 } as const;

/** The line of sight is searched in steps of this many metres, and the last step is then halved this many times. */
const SEARCH = { step: 0.5, halvings: 4 } as const;

/** Other directions are tried on a grid this many to the turn. */
const DETOUR_STEPS = 48;

/** Changes of azimuth and elevation, smallest first. */
const DETOURS = Array.from({ length: DETOUR_STEPS ** 2 }, (_, index) => ({
  across: ((index % DETOUR_STEPS) / DETOUR_STEPS - 0.5) * TURN,
  up: (Math.floor(index / DETOUR_STEPS) / DETOUR_STEPS - 0.5) * TURN,
})).sort((a, b) => Math.hypot(a.across, a.up) - Math.hypot(b.across, b.up));

interface Orbit {
  /** The camera's yaw: 0 looks along +z, from behind the plane. */
  azimuth: number;
  elevation: number;
  distance: number;
}

const eye = point();

export class OrbitCamera {
  readonly pose = createPose();
  private readonly wanted: Orbit;
  /** How far the camera really is from the plane. */
  private distance: number;

  /** It starts as near to `from` as it can. */
  constructor(
    private readonly room: CameraRoom,
    from: Point,
  ) {
    const { subject } = room;
    const [x, y, z] = [subject.x - from.x, subject.y - from.y, subject.z - from.z];
    this.distance = clamp(Math.hypot(x, y, z), DISTANCE.min, DISTANCE.max);
    this.wanted = { azimuth: Math.atan2(x, z), elevation: 0, distance: this.distance };
    setPoint(this.pose, from.x, from.y, from.z);
    Object.assign(this.pose, { yaw: this.wanted.azimuth, pitch: Math.atan2(-y, Math.hypot(x, z)) });
    this.turn(0, this.pose.pitch);
  }

  /** In radians. A positive `across` turns the view to the right, and a positive `up` raises the camera. */
  turn(across: number, up: number): void {
    const { wanted } = this;
    wanted.azimuth = wrap(wanted.azimuth + across, TURN);
    wanted.elevation = clamp(wanted.elevation + up, ELEVATION.min, ELEVATION.max);
    this.place();
  }

  /** A factor above 1 moves in. It does so from where the camera is, so it shows even while a wall holds it close. */
  zoom(factor: number): void {
    const from = factor > 1 ? Math.min(this.distance, this.wanted.distance) : this.wanted.distance;
    this.wanted.distance = clamp(from / factor, DISTANCE.min, DISTANCE.max);
    this.place();
  }

  /** If the plane is shut in on every side, the camera stays where it was. */
  private place(): void {
    const { wanted, pose } = this;
    for (const { across, up } of DETOURS) {
      const orbit = { ...wanted, azimuth: wanted.azimuth + across, elevation: wanted.elevation + up };
      if (orbit.elevation < ELEVATION.min || orbit.elevation > ELEVATION.max) continue;
      const distance = this.farthestFit(orbit);
      if (distance === null) continue;
      this.distance = distance;
      Object.assign(pose, this.eyeAt(orbit, distance), { yaw: orbit.azimuth, pitch: orbit.elevation });
      return;
    }
  }

  private farthestFit(orbit: Orbit): number | null {
    const fits = (distance: number): boolean =>
      this.room.holds(this.eyeAt(orbit, distance)) && this.room.seesSubjectFrom(eye);
    let [inner, outer] = [orbit.distance, orbit.distance];
    while (!fits(inner)) {
      if (inner === DISTANCE.min) return null;
      [inner, outer] = [Math.max(DISTANCE.min, inner - SEARCH.step), inner];
    }
    for (let halving = 0; halving < SEARCH.halvings && inner < outer; halving++) {
      const middle = (inner + outer) / 2;
      if (fits(middle)) inner = middle;
      else outer = middle;
    }
    return inner;
  }

  private eyeAt({ azimuth, elevation }: Orbit, distance: number): Point {
    const { x, y, z } = this.room.subject;
    const level = distance * Math.cos(elevation);
    return setPoint(
      eye,
      x - level * Math.sin(azimuth),
      y + distance * Math.sin(elevation),
      z - level * Math.cos(azimuth),
    );
  }
}
