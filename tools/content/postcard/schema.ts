// The schema of a postcard's file. Its things, stars and vents are those of a chunk design.

import * as v from "valibot";
import {
  about,
  between,
  designSchema,
  either,
  MAX_DESIGN_ROWS,
  oneOf,
  triple,
} from "../../../src/city/chunk-design.ts";
import { DISTRICT_NAMES } from "../../../src/city/districts.ts";
import { CHUNK } from "../../../src/city/grid.ts";
import { COLOUR_NAMES } from "../../../src/city/palette.ts";
import { POWER_UPS } from "../../../src/city/plan.ts";
import { STRETCHES } from "../../../src/city/route/stretches.ts";
import { FEATS, HOURS, type Hour } from "../../../src/postcards/postcard.ts";

/** The most rows that a route may have. At the top speed, this is 90 s. */
export const MAX_ROWS = 90;

const { halfWidth, ceiling } = STRETCHES.skyline;
const design = designSchema.entries;

function text(limit: number): v.GenericSchema<string> {
  return v.pipe(
    v.string("must be text in quotes"),
    v.nonEmpty("is empty"),
    v.maxLength(limit, `is longer than ${limit} characters`),
  );
}

function whole(low: number, high: number): v.GenericSchema<number> {
  return v.pipe(between(low, high), v.integer("must be a whole number"));
}

function list<Item extends v.GenericSchema>(
  item: Item,
  limit: number,
): v.GenericSchema<v.InferInput<Item>[], v.InferOutput<Item>[]> {
  return v.pipe(v.array(item), v.maxLength(limit, `has more than ${limit} entries`));
}

function pair(first: v.GenericSchema<number>, second: v.GenericSchema<number>, names: string) {
  return v.strictTuple([first, second], `must be two numbers: ${names}`);
}

const flag = v.boolean("must be true or false");
const across = between(-halfWidth, halfWidth);
/** In a piece that is anchored to the line, a height may be negative. */
const position = triple([-halfWidth, halfWidth], [-ceiling, ceiling], [0, MAX_DESIGN_ROWS * CHUNK]);
const name = text(40);

const gate = v.strictObject({
  tag: about("The name by which a goal counts it.", name),
  at: about("Its centre.", position),
  size: pair(between(1, 2 * halfWidth), between(1, ceiling), "[width, height]"),
  rolling: v.optional(about("Whether it counts only during a roll.", flag), false),
});

const contents = {
  rows: design.rows,
  things: v.optional(design.things, []),
  stars: v.optional(design.stars),
  vents: design.vents,
  stunt: design.stunt,
  gates: v.optional(about("Openings that a goal counts. They are not drawn.", list(gate, 8)), []),
};

const trail = v.strictObject({
  from: position,
  via: v.optional(position),
  to: position,
  count: whole(2, 12),
});

const piece = v.strictObject({
  name,
  anchor: v.optional(
    about(
      "Where its x and y are measured from: the route's centre, the row's point on the line, or the ground under that.",
      oneOf(["centre", "line", "ground"]),
    ),
    "centre",
  ),
  ...contents,
  stars: v.optional(about("Trails of stars, as in a design.", list(trail, 12))),
});

const landing = v.strictObject({
  name: about('What it is called: "the letter box".', text(24)),
  at: about("The middle of the near edge of the surface that the plane lands on.", position),
  size: about(
    "[width, height, depth] of the box over it that catches the plane.",
    triple([1, 52], [1, 20], [1, CHUNK]),
  ),
  runOut: v.optional(about("How far beyond the box the plane may slide.", between(1, 30)), 6),
});

