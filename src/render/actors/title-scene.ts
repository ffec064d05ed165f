// The scene behind the title: the plane riding the wind high over the roofs, with the best of the skyline beyond.
//
// The camera hangs by the take-off point, and never turns far from the street. So it shares most of its cells
// with the start of a flight, and keeps them loaded however long the title is left.

import type { City } from "../../city/city.ts";
import { columnAt, rowAt, TICK_RATE } from "../../city/grid.ts";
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

/** The headings to choose from, in radians. The street's own is left out, because its obstacles pile up there. */
const HEADINGS = [0.36, -0.36, 0.48, -0.48];

/** A heading is judged along these rays, in radians from it, and at these distances, which are clear of the haze. */
const RAYS = [-0.3, -0.2, -0.1, 0, 0.1, 0.2, 0.3];
const DISTANCES = [260, 310, 360, 410, 460, 510, 560, 610];

/** The camera looks across the street from this many metres to one side, which keeps both sides loaded. */
const STAND_OFF = 44;

/** The camera drifts this many metres from side to side, so that near roofs slide past far ones. */
const DRIFT = { metres: 12, seconds: 40 } as const;

/** A narrower screen zooms out, to show as much of the skyline as one of this shape. */
const NARROWEST_ASPECT = 1 / 2;

/** Heights in the free part of the screen: 0 at its centre and 1 at its top. */
const HORIZON = 0.25;
const PLANE_HEIGHT = -0.45;

/** The plane is at least `least` metres away, and far enough that the free height spans `field` metres. */
const DEPTH = { least: 11, field: 8 } as const;

/** The plane weaves in a figure of eight, in metres. `speed` sets how far it banks and turns. */
const WEAVE = { across: 0.9, up: 0.25, seconds: 9, speed: 11, phase: 0.6 } as const;

/** The plane's nose is raised this many radians from the line of sight, to show the top of its wings. */
const NOSE_UP = 0.4;

/** How much of the view along a heading towers fill, as the sum of their heights over their distances. */
function skylineAlong({ map }: City, heading: number): number {
  const silhouette = (angle: number): number =>
    Math.max(
      ...DISTANCES.map((distance) => {
        const use = map.landUse(
          rowAt(distance * Math.cos(angle)),
          columnAt(distance * Math.sin(angle) - Math.sign(heading) * STAND_OFF),
        );
        return use.heights[1] / distance;
      }),
    );
  return RAYS.reduce((sum, ray) => sum + silhouette(heading + ray), 0);
}

function bestHeading(city: City): number {
  const scores = HEADINGS.map((heading) => skylineAlong(city, heading));
  return HEADINGS[scores.indexOf(Math.max(...scores))] ?? 0;
}

export class TitleScene implements Scene {
  readonly pose = createPose();
  readonly planeLight = point();
  readonly planeZ = 0;
  tick = 0;
  reducedMotion = false;
  /** It draws a flight that is never stepped, but posed by hand. */
  private readonly actor: PlaneActor;
  private area: ScreenArea = WHOLE_SCREEN;
  /** Seconds of the camera's and the plane's motion. */
  private seconds = 0;

  /** The scene shows the city and the kind of plane of a flight, which it leaves unchanged. */
  constructor({ city, options }: Flight, paper: Paper) {
    this.actor = new PlaneActor(new Flight(city, options), paper);
    this.pose.yaw = bestHeading(city);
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
    const free = onImagePlane(pose, this.area);
    const drift = DRIFT.metres * Math.sin((seconds / DRIFT.seconds) * TURN);
    setPoint(pose, drift - Math.sign(pose.yaw) * STAND_OFF, CAMERA.y, CAMERA.z);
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
