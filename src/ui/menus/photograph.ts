// A taped-on photograph. It is only a border and a caption: the picture is the scene behind the menu, which is
// dimmed everywhere else.

import type { CardSpec } from "../card.ts";
import { tape } from "../card-decoration.ts";
import type { Part } from "../card-parts.ts";
import { type Area, areaBetween, type Layout } from "../layout.ts";
import { COLOURS, fittedSize } from "../theme.ts";
import { shade } from "./buttons.ts";

const BORDER = 9;
const CAPTION_HEIGHT = 36;

/** The tilt moves a corner by no more than this, so that the border hides the straight edges of the shade. */
const SKEW = 3;

const SHADE = "#16224ab4";

/** The part of a photograph that shows the scene. */
export function pictureArea({ x, y, width, height }: Area): Area {
  return {
    x,
    y: y + (BORDER - CAPTION_HEIGHT) / 2,
    width: width - 2 * BORDER,
    height: height - BORDER - CAPTION_HEIGHT,
  };
}

function shadeAround({ screen }: Layout, { x, y, width, height }: Area, colour: string): CardSpec[] {
  const [across, down] = [(width - BORDER) / 2, (height - BORDER) / 2];
  return [
    areaBetween(0, 0, screen.width, y - down),
    areaBetween(0, y - down, x - across, y + down),
    areaBetween(x + across, y - down, screen.width, y + down),
    areaBetween(0, y + down, screen.width, screen.height),
  ].map((area) => shade(area, colour));
}

export function photograph(layout: Layout, area: Area, caption: string, surround = SHADE): CardSpec[] {
  const { width, height } = area;
  const [x, y] = [width / 2, height / 2];
  const hole = `M${BORDER - x} ${BORDER - y}H${x - BORDER}V${y - CAPTION_HEIGHT}H${BORDER - x}z`;
  const parts: Part[] = [
    { bar: [width + 2, 8], y: y + 1, colour: COLOURS.shadow },
    { bar: [width, 6], y: y - 0.5, colour: COLOURS.card },
    { shape: `M${-x} ${-y}H${x}V${y}H${-x}z${hole}`, colour: COLOURS.cream },
    tape(height),
    { text: caption, size: fittedSize(caption, 20, width - 2 * BORDER), y: y - CAPTION_HEIGHT / 2 },
  ];
  return [
    ...shadeAround(layout, area, surround),
    { ...area, tilt: SKEW / Math.max(x, y), colour: null, parts },
  ];
}
