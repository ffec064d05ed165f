// Plans the track bed and the rails, which run through the cuttings and the tunnel alike.

import { CHUNK } from "../grid.ts";
import { blend, PAPER } from "../palette.ts";
import { PRINT_SIZES } from "../prints.ts";
import { type SideBuilder, straight } from "./side-builder.ts";
import { type Offset, TRACKS } from "./tunnel.ts";

const RAIL = { halfGauge: 1.35, halfWidth: 0.17, height: 0.3 } as const;

const BALLAST = blend(PAPER.card, PAPER.peach, 0.4);

export function planTrack(builder: SideBuilder): void {
  const halfBed = PRINT_SIZES.sleepers[1] / 2;
  const { tunnel, row } = builder;
  const ends = [-1, 1].filter((facing) => tunnel.route.stretch(row + facing) !== "tunnel");
  builder.strip(straight(0, 0), straight(TRACKS[0] - halfBed, 0), [PAPER.teal, "plain"]);
  for (const centre of TRACKS) {
    builder.strip(straight(centre - halfBed, 0), straight(centre + halfBed, 0), [BALLAST, "sleepers"]);
    for (const out of [centre - RAIL.halfGauge, centre + RAIL.halfGauge]) {
      // A rail is a strip of card folded along its top.
      const [inner, top, outer]: [Offset, Offset, Offset] = [
        [out - RAIL.halfWidth, 0],
        [out, RAIL.height],
        [out + RAIL.halfWidth, 0],
      ];
      builder.strip(straight(...inner), straight(...top), [PAPER.cream, "plain"]);
      builder.strip(straight(...top), straight(...outer), [PAPER.road, "plain"]);
      for (const facing of ends)
        builder.across(facing < 0 ? 0 : CHUNK, facing, [inner, outer, top, top], [PAPER.road, "plain"], 0);
    }
  }
}
