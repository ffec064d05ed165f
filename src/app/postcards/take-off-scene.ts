// The scene behind a postcard's card: the plane waits at take-off while the city moves, so that Fly has nothing to load.

import { TICK_RATE } from "../../city/grid.ts";
import type { Point } from "../../math/shapes.ts";
import type { Scene } from "../../render/actors/scene.ts";
import type { InstanceList } from "../../render/instances/instance.ts";
import { type Pose, View } from "../../render/view.ts";
import type { FlightDriver } from "../run/flight-driver.ts";

export class TakeOffScene implements Scene {
  readonly pose: Pose;
  readonly planeZ: number;
  readonly daySeconds: number;
  readonly planeLight: Point;
  tick = 0;

  constructor(private readonly driver: FlightDriver) {
    this.pose = { ...driver.pose };
    this.planeZ = driver.planeZ;
    this.daySeconds = driver.daySeconds;
    this.planeLight = driver.planeLight;
  }

  /** Turns the camera aside, so that the plane is this share of the way from the screen's middle to its right edge. */
  frame(share: number, fieldOfView: number, aspect: number): void {
    const { pose } = this.driver;
    const view = new View();
    view.aim(pose, fieldOfView, aspect);
    this.pose.yaw = pose.yaw - Math.atan(share * view.halfWidth);
    // The view straight ahead stays loaded too.
    this.pose.upcoming = [{ pose: view.pose, halfWidth: view.halfWidth, halfHeight: view.halfHeight }];
  }

  advance(elapsedSeconds: number): void {
    this.tick += elapsedSeconds * TICK_RATE;
  }

  readonly isTaken = (): boolean => false;

  addActors(list: InstanceList): void {
    this.driver.actor.addTo(list, this.pose);
  }
}
