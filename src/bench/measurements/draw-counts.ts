// Collects the renderer's draw-call and triangle counts over many frames, and summarises them per frame and
// per pass.

import type { Gpu } from "../../render/gpu/gpu.ts";
import type { PassCounts } from "../../render/gpu/pass-counts.ts";
import { type Summary, sum, summarise } from "../statistics.ts";

export interface Work {
  frames: number;
  draws: Summary;
  triangles: Summary;
  layers: { name: string; width: number; height: number; draws: Summary; triangles: Summary }[];
}

export class DrawCounter {
  private readonly frames: PassCounts[][] = [];

  add(gpu: Gpu): void {
    this.frames.push(gpu.passes.map((pass) => ({ ...pass })));
  }

  get work(): Work {
    const passes = this.frames.flat();
    const total = (field: "draws" | "triangles"): Summary =>
      summarise(this.frames.map((frame) => sum(frame.map((pass) => pass[field]))));
    const layers = [...new Map(passes.map((pass) => [pass.name, pass])).values()].map(
      ({ name, width, height }) => {
        const own = passes.filter((pass) => pass.name === name);
        const draws = summarise(own.map((pass) => pass.draws));
        return { name, width, height, draws, triangles: summarise(own.map((pass) => pass.triangles)) };
      },
    );
    return { frames: this.frames.length, draws: total("draws"), triangles: total("triangles"), layers };
  }
}
