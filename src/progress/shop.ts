// Owning planes and papers, and buying them with stars.

import { PAPERS, type PaperKind, PLANES, type PlaneKind } from "../flight/plane-kinds.ts";
import type { Save } from "./save-format.ts";

export type Ware = PlaneKind | PaperKind;

export function isPlane(ware: Ware): ware is PlaneKind {
  return "model" in ware;
}

function shelfOf(save: Save, ware: Ware): string[] {
  return isPlane(ware) ? save.planes : save.papers;
}

export function owns(save: Save, ware: Ware): boolean {
  return ware.price === 0 || shelfOf(save, ware).includes(ware.id);
}

export function canBuy(save: Save, ware: Ware): boolean {
  return !owns(save, ware) && save.stars >= ware.price;
}

export function canBuyAnything(save: Save): boolean {
  return [...PLANES, ...PAPERS].some((ware) => canBuy(save, ware));
}

/** Flies it from now on, if it is owned. */
export function choose(save: Save, ware: Ware): void {
  if (owns(save, ware)) save[isPlane(ware) ? "plane" : "paper"] = ware.id;
}

/** Buys and chooses it, if there are stars enough. */
export function buy(save: Save, ware: Ware): void {
  if (!canBuy(save, ware)) return;
  save.stars -= ware.price;
  shelfOf(save, ware).push(ware.id);
  choose(save, ware);
}
