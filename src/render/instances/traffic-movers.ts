// Lists the street's vehicles and the river's boats as instances, with their lights after dusk.

import type { City } from "../../city/city.ts";
import { CHUNK } from "../../city/grid.ts";
import { DRAW_DISTANCES } from "../../city/lights/light.ts";
import { planTraffic, type Vehicle, vehicleZ } from "../../city/traffic.ts";
import { BoundedCache } from "../../math/bounded-cache.ts";
import { TURN } from "../../math/trig.ts";
import type { CityLights } from "../lights/city-lights.ts";
import type { View } from "../view.ts";
import { Instance, type InstanceList } from "./instance.ts";
import { GOLDEN_RATIO, thinned } from "./thinning.ts";

/** At each end of its drive, a vehicle shrinks and its lights fade over these distances, which hides its jump back. */
const VEHICLE_FADE = { size: 6, lights: 20 } as const;

/** Every vehicle within this many metres is drawn. */
const FULL_TRAFFIC_DISTANCE = 100;

/** A larger vehicle would cross into the next lane. */
const MAX_GROWTH = 2;

const instance = new Instance();

/**
 * Stochastic simplification: with distance fewer vehicles are drawn, and those grow to make up for the rest. So a
 * street is busy as far as the haze for a few dozen instances, and has no line where its traffic ends.
 */
export function vehicleSize(rank: number, distance: number, effects: number): number {
  const remoteness = Math.max(1, distance / FULL_TRAFFIC_DISTANCE);
  const growth = Math.sqrt(remoteness);
  return thinned(rank, effects / (remoteness * growth)) * Math.min(growth, MAX_GROWTH);
}

export class TrafficMovers {
  private readonly traffic = new BoundedCache(8, (firstRow) => planTraffic(this.city, firstRow));

  constructor(
    private readonly city: City,
    private readonly view: View,
    private readonly list: InstanceList,
    private readonly lights: CityLights,
  ) {}

  private get isDark(): boolean {
    return this.view.dayNight.darkness > 0;
  }

  add(tick: number, effects: number): void {
    const { frustum, hazeEnd, drawnDepth, pose } = this.view;
    const { route } = this.city;
    const [first, last] = this.view.rowsInView(hazeEnd);
    const [firstZ, lastZ] = [
      frustum.firstZ(hazeEnd, drawnDepth),
      Math.max(frustum.lastZ(hazeEnd, drawnDepth), pose.z + CHUNK),
    ];
    for (let row = Math.max(0, first); row <= last; ) {
      const { firstRow, pacing } = route.section(row);
      this.traffic.get(firstRow).forEach((vehicle, index) => {
        const z = vehicleZ(vehicle, tick);
        if (z < firstZ - CHUNK || z > lastZ) return;
        const distance = Math.sqrt((z - pose.z) ** 2 + pose.y ** 2);
        const rank = index * GOLDEN_RATIO;
        const size = vehicle.large ? 1 : vehicleSize(rank, distance, effects);
        // Lights are not thinned with distance, because they are all that shows of a far street at night.
        const isLit = this.isDark && (vehicle.large || distance < DRAW_DISTANCES.traffic + CHUNK);
        const brightness = !isLit ? 0 : vehicle.large ? 1 : thinned(rank, effects);
        if (size > 0 || brightness > 0) this.addVehicle(vehicle, z, size, brightness);
      });
      row = firstRow + pacing.length;
    }
  }

  private addVehicle(
    { model, colour, x, speed, start, length }: Vehicle,
    z: number,
    size: number,
    brightness: number,
  ): void {
    const { route } = this.city;
    instance.reset(model, route.x(z) + x, 0, z, colour);
    const toEnd = Math.min(z - start, start + length - z);
    instance.scale = size * Math.min(1, toEnd / VEHICLE_FADE.size);
    instance.yaw = Math.atan(route.slopeX(z)) + (speed < 0 ? TURN / 2 : 0);
    if (size > 0) this.list.add(instance);
    if (brightness === 0) return;
    instance.scale = 1;
    this.lights.addCarried(instance, brightness * Math.min(1, toEnd / VEHICLE_FADE.lights));
  }
}
