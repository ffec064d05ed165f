// Plans what hangs on the walls of a covered row: lamps, cables, signals, posters and name boards.

import { CHUNK } from "../grid.ts";
import { SLICE } from "../lots/sweep.ts";
import { ACCENTS, PAPER } from "../palette.ts";
import { POSTERS } from "../prints.ts";
import type { Paint, SideBuilder } from "./side-builder.ts";
import { LEDGE } from "./tunnel.ts";

/**
 * Lamps stand between the ribs, on each wall in turn. So a wall has one every 32 m, and its pools of light pass
 * fewer than three times a second at any speed.
 */
const BAY = 2 * SLICE;
const LAMP_SPACING = 2 * BAY;
const LAMP_HEIGHT = 12;

const CABLES = [
  [15.4, PAPER.red],
  [14.6, PAPER.yellow],
] as const;
const CABLE = { thickness: 0.22, sag: 0.9, out: 0.3 } as const;

/** Sticks a rectangle on the wall, centred at `up` and `z`. `tilt` is the rise of its edges for each metre. */
function paste(
  builder: SideBuilder,
  [up, z]: readonly [number, number],
  [length, height]: readonly [number, number],
  proud: number,
  tilt: number,
  paint: Paint,
): void {
  const corner = (along: number, above: number): [number, number, number] => {
    const [dz, dy] = [(along * length) / 2, (above * height) / 2];
    const at = z + dz - dy * tilt;
    return [builder.wall(at) - proud, up + dy + dz * tilt, at];
  };
  builder.quad([corner(1, -1), corner(-1, -1), corner(-1, 1), corner(1, 1)], paint);
}

export function addPoster(builder: SideBuilder, z: number, up = 8): void {
  const { random } = builder;
  const paint: Paint = [random.pick([...ACCENTS, PAPER.magenta]), random.pick(POSTERS)];
  paste(builder, [up, z], [6.4, 4.8], 0.12, random.spread(0.05), paint);
  paste(builder, [up + 2.4, z], [2.4, 0.9], 0.2, random.spread(0.3), [PAPER.straw, "tape"]);
}

/** Cables hang from rib to rib, and are lowest at the cut between. */
function addCables(builder: SideBuilder): void {
  for (const [height, colour] of CABLES) {
    const edge = (above: number) => (z: number) =>
      [builder.wall(z) - CABLE.out, height + above - (z % BAY === 0 ? CABLE.sag : 0)] as const;
    builder.strip(edge(0), edge(CABLE.thickness), [colour, "plain"]);
  }
}

export function planFittings(builder: SideBuilder): void {
  const { random, side, start, tunnel, row } = builder;
  const isStation = tunnel.isStation(row);
  if (!isStation) addCables(builder);
  for (let z = 0; z < CHUNK; z += BAY) {
    const wall = builder.wall(z);
    const hasLamp = ((start + z) % LAMP_SPACING === 0) === side > 0;
    // The bay at z = 0 is shared with the row before, where the wall may splay or the tunnel end.
    const isEnd = z === 0 && (!tunnel.covers(row - 1) || isStation !== tunnel.isStation(row - 1));
    if (isEnd) continue;
    if (isStation) {
      builder.prop("station-lamp", [wall, LAMP_HEIGHT + 2, z]);
      if (hasLamp) paste(builder, [8.4, z + 4], [6.6, 2.6], 0.12, 0, [PAPER.navy, "station"]);
      else addPoster(builder, z + 3.8);
    } else if (hasLamp) {
      builder.prop("tunnel-lamp", [wall, LAMP_HEIGHT, z]);
      if (random.chance(0.6)) addPoster(builder, z + 3.8);
    } else if (random.chance(0.4)) {
      builder.prop(random.chance(0.7) ? "signal-green" : "signal-red", [wall - 0.45, LEDGE.up, z]);
    }
  }
}
