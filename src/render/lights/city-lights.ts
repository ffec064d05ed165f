// Lists the city's lights for one frame: static lights, lights attached to moving objects, and fireworks.

import type { City } from "../../city/city.ts";
import { CHUNK, rowAt } from "../../city/grid.ts";
import { emitFireworkLights, planFirework } from "../../city/lights/fireworks.ts";
import { LAMPS, type Light, light } from "../../city/lights/light.ts";
import { MODEL_LIGHTS } from "../../city/lights/model-lights.ts";
import { planLights } from "../../city/lights/row-lights.ts";
import { LAMP_DRAW_DISTANCE, lampsOf, MODEL_LAMPS } from "../../city/tunnel/lamps.ts";
import { BoundedCache } from "../../math/bounded-cache.ts";
import { gap, smoothstep } from "../../math/scalar.ts";
import type { Point } from "../../math/shapes.ts";
import { TURN } from "../../math/trig.ts";
import { type Instance, VERTEX_ANIMATIONS } from "../instances/instance.ts";
import type { View } from "../view.ts";
import type { LightList } from "./light-list.ts";

const NO_LAMPS: readonly Light[] = [];
const STAR = light(0, 0, 0, LAMPS.gold, { power: 0.5, radius: 10 });
const PLANE_LIGHT = light(0, 0, 0, LAMPS.white, { power: 0.55, radius: 14 });

/**
 * A star's light fades out between these distances from the camera, in metres, so that it is off before the
 * plane collects the star.
 */
const STAR_FADE = { gone: 11, whole: 28 } as const;

/** The largest lights reach surfaces in view from this many rows farther off than other objects do. */
const EXTRA_ROWS = 1;

/** Fireworks start to fade in at this darkness, where 0 is day and 1 is night. */
const FIREWORK_DARKNESS = 0.8;

export class CityLights {
  private readonly staticLights = new BoundedCache(64, (row) => planLights(this.city, row));
  private readonly fireworks = new BoundedCache(64, (row) => planFirework(this.city, row));
  private readonly tunnelLamps = new BoundedCache(32, (row) =>
    this.city.tunnel.covers(row) ? lampsOf(this.city.lotBeside(row, 0).props) : [],
  );

  constructor(
    private readonly city: City,
    private readonly view: View,
    private readonly list: LightList,
  ) {}

  addRows(): void {
    const { list } = this;
    const { pose, hazeEnd, seconds, dayNight } = this.view;
    const fireworkStrength = smoothstep(FIREWORK_DARKNESS, 1, dayNight.darkness);
    const show = (spark: Light, strength: number): void =>
      list.add(spark, spark.x, spark.y, spark.z, strength * fireworkStrength);
    const [first, last] = this.view.rowsInView(hazeEnd);
    for (let row = first - EXTRA_ROWS; row <= last + EXTRA_ROWS; row++) {
      // The distance to the row's nearest possible light, allowing for a long prop that extends into the next row.
      const away = gap(pose.z, (row - 1) * CHUNK, (row + 2) * CHUNK);
      for (const each of this.staticLights.get(row)) {
        if (each.drawDistance < away) break;
        list.add(each, each.x, each.y, each.z);
      }
      const firework = this.fireworks.get(row);
      if (firework && fireworkStrength > 0) emitFireworkLights(firework, seconds, show);
      if (away < STAR.drawDistance) this.addStars(row);
    }
  }

  addTunnelLamps(): void {
    const { z } = this.view.pose;
    for (let row = rowAt(z - LAMP_DRAW_DISTANCE); row <= rowAt(z + LAMP_DRAW_DISTANCE); row++) {
      for (const lamp of this.tunnelLamps.get(row)) this.list.addLamp(lamp, lamp.x, lamp.y, lamp.z);
    }
  }

  /** Adds the head and tail lamps of a train, which is sheared by `slope` to follow its track. */
  addTrainLamps({ model, x, y, z, yaw, scale }: Instance, slope: number): void {
    const [sin, cos] = [Math.sin(yaw) * scale, Math.cos(yaw) * scale];
    for (const lamp of MODEL_LAMPS[model] ?? NO_LAMPS) {
      const along = lamp.z * cos - lamp.x * sin;
      this.list.addLamp(lamp, x + lamp.x * cos + lamp.z * sin + along * slope, y + lamp.y * scale, z + along);
    }
  }

  addPlaneLight({ x, y, z }: Point): void {
    this.list.add(PLANE_LIGHT, x, y - 1.5, z + 4);
  }

  /**
   * Adds the lights attached to a moving instance. It repeats the transform in `instance.vert`, so that they
   * stay on the model.
   */
  addCarried(instance: Instance, strength: number): void {
    const modelLights = MODEL_LIGHTS[instance.model];
    if (!modelLights) return;
    const { animation, amplitude, cycle, scale, yaw, pitch, roll } = instance;
    const angle = cycle * TURN;
    const [bobX, bobY] =
      animation === VERTEX_ANIMATIONS.bob
        ? [amplitude * Math.cos(angle), amplitude * Math.sin(angle) * 0.6]
        : [0, 0];
    const [sinYaw, cosYaw] = [Math.sin(yaw), Math.cos(yaw)];
    const lean = roll * cosYaw - pitch * sinYaw;
    const [sinLean, cosLean] = [Math.sin(lean) * scale, Math.cos(lean) * scale];
    for (const modelLight of modelLights) {
      const [x, y, z] = [modelLight.x + bobX, modelLight.y + bobY, modelLight.z];
      const across = x * cosYaw + z * sinYaw;
      this.list.add(
        modelLight,
        instance.x + across * cosLean - y * sinLean,
        instance.y + across * sinLean + y * cosLean,
        instance.z + (z * cosYaw - x * sinYaw) * scale,
        strength,
        scale,
      );
    }
  }

  /** Gives every second star a point light. Collected stars keep theirs, so that no light switches off abruptly. */
  private addStars(row: number): void {
    this.city.layout(row).stars.forEach(({ x, y, z }, index) => {
      const strength = smoothstep(STAR_FADE.gone, STAR_FADE.whole, this.view.frustum.depthOf(x, y, z));
      if (index % 2 === 0) this.list.add(STAR, x, y, z - 1.5, strength);
    });
  }
}
