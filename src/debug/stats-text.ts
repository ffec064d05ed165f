// Formats the text of the overlay's Stats page: frame times, the governor, render passes, layers, lights, full
// buffers, memory, streamed city cells and the load queue.

import type { App } from "../app/app.ts";
import type { Cells } from "../render/cells/cells.ts";
import { passCounts } from "../render/gpu/pass-counts.ts";
import type { Layer } from "../render/layers/layer.ts";
import type { Renderer } from "../render/renderer.ts";
import { DISTANT_LEVEL } from "../streaming/quadtree.ts";
import type { FrameTimeGraph } from "./frame-time-graph.ts";

/** How many pending load jobs are listed, nearest first. */
const LISTED_JOBS = 6;

const PHASES = ["queued", "baking", "baked", "uploading"] as const;

/** The non-standard `performance.memory`, which only Chromium provides. */
interface HeapReport {
  memory?: { usedJSHeapSize: number };
}

function megabytes(bytes: number): string {
  return `${(bytes / 1024 ** 2).toFixed(1)} MB`;
}

export function describeTiming(graph: FrameTimeGraph, { quality }: App): string {
  const percentiles = (field: "frameMs" | "scriptMs"): string =>
    [0.5, 0.95, 1].map((share) => graph.percentile(field, share).toFixed(1).padStart(8)).join("");
  const { level, budgetMs, reason } = quality.governor;
  return [
    "ms          median    95th   worst",
    `frame     ${percentiles("frameMs")}`,
    `script    ${percentiles("scriptMs")}`,
    quality.isGoverned
      ? `governor  level ${level}, budget ${budgetMs.toFixed(1)} ms\nlast step ${reason}`
      : "governor  off, until the preset is auto",
  ].join("\n");
}

/** A reused layer has a row even in a frame that does not draw it, so that the rows below keep their places. */
export function describePasses({ gpu, layers }: Renderer): string {
  const idle = layers.active.filter(({ due }) => due.length === 0).map(({ name }) => passCounts(name));
  const passes = [...idle, ...gpu.passes];
  const row = (name: string, draws: unknown, triangles: unknown, size: string): string =>
    `${name.padEnd(10)}${String(draws).padStart(8)}${String(triangles).padStart(11)}${size.padStart(13)}`;
  const total = (field: "draws" | "triangles"): number => passes.reduce((sum, pass) => sum + pass[field], 0);
  return [
    row("pass", "draws", "triangles", "size"),
    ...passes.map(({ name, draws, triangles, width, height }) =>
      row(name, draws, triangles, `${width}×${height}`),
    ),
    row("all", total("draws"), total("triangles"), ""),
  ].join("\n");
}

/** Where a layer is drawn. For a reused one, it is each strip's age in frames, from left to right. */
function describePicture({ range, isReused, pictures, due }: Layer): string {
  if (!isReused) return range.sharesTarget ? "shared" : "own";
  return `ages ${pictures.map((strip) => (due.includes(strip) ? 0 : strip.age)).join(" ")}`;
}

export function describeLayers({ layers }: Renderer): string {
  const row = (name: string, metres: string, outlines: string, target: string): string =>
    `${name.padEnd(10)}${metres.padStart(9)}${outlines.padStart(10)}${target.padStart(13)}`;
  return [
    row("layer", "metres", "outlines", "target"),
    ...layers.active.map((layer) => {
      const { name, range, outlines } = layer;
      const metres = [range.from, range.to].map(Math.round).join("–");
      return row(name, metres, `${Math.round(100 * outlines.own)}%`, describePicture(layer));
    }),
  ].join("\n");
}

export function describeLights({ lights, view }: Renderer): string {
  const darkness = Math.round(view.dayNight.darkness * 100);
  return `lights    ${lights.count} drawn of ${lights.offered}, ${darkness}% dark`;
}

export function describeDropped({ dropped }: Renderer): string {
  const counts = Object.entries(dropped).map(([kind, count]) => `${count} ${kind}`);
  return `dropped   ${counts.join(", ")}`;
}

export function describeMemory({ graphics }: App): string {
  const heap = (performance as HeapReport).memory?.usedJSHeapSize;
  return `memory    GPU ${megabytes(graphics.gpuBytes)}, heap ${heap ? megabytes(heap) : "not reported"}`;
}

export function describeCells({ list, streamer }: Cells): string {
  const byLevel = Array.from(
    { length: DISTANT_LEVEL + 1 },
    (_, level) => list.filter(({ cell }) => cell.level === level).length,
  );
  const loaded = [...streamer.queue.entries.values()].filter(
    ({ job, phase }) => job.kind === "mesh" && phase === "ready",
  );
  const hidden = list.filter((cell) => cell.unhiddenLots === 0).length;
  return [
    `cells     ${loaded.length} loaded, ${streamer.queue.pending} pending, ${streamer.holes.length} holes`,
    `by level  ${byLevel.join(" / ")}, ${hidden} hidden`,
  ].join("\n");
}

export function describeQueue({ streamer }: Cells): string {
  const waiting = [...streamer.queue.entries.values()]
    .filter(({ isRequested, phase }) => isRequested && phase !== "ready")
    .sort((a, b) => a.distance - b.distance);
  const counts = PHASES.map((phase) => `${waiting.filter((entry) => entry.phase === phase).length} ${phase}`);
  const jobs = waiting.slice(0, LISTED_JOBS).map(({ job: { kind, cell }, phase, distance }) => {
    const address = `L${cell.level} ${cell.row},${cell.column}`;
    return `${kind.padEnd(6)}${address.padEnd(14)}${distance.toFixed(0).padStart(5)} m  ${phase}`;
  });
  // Pad the list to a fixed number of lines, so that the panel's layout does not shift while it is being
  // touched.
  return [counts.join(", "), ...Array.from({ length: LISTED_JOBS }, (_, at) => jobs[at] ?? " ")].join("\n");
}
