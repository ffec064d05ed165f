// The schema of a chunk design, which is one file in `assets/chunks/` that describes a row's obstacles and
// pickups. Designs are validated at build time, so the game imports only the types from here.

import * as v from "valibot";
import { DISTRICT_NAMES } from "./districts.ts";
import { CHUNK } from "./grid.ts";
import { COLOUR_NAMES } from "./palette.ts";
import { MOVES, type Solid } from "./plan.ts";
import { PRINTS } from "./prints.ts";
import { STRETCH_NAMES, STRETCHES } from "./route/stretches.ts";

export const BEATS = ["rest", "easy", "hard", "landmark", "set-piece", "fork"] as const;

/** The rows that the pacing leaves for a set piece or a fork. Any other design has one row. */
export const MAX_DESIGN_ROWS = 3;
const MAX_LENGTH = MAX_DESIGN_ROWS * CHUNK;

/** The widest cross-section. `tools/content/design-file.ts` checks a design against its own stretch and length. */
const { skyline: WIDEST } = STRETCHES;

/** Limits on one design, which keep its mesh and its collider list small. */
const MAX_THINGS = 128;
const MAX_TRAILS = 12;
const MAX_TRAIL_STARS = 12;
const MAX_VENTS = 4;

/**
 * The limit on a thing's position and size, in metres. Baked vertex positions are 16-bit, and culling
 * assumes that nothing is taller or wider.
 */
export const MAX_REACH = 280;

/** The most that a thing may move along z, in metres. The broad phase looks for it within two rows of its own. */
const MAX_TRAVEL_ALONG_Z = 72;

export function between(low: number, high: number): v.GenericSchema<number> {
  const message = `must be a number from ${low} to ${high}`;
  return v.pipe(v.number(message), v.minValue(low, message), v.maxValue(high, message));
}

export function oneOf<const T extends string>(choices: readonly T[]): v.GenericSchema<T> {
  return v.picklist(choices, `must be one of: ${choices.join(", ")}`);
}

type Range = readonly [number, number];

export function triple(x: Range, y: Range = x, z: Range = x): v.GenericSchema<[number, number, number]> {
  return v.strictTuple([between(...x), between(...y), between(...z)], "must be three numbers: [x, y, z]");
}

/** Adds the text that an editor shows for a field, through the published JSON Schema. */
export function about<Schema extends v.GenericSchema>(description: string, schema: Schema): Schema {
  return v.pipe(schema, v.description(description)) as v.GenericSchema as Schema;
}

/**
 * A union whose option is chosen by `isFirst`, so that an error names the faulty field instead of the
 * whole union. Code that inspects the schema passes no input, and gets the plain union.
 */
export function either<First extends v.GenericSchema, Second extends v.GenericSchema>(
  isFirst: (given: unknown) => boolean,
  first: First,
  second: Second,
): v.GenericSchema<v.InferInput<First | Second>, v.InferOutput<First | Second>> {
  const union = v.union([first, second]);
  return v.lazy((given) => (given === undefined ? union : isFirst(given) ? first : second));
}

const seconds = about("The length of one cycle.", between(1, 120));
const colourName = oneOf(COLOUR_NAMES);

const placed = {
  at: about(
    "[right, up, forward] in metres: the middle of a block's underside, or a model's origin.",
    triple([-MAX_REACH, MAX_REACH], [-WIDEST.level, MAX_REACH], [0, MAX_LENGTH]),
  ),
  vary: v.optional(
    about("The seed shifts the thing by up to this much on each axis.", triple([0, 10])),
    [0, 0, 0],
  ),
  colour: v.optional(
    about(
      "A name from assets/palette.json, or a list for the seed to pick from.",
      either(Array.isArray, v.pipe(v.array(colourName), v.nonEmpty("is empty")), colourName),
    ),
    "red",
  ),
};

function travel(alongZ: number): v.GenericSchema<[number, number, number]> {
  return triple([-200, 200], [-40, 40], [-alongZ || 0, alongZ]);
}

const planeZ = between(-MAX_REACH, MAX_LENGTH + MAX_REACH);
const during = about(
  "Where the plane is when the run starts and when it ends, in metres from the design's start.",
  v.strictTuple([planeZ, planeZ], "must be two numbers: [from, to]"),
);

const movement = v.variant(
  "kind",
  [
    v.strictObject({ kind: v.picklist(["slide"]), by: travel(MAX_TRAVEL_ALONG_Z), seconds }),
    // A pass jumps back to its start, which along z would happen in view.
    v.strictObject({ kind: v.picklist(["pass"]), by: travel(0), seconds }),
    v.strictObject({ kind: v.picklist(["run"]), by: travel(MAX_TRAVEL_ALONG_Z), during }),
    v.strictObject({ kind: v.picklist(["swing"]), degrees: between(1, 80), seconds }),
    v.strictObject({ kind: v.picklist(["spin"]), seconds }),
  ],
  "must be one of: slide, pass, run, swing, spin",
);

