// What a postcard says about the place where it was taken.

import type { City } from "../../../city/city.ts";
import type { DistrictName } from "../../../city/districts.ts";
import { rowAt } from "../../../city/grid.ts";
import type { Postcard } from "../../../ui/photo/postcard.ts";
import { formatDistance } from "../../../ui/theme.ts";

const PLACES: Record<DistrictName, readonly [article: string, name: string]> = {
  brownstones: [" the", "Brownstones"],
  park: ["", "Central Park"],
  river: [" the", "East River"],
  midtown: ["", "Midtown"],
  site: [" the", "Building Site"],
  harbour: [" the", "Harbour"],
  theatre: ["", "Broadway"],
};

const PREPOSITIONS = { street: "", skyline: " above", tunnel: " under" } as const;

export function postcardAt(city: City, z: number): Postcard {
  const [article, place] = PLACES[city.district(rowAt(z)).name];
  const greeting = `Greetings from${PREPOSITIONS[city.route.stretch(rowAt(z))]}${article}`;
  return { greeting, place, value: formatDistance(z) };
}
