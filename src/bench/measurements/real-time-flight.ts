// Flies the route in real time, on the browser's animation frames, with streaming live.

import { TICK_RATE } from "../../city/grid.ts";
import { CATCH_UP_UPLOAD_BYTES, FLIGHT_UPLOAD_BYTES } from "../../render/renderer.ts";
import { cellKey, distanceTo } from "../../streaming/quadtree.ts";
import { countAllocations, type GlAllocations } from "../gl-hooks.ts";
import type { Host, Progress } from "../host.ts";
import type { RouteRenderer } from "../route-renderer.ts";
import { type Summary, summarise } from "../statistics.ts";
import { countLateFrames, type LateFrames } from "./late-frames.ts";

/** Seldom enough that reporting does not disturb what is measured. */
const REPORT_EVERY_MS = 1000;

/** Whatever decides which animation frames are drawn, and how. */
export interface FramePacer {
  shouldDraw(timestampMs: number): boolean;
  frameDrawn(scriptMs: number, hadHoles: boolean): void;
}

/** Returns the time between each drawn frame and the one before. */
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
  // The first timestamp dates from before that wait.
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
  /** How many times the page and its worker were slowed. */
  cpuSlowdown: number;
  intervalMs: Summary;
  /** Cells that were within the view distance before they had loaded, and frames with any such cell. */
  lateCells: number;
  holeFrames: number;
  /** The nearest that a hole came, in metres; null if there was none. */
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
      holes.push(streamer.distanceToNearestHole(renderer.view.pose));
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
