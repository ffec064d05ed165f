// Stands one of the model maker's tools beside each open street. Those of `map/sights.ts` are too far to the side
// for a portrait screen to show them from the street.

import { Random } from "../../math/random.ts";
import type { DistrictName } from "../districts.ts";
import { CHUNK } from "../grid.ts";
import type { TOOLS } from "../map/sights.ts";
import { STREAM } from "../random-streams.ts";
import type { LotBuilder } from "./lot-builder.ts";

interface Tool {
  model: (typeof TOOLS)[number];
  /** Metres from the centre line: out of the plane's reach, and clear of the boats' lanes. */
  aside: number;
  scale: number;
}

/** A canyon's walls would hide a tool. */
const STREET_TOOLS: Partial<Record<DistrictName, Tool>> = {
  brownstones: { model: "giant-scissors", aside: 38, scale: 0.62 },
  park: { model: "giant-lamp", aside: 42, scale: 0.62 },
  river: { model: "giant-pencil", aside: 41, scale: 0.5 },
  harbour: { model: "giant-glue", aside: 64, scale: 0.7 },
};

/** A tool is seen best from about this many rows away. */
const VIEW_ROWS = 4;

export function planTableTool(builder: LotBuilder): void {
  const { route, map, row, district } = builder;
  const { stretch, firstRow, pacing } = route.section(row);
  const tool = STREET_TOOLS[district.name];
  // It stands in the rest before the landmark, which would hide it if it came after.
  if (!tool || stretch !== "street" || row !== firstRow + pacing.indexOf(".L")) return;
  // It takes the side that the plane faces as it approaches.
  const [from, z] = [(row - VIEW_ROWS) * CHUNK, (row + 0.5) * CHUNK];
  const ahead = route.x(from) + route.slopeX(from) * (z - from) - route.x(z);
  const side = Math.sign(ahead) || new Random(map.seed, STREAM.sights, row, 0).pick([-1, 1]);
  builder.prop(tool.model, side * tool.aside, 0, 0.6 * CHUNK, "scenery", {
    scale: tool.scale,
    mirrored: side < 0,
  });
}
