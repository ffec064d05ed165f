// Generates the tower that the skyline ends on. It stands on columns over the avenue. The route crosses its
// roof and then dives down its glass face, which follows the corridor's ground level and so has no collider.

import { type Point, point } from "../../math/shapes.ts";
import { CHUNK, CROSS_STREET } from "../grid.ts";
import type { LotBuilder } from "../lots/lot-builder.ts";
import { type Edge, SLICE, sweep } from "../lots/sweep.ts";
import { ACCENTS, PAPER } from "../palette.ts";
import type { Panel, PanelCorner } from "../plan.ts";
import { PRINT_SIZES, repeats } from "../prints.ts";
import type { Route } from "../route/route.ts";

type Look = Pick<Panel, "colour" | "print">;

/** It is a little wider than the corridor, and fits between the buildings that stand back from a slope. */
const HALF_WIDTH = 21;

/** The rib along each edge of the roof and the face, in metres. It is too low for a wing to touch. */
const RIB = { width: 2, height: 0.5 } as const;

/** Half the width of the pale bay that runs up the front wall, over the roof and down the middle of the face. */
const BAY = 7;

/** The height of its underside, which clears the traffic and the street lamps. */
const UNDERSIDE = 6;

/** The roof starts this far into the row before the dive, beyond the cross street. */
const ROOF_START = 16;

/** The face ends this far into the dive's last row, where it has come down almost to the underside. */
const FACE_END = 16;

/** The clock on the front wall: its size, and how far its top is below the roof. */
const CLOCK = { size: 22, below: 6 } as const;

const SIDES = [-1, 1] as const;

const LOOKS = {
  glass: { colour: PAPER.steel, print: "ribbon" },
  bay: { colour: PAPER.ivory, print: "grid" },
  rib: { colour: PAPER.coral, print: "plain" },
  roof: { colour: PAPER.lawn, print: "grass" },
  underside: { colour: PAPER.ivory, print: "plain" },
  clock: { colour: PAPER.coral, print: "clock" },
} as const satisfies Record<string, Look>;

/** The strips across the tower, from left to right, as [left edge, right edge, look]. */
const STRIPS = [
  [RIB.width - HALF_WIDTH, -BAY, LOOKS.glass],
  [-BAY, BAY, LOOKS.bay],
  [BAY, HALF_WIDTH - RIB.width, LOOKS.glass],
] as const;

/** The part of a row that the tower covers, in world z, or null. */
function spanIn(route: Route, row: number): readonly [number, number] | null {
  const [isDive, isNextDive] = [row, row + 1].map((each) => route.row(each).phase === "dive");
  if (!isDive && !isNextDive) return null;
  const start = row * CHUNK;
  return [start + (isDive ? 0 : ROOF_START), start + (isNextDive ? CHUNK : FACE_END)];
}

/** An upright wall, from its top left and top right corners down to `base`. */
function wall(left: Point, right: Point, look: Look, base = UNDERSIDE): Panel {
  const across = repeats(look.print, 0, Math.abs(right.x - left.x) + Math.abs(right.z - left.z));
  // Storeys are counted from the base, so that they line up from slice to slice.
  const storey = look === LOOKS.clock ? CLOCK.size : PRINT_SIZES[look.print][1];
  const corner = ({ x, y: top, z }: Point, u: number, y = top): PanelCorner => ({
    x,
    y,
    z,
    u,
    v: (base - y) / storey,
  });
  return {
    ...look,
    corners: [corner(left, 0, base), corner(right, across, base), corner(right, across), corner(left, 0)],
    role: "scenery",
    folds: 0b0101,
  };
}

