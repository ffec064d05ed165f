// Teaches a move where it can be done: a hint shows while the plane approaches a place that is built for it.

import { rowAt } from "../../city/grid.ts";
import type { MoveName, Stunt } from "../../city/plan.ts";
import { EVENT } from "../../flight/events.ts";
import type { Flight } from "../../flight/flight.ts";
import type { Banner } from "../../ui/hud-state.ts";

export const MOVE_HINTS: Record<MoveName, Banner> = {
  knifeEdge: { text: "Double-tap to fit the slot", icon: "knifeEdge", isHint: true },
  swoop: { text: "Dive at the ring, pull up late", icon: "swoop", isHint: true },
  skim: { text: "Sink onto the arrows to skim", icon: "skim", isHint: true },
};

/** A hint starts between these many seconds before its place, or not at all, and stays until the place. */
const LEAD_SECONDS = { most: 3, least: 2 } as const;

const HINTS_PER_RUN = 2;

export class MoveHints {
  readonly banners: readonly Banner[];
  /** How many more times each move's hint may show. */
  private readonly left: Map<MoveName, number>;
  private place: Stunt | null = null;

  constructor(moves: readonly MoveName[]) {
    this.banners = moves.map((move) => MOVE_HINTS[move]);
    this.left = new Map(moves.map((move) => [move, HINTS_PER_RUN]));
  }

  /** Call after every tick. Returns the hint to show. */
  onTick({ events, plane, city }: Flight): Banner | null {
    const { left } = this;
    if (events !== 0) for (const move of left.keys()) if (events & EVENT[move]) left.delete(move);
    if (this.place && plane.z > this.place.z) this.place = null;
    if (!this.place && left.size > 0) {
      const [near, far] = [
        plane.z + LEAD_SECONDS.least * plane.speed,
        plane.z + LEAD_SECONDS.most * plane.speed,
      ];
      const { stunt } = city.layout(rowAt(far));
      const times = stunt && stunt.z >= near && stunt.z <= far ? (left.get(stunt.move) ?? 0) : 0;
      if (stunt && times > 0) {
        left.set(stunt.move, times - 1);
        this.place = stunt;
      }
    }
    return this.place && MOVE_HINTS[this.place.move];
  }
}
