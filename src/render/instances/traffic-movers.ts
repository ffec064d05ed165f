// Lists the street's vehicles and the river's boats as instances, with their lights after dusk.

import type { City } from "../../city/city.ts";
import { CHUNK } from "../../city/grid.ts";
import { DRAW_DISTANCES } from "../../city/lights/light.ts";
import { planTraffic, type Vehicle, vehicleZ } from "../../city/traffic.ts";
import { BoundedCache } from "../../math/bounded-cache.ts";
import { TURN } from "../../math/trig.ts";
import { MASK_BITS } from "../layers/layer-ranges.ts";
import type { CityLights } from "../lights/city-lights.ts";
import type { View } from "../view.ts";
import { Instance, type InstanceList, ROLES } from "./instance.ts";
import { GOLDEN_RATIO, thinned } from "./thinning.ts";

/** At each end of its drive, a vehicle shrinks and its lights fade over these distances, which hides its jump back. */
const VEHICLE_FADE = { size: 6, lights: 20 } as const;

const instance = new Instance();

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
    const { frustum, hazeEnd, decorationDistance } = this.view;
    const { route } = this.city;
    // At night traffic is listed farther out, because its lights are visible from beyond the vehicles' draw
    // distance.
    const smallRange = Math.max(decorationDistance + CHUNK / 4, this.isDark ? DRAW_DISTANCES.traffic : 0);
    const [first, last] = this.view.rowsInView(hazeEnd);
    for (let row = Math.max(0, first); row <= last; ) {
      const { firstRow, pacing } = route.section(row);
      this.traffic.get(firstRow).forEach((vehicle, index) => {
        const z = vehicleZ(vehicle, tick);
        const range = vehicle.large ? hazeEnd : smallRange;
        if (z < frustum.firstZ(range) - CHUNK || z > Math.max(frustum.lastZ(range), frustum.eye.z + CHUNK))
          return;
        const size = vehicle.large ? 1 : thinned(index * GOLDEN_RATIO, effects);
        if (size > 0) this.addVehicle(vehicle, z, size);
      });
      row = firstRow + pacing.length;
    }
  }

  private addVehicle(
    { model, colour, x, speed, start, length, large }: Vehicle,
    z: number,
    size: number,
  ): void {
    const { route } = this.city;
    instance.reset(model, route.x(z) + x, 0, z, colour);
    const toEnd = Math.min(z - start, start + length - z);
    instance.scale = size * Math.min(1, toEnd / VEHICLE_FADE.size);
    instance.yaw = Math.atan(route.slopeX(z)) + (speed < 0 ? TURN / 2 : 0);
    instance.role = large ? ROLES.scenery : ROLES.decoration;
    instance.maskBit = large ? MASK_BITS.large : MASK_BITS.decoration;
    this.list.add(instance);
    if (!this.isDark) return;
    instance.scale = 1;
    this.lights.addCarried(instance, size * Math.min(1, toEnd / VEHICLE_FADE.lights));
  }
}