function slicePanels(route: Route, z0: number, z1: number): Panel[] {
  const edge =
    (x: number, up = 0): Edge =>
    (z) =>
      route.toWorld(x, up, z);
  const under =
    (x: number): Edge =>
    (z) =>
      point(route.x(z) + x, UNDERSIDE, z);
  const strip = (left: Edge, right: Edge, look: Look, width = 0): Panel[] =>
    sweep({
      left,
      right,
      z0,
      z1,
      isCurved: false,
      ...look,
      repeats: [repeats(look.print, 0, width), 1],
      role: "scenery",
      outlined: false,
    });
  const top = (x: number, z: number): Point => route.toWorld(x, RIB.height, z);
  const isRoof = route.y(z0) === route.y(z1);
  const inner = HALF_WIDTH - RIB.width;
  return [
    ...STRIPS.flatMap(([x0, x1, look]) =>
      strip(edge(x0), edge(x1), isRoof && look === LOOKS.glass ? LOOKS.roof : look, x1 - x0),
    ),
    ...strip(edge(-HALF_WIDTH, RIB.height), edge(-inner, RIB.height), LOOKS.rib),
    ...strip(edge(-inner, RIB.height), edge(-inner), LOOKS.rib),
    ...strip(edge(inner), edge(inner, RIB.height), LOOKS.rib),
    ...strip(edge(inner, RIB.height), edge(HALF_WIDTH, RIB.height), LOOKS.rib),
    ...strip(under(HALF_WIDTH), under(-HALF_WIDTH), LOOKS.underside),
    wall(top(-HALF_WIDTH, z1), top(-HALF_WIDTH, z0), LOOKS.glass),
    wall(top(HALF_WIDTH, z0), top(HALF_WIDTH, z1), LOOKS.glass),
  ];
}

/** The wall across one end of the tower. `facing` is -1 for the front and 1 for the foot of the face. */
function endPanels(route: Route, z: number, facing: number): Panel[] {
  const at = (x: number, up: number): Point => route.toWorld(-facing * x, up, z);
  return [
    wall(at(-HALF_WIDTH, RIB.height), at(RIB.width - HALF_WIDTH, RIB.height), LOOKS.rib),
    ...STRIPS.map(([x0, x1, look]) => wall(at(x0, 0), at(x1, 0), facing < 0 ? look : LOOKS.rib)),
    wall(at(HALF_WIDTH - RIB.width, RIB.height), at(HALF_WIDTH, RIB.height), LOOKS.rib),
  ];
}

function clockPanel(route: Route, z: number): Panel {
  const at = (side: number): Point =>
    point(route.x(z) + (side * CLOCK.size) / 2, route.y(z) - CLOCK.below, z - 0.5);
  return wall(at(-1), at(1), LOOKS.clock, route.y(z) - CLOCK.below - CLOCK.size);
}

/** Flower beds and sightseers on the roof's lawns. All are lower than the plane can fly. */
function plantRoof({ route, random, lot }: LotBuilder, from: number, to: number): void {
  for (let z = from + 4; z < to; z += 8) {
    for (const side of SIDES) {
      const place = (model: string, x: number, scale: number): void => {
        const at = route.toWorld(side * x, 0, z + random.spread(1));
        lot.props.push({
          model,
          ...at,
          turns: 0,
          scale,
          mirrored: side < 0,
          colour: random.pick(ACCENTS),
          role: "decoration",
        });
      };
      place("flowers", BAY + 3.2, 1);
      place(z % 16 < 8 ? "crowd" : "cart", BAY + 8.5, 1);
    }
  }
}

export function planDiveTower(builder: LotBuilder): void {
  const { route, row, start, lot } = builder;
  const span = spanIn(route, row);
  if (!span) return;
  const [from, to] = span;
  for (let z = from; z < to; z += SLICE) lot.panels.push(...slicePanels(route, z, z + SLICE));
  if (from > start) lot.panels.push(...endPanels(route, from, -1), clockPanel(route, from));
  if (from > start) plantRoof(builder, from, to);
  if (to < start + CHUNK) lot.panels.push(...endPanels(route, to, 1));

  for (const side of SIDES) {
    const x = side * (HALF_WIDTH - RIB.width / 2);
    for (let z = from + SLICE / 2; z < to; z += 2 * SLICE)
      builder.prop("roof-lamp", x, route.y(z), z - start, "decoration", { colour: PAPER.cream });
    const [z0, z1] = [Math.max(from - start, CROSS_STREET) + 1, to - start - 1];
    builder.block({ x0: side * 16 - 3, x1: side * 16 + 3, z0, z1 }, 0, UNDERSIDE, PAPER.ivory, "arches");
  }
}
