// The coordinate space for menus and the HUD. A layout unit is about one CSS pixel on a phone and larger on
// bigger screens, so that one design fits them all.

import { clamp } from "../math/scalar.ts";
import type { Viewport } from "../platform/viewport.ts";

export interface Layout {
  /** `unit` is CSS pixels per layout unit; `ratio` is canvas pixels per CSS pixel. */
  unit: number;
  ratio: number;
  /** The whole screen's size, in layout units. */
  screen: { width: number; height: number };
  /**
   * The area for cards, in layout units: its edges, centre and size. It is the screen less notches and home bars,
   * and less the ends of an ultra-wide screen.
   */
  left: number;
  top: number;
  right: number;
  bottom: number;
  x: number;
  y: number;
  width: number;
  height: number;
  isWide: boolean;
  /** Whether it is so tall and narrow that a thumb reaches only the lower half. */
  isTall: boolean;
}

/** A rectangle's centre and size, in layout units. */
export interface Area {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** The reference sizes, in layout units, that portrait and landscape menus are designed to fit. */
const TALL = { width: 360, height: 620 } as const;
const WIDE = { width: 640, height: 350 } as const;

/**
 * Limits on a menu's scale, in CSS pixels per layout unit. Menus do not scroll, so they shrink to fit the
 * window. Touch targets stay at least 44 px down to a scale of 0.74.
 */
const MENU_UNIT_RANGE = { min: 0.2, max: 1.8 };

/** No layout is wider than both of these, so that its corners stay in sight. Phones are narrower. */
const MAX_WIDTH = { units: 960, heights: 2.2 } as const;

const TALL_ASPECT = 2.4;

export function createLayout({ width, height, ratio, ...inset }: Viewport, limit = MENU_UNIT_RANGE): Layout {
  const [safeWidth, safeHeight] = [width - inset.left - inset.right, height - inset.top - inset.bottom];
  const isWide = safeWidth > safeHeight * 1.2;
  const design = isWide ? WIDE : TALL;
  const fit = Math.min(safeWidth / design.width, safeHeight / design.height);
  // Above the reference size the UI grows only with the square root, so a large screen shows more of the
  // city.
  const unit = fit < 1 ? Math.max(limit.min, fit) : clamp(Math.sqrt(fit), 1, limit.max);
  const down = safeHeight / unit;
  const across = Math.min(safeWidth / unit, Math.max(MAX_WIDTH.units, MAX_WIDTH.heights * down));
  const [left, top] = [(inset.left + safeWidth / 2) / unit - across / 2, inset.top / unit];
  return {
    unit,
    ratio,
    screen: { width: width / unit, height: height / unit },
    isWide,
    isTall: down > across * TALL_ASPECT,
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

export function areaBetween(left: number, top: number, right: number, bottom: number): Area {
  return { x: (left + right) / 2, y: (top + bottom) / 2, width: right - left, height: bottom - top };
}

/** An area as a scene's camera needs it: its centre in normalised device coordinates, and its share of the screen. */
export function screenAreaOf({ screen }: Layout, { x, y, width, height }: Area): Area & { aspect: number } {
  return {
    x: (2 * x) / screen.width - 1,
    y: 1 - (2 * y) / screen.height,
    width: width / screen.width,
    height: height / screen.height,
    aspect: screen.width / screen.height,
  };
}
