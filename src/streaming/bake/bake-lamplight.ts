// Bakes the light of a tunnel's lamps into vertex colours, so that it costs nothing to draw on any tier.

import type { City } from "../../city/city.ts";
import { CHUNK, rowAt } from "../../city/grid.ts";
import type { Light } from "../../city/lights/light.ts";
import { type Colour, channel } from "../../city/palette.ts";
import type { Role } from "../../city/plan.ts";
import { PRINTS } from "../../city/prints.ts";
import { lampsOf, MAX_LAMP_RADIUS } from "../../city/tunnel/lamps.ts";
import { indoorAmount, ROOF } from "../../city/tunnel/tunnel.ts";
import { BoundedCache } from "../../math/bounded-cache.ts";
import { gap, lerp } from "../../math/scalar.ts";
import { type Point, point } from "../../math/shapes.ts";
import { type Face, faceNormal } from "../face.ts";

/** The light far from any lamp. It is blue, like the city's shade. */
const AMBIENT = [0.56, 0.64, 0.78] as const;

/** The share of that which is left where the wall lamps are out. */
const UNLIT_SHARE = 0.3;

/** The share of a lamp's light that reaches a face which is edge-on to it. */
const WRAP = 0.5;

/** An obstacle takes only this share of the lamplight and keeps the rest of its colour, so that it stands out. */
const OBSTACLE_SHARE = 0.25;

/** Fold lines are never dimmed, so scenery loses them where its green light is under this. */
const FOLD_LIGHT = 0.7;

const GLOW_LAYER = PRINTS.indexOf("glow");
const CHANNELS = [0, 1, 2] as const;

const normal = point();
const light: [number, number, number] = [0, 0, 0];

function gatherLight(lamps: readonly Light[], at: Point, ambientShare: number): void {
  for (const index of CHANNELS) light[index] = AMBIENT[index] * ambientShare;
  for (const { x, y, z, radius, power, colour } of lamps) {
    const [dx, dy, dz] = [x - at.x, y - at.y, z - at.z];
    const distance = Math.sqrt(dx * dx + dy * dy + dz * dz);
    if (distance >= radius) continue;
    const cosine = (dx * normal.x + dy * normal.y + dz * normal.z) / (distance || 1);
    const strength = power * (1 - distance / radius) ** 1.5 * Math.max(0, lerp(cosine, 1, WRAP));
    for (const index of CHANNELS) light[index] += (strength * channel(colour, index)) / 255;
  }
}

function litColour(colour: Colour, share: number): Colour {
  const lit = (index: 0 | 1 | 2): number =>
    Math.min(255, Math.round(channel(colour, index) * lerp(1, Math.min(1.15, light[index]), share)));
  return (lit(0) << 16) | (lit(1) << 8) | lit(2);
}

export class Lamplight {
  private readonly lampsNear = new BoundedCache(8, (row) =>
    [row - 1, row, row + 1]
      .flatMap((each) => lampsOf(this.city.lotBeside(each, 0).props))
      .filter(({ z, radius }) => radius > 0 && gap(z, row * CHUNK, (row + 1) * CHUNK) < MAX_LAMP_RADIUS),
  );

  constructor(private readonly city: City) {}

  /** Gives a face in a tunnel a colour for each corner. Any other face is returned as it is. */
  apply(face: Face, role: Role): Face {
    const { corners, colour, textureLayer } = face;
    if (corners[0].y > ROOF || textureLayer === GLOW_LAYER) return face;
    const row = rowAt((corners[0].z + corners[2].z) / 2);
    if (!this.city.tunnel.covers(row)) return face;
    const span = this.city.tunnel.spanNear(row);
    const lamps = this.lampsNear.get(row);
    faceNormal(corners, normal);
    let dimmest = 1;
    const cornerColours = corners.map((corner) => {
      gatherLight(lamps, corner, this.city.isUnlit(row) ? UNLIT_SHARE : 1);
      const share = indoorAmount(span, corner) * (role === "obstacle" ? OBSTACLE_SHARE : 1);
      dimmest = Math.min(dimmest, lerp(1, light[1], share));
      return litColour(colour, share);
    });
    return { ...face, cornerColours, folds: role === "obstacle" || dimmest >= FOLD_LIGHT ? face.folds : 0 };
  }
}
