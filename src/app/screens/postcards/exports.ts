// What the rest of the game uses of the postcards, through `on-demand.ts`.

export { albumScreen } from "./album.ts";
export { cardScreen } from "./card.ts";
export { continuePostcard, prepareLink } from "./open.ts";
export { postcardPausedScreen } from "./paused.ts";
export { postcardResultsScreen } from "./results.ts";
