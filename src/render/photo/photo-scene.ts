// What Photo draws: a frozen moment, from the orbit camera and at any hour. It has no course marks, ghost or ribbon.

import { type Point, point } from "../../math/shapes.ts";
import { DEFAULT_KNOBS } from "../../quality/knobs.ts";
import type { ModelBounds } from "../../streaming/model.ts";
import { crumpledPosition } from "../actors/crash-effect.ts";
import { addPowerUpsAndVents } from "../actors/power-ups.ts";
import type { Scene } from "../actors/scene.ts";
import type { InstanceList } from "../instances/instance.ts";
import type { Pose } from "../view.ts";
import { CameraRoom } from "./camera-room.ts";
import type { Moment } from "./moment.ts";
import { DISTANCE, OrbitCamera } from "./orbit-camera.ts";

/** The tangent of half a square photo's field of view. Other shapes show the same area. */
const HALF_VIEW = 0.5;

/** The `fovScale` at which the whole canvas is the photo. */
export const PHOTO_FOV_SCALE = HALF_VIEW / Math.tan((DEFAULT_KNOBS.fieldOfView * Math.PI) / 360);

/**
 * The flight's border would come apart in a close-up. This one is a thin white rim at any distance, and is far enough
 * behind the plane, in metres, to show through no wing from any side.
 */
const RIM = { radians: 0.0035, behind: 4, copies: 12 } as const;

export class PhotoScene implements Scene {
  readonly camera: OrbitCamera;
  readonly pose: Pose;
  readonly tick: number;
  readonly planeZ: number;
  readonly planeLight: Point;

  constructor(
    protected readonly moment: Moment,
    models: ModelBounds,
    public daySeconds: number,
  ) {
    const { actor, tick, pose } = moment;
    const { flight, secondsSinceCrash } = actor;
    const subject = flight.crashedInto
      ? crumpledPosition(flight, secondsSinceCrash, point())
      : actor.position;
    const room = new CameraRoom({ city: flight.city, models, subject, tick, radius: DISTANCE.max });
    this.camera = new OrbitCamera(room, pose);
    this.pose = this.camera.pose;
    this.tick = tick;
    this.planeZ = actor.position.z;
    this.planeLight = subject;
  }

  /** Widens the view so that the photo is the middle of the screen. `share` is its fraction of the screen's area. */
  frame(share: number): void {
    this.pose.fovScale = PHOTO_FOV_SCALE / Math.sqrt(share);
  }

  advance(): void {}

  readonly isTaken = (row: number, star: number): boolean => this.moment.actor.flight.isTaken(row, star);

  addActors(list: InstanceList): void {
    const { actor } = this.moment;
    const [{ x, y, z }, eye] = [actor.position, this.pose];
    const width = RIM.radians * Math.hypot(x - eye.x, y - eye.y, z - eye.z);
    actor.addTo(list, eye, { bands: [{ colour: 0xffffff, width, behind: RIM.behind }], copies: RIM.copies });
    addPowerUpsAndVents(list, actor.flight, this.pose, this.tick);
  }
}
