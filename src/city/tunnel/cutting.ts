// Plans a row of open cutting: retaining walls with a parapet, the pavement behind them, and the portal.

import { CHUNK } from "../grid.ts";
import { GROUND_OVERLAP } from "../lots/lot-builder.ts";
import { SLICE } from "../lots/sweep.ts";
import { ACCENTS, blend, LEAVES, PAPER } from "../palette.ts";
import { addPoster } from "./fittings.ts";
import { type Edge, type Paint, type SideBuilder, straight } from "./side-builder.ts";
import { LEDGE, type Offset, TRACKS, vaultOver } from "./tunnel.ts";

const PARAPET = { height: 1.1, width: 0.7 } as const;
const PILASTER = { depth: 0.4, length: 1.6 } as const;

/** The portal's wall rises this far above the street, and is this thick there. The arch has a border of stones. */
const PORTAL = { height: 6, thickness: 1.5, border: 1.7, proud: 0.15 } as const;

const BRICK: Paint = [PAPER.brick, "bricks"];
const STONE: Paint = [PAPER.sand, "plain"];

/** A lamp is fitted only where the wall is at least this high. */
const LAMP_HEIGHT = 9;

/** In metres: the wall that a poster needs, and the ground that a flower bed or a tree needs. */
const ROOM = { poster: 7, flowers: 3, tree: 4.5 } as const;

function rectangle(x0: number, y0: number, x1: number, y1: number): [Offset, Offset, Offset, Offset] {
  return [
    [x0, y0],
    [x1, y0],
    [x1, y1],
    [x0, y1],
  ];
}

function addPilaster(builder: SideBuilder, z: number): void {
  const wall = builder.wall(z);
  const [out, top] = [wall - PILASTER.depth, builder.street(z) + PARAPET.height + 0.5];
  const back = wall + PARAPET.width + 0.2;
  const [near, far] = [z - PILASTER.length / 2, z + PILASTER.length / 2];
  const topAt = (at: number): number => top + builder.street(at) - builder.street(z);
  const topEdge =
    (x: number): Edge =>
    (at) => [x, topAt(at)];
  builder.across(near, -1, rectangle(out, -0.3, back, topAt(near)), STONE);
  builder.across(far, 1, rectangle(out, -0.3, back, topAt(far)), STONE);
  builder.strip(straight(out, -0.3), topEdge(out), STONE, near, far);
  builder.strip(topEdge(out), topEdge(back), STONE, near, far);
  builder.strip(topEdge(back), (at) => [back, builder.street(at)], STONE, near, far);
  if (builder.street(z) > LAMP_HEIGHT) builder.prop("cutting-lamp", [out, LAMP_HEIGHT, z]);
}

/** The wall round the tunnel's mouth at `z`, which faces the oncoming plane (`facing` -1) or away (1). */
function addPortal(builder: SideBuilder, z: number, facing: number): void {
  const [wall, street] = [builder.wall(z), builder.street(z)];
  const [end, top] = [wall + PARAPET.width, street + PORTAL.height];
  builder.across(z, facing, rectangle(LEDGE.out, 0, wall, LEDGE.up), [PAPER.yellow, "chevrons"]);
  builder.across(z, facing, rectangle(wall, 0, end, top), BRICK, 0);
  const arch = vaultOver(wall);
  const border = vaultOver(wall + PORTAL.border).map(([out, up]): Offset => [out, up + PORTAL.border]);
  for (let index = 1; index < arch.length; index++) {
    const [outer, inner] = arch.slice(index - 1);
    const [outerBorder, innerBorder] = border.slice(index - 1);
    if (!outer || !inner || !outerBorder || !innerBorder) continue;
    builder.across(z, facing, [inner, outer, [outer[0], top], [inner[0], top]], BRICK, 0);
    for (const side of [-1, 1])
      builder.across(z + facing * PORTAL.proud, side, [inner, outer, outerBorder, innerBorder], STONE);
  }

  const behind = z - facing * PORTAL.thickness;
  const [near, far] = [Math.min(z, behind), Math.max(z, behind)];
  builder.across(behind, -facing, rectangle(0, street, end, top), BRICK, 0);
  builder.strip(straight(0, top), straight(end, top), STONE, near, far);
  builder.strip(straight(end, top), straight(end, street), BRICK, near, far);
  builder.prop("subway-globe", [wall - 1, top, (z + behind) / 2], { scale: 1.6 });
  if (builder.side > 0) builder.prop("subway-sign", [0, street + 0.4, z], { turns: facing < 0 ? 0 : 0.5 });
}

/** Where the cutting meets the street, the parapet ends and each track has a buffer stop. */
function addStreetEnd(builder: SideBuilder, z: number, facing: number): void {
  const wall = builder.wall(z);
  builder.across(z, facing, rectangle(wall, 0, wall + PARAPET.width, PARAPET.height), STONE);
  for (const out of TRACKS) builder.prop("buffer-stop", [out, 0, z - facing * 2], { role: "decoration" });
}

/** What stands between two pilasters: a poster, a flower bed on the verge, and a tree behind the parapet. */
function addBay(builder: SideBuilder, z: number): void {
  const { random } = builder;
  const [wall, street] = [builder.wall(z), builder.street(z)];
  if (street > ROOM.poster) addPoster(builder, z + 3.8, Math.min(8, street / 2));
  const verge = wall - LEDGE.out;
  if (verge > ROOM.flowers)
    builder.prop("flowers", [wall - verge / 2, 0, z], {
      role: "decoration",
      colour: random.pick(ACCENTS),
      scale: Math.min(1.2, verge / 6),
    });
  if (CHUNK / 2 - wall > ROOM.tree)
    builder.prop("tree", [wall + ROOM.tree - 0.5, street, z], {
      colour: random.pick(LEAVES),
      scale: 1.7,
      turns: random.next(),
    });
}

export function planCutting(builder: SideBuilder): void {
  const { tunnel, row } = builder;
  const { route } = tunnel;
  if (tunnel.covers(row + 1)) addPortal(builder, CHUNK, -1);
  if (tunnel.covers(row - 1)) addPortal(builder, 0, 1);
  if (route.stretch(row - 1) !== "tunnel") addStreetEnd(builder, 0, -1);
  if (route.stretch(row + 1) !== "tunnel") addStreetEnd(builder, CHUNK, 1);
  for (let z = SLICE; z < CHUNK; z += 2 * SLICE) addPilaster(builder, z);
  for (let z = 0; z < CHUNK; z += 2 * SLICE) addBay(builder, z);

  const edge =
    (out: number, aboveStreet: number): Edge =>
    (z) => [builder.wall(z) + out, builder.street(z) + aboveStreet];
  const foot: Edge = (z) => [builder.wall(z), 0];
  const { width, height } = PARAPET;
  builder.strip(straight(LEDGE.out, 0), foot, [blend(PAPER.lawn, PAPER.kerb, 0.2), "grass"]);
  builder.strip(foot, edge(0, height), [PAPER.peach, "bricks"]);
  builder.strip(edge(0, height), edge(width, height), [PAPER.cream, "plain"]);
  builder.strip(edge(width, height), edge(width, 0), STONE);
  builder.strip(edge(width, 0), (z) => [CHUNK / 2 + GROUND_OVERLAP, builder.street(z)], [
    PAPER.kerb,
    "paving",
  ]);
}
