// The scene behind the results: the instant of the crash, frozen, with the plane still whole and touching what it
// hit. It is drawn like any other frame, so it needs no render target and no pixel read, and outlives a lost context.

import { TICK_RATE } from "../../city/grid.ts";
import { PAPER } from "../../city/palette.ts";
import type { Collider, Solid } from "../../city/plan.ts";
import { Flight } from "../../flight/flight.ts";
import { clamp } from "../../math/scalar.ts";
import { type Point, point, setPoint } from "../../math/shapes.ts";
import { Instance, type InstanceList } from "../instances/instance.ts";
import { createPose } from "../view.ts";
import { chooseViewpoint, distanceToSolid, nearestPoint, solidNow, solidsNear } from "./impact-camera.ts";
import { type Paper, poseSelfLit } from "./instance-poses.ts";
import { PlaneActor } from "./plane-actor.ts";
import { onImagePlane, type Scene, type ScreenArea, turnToFrame, WHOLE_SCREEN } from "./scene.ts";

/**
 * The whole screen spans a square this many metres wide at the plane, or the same area in another shape. So a larger
 * photograph shows more of the obstacle, and not a larger plane.
 */
const FIELD_METRES = 29;

/** Limits on the zoom. Any wider, and the rest of the screen would show more of the city than a flight does. */
const FOV_SCALE = { min: 0.6, max: 1.3 } as const;

/** In metres from the plane's centre: its nose, and the least room that leaves its body in sight. */
const ROOM = { nose: 1.2, body: 0.5 } as const;

/** How the plane is moved out of what it hit, in metres. */
const SHIFT = { step: 0.1, limit: 3 } as const;

const SIDEWAYS = [point(-1, 0, 0), point(1, 0, 0), point(0, 1, 0), point(0, -1, 0)];

/** The impact mark's size, and its distance from the collider, which is a little smaller than what is drawn. */
const MARK = { size: 1.15, offset: 0.35 } as const;

const instance = new Instance();

/** A stand-in for a crashed flight, with the plane in the same state but still whole. */
function beforeCrumpling({ city, options, plane, tornWing }: Flight): Flight {
  const standIn = new Flight(city, options);
  Object.assign(standIn.plane, plane);
  Object.assign(standIn.previous, plane);
  standIn.tornWing = tornWing;
  return standIn;
}

/**
 * A crash is found up to a tick late, with the plane partly inside. This moves it back along its path until its nose
 * touches. A plane that was struck from the side has no room there, and is moved sideways instead.
 */
function pointOfContact(flight: Flight, hit: Solid, from: Point): Point {
  const { vx, vy, routeVx, routeVy, speed } = flight.plane;
  const solids = solidsNear(flight, from, SHIFT.limit + ROOM.body);
  const search = (directions: Point[], room: number): Point | null => {
    for (let shift = 0; shift <= SHIFT.limit; shift += SHIFT.step) {
      for (const { x, y, z } of directions) {
        const at = point(from.x + x * shift, from.y + y * shift, from.z + z * shift);
        const isClear = solids.every((solid) => distanceToSolid(solid, at) >= ROOM.body);
        if (isClear && distanceToSolid(hit, at) >= room) return at;
      }
    }
    return null;
  };
  const back = point(-(vx + routeVx) / speed, -(vy + routeVy) / speed, -1);
  return search([back], ROOM.nose) ?? search([back, ...SIDEWAYS], ROOM.body) ?? from;
}

export class ImpactScene implements Scene {
  readonly pose = createPose();
  readonly tick: number;
  readonly planeZ: number;
  readonly daySeconds: number;
  private readonly actor: PlaneActor;
  private readonly contact: Point;

  constructor(flight: Flight, hit: Collider, paper: Paper) {
    const { tick, z } = flight.plane;
    this.tick = tick;
    this.planeZ = z;
    this.daySeconds = tick / TICK_RATE;
    this.actor = new PlaneActor(beforeCrumpling(flight), paper);
    this.actor.update(1, 1);

    const { position } = this.actor;
    const solid = solidNow(flight, hit);
    Object.assign(position, pointOfContact(flight, solid, position));
    this.contact = nearestPoint(solid, position);
    const eye = chooseViewpoint(flight, position);
    setPoint(this.pose, eye.x, eye.y, eye.z);
    this.frame(WHOLE_SCREEN);
  }

  get planeLight(): Point {
    return this.actor.position;
  }

  /** Turns and zooms the camera so that the impact is in the middle of a part of the screen. */
  frame(area: ScreenArea): void {
    const { pose } = this;
    const { position } = this.actor;
    pose.fovScale = 1;
    const { width, height } = onImagePlane(pose, WHOLE_SCREEN);
    const distance = Math.hypot(position.x - pose.x, position.y - pose.y, position.z - pose.z);
    pose.fovScale = clamp(
      FIELD_METRES / (distance * Math.sqrt(width * height)),
      FOV_SCALE.min,
      FOV_SCALE.max,
    );
    const { x, y } = onImagePlane(pose, area);
    turnToFrame(pose, position, x, y);
  }

  advance(): void {}

  /** No star may hide the impact. */
  readonly isTaken = (): boolean => true;

  addActors(list: InstanceList): void {
    this.actor.addTo(list, this.pose);
    this.addMark(list, PAPER.ink, MARK.size * 1.25, MARK.offset);
    this.addMark(list, PAPER.yellow, MARK.size, MARK.offset + 0.08);
  }

  /** Lays a starburst on the surface that was hit, facing the plane. */
  private addMark(list: InstanceList, colour: number, size: number, offset: number): void {
    const { contact } = this;
    const { position } = this.actor;
    const [x, y, z] = [contact.x - position.x, contact.y - position.y, contact.z - position.z];
    const share = offset / Math.max(offset, Math.hypot(x, y, z));
    const at = [contact.x - x * share, contact.y - y * share, contact.z - z * share] as const;
    poseSelfLit(instance, "starburst", ...at, colour, size);
    instance.yaw = Math.atan2(x, z);
    instance.pitch = -Math.atan2(y, Math.hypot(x, z));
    instance.castsShadow = false;
    list.add(instance);
  }
}
