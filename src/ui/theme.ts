// The interface's colours, type and icons.

import fontUrl from "@fontsource/fredoka/files/fredoka-latin-600-normal.woff2?url";
import palette from "../../assets/palette.json" with { type: "json" };

export const COLOURS = {
  cream: palette.cream,
  ink: palette.ink,
  yellow: palette.yellow,
  card: palette.card,
  /** Darker than the city's signal red, for a contrast of 4.5 with cream. */
  red: "#d3372b",
  darkRed: "#96231b",
  faded: "#646e88",
  gold: "#e9a400",
  shadow: "#33405e55",
  tape: "#ffc62ecc",
} as const;

export const FONT = "Fredoka, sans-serif";

/** SVG path data, on a square 24 units wide. */
export const ICONS = {
  star: "M12 1l3.3 7.2 7.7 .9 -5.7 5.3 1.5 7.8 -6.8 -3.9 -6.8 3.9 1.5 -7.8L1 9.1l7.7 -.9z",
  pause: "M5.5 3h4.5v18H5.5zM14 3h4.5v18H14z",
  plane: "M1 6l22 6L1 18l4 -6z",
  arrows: "M12 0l4 5H8zM12 24l4 -5H8zM0 12l5 -4v8zM24 12l-5 -4v8zM12 8a4 4 0 1 0 .01 0z",
  tap: "M12 7a5 5 0 1 0 .01 0zM12 1a11 11 0 1 0 .01 0zM12 3a9 9 0 1 1 -.01 0z",
} as const;

/** The game still reads in a fallback face if this fails. */
export async function loadFont(): Promise<void> {
  const face = new FontFace("Fredoka", `url("${fontUrl}")`, { weight: "600" });
  await face.load().then(
    () => document.fonts.add(face),
    () => {},
  );
}

export function formatScore(score: number): string {
  return String(score).replace(/\B(?=(\d{3})+$)/g, ",");
}

export function formatDistance(metres: number): string {
  return metres < 1000 ? `${Math.floor(metres)} m` : `${(Math.floor(metres / 100) / 10).toFixed(1)} km`;
}
