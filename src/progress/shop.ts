// The shop: buying planes and papers with stars, and equipping them.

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

/** Makes the item the current plane or paper, if the player owns it. */
export function equip(save: Save, item: ShopItem): void {
  if (owns(save, item)) save[isPlane(item) ? "plane" : "paper"] = item.id;
}

/** Buys and equips the item, unless the player already owns it or cannot afford it. */
export function buy(save: Save, item: ShopItem): void {
  if (!canBuy(save, item)) return;
  save.stars -= item.price;
  ownedIds(save, item).push(item.id);
  equip(save, item);
}
