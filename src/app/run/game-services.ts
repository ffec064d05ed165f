// What runs and screens are given to work with. `boot/start-game.ts` supplies the real ones.

import type { CueName } from "../../audio/sound-effects.ts";
import type { Catalogue } from "../../city/chunk-design.ts";
import type { Flight } from "../../flight/flight.ts";
import type { PlayerInput } from "../../input/player-input.ts";
import type { Gui } from "../../ui/gui.ts";
import type { UrlParams } from "../boot/url-params.ts";
import type { SaveStore } from "../save/save-store.ts";

export interface GameServices {
  params: UrlParams;
  catalogue: Catalogue;
  saveStore: SaveStore;
  ui: Gui;
  player: PlayerInput;
  createRandomSeed(): string;
  /** Today's day number, in UTC. */
  today(): number;
  prefersReducedMotion(): boolean;
  /** Called after every tick of a player's run, but not in attract mode. */
  onTick(flight: Flight): void;
  /** Plays a sound that no event of the flight stands for. */
  playSound(cue: CueName): void;
  /** Called when a run has crashed or been abandoned. */
  onRunEnded(): void;
}