const model = v.strictObject({
  ...placed,
  model: about(
    "The name of a file in assets/models.",
    v.string("must be the name of a file in assets/models"),
  ),
  role: v.optional(
    about(
      "Only an obstacle can be hit. Decoration is drawn only up close.",
      oneOf(["obstacle", "scenery", "decoration"]),
    ),
    "obstacle",
  ),
  turn: v.optional(
    about("Degrees about the vertical.", v.picklist([0, 90, 180, 270], "must be one of: 0, 90, 180, 270")),
    0,
  ),
  scale: v.optional(between(0.1, 8), 1),
  move: v.optional(
    about(
      "Slide to and fro, pass one way, run once as the plane approaches, or swing or spin about the origin.",
      movement,
    ),
  ),
});

const block = v.strictObject({
  ...placed,
  block: about("[width, height, depth] in metres.", triple([0.2, MAX_REACH], [0.2, MAX_REACH], [0.2, CHUNK])),
  role: v.optional(
    about("An obstacle is outlined in ink. Both can be hit.", oneOf(["obstacle", "scenery"])),
    "obstacle",
  ),
  print: v.optional(about("The pattern printed on its sides.", oneOf(PRINTS)), "plain"),
  finish: v.optional(
    about("Adds a cornice, glue tabs and signs.", oneOf(["house", "tower", "theatre", "bare"])),
    "bare",
  ),
  peak: v.optional(
    about("A pyramid roof.", v.strictObject({ height: between(0.5, 80), colour: colourName })),
  ),
});

const inCorridor = triple(
  [-WIDEST.halfWidth, WIDEST.halfWidth],
  [WIDEST.floor, WIDEST.ceiling],
  [0, MAX_LENGTH],
);

const trail = v.strictObject({
  from: inCorridor,
  via: v.optional(inCorridor),
  to: inCorridor,
  count: v.pipe(between(2, MAX_TRAIL_STARS), v.integer("must be a whole number")),
});

const vent = v.strictObject({
  x: between(-WIDEST.halfWidth, WIDEST.halfWidth),
  z: between(0, MAX_LENGTH),
  height: between(5, WIDEST.ceiling),
});

const thing = either((given) => !(typeof given === "object" && given && "block" in given), model, block);

export const designSchema = v.strictObject({
  stretch: v.optional(about("The kind of stretch that the design is for.", oneOf(STRETCH_NAMES)), "street"),
  districts: v.optional(
    about(
      "The districts that it may appear in, over or under. The default is all.",
      v.pipe(v.array(oneOf(DISTRICT_NAMES)), v.nonEmpty("is empty")),
    ),
    [...DISTRICT_NAMES],
  ),
  beat: about("Its place in the pacing.", oneOf(BEATS)),
  rows: v.optional(
    about(
      "The length of a set piece or a fork, in rows of 48 m.",
      v.pipe(between(1, MAX_DESIGN_ROWS), v.integer("must be a whole number")),
    ),
    1,
  ),
  bends: v.optional(
    about(
      "Whether it may appear on a bend, where each thing moves sideways by its own depth and buildings stand back.",
      v.boolean("must be true or false"),
    ),
    false,
  ),
  things: about(
    "Blocks and models.",
    v.pipe(v.array(thing), v.maxLength(MAX_THINGS, `has more than ${MAX_THINGS} entries`)),
  ),
  stars: about(
    "Trails of stars, each on a curve through from, an optional via, and to.",
    v.pipe(v.array(trail), v.maxLength(MAX_TRAILS, `has more than ${MAX_TRAILS} trails`)),
  ),
  vents: v.optional(
    about(
      "Steam vents that lift the plane.",
      v.pipe(v.array(vent), v.maxLength(MAX_VENTS, `has more than ${MAX_VENTS} vents`)),
    ),
    [],
  ),
  powerUp: v.optional(about("Where a power-up may appear.", inCorridor)),
  stunt: v.optional(
    about(
      "The move that the design is built for, and where: a slot's mouth, a swoop's bottom or a skim's start.",
      v.strictObject({ move: oneOf(MOVES), at: inCorridor }),
    ),
  ),
});

export type Design = v.InferOutput<typeof designSchema> & { name: string };
/** A design's role in the pacing of a section. */
export type Beat = Design["beat"];
export type Thing = Design["things"][number];
export type Trail = Design["stars"][number];

/** The authored content that the rules depend on: the chunk designs and the models' collision shapes. */
export interface Catalogue {
  designs: Design[];
  /** Each model's collision shapes, in model space, by model name. */
  solids: Record<string, Solid[]>;
  /** The cached result of `rulesVersion`. The build fills it in, to save that work at start-up. */
  rules?: number;
}
