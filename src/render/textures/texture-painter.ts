// A tiny printing press for the sheets. A sheet holds no colour, only three plates: red is shade,
// green is dark ink and blue is white ink. The paper's colour comes from the vertex. Sheets are drawn
// on a square 100 units wide, with y down.

export const SHEET_TEXELS = 256;

/** Bare paper's value on the shade plate, which leaves room to lighten as well as darken. */
export const BARE_SHADE = 208;

export type Ink = string;

/** `shade` is relative to bare paper; the two inks run from 0 to 1. */
export function ink(shade: number, dark = 0, white = 0): Ink {
  return `rgb(${shade * BARE_SHADE} ${dark * 255} ${white * 255})`;
}

export const BARE = ink(1);
export const DARK = ink(1, 1);
export const WHITE = ink(1, 0, 1);
export const GLASS = ink(1.1, 0.88, 0.06);
export const GLINT = ink(1.1, 0.8, 0.26);

export class Press {
  constructor(readonly pen: CanvasRenderingContext2D) {}

  rect(x: number, y: number, width: number, height: number, fill: Ink): void {
    this.pen.fillStyle = fill;
    this.pen.fillRect(x, y, width, height);
  }

  disc(x: number, y: number, radius: number, fill: Ink, tall = radius): void {
    this.pen.fillStyle = fill;
    this.pen.beginPath();
    this.pen.ellipse(x, y, radius, tall, 0, 0, 2 * Math.PI);
    this.pen.fill();
  }

  /** SVG path data. */
  shape(path: string, fill: Ink): void {
    this.pen.fillStyle = fill;
    this.pen.fill(new Path2D(path));
  }

  line(path: string, width: number, stroke: Ink, dashes: number[] = []): void {
    this.pen.strokeStyle = stroke;
    this.pen.lineWidth = width;
    this.pen.setLineDash(dashes);
    this.pen.stroke(new Path2D(path));
  }

  /** Centred on (x, y) and fitted to the box, since a sheet is rarely shown square. */
  words(text: string, x: number, y: number, width: number, height: number, fill: Ink): void {
    const { pen } = this;
    pen.save();
    pen.font = "600 40px Fredoka, sans-serif";
    pen.textAlign = "center";
    pen.fillStyle = fill;
    pen.translate(x, y + height / 2);
    pen.scale(width / pen.measureText(text).width, height / 28);
    pen.fillText(text, 0, 0);
    pen.restore();
  }

  /** Calls `draw` with the top left of each cell of a grid. */
  grid(across: number, down: number, draw: (x: number, y: number, index: number) => void): void {
    for (let index = 0; index < across * down; index++) {
      draw(((index % across) * 100) / across, (Math.floor(index / across) * 100) / down, index);
    }
  }
}

export type Plate = (press: Press) => void;
