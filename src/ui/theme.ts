// The interface's colours and type.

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
  faded: "#5b6580",
  green: "#2f7d46",
  kerb: "#eadcc0",
  /** A control that is off. */
  pale: "#f3e8d0",
  gold: "#e9a400",
  shadow: "#1e274066",
  tape: "#ffc62ecc",
} as const;

export const FONT = "Fredoka, sans-serif";

/** The game still reads in a fallback face if this fails. */
export async function loadFont(): Promise<void> {
  const face = new FontFace("Fredoka", `url("${fontUrl}")`, { weight: "600" });
  await face.load().then(
    () => document.fonts.add(face),
    () => {},
  );
}

/** A browser sets a font up anew for each size, so everything is measured at this one. */
const MEASURE_SIZE = 100;

let measureContext: CanvasRenderingContext2D | null = null;

/** The width of one line of type, in the same unit as `size`. */
export function textWidth(text: string, size: number): number {
  if (!measureContext) {
    const canvas = Object.assign(document.createElement("canvas"), { width: 1, height: 1 });
    measureContext = canvas.getContext("2d");
    if (!measureContext) throw new Error("This browser cannot draw on a canvas.");
    measureContext.font = `600 ${MEASURE_SIZE}px ${FONT}`;
  }
  return (measureContext.measureText(text).width * size) / MEASURE_SIZE;
}

export function formatScore(score: number): string {
  return String(score).replace(/\B(?=(\d{3})+$)/g, ",");
}

export function formatDistance(metres: number): string {
  return metres < 1000 ? `${Math.floor(metres)} m` : `${(Math.floor(metres / 100) / 10).toFixed(1)} km`;
}

/** "1 star", "2 stars". */
export function formatCount(count: number, noun: string): string {
  return `${formatScore(count)} ${noun}${count === 1 ? "" : "s"}`;
}
