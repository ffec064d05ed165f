// Chooses the stops: the sample positions along the route at which frames are timed and screenshots are
// taken.

import { rowAt } from "../../city/grid.ts";
import type { Route } from "../../city/route/route.ts";
import { STRETCH_NAMES, type StretchName } from "../../city/route/stretches.ts";
import type { CameraPath } from "../camera-path.ts";

/**
 * Consecutive frames timed at each stop. Three is the fewest whose median rejects one outlier. Cost varies
 * more between positions than between frames, so more stops are better than longer blocks.
 */
export const BLOCK_FRAMES = 3;

/** How far a stop may be moved along the route to find an unobstructed view. */
const MAX_SHIFT_FRAMES = 90;

/** Consecutive frames of the route, in one kind of stretch. */
export interface Stop {
  first: number;
  frames: number;
  stretch: StretchName;
}

/** Where a stop is, for the report. Aloft and underground, `district` is the one at street level. */
export interface Place {
  frame: number;
  metres: number;
  district: string;
  stretch: StretchName;
}

/**
 * Splits a route into legs: each district in the street, and the level part of each skyline and tunnel. A route
 * that lies wholly on a slope is one leg.
 */
export function findLegs(path: CameraPath, route: Route): Stop[] {
  const legs: Stop[] = [];
  let lastKey: number | string | null = null;
  for (let frame = 0; frame < path.frames; frame++) {
    const { section, phase } = route.row(rowAt(path.pointAt(frame).z));
    const key = phase === "street" ? section.firstRow : phase;
    if (phase === section.stretch) {
      const leg = legs.at(-1);
      if (leg && key === lastKey) leg.frames++;
      else legs.push({ first: frame, frames: 1, stretch: phase });
    }
    lastKey = key;
  }
  return legs.length > 0
    ? legs
    : [{ first: 0, frames: path.frames, stretch: route.stretch(rowAt(path.pointAt(0).z)) }];
}

/** How many of `count` stops each kind of stretch gets: one each while they last, and then by its legs. */
function shareOut(count: number, legsByStretch: readonly Stop[][]): number[] {
  const shares = legsByStretch.map(() => 0);
  for (let left = count; left > 0; left--) {
    const loads = legsByStretch.map((legs, index) => (shares[index] ?? 0) / legs.length);
    const least = loads.indexOf(Math.min(...loads));
    shares[least] = (shares[least] ?? 0) + 1;
  }
  return shares;
}

/**
 * Divides `timedFrames` into short blocks, spread evenly over the legs of each kind of stretch. A block whose
 * view is obstructed is moved forward.
 */
export function placeStops(
  timedFrames: number,
  legs: readonly Stop[],
  isClear: (frame: number) => boolean,
): Stop[] {
  const legsByStretch = STRETCH_NAMES.map((name) => legs.filter(({ stretch }) => stretch === name)).filter(
    (own) => own.length > 0,
  );
  const shares = shareOut(Math.ceil(timedFrames / BLOCK_FRAMES), legsByStretch);
  const places = legsByStretch.flatMap((own, index) =>
    Array.from({ length: shares[index] ?? 0 }, (_, stop) => {
      const along = ((stop + 0.5) * own.length) / (shares[index] ?? 1);
      const leg = own[Math.floor(along)];
      // A stop between two legs goes to the middle of the second, to stay clear of the slope at its start.
      return leg ? [{ leg, even: leg.first + Math.floor((along % 1 || 0.5) * leg.frames) }] : [];
    }).flat(),
  );
  return places
    .sort((a, b) => a.even - b.even)
    .map(({ leg, even }, index) => {
      const frames = Math.min(BLOCK_FRAMES, timedFrames - index * BLOCK_FRAMES);
      const last = Math.min(even + MAX_SHIFT_FRAMES, leg.first + leg.frames - frames);
      for (let first = even; first <= last; first++) {
        if (isClear(first) && isClear(first + frames)) return { first, frames, stretch: leg.stretch };
      }
      return { first: even, frames, stretch: leg.stretch };
    });
}

/**
 * The items that headline figures are computed from: those in the street, or all if none is. Aloft `plain`
 * draws almost nothing, so it is no baseline there.
 */
export function inStreet<T>(
  items: readonly T[],
  stretchOf: (item: T, index: number) => StretchName | undefined,
): readonly T[] {
  const street = items.filter((item, index) => stretchOf(item, index) === "street");
  return street.length > 0 ? street : items;
}

/**
 * The order in which to time the cases on a given turn. Odd turns are reversed, and the list rotates every
 * two turns, so that no case always runs first or after the same case.
 */
export function counterbalancedOrder<T>(cases: readonly T[], turn: number): T[] {
  const first = (turn >> 1) % cases.length;
  const rotated = [...cases.slice(first), ...cases.slice(0, first)];
  return turn % 2 ? rotated.reverse() : rotated;
}
