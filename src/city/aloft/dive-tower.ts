// Generates the tower that the skyline ends on. It stands on columns over the avenue. The route crosses its
// roof and then dives down its glass face, which follows the corridor's ground level and so has no collider.

import { CHUNK } from "../grid.ts";
import type { LotBuilder } from "../lots/lot-builder.ts";
import { type Edge, sweep } from "../lots/sweep.ts";
import { type Colour, PAPER } from "../palette.ts";
import type { Panel, PanelCorner } from "../plan.ts";
import { PRINT_SIZES, type Print } from "../prints.ts";
import type { Route } from "../route/route.ts";

/** It fits between midtown's buildings. */
const HALF_WIDTH = 17.5;

/** The rib along each edge of the roof and the face, in metres. It is too low for a wing to touch. */
const RIB = { width: 1.5, height: 0.75 } as const;

/** The height of its underside, which clears the traffic and the street lamps. */
const UNDERSIDE = 6;

/** The roof starts this far into the row before the dive, beyond the cross street. */
const ROOF_START = 16;

/** The face ends this far into the dive's last row, where it has come down almost to the underside. */
const FACE_END = 16;

/** The tower is built in slices of this length, so that its prints keep their size as the face steepens. */
const SLICE = 8;

const SIDES = [-1, 1] as const;
const GLASS = { colour: PAPER.ice, print: "grid" } as const;
const WALL = { colour: PAPER.steel, print: "ribbon" } as const;

interface Look {
  colour: Colour;
  print: Print;
}

/** The part of a row that the tower covers, in world z, or null. */
export function diveTowerSpan(route: Route, row: number): readonly [number, number] | null {
  const [isDive, isNextDive] = [row, row + 1].map((each) => route.row(each).phase === "dive");
  if (!isDive && !isNextDive) return null;
  const start = row * CHUNK;
  return [start + (isDive ? 0 : ROOF_START), start + (isNextDive ? CHUNK : FACE_END)];
}

/** An upright wall between two points on the ground plan, seen with `from` on the left. */
function wall(from: [number, number, number], to: [number, number, number], { colour, print }: Look): Panel {
  const [width, height] = PRINT_SIZES[print];
  const across = Math.max(1, Math.round((Math.abs(to[0] - from[0]) + Math.abs(to[2] - from[2])) / width));
  // Storeys are counted from the street, so that they line up from slice to slice.
  const corner = ([x, top, z]: [number, number, number], u: number, y = top): PanelCorner => ({
    x,
    y,
    z,
    u,
    v: (UNDERSIDE - y) / height,
  });
  return {
    corners: [corner(from, 0, UNDERSIDE), corner(to, across, UNDERSIDE), corner(to, across), corner(from, 0)],
    colour,
    print,
    role: "scenery",
    folds: 0b0101,
  };
}

function slicePanels(route: Route, z0: number, z1: number): Panel[] {
  const edge =
    (x: number, up = 0): Edge =>
    (z) => ({ x: route.x(z) + x, y: route.y(z) + up });
  const under =
    (x: number): Edge =>
    (z) => ({ x: route.x(z) + x, y: UNDERSIDE });
  const strip = (left: Edge, right: Edge, look: Look, across = 1, along = 1): Panel[] =>
    sweep({
      left,
      right,
      z0,
      z1,
      isCurved: false,
      ...look,
      repeats: [across, along],
      role: "scenery",
      outlined: true,
    });
  const top = (x: number, z: number): [number, number, number] => [
    route.x(z) + x,
    route.y(z) + RIB.height,
    z,
  ];

  const drop = route.y(z0) - route.y(z1);
  const inner = HALF_WIDTH - RIB.width;
  const rib = { colour: PAPER.coral, print: "plain" } as const;
  const surface =
    drop > 0
      ? strip(edge(-inner), edge(inner), GLASS, 4)
      : strip(edge(-inner), edge(inner), { colour: PAPER.kerb, print: "paving" }, 6, 2);
  return [
    ...surface,
    ...strip(edge(-HALF_WIDTH, RIB.height), edge(-inner, RIB.height), rib),
    ...strip(edge(-inner, RIB.height), edge(-inner), rib),
    ...strip(edge(inner), edge(inner, RIB.height), rib),
    ...strip(edge(inner, RIB.height), edge(HALF_WIDTH, RIB.height), rib),
    ...strip(under(HALF_WIDTH), under(-HALF_WIDTH), { colour: PAPER.ivory, print: "plain" }),
    wall(top(-HALF_WIDTH, z1), top(-HALF_WIDTH, z0), WALL),
    wall(top(HALF_WIDTH, z0), top(HALF_WIDTH, z1), WALL),
  ];
}

/** A wall across the tower at `z`, with both its sides, because the ribs lift it a little above the roof. */
function endPanels(route: Route, z: number, look: Look): Panel[] {
  const end = (side: number): [number, number, number] => [
    route.x(z) + side * HALF_WIDTH,
    route.y(z) + RIB.height,
    z,
  ];
  return SIDES.map((side) => wall(end(-side), end(side), look));
}

export function planDiveTower(builder: LotBuilder): void {
  const { route, row, start, lot } = builder;
  const span = diveTowerSpan(route, row);
  if (!span) return;
  const [from, to] = span;
  for (let z = from; z < to; z += SLICE) lot.panels.push(...slicePanels(route, z, z + SLICE));
  if (from > start) lot.panels.push(...endPanels(route, from, WALL));
  if (to < start + CHUNK) lot.panels.push(...endPanels(route, to, { colour: PAPER.coral, print: "plain" }));

  for (const side of SIDES) {
    for (let z = from - start + SLICE / 2; z < to - start; z += 2 * SLICE) {
      const y = route.y(start + z) + RIB.height / 2;
      builder.prop("roof-lamp", side * (HALF_WIDTH - RIB.width / 2), y, z, "decoration", {
        colour: PAPER.cream,
      });
    }
    const z = Math.min(to - start - 3, 30);
    const column = { x0: side * 14 - 2.5, x1: side * 14 + 2.5, z0: Math.max(11, z - 12), z1: z + 2 };
    builder.block(column, 0, UNDERSIDE, PAPER.ivory, "arches");
  }
}
