// Reads one postcard's file, checks it, and compiles it to a `Postcard`.

import type { Trail } from "../../../src/city/chunk-design.ts";
import { CHUNK } from "../../../src/city/grid.ts";
import type { FixedCourse } from "../../../src/city/route/fixed-course.ts";
import { STRETCHES } from "../../../src/city/route/stretches.ts";
import { hashData } from "../../../src/flight/replay/rules-version.ts";
import { type Point, point, type Triple } from "../../../src/math/shapes.ts";
import { excerpt } from "../../../src/platform/excerpt.ts";
import { type FieldPath, readJsoncFile } from "../../../src/platform/hand-written/jsonc.ts";
import { describeField, parseLeniently } from "../../../src/platform/hand-written/lenient-schema.ts";
import { matchName, suggestName } from "../../../src/platform/hand-written/names.ts";
import { lineAt } from "../../../src/postcards/line.ts";
import type { Gate, Goal, Hint, Landing, Leader, Postcard } from "../../../src/postcards/postcard.ts";
import { fail } from "../../lib/command.ts";
import { type PlacedRow, planRoute } from "./route-plan.ts";
import { type Library, RowResolver, toDesign } from "./rows.ts";
import { type PostcardFile, postcardSchema } from "./schema.ts";

export const MAX_POSTCARD_BYTES = 64 * 1024;

/** What every postcard is compiled against. */
export interface PostcardLibrary extends Library {
  /** The version of endless flight's rules, on which each postcard's is built. */
  rules: number;
  shared: Pick<FixedCourse, "models" | "solids">;
}

type Refuse = (path: FieldPath, cause: string) => never;

/** A hint shows for this many rows, or until the next. */
const HINT_ROWS = 2.5;

/** A trail along the line: its stars, and how far the first and last are from the ends of their row. */
const LINE_TRAIL = { count: 4, inset: 6 } as const;

/** The line is level with the landing from this many metres before it. */
const FINAL_APPROACH = 16;

/** The plane takes off at this share of the ceiling's height. */
const TAKE_OFF_HEIGHT = 22 / 45;

function pointIn({ row, mirror }: PlacedRow, [x, y, z]: Triple): Point {
  return point(mirror ? -x : x, y, row * CHUNK + z);
}

function findLanding(rows: readonly PlacedRow[], refuse: Refuse): Landing {
  const [row, second] = rows.filter(({ landing }) => landing);
  if (!row?.landing) return refuse(["route"], 'needs a row with a "landing"');
  if (second) refuse([...second.path, "landing"], "is a second landing; a postcard has one");
  const { name, at, size, runOut } = row.landing;
  const [width, height, depth] = size;
  const { x, y, z } = pointIn(row, at);
  const { halfWidth, floor, ceiling } = STRETCHES[row.stretch];
  if (Math.abs(x) > halfWidth || y >= ceiling || y + height <= floor || z < CHUNK)
    refuse([...row.path, "landing", "at"], "is out of the plane's reach");
  return { name, x, y: y + height / 2, z, width, height, depth, runOut };
}

function planLine(rows: readonly PlacedRow[], landing: Landing, refuse: Refuse): Point[] {
  const waypoints = rows.flatMap(({ line, row, rows: count, stretch, path }) => {
    if (!line) return [];
    const { halfWidth, ceiling } = STRETCHES[stretch];
    if (Math.abs(line[0]) > halfWidth || line[1] > ceiling)
      refuse([...path, "line"], `must be within ${halfWidth} m of the centre and under ${ceiling} m here`);
    return point(line[0], line[1], (row + count / 2) * CHUNK);
  });
  const start = point(0, TAKE_OFF_HEIGHT * STRETCHES[rows[0]?.stretch ?? "street"].ceiling, 0);
  const end = point(landing.x, Math.max(STRETCHES.street.floor, landing.y), landing.z - FINAL_APPROACH);
  return [start, ...waypoints.filter(({ z }) => z < end.z), end];
}

function trailsAlong(line: readonly Point[], { row, rows, mirror }: PlacedRow): Trail[] {
  const round = (value: number): number => Math.round(value * 10) / 10;
  const at = (z: number): [number, number, number] => {
    const { x, y } = lineAt(line, row * CHUNK + z);
    return [round(mirror ? -x : x), round(y), z];
  };
  const { count, inset } = LINE_TRAIL;
  return Array.from({ length: rows }, (_, part) => {
    const start = part * CHUNK;
    return { from: at(start + inset), via: at(start + CHUNK / 2), to: at(start + CHUNK - inset), count };
  });
}

