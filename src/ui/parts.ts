// What can be printed on a card, as Babylon GUI controls. Places are from the card's centre, in
// layout units.

import type { ICanvasRenderingContext } from "@babylonjs/core/Engines/ICanvas";
import { Control } from "@babylonjs/gui/2D/controls/control.pure";
import { Rectangle } from "@babylonjs/gui/2D/controls/rectangle.pure";
import { TextBlock } from "@babylonjs/gui/2D/controls/textBlock.pure";
import { COLOURS, FONT, ICONS } from "./theme.ts";

interface Placed {
  x?: number;
  y?: number;
  colour?: string;
}

export type Part = Placed &
  (
    | { text: string; size: number /** Wraps to this width. */; wrap?: number }
    | { icon: keyof typeof ICONS; size: number }
    | { bar: readonly [width: number, height: number]; radius?: number; tilt?: number }
  );

class Icon extends Control {
  constructor(private readonly path: Path2D) {
    super();
  }

  override _draw(context: ICanvasRenderingContext): void {
    const pen = context as unknown as CanvasRenderingContext2D;
    pen.save();
    pen.translate(this.centerX - this.widthInPixels / 2, this.centerY - this.heightInPixels / 2);
    pen.scale(this.widthInPixels / 24, this.heightInPixels / 24);
    pen.fillStyle = this.color;
    pen.fill(this.path);
    pen.restore();
  }
}

function createBare(part: Part, scale: number): Control {
  if ("text" in part) {
    const label = new TextBlock("", part.text);
    label.fontFamily = FONT;
    label.fontWeight = "600";
    label.fontSizeInPixels = Math.round(part.size * scale);
    if (part.wrap) Object.assign(label, { textWrapping: true, widthInPixels: part.wrap * scale });
    return label;
  }
  if ("icon" in part) {
    const size = part.size * scale;
    return Object.assign(new Icon(new Path2D(ICONS[part.icon])), {
      widthInPixels: size,
      heightInPixels: size,
    });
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
  return Object.assign(createBare(part, scale), {
    color: part.colour ?? COLOURS.ink,
    leftInPixels: (part.x ?? 0) * scale,
    topInPixels: (part.y ?? 0) * scale,
  });
}
