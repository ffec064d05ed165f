// The scene behind the title: the plane riding the wind high over the roofs, with a famous tower and the skyline beyond.
//
// The camera hangs by the take-off point, and never turns far from the street. So it shares most of its cells
// with the start of a flight, and keeps them loaded however long the title is left.

import type { City } from "../../city/city.ts";
import { TICK_RATE } from "../../city/grid.ts";
import { TITLE_ROW } from "../../city/map/sights.ts";
import { Flight } from "../../flight/flight.ts";
import { point, setPoint } from "../../math/shapes.ts";
import { TURN } from "../../math/trig.ts";
import type { InstanceList } from "../instances/instance.ts";
import { createPose } from "../view.ts";
import type { Paper } from "./instance-poses.ts";
import { PlaneActor } from "./plane-actor.ts";
import { onImagePlane, pointInView, type Scene, type ScreenArea, WHOLE_SCREEN } from "./scene.ts";

/** In metres: over every roof nearby, but low enough that the nearest are sharp and the towers break the horizon. */
const CAMERA = { y: 84, z: -12 } as const;

/**
 * The camera's turn towards the tower's side, in radians, by the screen's aspect ratio. On a tall screen the tower is
 * under the logo. A wide one has no room there, so the camera turns past it. The widest turns the other way, or half of
 * the take-off's view would not be loaded.
 */
function headingFor(aspect: number): number {
  return aspect < 1.2 ? 0.36 : aspect < 2.5 ? 0.66 : -0.14;
}

/** The camera looks across the street from this many metres to one side, which keeps both sides loaded. */
const STAND_OFF = 44;

/** The camera drifts this many metres from side to side, so that near roofs slide past far ones. */
const DRIFT = { metres: 12, seconds: 40 } as const;

/** A narrower screen zooms out, to show as much of the skyline as one of this shape. */
const NARROWEST_ASPECT = 1 / 2;

/** Heights in the free part of the screen: 0 at its centre and 1 at its top. */
const HORIZON = 0.02;
const PLANE_HEIGHT = -0.52;

/** The plane is at least `least` metres away, and far enough that the free height spans `field` metres. */
const DEPTH = { least: 11, field: 8 } as const;

/** The plane weaves in a figure of eight, in metres. `speed` sets how far it banks and turns. */
const WEAVE = { across: 0.9, up: 0.25, seconds: 9, speed: 11, phase: 0.6 } as const;

/** The plane's nose is raised this many radians from the line of sight, to show the top of its wings. */
const NOSE_UP = 0.3;

/** The side of the street that the tower stands on: -1 or 1. */
function towerSide({ map }: City): number {
  return [-2, -3].some((column) => map.landUse(TITLE_ROW, column).kind === "sight") ? -1 : 1;
}

export class TitleScene implements Scene {
  readonly pose = createPose();
  readonly planeLight = point();
  readonly planeZ = 0;
  tick = 0;
  reducedMotion = false;
  /** It draws a flight that is never stepped, but posed by hand. */
  private readonly actor: PlaneActor;
  private readonly side: number;
  private area: ScreenArea = WHOLE_SCREEN;
  /** Seconds of the camera's and the plane's motion. */
  private seconds = 0;

  /** The scene shows the city and the kind of plane of a flight, which it leaves unchanged. */
  constructor({ city, options }: Flight, paper: Paper) {
    this.actor = new PlaneActor(new Flight(city, options), paper);
    this.side = towerSide(city);
    this.place(1);
  }

  get daySeconds(): number {
    return this.tick / TICK_RATE;
  }

  /** Composes the view for the part of the screen between the logo and the buttons. */
  frame(area: ScreenArea): void {
    this.area = area;
    this.pose.fovScale = Math.max(1, Math.sqrt(NARROWEST_ASPECT / area.aspect));
    this.place(0);
  }

  advance(elapsedSeconds: number): void {
    this.tick += elapsedSeconds * TICK_RATE;
    if (!this.reducedMotion) this.seconds += elapsedSeconds;
    this.place(elapsedSeconds);
  }

  readonly isTaken = (): boolean => true;

  addActors(list: InstanceList): void {
    this.actor.addTo(list, this.pose);
  }

  private place(elapsedSeconds: number): void {
    const { pose, actor, seconds } = this;
    pose.yaw = this.side * headingFor(this.area.aspect);
    const free = onImagePlane(pose, this.area);
    const drift = DRIFT.metres * Math.sin((seconds / DRIFT.seconds) * TURN);
    setPoint(pose, drift - this.side * STAND_OFF, CAMERA.y, CAMERA.z);
    pose.pitch = Math.atan(free.y + (HORIZON * free.height) / 2);

    const phase = WEAVE.phase + (seconds / WEAVE.seconds) * TURN;
    const { plane, previous } = actor.flight;
    Object.assign(plane, { tick: this.tick, vx: WEAVE.speed * Math.cos(phase) });
    Object.assign(previous, plane);
    actor.update(1, elapsedSeconds, this.reducedMotion);
    const depth = Math.max(DEPTH.least, DEPTH.field / free.height);
    const x = free.x + (WEAVE.across * Math.sin(phase)) / depth;
    const y = free.y + (PLANE_HEIGHT * free.height) / 2 + (WEAVE.up * Math.sin(2 * phase)) / depth;
    Object.assign(this.planeLight, pointInView(pose, x, y, depth, actor.position));
    Object.assign(actor.course, { yaw: pose.yaw, pitch: pose.pitch - Math.atan(y) - NOSE_UP });
  }
}
