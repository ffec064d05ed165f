// Builds a surface that runs along z between two edges, such as a road on a bend or a tunnel's wall.

import type { Panel, PanelCorner } from "../plan.ts";

/**
 * A curved surface is cut wherever z is a multiple of this many metres. All surfaces are cut at the same
 * places, so those that share an edge leave no crack.
 */
export const SLICE = 8;

/** The world position of an edge at a world z. */
export type Edge = (z: number) => { x: number; y: number };

export interface Sweep extends Omit<Panel, "corners" | "folds"> {
  /** Left and right as seen from the surface's front, when +z is up. */
  left: Edge;
  right: Edge;
  z0: number;
  z1: number;
  /** False if both edges are straight, so that one panel is enough. */
  isCurved: boolean;
  /** How many times the print repeats from left to right, and from `z0` to `z1`. */
  repeats: readonly [number, number];
  /** Whether fold lines are drawn round the whole surface. */
  outlined: boolean;
}

export function sweep({ left, right, z0, z1, isCurved, repeats, outlined, ...look }: Sweep): Panel[] {
  const corner = (edge: Edge, u: number, z: number): PanelCorner => {
    const { x, y } = edge(z);
    return { x, y, z, u, v: (repeats[1] * (z1 - z)) / (z1 - z0) };
  };
  const panels: Panel[] = [];
  for (let from = z0; from < z1; ) {
    // A cut within half a metre of either end is skipped, as it would leave a sliver.
    const cut = (Math.floor((from + 0.5) / SLICE) + 1) * SLICE;
    const to = isCurved && cut < z1 - 0.5 ? cut : z1;
    panels.push({
      ...look,
      corners: [
        corner(left, 0, from),
        corner(right, repeats[0], from),
        corner(right, repeats[0], to),
        corner(left, 0, to),
      ],
      folds: outlined ? 0b1010 | (from === z0 ? 0b0001 : 0) | (to === z1 ? 0b0100 : 0) : 0,
    });
    from = to;
  }
  return panels;
}
