// Owning planes and papers, and buying them with stars.

import { PAPERS, type PaperKind, PLANES, type PlaneKind } from "../flight/plane-kinds.ts";
import type { Save } from "./save-format.ts";

export type ShopItem = PlaneKind | PaperKind;

export function isPlane(item: ShopItem): item is PlaneKind {
  return "model" in item;
}

function ownedIds(save: Save, item: ShopItem): string[] {
  return isPlane(item) ? save.planes : save.papers;
}

export function owns(save: Save, item: ShopItem): boolean {
  return item.price === 0 || ownedIds(save, item).includes(item.id);
}

export function canBuy(save: Save, item: ShopItem): boolean {
  return !owns(save, item) && save.stars >= item.price;
}

export function canBuyAnything(save: Save): boolean {
  return [...PLANES, ...PAPERS].some((item) => canBuy(save, item));
}

/** Flies it from now on, if it is owned. */
export function equip(save: Save, item: ShopItem): void {
  if (owns(save, item)) save[isPlane(item) ? "plane" : "paper"] = item.id;
}

/** Buys and chooses it, if there are stars enough. */
export function buy(save: Save, item: ShopItem): void {
  if (!canBuy(save, item)) return;
  save.stars -= item.price;
  ownedIds(save, item).push(item.id);
  equip(save, item);
}
