// The planes and papers that the player can unlock. Planes differ in handling; papers are cosmetic skins.

import type { ColourName } from "../city/palette.ts";
import type { Print } from "../city/prints.ts";
import type { Triple } from "../math/shapes.ts";
import { TUNING_NAMES, type Tuning } from "./tuning.ts";

export interface PlaneKind {
  id: string;
  name: string;
  /** A one-line description, shown in the hangar (the shop screen). */
  handling: string;
  /** The cost to unlock the plane, in stars. */
  price: number;
  /** Multipliers for entries of the tuning table. An entry that is not listed is unchanged. */
  changes: Partial<Tuning>;
  /** The name of the plane's model in `assets/models`. */
  model: string;
  /** The rear corner of the right wing, in model space. */
  wingTip: Triple;
}

export const PLANES = [
  {
    id: "dart",
    name: "Dart",
    handling: "The classic fold. Good at everything.",
    price: 0,
    changes: {},
    model: "plane",
    wingTip: [1.52, 0.46, -1.35],
  },
  {
    id: "glider",
    name: "Glider",
    handling: "Slow and wide. Climbs well and sweeps up stars.",
    price: 100,
    changes: {
      startSpeed: 0.93,
      lateSpeed: 0.93,
      climbSpeed: 1.2,
      diveSpeed: 0.88,
      starReach: 1.25,
      span: 1.25,
      ventLift: 1.2,
    },
    model: "plane-glider",
    wingTip: [1.85, 0.5, -0.6],
  },
  {
    id: "swallow",
    name: "Swallow",
    handling: "Turns in a blink, and punishes a heavy thumb.",
    price: 300,
    changes: { sideSpeed: 1.18, sideResponse: 1.3, pitchResponse: 1.2, starReach: 0.92 },
    model: "plane-swallow",
    wingTip: [1.65, 0.1, -1.05],
  },
  {
    id: "bulldog",
    name: "Bulldog",
    handling: "Blunt and heavy. Turns late, but more hits only graze.",
    price: 600,
    changes: { grazeDepth: 1.7, sideResponse: 0.85, climbSpeed: 0.92, diveSpeed: 1.15 },
    model: "plane-bulldog",
    wingTip: [1.45, -0.32, -1.1],
  },
  {
    id: "stunt",
    name: "Stunt",
    handling: "Rolls again at once and dodges far, but steers gently.",
    price: 1000,
    changes: { rollRestTicks: 0.3, dodgeSpeed: 1.5, sideSpeed: 0.92 },
    model: "plane-stunt",
    wingTip: [1.52, 0.42, -1.25],
  },
  {
    id: "needle",
    name: "Needle",
    handling: "Fast and thin. Dives hard and fits any gap.",
    price: 1600,
    changes: {
      startSpeed: 1.2,
      lateSpeed: 1.06,
      span: 0.65,
      diveSpeed: 1.2,
      heightTrade: 1.3,
      starReach: 0.92,
    },
    model: "plane-needle",
    wingTip: [1.02, 0.3, -1.85],
  },
  {
    id: "manta",
    name: "Manta",
    handling: "All wing. Drifts through turns and holds a multiplier longer.",
    price: 2500,
    changes: { fadeMetres: 1.4, sideSpeed: 1.1, sideResponse: 0.8, span: 1.2, surplusFade: 0.5 },
    model: "plane-manta",
    wingTip: [1.82, 0.22, -0.8],
  },
] as const satisfies readonly PlaneKind[];

export interface PaperKind {
  id: string;
  name: string;
  /** The cost to unlock the paper, in stars. */
  price: number;
  /** If set, the paper is not for sale, but is earned with this many stamps from postcards. */
  stamps?: number;
  /** The paper's base colour and texture, and the accent colour of its stripes and wing tips. */
  colour: ColourName;
  print: Print;
  accent: ColourName;
}

export const PAPERS = [
  { id: "notebook", name: "Notebook", price: 0, colour: "cream", print: "ruled", accent: "cobalt" },
  { id: "legal-pad", name: "Legal pad", price: 50, colour: "straw", print: "ruled", accent: "navy" },
  { id: "parcel", name: "Parcel", price: 120, colour: "card", print: "corrugated", accent: "cream" },
  { id: "candy", name: "Candy bag", price: 200, colour: "magenta", print: "portholes", accent: "cream" },
  { id: "blueprint", name: "Blueprint", price: 350, colour: "blue", print: "paving", accent: "navy" },
  { id: "seaside", name: "Seaside", price: 500, colour: "copper", print: "waves", accent: "coral" },
  { id: "hazard", name: "Hazard tape", price: 800, colour: "yellow", print: "chevrons", accent: "ink" },
  { id: "marquee", name: "Marquee", price: 1200, colour: "plum", print: "bulbs", accent: "yellow" },
  { id: "airmail", name: "Airmail", price: 0, stamps: 6, colour: "ice", print: "stripes", accent: "red" },
  { id: "subway", name: "Subway", price: 0, stamps: 18, colour: "cream", print: "tiles", accent: "pine" },
  { id: "stars", name: "Star chart", price: 0, stamps: 36, colour: "navy", print: "zodiac", accent: "straw" },
  { id: "gold", name: "Gold leaf", price: 0, stamps: 60, colour: "yellow", print: "foliage", accent: "red" },
] as const satisfies readonly PaperKind[];

/** Falls back to the first plane if the id is unknown, as it may be in a save from a newer release. */
export function planeById(id: string | undefined): PlaneKind {
  return PLANES.find((plane) => plane.id === id) ?? PLANES[0];
}

export function paperById(id: string | undefined): PaperKind {
  return PAPERS.find((paper) => paper.id === id) ?? PAPERS[0];
}

/** The forward speed multipliers that a flight may use. Below 1 is assist, which slows the game down. */
export const ASSIST_SPEEDS = [1, 0.85, 0.7] as const;

const FORWARD_SPEEDS = ["startSpeed", "lateSpeed", "topSpeed", "gustSpeed", "flingSpeed"] as const;

/** Computes the effective tuning into `out`: the base values, times the plane's multipliers and assist. */
export function tunePlane(base: Tuning, plane: PlaneKind, assist: number, out: Tuning = { ...base }): Tuning {
  for (const name of TUNING_NAMES) out[name] = base[name] * (plane.changes[name] ?? 1);
  for (const name of FORWARD_SPEEDS) out[name] *= assist;
  return out;
}
