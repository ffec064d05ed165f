// The scene behind a postcard's card: the plane waits at take-off while the city moves, so that Fly has nothing to load.

import { TICK_RATE } from "../../city/grid.ts";
import type { Point } from "../../math/shapes.ts";
import type { Scene } from "../../render/actors/scene.ts";
import type { InstanceList } from "../../render/instances/instance.ts";
import type { Pose } from "../../render/view.ts";
import type { FlightDriver } from "../run/flight-driver.ts";

export class TakeOffScene implements Scene {
  readonly pose: Pose;
  readonly planeZ: number;
  readonly daySeconds: number;
  readonly planeLight: Point;
  tick = 0;

  constructor(private readonly driver: FlightDriver) {
    this.pose = driver.pose;
    this.planeZ = driver.planeZ;
    this.daySeconds = driver.daySeconds;
    this.planeLight = driver.planeLight;
  }

  advance(elapsedSeconds: number): void {
    this.tick += elapsedSeconds * TICK_RATE;
  }

  readonly isTaken = (): boolean => false;

  addActors(list: InstanceList): void {
    this.driver.actor.addTo(list, this.pose);
  }
}
