// The lamps that burn underground at every hour. They are never point lights: each is drawn as a halo, and the
// light of a fixed one is baked into the colours of what is within its `radius`.

import { point } from "../../math/shapes.ts";
import { LAMPS, type Light, light } from "../lights/light.ts";
import type { Colour } from "../palette.ts";
import type { Prop } from "../plan.ts";
import { modelToWorld } from "../solids.ts";

/** Halos are drawn out to this many metres, which is far enough to see them from the top of a cutting. */
export const LAMP_DRAW_DISTANCE = 300;

/** No lamp lights anything farther away than this many metres. */
export const MAX_LAMP_RADIUS = 30;

/** A lamp of this colour takes its prop's. */
const TINT = -1;

const BULB = 0xffd08c;
const GLOBE = 0xffedc8;

function lamp(x: number, y: number, z: number, colour: Colour, overrides: Partial<Light>): Light {
  return light(x, y, z, colour, { drawDistance: LAMP_DRAW_DISTANCE, ...overrides });
}

function endLamps(z: number, colour: Colour, halo: number): Light[] {
  return [-1.45, 1.45].map((x) => lamp(x, 2.3, z, colour, { halo }));
}

/** Each model's lamps, in model space. */
export const MODEL_LAMPS: Readonly<Record<string, readonly Light[]>> = {
  "tunnel-lamp": [
    lamp(-0.5, 0, 0, LAMPS.tungsten, { halo: 3.4, power: 0.9 }),
    lamp(-3.5, -1.5, 0, BULB, { radius: 24, power: 1.25 }),
  ],
  "station-lamp": [
    lamp(-1.4, 0.1, 0, LAMPS.white, { halo: 2.8, power: 0.7 }),
    lamp(-4, -2, 0, GLOBE, { radius: 26, power: 0.8 }),
  ],
  chandelier: [
    lamp(0, 0.2, 0, LAMPS.gold, { halo: 4, power: 0.7 }),
    lamp(0, -3, 0, GLOBE, { radius: MAX_LAMP_RADIUS }),
  ],
  "signal-green": [lamp(0, 4, -0.6, 0x40ff70, { halo: 1.5, radius: 9, power: 0.9 })],
  "signal-red": [lamp(0, 5, -0.6, LAMPS.red, { halo: 1.5, radius: 9, power: 1.1 })],
  // A larger halo would reach through the wall that the lamp hangs on.
  "way-lamp": [lamp(0, 0, 0, TINT, { halo: 1.3, radius: 26, power: 0.9 })],
  "subway-cab": endLamps(7.6, LAMPS.white, 2.2),
  "subway-car": endLamps(-7.6, LAMPS.red, 1.3),
};

/** The lamps of a lot's props, in world coordinates. */
export function lampsOf(props: readonly Prop[]): Light[] {
  return props.flatMap((prop) =>
    (MODEL_LAMPS[prop.model] ?? []).map((local) => ({
      ...local,
      ...modelToWorld(prop, local.x, local.y, local.z, point()),
      colour: local.colour === TINT ? prop.colour : local.colour,
    })),
  );
}
