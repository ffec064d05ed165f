// The report's columns and tables for picture scores. A build measured with `--site` may be too old to have
// any but `ssim`.

import { FAR_REFERENCE_METRES, REFERENCE, REFERENCE_METRES } from "../cases.ts";
import type { Picture } from "../measurements/picture-scores.ts";
import type { Shimmer } from "../measurements/shimmer.ts";
import type { Place } from "../measurements/stops.ts";
import type { Report } from "./report.ts";
import { type Column, formatInteger, type Table, table } from "./table.ts";

const FAR = `${formatInteger(FAR_REFERENCE_METRES)} m`;

export const SCORES_NOTE =
  `Pictures are scored against ${REFERENCE} at the same hour. SSIM is of a shrunk picture, against a view of ` +
  `${REFERENCE_METRES} m, or ${FAR} if the case sees farther. Full SSIM is at full size. It, flicker and lag are ` +
  `against ${FAR} for every case. Flicker is extra change from frame to frame, and lag is missing change, as ` +
  "shares of the reference's.";

export function scoreColumns<Row>(
  scoresOf: (row: Row) => { ssim: number | null; fullSsim?: number | null; shimmer?: Shimmer | null } | null,
): Column<Row>[] {
  return [
    ["SSIM", (row) => scoresOf(row)?.ssim?.toFixed(3)],
    ["full SSIM", (row) => scoresOf(row)?.fullSsim?.toFixed(3)],
    ["flicker", (row) => scoresOf(row)?.shimmer?.flicker.toFixed(3)],
    ["lag", (row) => scoresOf(row)?.shimmer?.lag.toFixed(3)],
  ];
}

export function describePlace({ district, stretch, metres }: Place): string {
  return `${district}, ${stretch}, ${formatInteger(metres)} m`;
}

/** A column for each preset. A study has too many cases for that, so its figures by stop are only in the JSON. */
export function stopTables({ cases, stops }: Report): Table[] {
  const scored = cases.flatMap(({ name, group, picture }) =>
    group === "preset" && picture?.stopsFullSsim ? [{ name, picture }] : [],
  );
  const byStop = (
    heading: [string, string],
    pair: (picture: Picture, stop: number) => (number | undefined)[],
  ): Table[] =>
    table(heading, scored.length > 0 ? [...stops.entries()] : [], [
      ["stop", ([, place]) => describePlace(place)],
      ...scored.map(
        ({ name, picture }): Column<[number, Place]> => [
          name,
          ([stop]) =>
            pair(picture, stop)
              .map((value) => value?.toFixed(3))
              .join(" / "),
        ],
      ),
    ]);
  return [
    ...byStop(["SSIM by stop", "SSIM / full SSIM."], ({ stopsSsim, stopsFullSsim }, stop) => [
      stopsSsim[stop],
      stopsFullSsim[stop],
    ]),
    ...byStop(["Shimmer by stop", "Flicker / lag."], ({ stopsShimmer }, stop) => [
      stopsShimmer[stop]?.flicker,
      stopsShimmer[stop]?.lag,
    ]),
  ];
}
