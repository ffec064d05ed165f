// What a screen is. Each screen has a file in this folder and a row in `screen-table.ts`, and
// `screen-machine.ts` moves between them. Code elsewhere reads a screen's needs, and never its name.

import type { City } from "../../city/city.ts";
import type { Collider } from "../../city/plan.ts";
import type { Gamepads } from "../../input/gamepad.ts";
import type { Save } from "../../progress/save-format.ts";
import type { Scene } from "../../render/actors/scene.ts";
import type { Moment } from "../../render/photo/moment.ts";
import type { Menu } from "../../ui/gui.ts";
import type { HudState } from "../../ui/hud-state.ts";
import type { Action } from "../../ui/menus/buttons.ts";
import type { GraphicsContext } from "../boot/graphics-context.ts";
import type { QualityControl } from "../loop/quality-control.ts";
import type { PostcardRun } from "../postcards/postcard-run.ts";
import type { ReplaySource } from "../replay/replay-source.ts";
import type { ReplayStatus } from "../replay/replay-status.ts";
import type { GameServices } from "../run/game-services.ts";
import type { GameSession, Run } from "../run/game-session.ts";
import type { PlayerRun } from "../run/player-run.ts";
import type { SaveImport } from "../save/save-import.ts";

/** Every screen, with the arguments that open it. The names are public, as `snapshot().screen`, unless a row of
 * the table is `knownAs` another. */
export interface ScreenArguments {
  loading: [];
  title: [];
  flying: [run: Run];
  countdown: [run: Run];
  paused: [run: PlayerRun];
  results: [run: PlayerRun, hit: Collider];
  hangar: [];
  settings: [];
  missions: [];
  install: [];
  import: [incoming: Save];
  saveText: [];
  challenge: [url: string];
  replay: [source: ReplaySource, leave: () => void];
  photo: [moment: Moment];
  postcards: [number?: number];
  postcard: [run: PostcardRun];
  postcardPaused: [run: PostcardRun];
  postcardResults: [run: PostcardRun];
}

export type ScreenName = keyof ScreenArguments;

/** What a screen asks of the rest of the game while it is on top. */
export interface ScreenNeeds {
  /** Nothing is drawn, and the frame loop reports when the city is ready. */
  loading: boolean;
  /** The scene behind the menu moves, at a reduced frame rate. Screens pushed on top inherit this. */
  attractMode: boolean;
  /** The run is advanced and redrawn every frame. */
  worldMoves: boolean;
  /** The display stays awake, and keys and pads are for the plane and not for menus. */
  inFlight: boolean;
  /** The player has control: the wind is heard, and the governor measures these frames. */
  steering: boolean;
  /** The display stays awake, although nobody touches it. */
  staysAwake: boolean;
  /** No music or effects. Screens pushed on top inherit this. */
  silent: boolean;
  /** No run is under way, so the page may be reloaded for an update. */
  betweenRuns: boolean;
  /** The system's back gesture leaves the game, instead of acting as Escape. */
  backLeavesGame: boolean;
  warmsUpShaders: boolean;
}

/** An open screen. It handles only the events that matter to it. */
export interface Screen {
  menu?: Menu;
  /** Drawn in place of the flight, also behind screens pushed on top. */
  scene?: Scene | undefined;
  /** The city of `scene`, if it is not the flight's. */
  city?: City | undefined;
  hud?(): HudState;
  replay?(): ReplayStatus | null;
  enter?(): void;
  update?(elapsedSeconds: number): void;
  exit?(): void;
  /** Escape, a gamepad's back button, or the system's back gesture. */
  back?(): void;
  pause?(): void;
  /** The city is ready to be shown. */
  loaded?(): void;
}

/** Code that is downloaded when it is first wanted. `label` names it to the player if that fails. */
export interface OnDemand<Part> {
  label: string;
  load(): Part | Promise<Part>;
}

/** A screen that loads on demand opens a little later, and not at all if another has been shown by then. */
export interface ScreenNavigator {
  readonly name: ScreenName;
  /** Closes every open screen, and opens this one. */
  go<Name extends ScreenName>(name: Name, ...args: ScreenArguments[Name]): void;
  /** Opens a screen on top of the present one, which `pop` returns to. */
  push<Name extends ScreenName>(name: Name, ...args: ScreenArguments[Name]): void;
  pop(): void;
  /** Calls `use` once the code has arrived, unless another screen has been shown by then; or else `onFailure`. */
  whenLoaded<Part>(code: OnDemand<Part>, use: (part: Part) => void, onFailure?: () => void): void;
}

export interface AppButtonActions {
  /** For browsers with no install prompt. */
  showInstructions(): void;
  exportSave(): void;
}

/** What screens work with. */
export interface ScreenContext extends GameServices {
  screens: ScreenNavigator;
  session: GameSession;
  saveImport: SaveImport;
  /** The button to offer between runs, if any: Update, Install, Export save or Open in your browser. */
  appButton(actions: AppButtonActions): Action | null;
  onSettingsChanged(): void;
  recentreTilt(): void;
  graphics: GraphicsContext;
  quality: QualityControl;
  pad: Gamepads;
  /** Draws the next frame. A still screen is otherwise drawn only when its menu changes. */
  redraw(): void;
}
