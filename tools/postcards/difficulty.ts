// Measures how often the novice lands each postcard, and plots that against its targets.

import { plotToSvgFile } from "../../src/bench/report/line-plot.ts";
import type { PostcardCity } from "../../src/postcards/postcard-city.ts";
import { flyPostcard, novice } from "./pilots.ts";

/** The percentages of flights that the novice should land, on this many postcards at each end of the album. */
const TARGETS = { ends: 3, first: [90, 100], last: [10, 50] } as const;

export interface Difficulty {
  number: number;
  flights: number;
  landed: number;
  missed: number;
}

export function measureNovice(city: PostcardCity, flights: number): Difficulty {
  const outcomes = Array.from(
    { length: flights },
    (_, attempt) => flyPostcard(city, novice, attempt).flight.outcome,
  );
  const count = (wanted: string): number => outcomes.filter((outcome) => outcome === wanted).length;
  return { number: city.postcard.number, flights, landed: count("landed"), missed: count("missed") };
}

export function percentLanded({ landed, flights }: Difficulty): number {
  return (100 * landed) / flights;
}

/** The range that a postcard's percentage must be in, if it has one. */
export function targetOf(number: number, postcards: number): readonly [number, number] | null {
  return number <= TARGETS.ends ? TARGETS.first : number > postcards - TARGETS.ends ? TARGETS.last : null;
}

/** Wilson's 95% interval, in percent. */
function interval({ landed, flights }: Difficulty): { low: number; high: number } {
  const z = 1.96;
  const middle = landed + (z * z) / 2;
  const half = z * Math.sqrt((landed * (flights - landed)) / flights + (z * z) / 4);
  const percent = (count: number): number => Math.min(100, (100 * count) / (flights + z * z));
  return { low: percent(middle - half), high: percent(middle + half) };
}

/** Returns the text of an SVG file. */
export function plotDifficulty(results: readonly Difficulty[]): string {
  const points = results.map((result) => ({
    x: result.number,
    y: percentLanded(result),
    ...interval(result),
  }));
  return plotToSvgFile({
    title: "Postcards that the model novice lands",
    xLabel: "postcard",
    yLabel: "% of flights",
    series: [{ name: "Novice, 95% interval", points }],
    referenceY: TARGETS.last[1],
  });
}
