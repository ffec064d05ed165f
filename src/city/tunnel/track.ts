// Plans the track bed and the rails, which run through the cuttings and the tunnel alike.

import { PAPER } from "../palette.ts";
import { PRINT_SIZES } from "../prints.ts";
import { type SideBuilder, straight } from "./side-builder.ts";
import { TRACKS } from "./tunnel.ts";

const RAIL = { halfGauge: 1.35, halfWidth: 0.17, height: 0.3 } as const;

export function planTrack(builder: SideBuilder): void {
  const halfBed = PRINT_SIZES.sleepers[1] / 2;
  builder.strip(straight(0, 0), straight(TRACKS[0] - halfBed, 0), [PAPER.road, "plain"]);
  for (const centre of TRACKS) {
    builder.strip(straight(centre - halfBed, 0), straight(centre + halfBed, 0), [PAPER.earth, "sleepers"]);
    for (const out of [centre - RAIL.halfGauge, centre + RAIL.halfGauge]) {
      // A rail is a strip of card folded along its top.
      const top = straight(out, RAIL.height);
      builder.strip(straight(out - RAIL.halfWidth, 0), top, [PAPER.cream, "plain"]);
      builder.strip(top, straight(out + RAIL.halfWidth, 0), [PAPER.ice, "plain"]);
    }
  }
}
