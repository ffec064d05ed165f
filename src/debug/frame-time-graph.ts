// The last few seconds, frame by frame: frame time and script time as bars, the governor's budget
// and level as lines.

import { create } from "./panel.ts";

const FRAMES = 240;

/** The time axis ends at the first of these that holds nearly every frame, in milliseconds. */
const CEILINGS = [25, 50, 100, 250, 1000];

/** A frame this much over its budget has missed a refresh. */
const LATE = 1.25;

const COLOURS = { frame: "#5cb3d9", late: "#f0624d", script: "#ffc94d", budget: "#fff8ea", level: "#8fe08a" };
const LEGEND_HEIGHT = 15;

export interface Sample {
  frameMs: number;
  scriptMs: number;
  /** Both are NaN while the governor is off. */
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

  /** The value that `share` of the last `frames` stay within. */
  percentile(field: keyof Sample, share: number, frames = FRAMES): number {
    const values = this.samples.slice(-frames).map((sample) => sample[field]);
    return values.sort((a, b) => a - b)[Math.round(share * (values.length - 1))] ?? 0;
  }

  paint(): void {
    const { canvas, samples } = this;
    const { clientWidth: width, clientHeight: height } = canvas;
    const pen = canvas.getContext("2d");
    if (!pen || width === 0) return;
    canvas.width = Math.round(width * devicePixelRatio);
    canvas.height = Math.round(height * devicePixelRatio);
    pen.scale(devicePixelRatio, devicePixelRatio);

    const tallest = Math.max(this.percentile("frameMs", 0.95), samples.at(-1)?.budgetMs || 0);
    const ceilingMs = CEILINGS.find((each) => each > tallest * 1.1) ?? Math.ceil(tallest);
    const lowestLevel = Math.max(4, ...samples.map(({ level }) => level || 0));
    const barWidth = width / FRAMES;
    const xOf = (index: number): number => width - (samples.length - index) * barWidth;
    const yOf = (share: number): number => height - Math.min(1, share) * (height - LEGEND_HEIGHT);
    const bar = (index: number, ms: number, colour: string): void => {
      pen.fillStyle = colour;
      pen.fillRect(xOf(index), yOf(ms / ceilingMs), barWidth + 0.5, height);
    };
    const line = (colour: string, shareOf: (sample: Sample) => number): void => {
      pen.strokeStyle = colour;
      pen.lineWidth = 1.5;
      pen.beginPath();
      // A canvas passes over a point that is NaN.
      for (const [index, sample] of samples.entries()) pen.lineTo(xOf(index), yOf(shareOf(sample)));
      pen.stroke();
    };

    pen.fillStyle = "#0005";
    pen.fillRect(0, LEGEND_HEIGHT, width, height);
    samples.forEach(({ frameMs, scriptMs, budgetMs }, index) => {
      bar(index, frameMs, frameMs > budgetMs * LATE ? COLOURS.late : COLOURS.frame);
      bar(index, scriptMs, COLOURS.script);
    });
    line(COLOURS.budget, ({ budgetMs }) => budgetMs / ceilingMs);
    line(COLOURS.level, ({ level }) => 0.97 - (0.94 * level) / lowestLevel);

    pen.font = "11px ui-monospace, Menlo, Consolas, monospace";
    let x = 0;
    for (const [name, colour] of [
      [`0–${ceilingMs} ms`, COLOURS.budget],
      ...Object.entries(COLOURS),
    ] as const) {
      pen.fillStyle = colour;
      pen.fillText(name, x, LEGEND_HEIGHT - 4);
      x += pen.measureText(`${name} `).width;
    }
  }
}
