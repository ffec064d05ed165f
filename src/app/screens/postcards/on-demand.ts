// The postcards' code and data are one download, made when they are first wanted. Unlike the rest of this folder,
// this file loads with the title.

import type { OnDemand } from "../screen.ts";

type Postcards = typeof import("./exports.ts");

let loaded: Postcards | undefined;

/** Once the download has arrived this answers at once, because a pause cannot wait. */
export function fromPostcards<Part>(pick: (postcards: Postcards) => Part): OnDemand<Part> {
  const download = async (): Promise<Part> => {
    loaded = await import("./exports.ts");
    return pick(loaded);
  };
  return { label: "Postcards", load: () => (loaded ? pick(loaded) : download()) };
}
