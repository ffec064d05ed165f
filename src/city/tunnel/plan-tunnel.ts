// Plans the subway in the corridor's lot. It is all panels and props without colliders, because the corridor's
// cross-section keeps the plane off the walls.

import type { Random } from "../../math/random.ts";
import type { Lot } from "../plan.ts";
import { planCutting } from "./cutting.ts";
import { planFittings } from "./fittings.ts";
import { planLining } from "./lining.ts";
import { SideBuilder } from "./side-builder.ts";
import { planTrack } from "./track.ts";
import type { Tunnel } from "./tunnel.ts";

export function planTunnel(tunnel: Tunnel, row: number, random: Random, lot: Lot): void {
  for (const side of [-1, 1]) {
    const builder = new SideBuilder(tunnel, row, side, random, lot);
    if (tunnel.covers(row)) {
      planFittings(builder);
      planLining(builder);
    } else planCutting(builder);
    planTrack(builder);
  }
}
