// The overlay's frame-time graph. It plots recent frames' frame time and script time as bars, and the quality
// governor's frame budget and quality level as lines.

import { create } from "./panel.ts";

const FRAMES = 240;

/**
 * Possible tops of the vertical axis. The graph uses the smallest that fits the 95th-percentile frame and the
 * budget.
 */
const AXIS_MAXIMA_MS = [25, 50, 100, 250, 1000];

/** A frame that takes over this multiple of its budget has missed a display refresh, and is drawn red. */
const LATE_FACTOR = 1.25;

const COLOURS = { frame: "#5cb3d9", late: "#f0624d", script: "#ffc94d", budget: "#fff8ea", level: "#8fe08a" };
const LEGEND_HEIGHT = 15;

export interface Sample {
  frameMs: number;
  scriptMs: number;
  /** The governor's frame budget. This and `level` are NaN while the governor is off. */
  budgetMs: number;
  level: number;
}

export class FrameTimeGraph {
  readonly canvas = create("canvas", {
    role: "img",
    ariaLabel: "Frame time, script time, budget and level over the last frames",
  });
  private readonly samples: Sample[] = [];

  add(sample: Sample): void {
    if (this.samples.push(sample) > FRAMES) this.samples.shift();
  }

  /**
   * A percentile of one field over the last `frames` samples. `share` is from 0 to 1: 0.5 gives the median.
   */
  percentile(field: keyof Sample, share: number, frames = FRAMES): number {
    const values = this.samples.slice(-frames).map((sample) => sample[field]);
    return values.sort((a, b) => a - b)[Math.round(share * (values.length - 1))] ?? 0;
  }

  paint(): void {
    const { canvas, samples } = this;
    const { clientWidth: width, clientHeight: height } = canvas;
    const context = canvas.getContext("2d");
    if (!context || width === 0) return;
    canvas.width = Math.round(width * devicePixelRatio);
    canvas.height = Math.round(height * devicePixelRatio);
    context.scale(devicePixelRatio, devicePixelRatio);

    const peakMs = Math.max(this.percentile("frameMs", 0.95), samples.at(-1)?.budgetMs || 0);
    const axisMaxMs = AXIS_MAXIMA_MS.find((each) => each > peakMs * 1.1) ?? Math.ceil(peakMs);
    const lowestLevel = Math.max(4, ...samples.map(({ level }) => level || 0));
    const barWidth = width / FRAMES;
    const xOf = (index: number): number => width - (samples.length - index) * barWidth;
    const yOf = (share: number): number => height - Math.min(1, share) * (height - LEGEND_HEIGHT);
    const bar = (index: number, ms: number, colour: string): void => {
      context.fillStyle = colour;
      context.fillRect(xOf(index), yOf(ms / axisMaxMs), barWidth + 0.5, height);
    };
    const line = (colour: string, shareOf: (sample: Sample) => number): void => {
      context.strokeStyle = colour;
      context.lineWidth = 1.5;
      context.beginPath();
      // `lineTo` ignores NaN coordinates, so frames during which the governor was off add no point.
      for (const [index, sample] of samples.entries()) context.lineTo(xOf(index), yOf(shareOf(sample)));
      context.stroke();
    };

    context.fillStyle = "#0005";
    context.fillRect(0, LEGEND_HEIGHT, width, height);
    samples.forEach(({ frameMs, scriptMs, budgetMs }, index) => {
      bar(index, frameMs, frameMs > budgetMs * LATE_FACTOR ? COLOURS.late : COLOURS.frame);
      bar(index, scriptMs, COLOURS.script);
    });
    line(COLOURS.budget, ({ budgetMs }) => budgetMs / axisMaxMs);
    line(COLOURS.level, ({ level }) => 0.97 - (0.94 * level) / lowestLevel);

    context.font = "11px ui-monospace, Menlo, Consolas, monospace";
    let x = 0;
    for (const [name, colour] of [
      [`0–${axisMaxMs} ms`, COLOURS.budget],
      ...Object.entries(COLOURS),
    ] as const) {
      context.fillStyle = colour;
      context.fillText(name, x, LEGEND_HEIGHT - 4);
      x += context.measureText(`${name} `).width;
    }
  }
}
