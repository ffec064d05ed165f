// The UI's colours and font name, with helpers to measure text and format numbers.

import palette from "../../assets/palette.json" with { type: "json" };

export const COLOURS = {
  cream: palette.cream,
  ink: palette.ink,
  yellow: palette.yellow,
  card: palette.card,
  /** Darker than the city's red, so that cream text on it meets the WCAG contrast ratio of 4.5:1. */
  red: "#d3372b",
  darkRed: "#96231b",
  faded: "#5b6580",
  green: "#2f7d46",
  kerb: "#eadcc0",
  /** The background of switches, text fields and unselected radio buttons. */
  pale: "#f3e8d0",
  gold: "#e9a400",
  shadow: "#1e274066",
  tape: "#ffc62ecc",
} as const;

export const FONT = "Fredoka, sans-serif";

/**
 * All text is measured at this font size and then scaled, because each new size makes the browser set up the
 * font again, which is slow.
 */
const MEASURE_SIZE = 100;

let measureContext: CanvasRenderingContext2D | null = null;

/** The width of `text` on one line at font size `size`, in the same unit as `size`. */
export function textWidth(text: string, size: number): number {
  if (!measureContext) {
    const canvas = Object.assign(document.createElement("canvas"), { width: 1, height: 1 });
    measureContext = canvas.getContext("2d");
    if (!measureContext) throw new Error("This browser cannot draw on a canvas.");
    measureContext.font = `600 ${MEASURE_SIZE}px ${FONT}`;
  }
  return (measureContext.measureText(text).width * size) / MEASURE_SIZE;
}

/** The largest whole font size, up to `size`, at which `text` is no wider than `width`. */
export function fittedSize(text: string, size: number, width: number): number {
  return Math.max(1, Math.min(size, Math.floor(width / textWidth(text, 1))));
}

export function formatScore(score: number): string {
  return String(score).replace(/\B(?=(\d{3})+$)/g, ",");
}

export function formatDistance(metres: number): string {
  return metres < 1000 ? `${Math.floor(metres)} m` : `${(Math.floor(metres / 100) / 10).toFixed(1)} km`;
}

/** Formats a count with its noun in the singular or plural: "1 star", "2 stars". */
export function formatCount(count: number, noun: string): string {
  return `${formatScore(count)} ${noun}${count === 1 ? "" : "s"}`;
}