function planHints(rows: readonly PlacedRow[]): Hint[] {
  const hints = rows.flatMap(({ hint, teaches, row }) =>
    hint ? { text: hint, teaches, from: row * CHUNK } : [],
  );
  return hints.map((hint, index) => ({
    ...hint,
    to: Math.min(hint.from + HINT_ROWS * CHUNK, hints[index + 1]?.from ?? Infinity),
  }));
}

function checkGoal(goal: Goal, gates: readonly Gate[], landing: Landing, refuse: Refuse): void {
  if ("metres" in goal && goal.metres > landing.z)
    refuse(["metres"], `is more than the ${landing.z} m to the landing`);
  if (goal.kind !== "gates") return;
  const count = gates.filter(({ tag, z }) => tag === goal.tag && z <= landing.z).length;
  if (count < goal.count)
    refuse(
      ["count"],
      `is more than the ${count} gates before the landing with the tag "${excerpt(goal.tag)}"`,
    );
}

function resolveLeaders({ leaders }: PostcardFile, { models }: Library, refuse: Refuse): Leader[] {
  const names = Object.keys(models);
  return leaders.map(({ model, finalLead, ...leader }, index) => ({
    ...leader,
    finalLead: finalLead ?? leader.at[2],
    model:
      matchName(model, names) ??
      refuse(
        ["leaders", index, "model"],
        `there is no "${excerpt(model)}.glb" in assets/models; ${suggestName(model, names, "models")}`,
      ),
  }));
}

/** Everything that decides a flight's score and stamps. Words, the hour and leaders are left out. */
function hashRules(
  { course, goals, gates, landing, line, powerUps, id }: Postcard,
  endlessRules: number,
): number {
  const { speed, sections, shifts, placements, solids } = course;
  const used = new Set(
    placements.flatMap(({ design }) => design.things.map((thing) => "model" in thing && thing.model)),
  );
  const shapes = Object.entries(solids).filter(([model]) => used.has(model));
  const aims = [goals.map(({ text, ...goal }) => goal), gates, { ...landing, name: "" }, line];
  return hashData([endlessRules, id, speed, sections, shifts, placements, shapes, powerUps, aims]);
}

/** Throws an error that names the field, the cause and the position in the file. */
export function readPostcard(
  number: number,
  id: string,
  bytes: Uint8Array,
  library: PostcardLibrary,
): Postcard {
  const source = readJsoncFile(bytes, MAX_POSTCARD_BYTES);
  const refuse: Refuse = (path, cause) => fail(describeField(source, path, cause));
  const file = parseLeniently(postcardSchema, source);
  const { title, idea, district, hour, speed, goals } = file;
  const { sections, shifts, rows } = planRoute(file, source, new RowResolver(source, file.pieces, library));
  const landing = findLanding(rows, refuse);
  const line = planLine(rows, landing, refuse);
  const gates = rows.flatMap((row) =>
    row.gates.map(({ at, size: [width, height], ...gate }) => ({
      ...gate,
      ...pointIn(row, at),
      width,
      height,
    })),
  );
  goals.forEach((goal, index) => {
    checkGoal(goal, gates, landing, (path, cause) => refuse(["goals", index, ...path], cause));
  });
  for (const { powerUp, stretch, rows: length, path } of rows) {
    const { halfWidth, floor, ceiling } = STRETCHES[stretch];
    const [x, y, z] = powerUp?.at ?? [0, floor, 0];
    if (Math.abs(x) > halfWidth || y < floor || y > ceiling || z >= length * CHUNK)
      refuse([...path, "powerUp", "at"], "is outside its row of the corridor");
  }
  const placements = rows.map((row): FixedCourse["placements"][number] => {
    const stars = row.stars ?? (row.line ? trailsAlong(line, row) : []);
    return {
      row: row.row,
      design: toDesign({ ...row, stars }, row.use ?? "", row.stretch, row.wide),
      side: row.mirror ? -1 : 1,
    };
  });
  const unlitRows = rows.flatMap(({ row, rows: length, lamps }) =>
    lamps ? [] : Array.from({ length }, (_, part) => row + part),
  );
  const postcard: Postcard = {
    ...{ number, id, title, idea, district, hour, goals, gates, landing, line },
    course: { postcard: number, rules: 0, speed, sections, shifts, placements, unlitRows, ...library.shared },
    hints: planHints(rows),
    leaders: resolveLeaders(file, library, refuse),
    powerUps: rows.flatMap((row) =>
      row.powerUp ? { kind: row.powerUp.kind, ...pointIn(row, row.powerUp.at) } : [],
    ),
    pictureZ: Math.min(
      landing.z - FINAL_APPROACH,
      (rows.find(({ picture }) => picture)?.row ?? Infinity) * CHUNK,
    ),
  };
  postcard.course.rules = hashRules(postcard, library.rules);
  return postcard;
}
