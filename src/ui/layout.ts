// The space that screens are laid out in. A unit is a CSS pixel on a phone and grows on larger
// screens, so a desktop gets the same design at a size that suits it.

import { clamp } from "../math/scalar.ts";
import type { Viewport } from "../platform/viewport.ts";

export interface Layout {
  /** CSS pixels to a unit, and canvas pixels to a CSS pixel. */
  unit: number;
  ratio: number;
  /** The edges of the safe area, and its middle and size, in units. */
  left: number;
  top: number;
  right: number;
  bottom: number;
  x: number;
  y: number;
  width: number;
  height: number;
  isWide: boolean;
}

/** The room that screens are designed for. */
const TALL = { width: 360, height: 620 } as const;
const WIDE = { width: 640, height: 350 } as const;

/** A menu does not scroll, so it shrinks to fit any window. Its targets stay 44 px down to 0.74. */
const MENU_UNIT_RANGE = { min: 0.2, max: 1.8 };

export function createLayout({ width, height, ratio, ...inset }: Viewport, limit = MENU_UNIT_RANGE): Layout {
  const [safeWidth, safeHeight] = [width - inset.left - inset.right, height - inset.top - inset.bottom];
  const isWide = safeWidth > safeHeight * 1.2;
  const design = isWide ? WIDE : TALL;
  const fit = Math.min(safeWidth / design.width, safeHeight / design.height);
  // It grows more slowly than the screen, so that a large one shows more of the city.
  const unit = fit < 1 ? Math.max(limit.min, fit) : clamp(Math.sqrt(fit), 1, limit.max);
  const [left, top] = [inset.left / unit, inset.top / unit];
  const [across, down] = [safeWidth / unit, safeHeight / unit];
  return {
    unit,
    ratio,
    isWide,
    left,
    top,
    right: left + across,
    bottom: top + down,
    x: left + across / 2,
    y: top + down / 2,
    width: across,
    height: down,
  };
}
