// What can be printed on a card, as Babylon GUI controls. Places are from the card's centre, in
// layout units.

import type { ICanvasRenderingContext } from "@babylonjs/core/Engines/ICanvas";
import { Control } from "@babylonjs/gui/2D/controls/control.pure";
import { Rectangle } from "@babylonjs/gui/2D/controls/rectangle.pure";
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
  /** Wraps to this width. */
  wrap?: number;
  /** Which end of the text lies at `x`, if not its middle. */
  align?: "left" | "right";
}

export type Part = Placed &
  (
    | Text
    | { icon: IconName; size: number }
    | { bar: readonly [width: number, height: number]; radius?: number; tilt?: number }
    | { /** SVG path data. */ shape: string }
  );

const ICON_SIZE = 24;
const ICON_LINE = 2.6;

/** Softens a filled shape's corners, as scissors do. */
const ROUNDING_LINE = 1;

/** Wider than any one line of text. */
const LINE_ROOM = 400;

const ICONS: Record<IconName, string> = { ...FILLED_ICONS, ...LINE_ICONS };

class Drawing extends Control {
  constructor(
    private readonly path: Path2D,
    private readonly zoom: number,
    /** Where the path's own middle is. */
    private readonly middle: number,
    private readonly isFilled: boolean,
  ) {
    super();
  }

  override _draw(context: ICanvasRenderingContext): void {
    const pen = context as unknown as CanvasRenderingContext2D;
    const { color, path, zoom, middle, isFilled } = this;
    pen.save();
    pen.translate(this.centerX - middle * zoom, this.centerY - middle * zoom);
    pen.scale(zoom, zoom);
    Object.assign(pen, { fillStyle: color, strokeStyle: color, lineJoin: "round", lineCap: "round" });
    pen.lineWidth = isFilled ? ROUNDING_LINE : ICON_LINE;
    if (isFilled) pen.fill(path, "evenodd");
    // A see-through colour would show twice where the line lies over the fill.
    if (color.length <= "#rrggbb".length) pen.stroke(path);
    pen.restore();
  }
}

function createLabel({ text, size, wrap, align, x = 0 }: Text & Placed, scale: number): Control {
  const label = new TextBlock("", text);
  const width = wrap ?? LINE_ROOM;
  label.fontFamily = FONT;
  label.fontWeight = "600";
  label.fontSizeInPixels = Math.round(size * scale);
  label.widthInPixels = width * scale;
  label.textWrapping = wrap !== undefined;
  if (align) {
    const isLeft = align === "left";
    label.textHorizontalAlignment = isLeft
      ? Control.HORIZONTAL_ALIGNMENT_LEFT
      : Control.HORIZONTAL_ALIGNMENT_RIGHT;
    label.leftInPixels = (x + (isLeft ? width : -width) / 2) * scale;
  }
  return label;
}

function createBare(part: Part, scale: number): Control {
  if ("text" in part) return createLabel(part, scale);
  if ("shape" in part) return new Drawing(new Path2D(part.shape), scale, 0, true);
  if ("icon" in part) {
    const zoom = (part.size * scale) / ICON_SIZE;
    return new Drawing(new Path2D(ICONS[part.icon]), zoom, ICON_SIZE / 2, part.icon in FILLED_ICONS);
  }
  return Object.assign(new Rectangle(), {
    widthInPixels: part.bar[0] * scale,
    heightInPixels: part.bar[1] * scale,
    cornerRadius: (part.radius ?? 0) * scale,
    rotation: part.tilt ?? 0,
    background: part.colour ?? COLOURS.ink,
    thickness: 0,
  });
}

/** `scale` is canvas pixels to a layout unit. */
export function createPart(part: Part, scale: number): Control {
  const control = createBare(part, scale);
  if (!("align" in part)) control.leftInPixels = (part.x ?? 0) * scale;
  control.topInPixels = (part.y ?? 0) * scale;
  control.color = part.colour ?? COLOURS.ink;
  control.clipContent = control.clipChildren = false;
  return control;
}
