// Drawing helpers for the procedural textures. A texture stores three masks instead of colour: red is shade,
// green is dark ink and blue is white ink. The paper's colour comes from the vertex. Coordinates run from 0
// to 100, with y down.

export const TEXTURE_SIZE = 256;

/** Unshaded paper's value in the shade channel. It is below 255 so that a texture can lighten as well as darken. */
export const BARE_SHADE = 208;

export type Ink = string;
export type Context2D = CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D;

/**
 * Encodes the three masks as a CSS colour. `shade` is a brightness multiplier, 1 for bare paper; the ink
 * coverages run from 0 to 1.
 */
export function ink(shade: number, dark = 0, white = 0): Ink {
  return `rgb(${shade * BARE_SHADE} ${dark * 255} ${white * 255})`;
}

export const BARE = ink(1);
export const DARK = ink(1, 1);
export const WHITE = ink(1, 0, 1);
export const GLASS = ink(1.1, 0.88, 0.06);
export const GLINT = ink(1.1, 0.8, 0.26);

export class TexturePainter {
  constructor(readonly context: Context2D) {}

  rect(x: number, y: number, width: number, height: number, fill: Ink): void {
    this.context.fillStyle = fill;
    this.context.fillRect(x, y, width, height);
  }

  disc(x: number, y: number, radius: number, fill: Ink, tall = radius): void {
    this.context.fillStyle = fill;
    this.context.beginPath();
    this.context.ellipse(x, y, radius, tall, 0, 0, 2 * Math.PI);
    this.context.fill();
  }

  /** Fills a shape given as SVG path data. */
  shape(path: string, fill: Ink): void {
    this.context.fillStyle = fill;
    this.context.fill(new Path2D(path));
  }

  line(path: string, width: number, stroke: Ink, dashes: number[] = []): void {
    this.context.strokeStyle = stroke;
    this.context.lineWidth = width;
    this.context.setLineDash(dashes);
    this.context.stroke(new Path2D(path));
  }

  /**
   * Draws text centred on (x, y) and stretched to `width` × `height`, because a texture is rarely mapped onto
   * a square face.
   */
  words(text: string, x: number, y: number, width: number, height: number, fill: Ink): void {
    const { context } = this;
    context.save();
    context.font = "600 40px Fredoka, sans-serif";
    context.textAlign = "center";
    context.fillStyle = fill;
    context.translate(x, y + height / 2);
    context.scale(width / context.measureText(text).width, height / 28);
    context.fillText(text, 0, 0);
    context.restore();
  }

  /** Calls `draw` with the top left of each cell of a grid. */
  grid(across: number, down: number, draw: (x: number, y: number, index: number) => void): void {
    for (let index = 0; index < across * down; index++) {
      draw(((index % across) * 100) / across, (Math.floor(index / across) * 100) / down, index);
    }
  }
}

export type PaintFunction = (painter: TexturePainter) => void;
