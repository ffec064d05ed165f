// The ground of the coarsest LOD. A lot's streets and pavements become one quad, with the mean colour of what its
// buildings leave uncovered.

import { CHUNK, columnLeft } from "../../city/grid.ts";
import { blend } from "../../city/palette.ts";
import type { Lot, Panel } from "../../city/plan.ts";
import { point } from "../../math/shapes.ts";
import { faceNormal } from "../face.ts";

/** Panels overlap a little, so their areas add up to slightly more than the lot's. */
const AREA_TOLERANCE = 0.02;

const normal = point();

function isPaved({ print, corners }: Panel): boolean {
  return (print === "street" || print === "paving") && corners.every(({ y }) => y === 0);
}

/** Returns `panels` unchanged unless they pave exactly the lot's square, as they do away from shores and bends. */
export function simplifyGround(panels: Panel[], { blocks }: Lot, row: number, column: number): Panel[] {
  const [road, pavement] = ["street", "paving"].map((name) => panels.find(({ print }) => print === name));
  if (!road || !pavement || !panels.every(isPaved)) return panels;
  const areaOf = (some: Panel[]): number =>
    some.reduce((sum, { corners }) => sum + faceNormal(corners, normal), 0);
  const whole = areaOf(panels);
  if (Math.abs(whole / (CHUNK * CHUNK) - 1) > AREA_TOLERANCE) return panels;

  const built = blocks.reduce(
    (sum, { x0, y0, z0, x1, z1 }) => sum + (y0 === 0 ? (x1 - x0) * (z1 - z0) : 0),
    0,
  );
  const roadArea = areaOf(panels.filter(({ print }) => print === "street"));
  const colour = blend(pavement.colour, road.colour, roadArea / Math.max(roadArea, whole - built));
  const corner = (across: number, along: number) => ({
    ...point(columnLeft(column + across), 0, (row + along) * CHUNK),
    u: across,
    v: along,
  });
  const corners = [corner(0, 0), corner(1, 0), corner(1, 1), corner(0, 1)] as const;
  return [{ corners, colour, print: "plain", role: "scenery", folds: 0 }];
}
