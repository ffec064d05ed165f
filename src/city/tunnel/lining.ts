// Plans the inside of a covered row: ledges, tiled walls, a vault of corrugated card, and its ribs.

import { CHUNK } from "../grid.ts";
import { SLICE } from "../lots/sweep.ts";
import { PAPER } from "../palette.ts";
import { type Edge, type Paint, type SideBuilder, straight } from "./side-builder.ts";
import { LEDGE, type Offset, vaultOver, WALL_TOP } from "./tunnel.ts";

interface Style {
  /** The wall's bands, each with the height of its top. */
  bands: readonly (readonly [number, Paint])[];
  vault: Paint;
  /** The ribs take these in turn. */
  ribs: readonly Paint[];
  ledge: Paint;
}

const RUNNING_TUNNEL: Style = {
  bands: [
    [5, [PAPER.blue, "tiles"]],
    [11.4, [PAPER.cream, "tiles"]],
    [12.6, [PAPER.coral, "tiles"]],
    [WALL_TOP, [PAPER.cream, "tiles"]],
  ],
  vault: [PAPER.blue, "corrugated"],
  ribs: [PAPER.coral, PAPER.yellow, PAPER.cream].map((colour) => [colour, "plain"]),
  ledge: [PAPER.kerb, "plain"],
};

const STATION: Style = {
  bands: [
    [5, [PAPER.copper, "tiles"]],
    [11.4, [PAPER.cream, "tiles"]],
    [12.6, [PAPER.coral, "tiles"]],
    [WALL_TOP, [PAPER.cream, "tiles"]],
  ],
  vault: [PAPER.copper, "zodiac"],
  ribs: [[PAPER.straw, "tiles"]],
  ledge: [PAPER.kerb, "paving"],
};

/** A rib stands on every second cut. It is `depth` metres proud of the lining, and `length` long. */
const RIB = { spacing: 2 * SLICE, depth: 0.45, length: 1.2 } as const;

/** The width of the yellow line along the ledge. */
const LEDGE_LINE = 0.7;

/** Calls `visit` with each edge and the next. */
function joinEdges<T>(edges: readonly T[], visit: (from: T, to: T, index: number) => void): void {
  edges.reduce((from, to, index) => {
    visit(from, to, index - 1);
    return to;
  });
}

function addRib(builder: SideBuilder, z: number, paint: Paint): void {
  const wall = builder.wall(z);
  const outline = (grow: number): Offset[] => [
    [wall + grow, LEDGE.up],
    [wall + grow, WALL_TOP / 2],
    ...vaultOver(wall + grow).map(([out, up]): Offset => [out, up + grow]),
  ];
  // The rib's back is sunk into the lining, which may splay or bend along its length.
  const [inner, outer] = [outline(-RIB.depth), outline(RIB.depth)];
  const [near, far] = [z - RIB.length / 2, z + RIB.length / 2];
  joinEdges(inner, (a, d, index) => {
    const [b = a, c = d] = outer.slice(index);
    builder.across(near, -1, [a, b, c, d], paint, 0b1000);
    builder.across(far, 1, [a, b, c, d], paint, 0b1000);
    builder.strip(straight(...a), straight(...d), paint, near, far);
  });
}

export function planLining(builder: SideBuilder): void {
  const style = builder.tunnel.isStation(builder.row) ? STATION : RUNNING_TUNNEL;
  for (let z = SLICE; z < CHUNK; z += RIB.spacing) {
    const paint = style.ribs[Math.floor(z / RIB.spacing) % style.ribs.length];
    if (paint) addRib(builder, z, paint);
  }

  const wallAt =
    (up: number): Edge =>
    (z) => [builder.wall(z), up];
  const [lip, line] = [straight(LEDGE.out, LEDGE.up), straight(LEDGE.out + LEDGE_LINE, LEDGE.up)];
  builder.strip(straight(LEDGE.out, 0), lip, [PAPER.card, "corrugated"]);
  builder.strip(lip, line, [PAPER.yellow, "plain"]);
  builder.strip(line, wallAt(LEDGE.up), style.ledge);
  style.bands.forEach(([top, paint], index) => {
    builder.strip(wallAt(style.bands[index - 1]?.[0] ?? LEDGE.up), wallAt(top), paint);
  });
  const vault = vaultOver(1).map(
    ([out, up]): Edge =>
      (z) => [out * builder.wall(z), up],
  );
  joinEdges(vault, (from, to) => builder.strip(from, to, style.vault));
}
