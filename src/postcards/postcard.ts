// A postcard is a short flight, made by hand, that ends in a landing. The build compiles each file of
// `assets/postcards/` to this form. Positions are in corridor coordinates, with z measured from take-off.

import type { DistrictName } from "../city/districts.ts";
import type { ColourName } from "../city/palette.ts";
import type { PowerUpKind } from "../city/plan.ts";
import type { FixedCourse } from "../city/route/fixed-course.ts";
import type { Tally } from "../flight/tally.ts";
import type { Point, Triple } from "../math/shapes.ts";

/** Each hour's place in the day-night cycle, in seconds. */
export const HOURS = {
  morning: 160,
  noon: 20,
  afternoon: 43,
  golden: 50,
  sunset: 56,
  dusk: 62,
  twilight: 69,
  night: 100,
  "first-light": 145,
  dawn: 152,
} as const;

export type Hour = keyof typeof HOURS;

/** The counters of a flight's tally that a goal may ask for, or forbid. */
export const FEATS = [
  "stars",
  "trails",
  "rolls",
  "rollingStars",
  "nearMisses",
  "threads",
  "vents",
  "grazes",
  "magnetStars",
  "bestMultiplier",
  "knifeEdges",
  "swoops",
  "skims",
  "metresSkimmed",
  "bestChain",
] as const satisfies readonly (keyof Tally)[];

export type Feat = (typeof FEATS)[number];

export type Goal = { text: string } & (
  | { kind: "do"; feat: Feat; count: number }
  | { kind: "avoid"; feat: Feat }
  | { kind: "gates"; tag: string; count: number }
  /** Flies `metres` below or above a height, or within a distance of the leader's track. */
  | { kind: "below" | "above"; height: number; metres: number }
  | { kind: "follow"; within: number; metres: number }
  | { kind: "time"; seconds: number }
  /** Lands no farther than this from the landing's centre line. */
  | { kind: "bullseye"; within: number }
);

/** An upright rectangle across the route, given by its centre. */
export interface Opening extends Point {
  width: number;
  height: number;
}

/** An opening that a goal counts. It is not drawn: the things round it show where it is. */
export interface Gate extends Opening {
  tag: string;
  /** Whether it counts only during a roll. */
  rolling: boolean;
}

/** The plane lands when it is inside the box that runs `depth` metres on from this opening. */
export interface Landing extends Opening {
  /** As in "You reached the letter box". */
  name: string;
  depth: number;
  /** The plane settles on the box's floor, and stops within this many metres of its far end. */
  runOut: number;
}

/** Something that keeps ahead of the plane on the postcard's line. It cannot be hit. */
export interface Leader {
  model: string;
  colour: ColourName;
  scale: number;
  turn: number;
  /** How far it bobs, in metres. */
  bob: number;
  /** Its origin's place at take-off: beside and above the line, and ahead of the plane. */
  at: Triple;
  /** How far ahead it is when the plane reaches the landing. */
  finalLead: number;
}

export interface Hint {
  text: string;
  /** It shows while the plane's z is between these. */
  from: number;
  to: number;
  /** A control whose usual lesson, worded for the player's device, may be shown in place of `text`. */
  teaches?: "steer" | "roll" | undefined;
}

export interface Postcard {
  /** From 1. */
  number: number;
  /** The file's name after its number. It is the city's seed, and a save's key. */
  id: string;
  title: string;
  idea: string;
  district: DistrictName;
  hour: Hour;
  course: FixedCourse;
  goals: [Goal, Goal];
  hints: Hint[];
  gates: Gate[];
  landing: Landing;
  /** Waypoints of the way to fly, from take-off to the landing. */
  line: Point[];
  leaders: Leader[];
  powerUps: (Point & { kind: PowerUpKind })[];
  /** The album's picture is taken as the plane passes this z. */
  pictureZ: number;
}

/** Arriving, and the two goals. */
export type Stamps = readonly [arrive: boolean, first: boolean, second: boolean];

export function isInside({ x, y, width, height }: Opening, at: Pick<Point, "x" | "y">, margin = 0): boolean {
  return Math.abs(at.x - x) <= width / 2 - margin && Math.abs(at.y - y) <= height / 2 - margin;
}
