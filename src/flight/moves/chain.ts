// A chain is a run of different feats, each soon after the last. A feat that is new to the chain pays more the longer
// the chain is, and one that is already in it pays less each time. So does a move that repeats the last move, even in
// a new chain, because a swoop or a skim can be done almost anywhere.

import { MOVES, type MoveName } from "../../city/plan.ts";
import type { Tuning } from "../tuning.ts";

export type FeatName = MoveName | "thread" | "nearMiss" | "trail";

/** Each link after the first adds this share of a feat's points. */
const LINK_BONUS = 0.5;

/** Each repeat pays this share of the one before. */
const REPEAT_SHARE = 0.5;

/** A move is remembered for this many times the distance that a chain lasts. */
const MOVE_MEMORY = 3;

/** A chain takes the first name whose feats it has. */
const NAMES: readonly (readonly [name: string, ...feats: FeatName[]])[] = [
  ["Full Fold", "knifeEdge", "swoop", "skim", "thread", "nearMiss", "trail"],
  ["Barnstormer", "knifeEdge", "swoop", "skim"],
  ["Kingfisher", "swoop", "skim"],
  ["Falcon", "knifeEdge", "swoop"],
  ["Razorbill", "knifeEdge", "skim"],
  ["Paper Cut", "knifeEdge"],
  ["Swan Dive", "swoop"],
  ["Pebble Skip", "skim"],
  ["Needlework", "thread", "nearMiss", "trail"],
  ["Close Stitch", "thread", "nearMiss"],
  ["Gold Thread", "thread", "trail"],
  ["Star Grazer", "nearMiss", "trail"],
];

/** Null for fewer than two feats, which are not yet a chain. */
export function chainName(links: readonly FeatName[]): string | null {
  if (links.length < 2) return null;
  return NAMES.find(([, ...feats]) => feats.every((feat) => links.includes(feat)))?.[0] ?? null;
}

/** What the feat that brings a chain to this length pays, as a multiple of its points. */
export function chainFactor(length: number): number {
  return 1 + LINK_BONUS * (length - 1);
}

export function isMove(feat: FeatName): feat is MoveName {
  return MOVES.some((move) => move === feat);
}

export class Chain {
  /** The different feats so far, in order. A change replaces the array, so it can be kept or compared. */
  links: readonly FeatName[] = [];
  /** The fraction remaining, from 1 down to 0, of the distance in which to add a link. */
  timer = 0;
  /** The share of its points that each link would pay if repeated. */
  private readonly worth = new Map<FeatName, number>();
  private lastMove: { name: MoveName; worth: number; timer: number } | null = null;

  constructor(private readonly tuning: Tuning) {}

  /** Adds a feat, and returns what it pays as a multiple of its points: below 1 only for a repeat. */
  add(feat: FeatName): number {
    const worth = (this.lastMove?.name === feat ? this.lastMove.worth : this.worth.get(feat)) ?? 1;
    const isNew = worth === 1;
    if (isMove(feat)) this.lastMove = { name: feat, worth: worth * REPEAT_SHARE, timer: MOVE_MEMORY };
    if (isNew) this.links = [...this.links, feat];
    if (!this.links.includes(feat)) return worth;
    this.worth.set(feat, worth * REPEAT_SHARE);
    // A lone feat is remembered for as long as it is repeated, so that its pay keeps falling.
    if (isNew || this.links.length === 1) this.timer = 1;
    return isNew ? chainFactor(this.links.length) : worth;
  }

  decay(metres: number): void {
    const share = metres / this.tuning.chainMetres;
    if (this.lastMove) this.lastMove.timer -= share;
    if (this.lastMove && this.lastMove.timer <= 0) this.lastMove = null;
    if (this.timer === 0) return;
    this.timer -= share;
    if (this.timer <= 0) this.end();
  }

  end(): void {
    this.links = [];
    this.timer = 0;
    this.worth.clear();
  }
}
