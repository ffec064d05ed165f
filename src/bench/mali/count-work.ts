// The page's half of `--mali`: records one frame of every case at a stop in each district.

import type { WebGLRenderTargetWrapper } from "@babylonjs/core/Engines/WebGL/webGLRenderTargetWrapper";
import type { GraphicsContext } from "../../app/boot/graphics-context.ts";
import { rowAt } from "../../city/grid.ts";
import { PASSES, type Pass } from "../../render/frame-passes.ts";
import type { Gpu } from "../../render/gpu/gpu.ts";
import { ROOT_LOTS } from "../../streaming/quadtree.ts";
import { withDrawsDisabled } from "../gl-hooks.ts";
import type { Progress } from "../host.ts";
import { BLOCK_FRAMES } from "../measurements/stops.ts";
import { type Plan, pixelRatioOf } from "../plan.ts";
import { RouteRenderer } from "../route-renderer.ts";
import { spreadWorkOf } from "../spread-work.ts";
import { FrameRecorder } from "./frame-recorder.ts";
import type { FrameWork, ProgramSource, RouteWork } from "./frame-work.ts";
import type { Size } from "./framebuffers.ts";
import { MALI_STOPS, PHONE } from "./pricing.ts";

/** The name for whatever is drawn outside the table of passes. */
const INTERFACE_PASS = "interface";

/**
 * Frames of a second each, run before the recorded one so that it does not depend on the previous stop. The
 * HUD repaints one card a frame, and its animations must finish.
 */
const SETTLING_FRAMES = 6;

export function sizeOf({ engine }: Gpu, framebuffer: WebGLFramebuffer): Size {
  const wrappers = engine._renderTargetWrapperCache as WebGLRenderTargetWrapper[];
  const owner = wrappers.find((each) => [each._framebuffer, each._MSAAFramebuffer].includes(framebuffer));
  if (!owner) throw new Error("The frame draws into a framebuffer that belongs to no render target.");
  return owner;
}

/** Records what `draw` does, without the `skipped` passes. */
async function record(
  gpu: Gpu,
  programs: ProgramSource[],
  draw: () => void,
  skipped: readonly Pass[] = [],
): Promise<FrameWork> {
  const recorder = new FrameRecorder(gpu.gl, programs, (framebuffer) => sizeOf(gpu, framebuffer));
  for (const { _framebuffer } of gpu.engine._renderTargetWrapperCache as WebGLRenderTargetWrapper[])
    if (_framebuffer) recorder.describe(_framebuffer);
  const originals = PASSES.map((pass) => ({ pass, draw: pass.draw }));
  for (const { pass, draw: drawPass } of originals)
    pass.draw = (...args) => {
      recorder.pass = pass.name;
      if (!skipped.includes(pass)) drawPass(...args);
      recorder.pass = INTERFACE_PASS;
    };
  try {
    return await recorder.record(draw);
  } finally {
    for (const { pass, draw: drawPass } of originals) pass.draw = drawPass;
  }
}

async function recordFrame(
  route: RouteRenderer,
  frame: number,
  programs: ProgramSource[],
): Promise<FrameWork> {
  const { gpu } = route.graphics.renderer;
  const { cycle, passes } = spreadWorkOf(route.knobs);
  await withDrawsDisabled(gpu.gl, async () => {
    for (let done = 0; done < SETTLING_FRAMES; done++) route.draw(frame, 1);
  });
  const work = await record(gpu, programs, () => route.draw(frame), passes);
  if (cycle === 1) return work;
  const spread: FrameWork[] = [];
  for (let next = frame + 1; next <= frame + cycle; next++) {
    await route.load(next);
    spread.push(await record(gpu, programs, () => route.drawWorld(next, passes)));
  }
  return { ...work, spread };
}

export async function countWork(
  graphics: GraphicsContext,
  plan: Plan,
  progress: Progress,
): Promise<RouteWork> {
  const { width, height } = PHONE;
  const route = new RouteRenderer(graphics, { ...plan, width, height, ratio: pixelRatioOf(width, height) });
  const stops = route.stops(MALI_STOPS * BLOCK_FRAMES);
  const work: RouteWork = {
    stops: stops.map(({ first }) => route.placeAt(first)),
    programs: [],
    cases: plan.cases.map(() => []),
  };
  try {
    for (const [stop, { frame, metres }] of work.stops.entries()) {
      route.bakeCache.enableFromRow(rowAt(metres) - 2 * ROOT_LOTS);
      for (const [index, { name, knobs }] of plan.cases.entries()) {
        await progress(`Counting the fragments of ${name}`, (stop + index / plan.cases.length) / MALI_STOPS);
        await route.startAt(knobs, frame);
        work.cases[index]?.push(await recordFrame(route, frame, work.programs));
      }
    }
  } finally {
    route.bakeCache.disable();
    route.close();
  }
  route.checkContext();
  return work;
}
