// The parts that a UI card can show (text, icons, bars and SVG paths), and their conversion to Babylon GUI
// controls. Positions are relative to the card's centre, in layout units.

import type { ICanvasRenderingContext } from "@babylonjs/core/Engines/ICanvas";
import { Control } from "@babylonjs/gui/2D/controls/control.pure";
import { TextBlock } from "@babylonjs/gui/2D/controls/textBlock.pure";
import { FILLED_ICONS, type IconName, LINE_ICONS } from "./icons.ts";
import { COLOURS, FONT } from "./theme.ts";

interface Placed {
  x?: number;
  y?: number;
  colour?: string;
}

interface Text {
  text: string;
  size: number;
  /** If set, the text wraps at this width, in layout units. */
  wrap?: number;
  /** Which end of the text is placed at `x`. By default the text is centred on `x`. */
  align?: "left" | "right";
}

export type Part = Placed &
  (
    | Text
    | { icon: IconName; size: number }
    | { bar: readonly [width: number, height: number]; radius?: number; tilt?: number }
    | { /** SVG path data. */ shape: string }
    | { paint(ctx: CanvasRenderingContext2D): void }
  );

const ICON_SIZE = 24;
const ICON_STROKE = 2.6;

/** Filled shapes are also stroked with a line this wide, which rounds their corners slightly. */
const ROUNDING_STROKE = 1;

/** The width of the text box for text that does not wrap. It is wider than any single line in the game. */
const UNWRAPPED_WIDTH = 400;

const ICONS: Record<IconName, string> = { ...FILLED_ICONS, ...LINE_ICONS };

const ALIGNMENTS = { left: Control.HORIZONTAL_ALIGNMENT_LEFT, right: Control.HORIZONTAL_ALIGNMENT_RIGHT };

type Figure = Exclude<Part, Text>;

function drawPath(ctx: CanvasRenderingContext2D, data: string, isFilled: boolean, colour: string): void {
  const path = new Path2D(data);
  ctx.lineWidth = isFilled ? ROUNDING_STROKE : ICON_STROKE;
  if (isFilled) ctx.fill(path, "evenodd");
  // Skip the stroke for a translucent colour (#rrggbbaa), which would look darker where it overlaps the
  // fill.
  if (colour.length <= "#rrggbb".length) ctx.stroke(path);
}

function drawFigure(ctx: CanvasRenderingContext2D, figure: Figure): void {
  const { x = 0, y = 0, colour = COLOURS.ink } = figure;
  ctx.translate(x, y);
  ctx.fillStyle = ctx.strokeStyle = colour;
  if ("shape" in figure) drawPath(ctx, figure.shape, true, colour);
  else if ("paint" in figure) figure.paint(ctx);
  else if ("icon" in figure) {
    ctx.scale(figure.size / ICON_SIZE, figure.size / ICON_SIZE);
    ctx.translate(-ICON_SIZE / 2, -ICON_SIZE / 2);
    drawPath(ctx, ICONS[figure.icon], figure.icon in FILLED_ICONS, colour);
  } else {
    ctx.rotate(figure.tilt ?? 0);
    ctx.fill(barPath(...figure.bar, figure.radius ?? 0));
  }
}

/**
 * A rounded rectangle centred on the origin. It is built from arcs, because Safari before 16 lacks
 * `roundRect`.
 */
function barPath(width: number, height: number, radius: number): Path2D {
  const [x, y, path] = [width / 2, height / 2, new Path2D()];
  const round = Math.min(radius, x, y);
  path.moveTo(0, -y);
  path.arcTo(x, -y, x, y, round);
  path.arcTo(x, y, -x, y, round);
  path.arcTo(-x, y, -x, -y, round);
  path.arcTo(-x, -y, x, -y, round);
  return path;
}

/**
 * One GUI control that draws a run of consecutive non-text parts. They are batched because each Babylon
 * control is expensive to create and lay out.
 */
class Drawing extends Control {
  readonly figures: Figure[] = [];

  constructor(private readonly scale: number) {
    super();
  }

  override _draw(context: ICanvasRenderingContext): void {
    const ctx = context as unknown as CanvasRenderingContext2D;
    ctx.translate(this.centerX, this.centerY);
    ctx.scale(this.scale, this.scale);
    ctx.lineJoin = ctx.lineCap = "round";
    for (const figure of this.figures) {
      ctx.save();
      drawFigure(ctx, figure);
      ctx.restore();
    }
  }
}

function createLabel(
  { text, size, wrap, align, x = 0, y = 0, colour }: Text & Placed,
  scale: number,
): Control {
  const label = new TextBlock("", text);
  const width = wrap ?? UNWRAPPED_WIDTH;
  label.color = colour ?? COLOURS.ink;
  label.fontFamily = FONT;
  label.fontWeight = "600";
  label.fontSizeInPixels = Math.round(size * scale);
  label.widthInPixels = width * scale;
  label.textWrapping = wrap !== undefined;
  label.leftInPixels = (x + (align ? (align === "left" ? width : -width) / 2 : 0)) * scale;
  label.topInPixels = y * scale;
  if (align) label.textHorizontalAlignment = ALIGNMENTS[align];
  return label;
}

/** Converts parts to Babylon GUI controls, in drawing order. `scale` is canvas pixels per layout unit. */
export function createControls(parts: readonly Part[], scale: number): Control[] {
  const controls: Control[] = [];
  for (const part of parts) {
    if ("text" in part) {
      controls.push(createLabel(part, scale));
      continue;
    }
    const last = controls.at(-1);
    const drawing = last instanceof Drawing ? last : new Drawing(scale);
    if (drawing !== last) controls.push(drawing);
    drawing.figures.push(part);
  }
  for (const control of controls) control.clipContent = control.clipChildren = false;
  return controls;
}
