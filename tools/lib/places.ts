// Finds places on a seed's first lap, for pictures and tests, so that they need no fixed distances.

import { seedNumber } from "../../src/city/city.ts";
import type { DistrictName } from "../../src/city/districts.ts";
import { CHUNK } from "../../src/city/grid.ts";
import { planLap } from "../../src/city/route/lap.ts";
import type { Phase } from "../../src/city/route/stretches.ts";

/** The z at which each part of the lap in this phase starts. Each district in the street is one part. */
export function startsOf(seed: string, phase: Phase, district?: DistrictName): number[] {
  const rows = planLap(seedNumber(seed), 0);
  return rows.flatMap(({ section, phase: own }, row) => {
    const isFirst = own === "street" ? section.firstRow === row : rows[row - 1]?.phase !== own;
    const isWanted = own === phase && (!district || section.district.name === district);
    return isFirst && isWanted ? [row * CHUNK] : [];
  });
}

/** The z at which a district's landmark row starts. */
export function landmarkOf(seed: string, district: DistrictName): number {
  const row = planLap(seedNumber(seed), 0).findIndex(
    ({ section: { firstRow, pacing, district: own } }, index) =>
      own.name === district && pacing[index - firstRow] === "L",
  );
  return row * CHUNK;
}
