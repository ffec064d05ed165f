// The coordinate space for menus and the HUD. A layout unit is about one CSS pixel on a phone and larger on
// bigger screens, so that one design fits them all.

import { clamp } from "../math/scalar.ts";
import type { Viewport } from "../platform/viewport.ts";

export interface Layout {
  /** `unit` is CSS pixels per layout unit; `ratio` is canvas pixels per CSS pixel. */
  unit: number;
  ratio: number;
  /** The safe area (the screen less notches and home bars) in layout units: its edges, centre and size. */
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

/** The reference sizes, in layout units, that portrait and landscape menus are designed to fit. */
const TALL = { width: 360, height: 620 } as const;
const WIDE = { width: 640, height: 350 } as const;

/**
 * Limits on a menu's scale, in CSS pixels per layout unit. Menus do not scroll, so they shrink to fit the
 * window. Touch targets stay at least 44 px down to a scale of 0.74.
 */
const MENU_UNIT_RANGE = { min: 0.2, max: 1.8 };

export function createLayout({ width, height, ratio, ...inset }: Viewport, limit = MENU_UNIT_RANGE): Layout {
  const [safeWidth, safeHeight] = [width - inset.left - inset.right, height - inset.top - inset.bottom];
  const isWide = safeWidth > safeHeight * 1.2;
  const design = isWide ? WIDE : TALL;
  const fit = Math.min(safeWidth / design.width, safeHeight / design.height);
  // Above the reference size the UI grows only with the square root, so a large screen shows more of the
  // city.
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
