// The shop: buying planes and papers with stars, earning papers with stamps, and equipping them.

import { PAPERS, type PaperKind, PLANES, type PlaneKind } from "../flight/plane-kinds.ts";
import { countStamps } from "./album.ts";
import type { Save } from "./save-format.ts";

export type ShopItem = PlaneKind | PaperKind;

export function isPlane(item: ShopItem): item is PlaneKind {
  return "model" in item;
}

function ownedIds(save: Save, item: ShopItem): string[] {
  return isPlane(item) ? save.planes : save.papers;
}

/** How many stamps earn the item, or 0 if it is bought with stars. */
export function stampsFor(item: ShopItem): number {
  return isPlane(item) ? 0 : (item.stamps ?? 0);
}

export function owns(save: Save, item: ShopItem): boolean {
  if (stampsFor(item) > 0) return countStamps(save) >= stampsFor(item);
  return item.price === 0 || ownedIds(save, item).includes(item.id);
}

export function canBuy(save: Save, item: ShopItem): boolean {
  return stampsFor(item) === 0 && !owns(save, item) && save.stars >= item.price;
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
