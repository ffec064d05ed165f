// Scores each case's picture by SSIM at full size, against the ladder's top rung drawn with 2 × 2 supersampling.
// Against that reference smooth edges and live shadows raise a score, and blur lowers it.

import { ssim } from "ssim.js";
import type { GraphicsContext } from "../../app/boot/graphics-context.ts";
import { rowAt } from "../../city/grid.ts";
import { TIERS } from "../../quality/ladder.ts";
import { ROOT_LOTS } from "../../streaming/quadtree.ts";
import type { Time } from "../cases.ts";
import type { Progress } from "../host.ts";
import type { Plan } from "../plan.ts";
import { RouteRenderer } from "../route-renderer.ts";
import { mean } from "../statistics.ts";
import { StillCapture } from "./stills.ts";

/** At exactly 2, the bilinear filter that shrinks a still is a box filter. */
const SUPERSAMPLING = 2;

/** Returns each case's mean score over the stills at `frames`. */
export async function scoreAgainstSupersampled(
  graphics: GraphicsContext,
  plan: Plan,
  frames: readonly number[],
  progress: Progress,
): Promise<number[]> {
  const route = new RouteRenderer(graphics, plan);
  const capture = new StillCapture(route);
  const scores: number[][] = plan.cases.map(() => []);
  const references = new Map<Time, ImageData[]>();
  try {
    for (const [stop, frame] of frames.entries()) {
      route.bakeCache.enableFromRow(rowAt(route.placeAt(frame).metres) - 2 * ROOT_LOTS);
      route.resize(SUPERSAMPLING);
      for (const time of new Set(plan.cases.map(({ knobs }) => knobs.time)))
        references.set(time, await capture.takeReference({ ...TIERS.high, time }, frame, 1));
      route.resize(1);
      for (const [index, { name, knobs }] of plan.cases.entries()) {
        await progress(`Scoring ${name}`, (stop + index / plan.cases.length) / frames.length);
        const [still] = await capture.takeFrames(knobs, frame, 1);
        const reference = references.get(knobs.time)?.[0];
        if (still && reference) scores[index]?.push(ssim(still, reference, { downsample: false }).mssim);
      }
    }
  } finally {
    route.bakeCache.disable();
    route.close();
  }
  route.checkContext();
  return scores.map(mean);
}
