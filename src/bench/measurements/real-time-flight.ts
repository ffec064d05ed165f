// Flies the route in real time, driven by `requestAnimationFrame`, while the city streams in as it does in
// the game. It measures late frames, and cells that failed to load in time.

import { TICK_RATE } from "../../city/grid.ts";
import { CATCH_UP_UPLOAD_BYTES, FLIGHT_UPLOAD_BYTES } from "../../render/renderer.ts";
import { cellKey, distanceTo } from "../../streaming/quadtree.ts";
import { countAllocations, type GlAllocations } from "../gl-hooks.ts";
import type { Host, Progress } from "../host.ts";
import type { RouteRenderer } from "../route-renderer.ts";
import { type Summary, summarise } from "../statistics.ts";
import { countLateFrames, type LateFrames } from "./late-frames.ts";

/** How often progress is reported. More frequent reports would affect the frame times being measured. */
const REPORT_EVERY_MS = 1000;

/**
 * Decides which animation frames are drawn, and is told each drawn frame's script time. The quality governor
 * is one example.
 */
export interface FramePacer {
  shouldDraw(timestampMs: number): boolean;
  frameDrawn(scriptMs: number, hadHoles: boolean): void;
}

/** Flies for the plan's duration, and returns the intervals between drawn frames, in milliseconds. */
export async function flyRealTime(
  routeRenderer: RouteRenderer,
  pacer: FramePacer,
  progress: (share: number) => Promise<void>,
): Promise<number[]> {
  const { clock, renderer } = routeRenderer.graphics;
  const nextFrame = (): Promise<number> => new Promise((resolve) => clock.onNextFrame(resolve));
  const lengthMs = routeRenderer.plan.seconds * 1000;
  const intervals: number[] = [];
  routeRenderer.draw(0);
  renderer.gpu.waitForIdle();
  // Discard one animation frame: its timestamp may date from before the wait for the GPU, and would inflate
  // the first interval.
  await nextFrame();
  const firstMs = await nextFrame();
  let [lastMs, reportedMs] = [firstMs, firstMs];
  while (lastMs - firstMs < lengthMs) {
    const timestampMs = await nextFrame();
    const startMs = clock.nowMs();
    if (!pacer.shouldDraw(timestampMs)) continue;
    const { hasHoles } = renderer;
    const frame = ((timestampMs - firstMs) / 1000) * TICK_RATE;
    routeRenderer.draw(
      frame,
      (timestampMs - lastMs) / 1000,
      hasHoles ? CATCH_UP_UPLOAD_BYTES : FLIGHT_UPLOAD_BYTES,
    );
    pacer.frameDrawn(clock.nowMs() - startMs, hasHoles);
    intervals.push(timestampMs - lastMs);
    lastMs = timestampMs;
    if (lastMs - reportedMs < REPORT_EVERY_MS) continue;
    reportedMs = lastMs;
    void progress(Math.min(1, (lastMs - firstMs) / lengthMs));
  }
  return intervals;
}

export interface Live extends LateFrames {
  name: string;
  /** The factor by which the CPU was throttled for the page and its worker. 1 means no throttling. */
  cpuSlowdown: number;
  intervalMs: Summary;
  /**
   * How many city cells came within the view distance before they had loaded. `holeFrames` counts the frames
   * with such a gap.
   */
  lateCells: number;
  holeFrames: number;
  /**
   * The least distance from the camera to a cell that had not loaded, in metres. Null if none was missing.
   */
  nearestHole: number | null;
  made: GlAllocations;
}

export async function measureRealTime(
  routeRenderer: RouteRenderer,
  host: Host,
  progress: Progress,
): Promise<Live> {
  const { renderer } = routeRenderer.graphics;
  const { name, knobs } = routeRenderer.plan.subject;
  const lateCells = new Set<number>();
  const holes: number[] = [];
  let intervals: number[] = [];
  const pacer: FramePacer = {
    shouldDraw: () => true,
    frameDrawn: () => {
      if (!renderer.hasHoles) return;
      const { streamer } = renderer.cells;
      holes.push(streamer.distanceToNearestHole());
      for (const cell of streamer.holes)
        if (distanceTo(cell, renderer.view.pose) < knobs.viewDistance) lateCells.add(cellKey(cell));
    },
  };
  await routeRenderer.startAt(knobs, 0);
  const cpuSlowdown = await host.slowCpu(true);
  const made = await countAllocations(renderer.gpu.gl, async () => {
    intervals = await flyRealTime(routeRenderer, pacer, (share) => progress("Real time", share));
  });
  await host.slowCpu(false);
  return {
    name,
    cpuSlowdown,
    ...countLateFrames(intervals, 1000 / routeRenderer.plan.fps),
    intervalMs: summarise(intervals),

    lateCells: lateCells.size,
    holeFrames: holes.length,
    nearestHole: holes.length > 0 ? Math.min(...holes) : null,
    made,
  };
}
