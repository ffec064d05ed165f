// Flies every frame of the route with the upload budget of real flight, to find the worst frame. It
// writes no pixels, so it is quick, and waits for the worker between frames, so it is repeatable.

import type { Knobs } from "../../quality/knobs.ts";
import { countAllocations, type GlAllocations, withDrawsDisabled } from "../gl-hooks.ts";
import type { Host, Progress } from "../host.ts";
import type { RouteRenderer } from "../route-renderer.ts";
import { type Summary, summarise } from "../statistics.ts";
import { DrawCounter, type Work } from "./draw-counts.ts";

export interface Memory {
  gpuBytes: number;
  heapBytes: number | null;
}

/** GPU memory is the most in any frame; the heap is measured at the route's end. */
export interface Counts extends Memory {
  work: Work;
  uploadBytes: Summary;
  scriptMs: Summary;
  /** Frames in which the upload budget alone left something in view unloaded. */
  holeFrames: number;
  made: GlAllocations;
}

export interface SoakPoint extends Memory {
  metres: number;
}

const FRAMES_PER_REPORT = 240;

/** `after` is given each frame's script time. */
function flyWithoutDrawing(
  routeRenderer: RouteRenderer,
  [first, end]: [number, number],
  report: (frame: number) => Promise<void>,
  after: (scriptMs: number) => void = () => {},
): Promise<void> {
  const { clock, renderer } = routeRenderer.graphics;
  return withDrawsDisabled(renderer.gpu.gl, async () => {
    for (let frame = first; frame < end; frame++) {
      if (frame % FRAMES_PER_REPORT === 0) await report(frame);
      await routeRenderer.bakeCache.idle();
      const startMs = clock.nowMs();
      routeRenderer.draw(frame);
      after(clock.nowMs() - startMs);
    }
  });
}

export async function countRoute(
  routeRenderer: RouteRenderer,
  knobs: Knobs,
  host: Host,
  progress: (share: number) => Promise<void>,
): Promise<Counts> {
  const { graphics, path } = routeRenderer;
  const { gpu } = graphics.renderer;
  const drawCounter = new DrawCounter();
  const uploads: number[] = [];
  const scripts: number[] = [];
  let [gpuBytes, holeFrames] = [0, 0];
  await routeRenderer.startAt(knobs, 0);
  const made = await countAllocations(gpu.gl, () =>
    flyWithoutDrawing(
      routeRenderer,
      [0, path.frames],
      (frame) => progress(frame / path.frames),
      (scriptMs) => {
        drawCounter.add(gpu);
        uploads.push(gpu.uploadedBytes);
        scripts.push(scriptMs);
        gpuBytes = Math.max(gpuBytes, graphics.gpuBytes);
        if (graphics.renderer.hasHoles) holeFrames++;
      },
    ),
  );
  const heapBytes = await host.heapBytes();
  return {
    work: drawCounter.work,
    uploadBytes: summarise(uploads),
    scriptMs: summarise(scripts),
    holeFrames,
    made,
    gpuBytes,
    heapBytes,
  };
}

/** Flies lap after lap, and measures memory at every tenth of the way. */
export async function soak(
  routeRenderer: RouteRenderer,
  host: Host,
  progress: Progress,
): Promise<SoakPoint[]> {
  const { plan, path, graphics } = routeRenderer;
  const points: SoakPoint[] = [];
  let frame = 0;
  await routeRenderer.startAt(plan.subject.knobs, 0);
  for (let tenth = 1; tenth <= 10; tenth++) {
    const metres = (plan.soakMetres * tenth) / 10;
    const end = Math.round(metres / path.metresPerFrame);
    await flyWithoutDrawing(routeRenderer, [frame, end], (at) =>
      progress("Soak", (at * path.metresPerFrame) / plan.soakMetres),
    );
    frame = end;
    points.push({ metres, gpuBytes: graphics.gpuBytes, heapBytes: await host.heapBytes() });
  }
  return points;
}
