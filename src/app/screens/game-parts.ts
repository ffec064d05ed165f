// What the game is handed to work with, and how it calls back to the page.

import type { Catalogue } from "../../city/chunk-design.ts";
import type { Flight } from "../../flight/flight.ts";
import type { PlayerInput } from "../../input/player-input.ts";
import type { Gui } from "../../ui/gui.ts";
import type { UrlParams } from "../boot/url-params.ts";
import type { Pwa } from "../host/pwa.ts";
import type { SaveStore } from "../save/save-store.ts";

export interface GameParts {
  params: UrlParams;
  catalogue: Catalogue;
  saveStore: SaveStore;
  ui: Gui;
  pwa: Pwa;
  player: PlayerInput;
  /** A seed for a city nobody has asked for by name. */
  createRandomSeed(): string;
  /** The UTC day. */
  today(): number;
  prefersReducedMotion(): boolean;
  /** Called after every tick of a run, but not of the flight behind the title. */
  onTick(flight: Flight): void;
  /** Called between runs, when a setting changes, and when the player asks to recentre the tilt. */
  onRunEnded(): void;
  onSettingsChanged(): void;
  onRecentre(): void;
}