const row = v.strictObject({
  ...contents,
  use: v.optional(about("The name of one of the pieces, or of a design in assets/chunks.", name)),
  shift: v.optional(
    about("Moves what is used.", pair(across, between(-ceiling, ceiling), "[right, up]")),
    [0, 0],
  ),
  mirror: v.optional(about("Mirrors the row's things, stars, vents and gates.", flag), false),
  repeat: v.optional(about("How many times the row comes.", whole(1, 12)), 1),
  line: v.optional(
    about(
      'Where the line passes the middle of the row. Unless the row has "stars", it gets a trail along the line.',
      pair(across, between(STRETCHES.street.floor, ceiling), "[right, up]"),
    ),
  ),
  bend: v.optional(
    about(
      "Starts a bend of 7 rows, by this many columns to the right.",
      v.picklist([-2, -1, 1, 2], "must be one of: -2, -1, 1, 2"),
    ),
  ),
  wide: v.optional(about("Makes buildings stand back, or a tunnel widen into a station.", flag), false),
  powerUp: v.optional(v.strictObject({ kind: oneOf(POWER_UPS), at: position })),
  hint: v.optional(about("A few words, shown from the start of this row.", text(28))),
  teaches: v.optional(
    about("Shows this control's own lesson in place of the hint.", oneOf(["steer", "roll"])),
  ),
  picture: v.optional(about("The album's picture is taken as the plane enters this row.", flag), false),
  landing: v.optional(about("Where the flight ends. One row has it.", landing)),
});

const section = v.strictObject({
  district: v.optional(about("The default is the postcard's.", oneOf(DISTRICT_NAMES))),
  stretch: design.stretch,
  lamps: v.optional(about("Whether a tunnel's wall lamps are lit.", flag), true),
  rows: about(
    "Each is 48 m long. A name is short for { use: NAME }, and {} is an empty row.",
    v.pipe(
      list(
        either((given) => typeof given === "string", name, row),
        MAX_ROWS,
      ),
      v.nonEmpty("is empty"),
    ),
  ),
});

const goalText = about("What the player is told.", text(30));
const feat = about("A counter of the flight.", oneOf(FEATS));
const metres = whole(1, MAX_ROWS * CHUNK);

const goal = v.variant(
  "kind",
  [
    v.strictObject({ kind: v.picklist(["do"]), text: goalText, feat, count: metres }),
    v.strictObject({ kind: v.picklist(["avoid"]), text: goalText, feat }),
    v.strictObject({ kind: v.picklist(["gates"]), text: goalText, tag: name, count: whole(1, 99) }),
    v.strictObject({
      kind: v.picklist(["below", "above"]),
      text: goalText,
      height: between(3, ceiling),
      metres,
    }),
    v.strictObject({ kind: v.picklist(["follow"]), text: goalText, within: between(1, 20), metres }),
    v.strictObject({ kind: v.picklist(["time"]), text: goalText, seconds: whole(10, 120) }),
    v.strictObject({ kind: v.picklist(["bullseye"]), text: goalText, within: between(0.2, 10) }),
  ],
  "must be one of: do, avoid, gates, below, above, follow, time, bullseye",
);

const leader = v.strictObject({
  model: about("The name of a file in assets/models.", name),
  at: about("[right of the line, above it, ahead of the plane].", triple([-40, 40], [-45, 45], [8, 200])),
  finalLead: v.optional(
    about("How far ahead it is at the landing. The default is no change.", between(0, 200)),
  ),
  colour: v.optional(oneOf(COLOUR_NAMES), "red"),
  scale: v.optional(between(0.1, 8), 1),
  turn: v.optional(about("Degrees about the vertical.", between(0, 360)), 0),
  bob: v.optional(about("How far it bobs, in metres.", between(0, 5)), 0),
});

export const postcardSchema = v.strictObject({
  title: text(22),
  idea: about("One line, for the postcard's back.", text(70)),
  district: about("The album's page that it belongs to.", oneOf(DISTRICT_NAMES)),
  hour: oneOf(Object.keys(HOURS) as Hour[]),
  speed: v.optional(about("The cruising speed, in m/s.", between(20, 48)), 28),
  goals: v.strictTuple([goal, goal], "must be a list of two goals"),
  leaders: v.optional(about("Models that keep ahead of the plane, along the line.", list(leader, 12)), []),
  pieces: v.optional(about("Groups of things that rows use by name.", list(piece, 24)), []),
  route: about("Its sections, in order.", v.pipe(list(section, 12), v.nonEmpty("is empty"))),
});

export type PostcardFile = v.InferOutput<typeof postcardSchema>;
export type RowEntry = v.InferOutput<typeof row>;
export type Piece = v.InferOutput<typeof piece>;
export type Contents = Pick<RowEntry, keyof typeof contents>;

/** The row that a bare name stands for. */
export function rowUsing(use: string): RowEntry {
  return v.parse(row, { use });
}
