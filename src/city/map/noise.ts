// Smooth seeded noise, for the shapes of shores.

import { Random } from "../../math/random.ts";
import { lerp, smoothstep } from "../../math/scalar.ts";
import { STREAM } from "../random-streams.ts";

/**
 * A curve that swings from one side of zero to the other with each whole step of `t`, by a random 0.55 to 1.
 * Unlike plain value noise it never stays flat. Each `key` gives an independent curve.
 */
export function meander(seed: number, key: number, t: number): number {
  const first = new Random(seed, STREAM.shores, key).int(0, 1);
  const peak = (step: number): number =>
    new Random(seed, STREAM.shores, key, step).range(0.55, 1) * ((step + first) & 1 ? 1 : -1);
  const step = Math.floor(t);
  return lerp(peak(step), peak(step + 1), smoothstep(0, 1, t - step));
}
