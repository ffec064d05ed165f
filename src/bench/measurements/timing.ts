// Measures one case's frame times, in blocks of consecutive frames. Each frame waits for the GPU to finish,
// so neither vsync nor queued work hides its cost. City cells are loaded between frames, outside the timed
// interval.

import { STRETCH_NAMES, type StretchName } from "../../city/route/stretches.ts";
import type { Knobs } from "../../quality/knobs.ts";
import type { RouteRenderer } from "../route-renderer.ts";
import { spreadWorkOf } from "../spread-work.ts";
import { mean, median, type Summary, summarise } from "../statistics.ts";
import { DrawCounter, type Work } from "./draw-counts.ts";
import { inStreet, type Stop } from "./stops.ts";

export interface Timing {
  frameMs: Summary;
  scriptMs: Summary;
  /** The time to draw the HUD alone, as a fraction of the median frame time. */
  hudShare: number;
  /**
   * One frame time per round: the median at each stop, averaged over the stops in the street. Ratios between
   * cases are computed from these.
   */
  roundsMs: number[];
  /** The same for each kind of stretch. A list is empty if the stretch has no stop. */
  stretchRoundsMs: Partial<Record<StretchName, number[]>>;
  /** The median frame time at each stop on the route, over all rounds. */
  stopsMs: number[];
  work: Work;
}

interface Block {
  stop: Stop;
  round: number;
  frameMs: number[];
  /** How many pictures of layers each frame drew. */
  pictures: number[];
  scriptMs: number[];
  hudMs: number;
}

/**
 * Untimed frames drawn before a case's first block, so that the JIT compiler and the driver's pipeline cache
 * are warm.
 */
const FIRST_WARM_UP_FRAMES = 4;

/**
 * How many frames the HUD is timed for. It repaints its score every sixth frame, so this covers exactly two
 * repaints.
 */
const HUD_FRAMES = 12;

/**
 * The median frame time. A median would miss work that only some frames do, so frames that drew different numbers of
 * pictures have a median each, and those are averaged.
 */
export function typicalFrameMs(blocks: readonly Pick<Block, "frameMs" | "pictures">[]): number {
  const [times, kinds] = [
    blocks.flatMap(({ frameMs }) => frameMs),
    blocks.flatMap(({ pictures }) => pictures),
  ];
  return mean(kinds.map((kind) => median(times.filter((_, index) => kinds[index] === kind))));
}

export class CaseTimer {
  private readonly blocks: Block[] = [];
  private readonly drawCounter = new DrawCounter();

  constructor(
    private readonly routeRenderer: RouteRenderer,
    private readonly knobs: Knobs,
  ) {}

  async time(stop: Stop, round: number): Promise<void> {
    const { routeRenderer } = this;
    const { clock, renderer } = routeRenderer.graphics;
    const frames = Array.from(
      { length: Math.max(stop.frames, spreadWorkOf(this.knobs).cycle) },
      (_, index) => stop.first + index,
    );
    const block: Block = { stop, round, frameMs: [], pictures: [], scriptMs: [], hudMs: 0 };
    const warmUps = this.blocks.length > 0 ? 1 : FIRST_WARM_UP_FRAMES;
    await routeRenderer.startAt(this.knobs, stop.first - warmUps);
    // Draw untimed warm-up frames, because the first use of a new buffer or render target is slow.
    for (let left = warmUps; left > 0; left--) routeRenderer.draw(stop.first - left);

    for (const frame of frames) {
      await routeRenderer.load(frame);
      renderer.gpu.waitForIdle();
      const startMs = clock.nowMs();
      routeRenderer.draw(frame);
      block.scriptMs.push(clock.nowMs() - startMs);
      renderer.gpu.waitForIdle();
      block.frameMs.push(clock.nowMs() - startMs);
      block.pictures.push(renderer.layers.active.flatMap(({ due }) => due).length);
      this.drawCounter.add(renderer.gpu);
    }

    const hudStartMs = clock.nowMs();
    for (let frame = 0; frame < HUD_FRAMES; frame++) routeRenderer.drawHud(stop.first + frame);
    renderer.gpu.waitForIdle();
    if (this.knobs.hud) block.hudMs = (clock.nowMs() - hudStartMs) / HUD_FRAMES;
    this.blocks.push(block);
  }

  get timing(): Timing {
    const { blocks } = this;
    const groupedBy = (field: "round" | "stop", among: readonly Block[]): Block[][] =>
      [...new Set(among.map((block) => block[field]))].map((key) =>
        among.filter((block) => block[field] === key),
      );
    const roundsMs = (among: readonly Block[]): number[] =>
      groupedBy("round", among).map((own) => mean(own.map((block) => typicalFrameMs([block]))));
    const frameMs = summarise(blocks.flatMap((block) => block.frameMs));
    return {
      frameMs,
      scriptMs: summarise(blocks.flatMap((block) => block.scriptMs)),
      hudShare: median(blocks.map(({ hudMs }) => hudMs)) / (frameMs.median || 1),
      roundsMs: roundsMs(inStreet(blocks, ({ stop }) => stop.stretch)),
      stretchRoundsMs: Object.fromEntries(
        STRETCH_NAMES.map((name) => [name, roundsMs(blocks.filter(({ stop }) => stop.stretch === name))]),
      ),
      stopsMs: groupedBy("stop", blocks).map(typicalFrameMs),
      work: this.drawCounter.work,
    };
  }
}
