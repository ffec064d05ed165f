// Bit flags for the events of one tick. Effects, sound, vibration and the HUD react to these.

import { rowAt } from "../city/grid.ts";
import type { Route } from "../city/route/route.ts";

export const EVENT = {
  star: 1 << 0,
  roll: 1 << 1,
  crash: 1 << 2,
  /** The plane passed close to an obstacle without hitting it. */
  nearMiss: 1 << 3,
  /** The plane flew through a narrow gap between obstacles. */
  thread: 1 << 4,
  /** The plane has now collected every star of one trail. */
  trail: 1 << 5,
  /** A shallow hit tore a wing. */
  graze: 1 << 6,
  /** A power-up was collected: tape (repair or shield), paperclip (star magnet) or gust (speed boost). */
  tape: 1 << 7,
  paperclip: 1 << 8,
  gust: 1 << 9,
  /** The tape collected on this tick repaired a torn wing instead of giving a shield. */
  mend: 1 << 10,
  /** The shield absorbed a hit and was used up. */
  shieldUsed: 1 << 11,
  /** The plane entered a vent's column of steam. */
  vent: 1 << 12,
  /** The plane entered a district at street level. */
  district: 1 << 13,
  multiplierUp: 1 << 14,
  /** The multiplier's timer ran out or a knife-edge was wasted, and it dropped by one. */
  multiplierFaded: 1 << 15,
  /** A graze, or a second swoop off the mark, reset the multiplier to 1. */
  multiplierLost: 1 << 16,
  /** A collision did no damage, because the mode is zen or the graze cooldown is running. */
  bump: 1 << 17,
  /** The plane was caught by the updraught, reached the skyline, or began the dive from it. */
  rise: 1 << 18,
  skyline: 1 << 19,
  dive: 1 << 20,
  /** The plane entered the cutting that leads down, passed the tunnel's portal, or came out at the other end. */
  entry: 1 << 21,
  tunnel: 1 << 22,
  exit: 1 << 23,
  /** A move was completed. */
  knifeEdge: 1 << 24,
  swoop: 1 << 25,
  skim: 1 << 26,
  /** A feat made a chain, or made it longer. */
  chain: 1 << 27,
  /** A move began: a roll was caught on edge, or the plane has ridden a cushion of air far enough for a skim. */
  onEdge: 1 << 28,
  onCushion: 1 << 29,
  /** A knife-edge ended with no slot to show for it. This is the last bit that a small integer has. */
  edgeWasted: 1 << 30,
} as const;

export type EventName = keyof typeof EVENT;

/** The events for moving along the route from one z to the next. */
export function routeEvents(route: Route, from: number, to: number): number {
  const before = route.row(rowAt(from));
  const { phase, section } = route.row(rowAt(to));
  if (phase === "street") return section.firstRow === before.section.firstRow ? 0 : EVENT.district;
  return phase === before.phase ? 0 : EVENT[phase];
}
