// Steps through every frame of the route with the game's per-frame upload budget, to find the peak draw
// calls, uploads and memory. Draws are disabled to make it fast, and it waits for the worker between frames
// to make it deterministic.

import type { StretchName } from "../../city/route/stretches.ts";
import type { Knobs } from "../../quality/knobs.ts";
import type { Renderer } from "../../render/renderer.ts";
import { countAllocations, type GlAllocations, withDrawsDisabled } from "../gl-hooks.ts";
import type { Host, Progress } from "../host.ts";
import type { RouteRenderer } from "../route-renderer.ts";
import { type Summary, sum, summarise } from "../statistics.ts";
import { DrawCounter, type Work } from "./draw-counts.ts";

export interface Memory {
  gpuBytes: number;
  heapBytes: number | null;
}

/** The most of each in any one frame. */
export interface Peak {
  draws: number;
  triangles: number;
  uploadBytes: number;
}

/**
 * The results of one pass over the route. `gpuBytes` is the peak over all frames, and `heapBytes` is measured
 * at the end.
 */
export interface Counts extends Memory {
  work: Work;
  stretchPeaks: Partial<Record<StretchName, Peak>>;
  uploadBytes: Summary;
  scriptMs: Summary;
  /**
   * Frames in which a visible cell was missing. The worker is never late in this pass, so the upload budget
   * is the only cause.
   */
  holeFrames: number;
  /** Frames in which a full buffer left something out, and the most of each kind left out of any one frame. */
  dropFrames: number;
  dropped: Renderer["dropped"];
  made: GlAllocations;
}

export interface SoakPoint extends Memory {
  metres: number;
}

const FRAMES_PER_REPORT = 240;

/**
 * Runs the frames from `first` up to `end` with draws disabled, and calls `after` with each frame's script
 * time.
 */
function flyWithoutDrawing(
  routeRenderer: RouteRenderer,
  [first, end]: [number, number],
  report: (frame: number) => Promise<void>,
  after: (scriptMs: number, frame: number) => void = () => {},
): Promise<void> {
  const { clock, renderer } = routeRenderer.graphics;
  return withDrawsDisabled(renderer.gpu.gl, async () => {
    for (let frame = first; frame < end; frame++) {
      if (frame % FRAMES_PER_REPORT === 0) await report(frame);
      await routeRenderer.bakeCache.idle();
      const startMs = clock.nowMs();
      routeRenderer.draw(frame);
      after(clock.nowMs() - startMs, frame);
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
  const stretchPeaks: Counts["stretchPeaks"] = {};
  const uploads: number[] = [];
  const scripts: number[] = [];
  const dropped: Counts["dropped"] = { patches: 0, glows: 0, clouds: 0 };
  let [gpuBytes, holeFrames, dropFrames] = [0, 0, 0];
  await routeRenderer.startAt(knobs, 0);
  const made = await countAllocations(gpu.gl, () =>
    flyWithoutDrawing(
      routeRenderer,
      [0, path.frames],
      (frame) => progress(frame / path.frames),
      (scriptMs, frame) => {
        drawCounter.add(gpu);
        const { stretch } = routeRenderer.placeAt(frame);
        const peak = stretchPeaks[stretch];
        stretchPeaks[stretch] = {
          draws: Math.max(sum(gpu.passes.map(({ draws }) => draws)), peak?.draws ?? 0),
          triangles: Math.max(sum(gpu.passes.map(({ triangles }) => triangles)), peak?.triangles ?? 0),
          uploadBytes: Math.max(gpu.uploadedBytes, peak?.uploadBytes ?? 0),
        };
        uploads.push(gpu.uploadedBytes);
        scripts.push(scriptMs);
        gpuBytes = Math.max(gpuBytes, graphics.gpuBytes);
        if (graphics.renderer.hasHoles) holeFrames++;
        const drops = Object.entries(graphics.renderer.dropped) as [keyof typeof dropped, number][];
        for (const [kind, count] of drops) dropped[kind] = Math.max(dropped[kind], count);
        if (drops.some(([, count]) => count > 0)) dropFrames++;
      },
    ),
  );
  const heapBytes = await host.heapBytes();
  return {
    work: drawCounter.work,
    stretchPeaks,
    uploadBytes: summarise(uploads),
    scriptMs: summarise(scripts),
    holeFrames,
    dropFrames,
    dropped,
    made,
    gpuBytes,
    heapBytes,
  };
}

/**
 * A soak test for memory leaks: repeats the route for the planned distance, and samples memory after each
 * tenth of it.
 */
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
