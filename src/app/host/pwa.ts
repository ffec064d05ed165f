// What makes the game behave as an app: it keeps the screen awake, answers the back gesture, and
// between runs offers to update or to install.

import { BackGesture } from "../../platform/back-gesture.ts";
import type { Install } from "../../platform/install.ts";
import { Updates } from "../../platform/updates.ts";
import { WakeLock } from "../../platform/wake-lock.ts";
import type { Gui } from "../../ui/gui.ts";
import type { Action } from "../../ui/menus/buttons.ts";
import { installMenu } from "../../ui/menus/install.ts";
import type { GameSession, ScreenName } from "../run/game-session.ts";

/** No run is under way here, so a reload loses nothing. */
const BETWEEN_RUNS: readonly ScreenName[] = ["title", "results"];

/** Here the back gesture leaves the game. On any other screen it does what Escape does. */
const EXITS: readonly ScreenName[] = [...BETWEEN_RUNS, "paused"];

/** The download for offline use waits this long after the first screen, which it would slow by a tenth. */
const OPENING_MS = 1500;

export class Pwa {
  readonly updates = new Updates();
  private readonly wakeLock = new WakeLock();
  private readonly backGesture = new BackGesture(() => this.game?.back());
  private game: GameSession | null = null;
  private hasFlown = false;
  private opening: Promise<void> | undefined;

  constructor(private readonly install: Install) {}

  attach(game: GameSession, ui: Gui): void {
    this.game = game;
    this.updates.onChange = this.install.onChange = () => {
      if (BETWEEN_RUNS.includes(game.screen)) ui.refresh();
    };
  }

  /** Called as each screen opens. */
  follow(screen: ScreenName): void {
    this.opening ??= new Promise((resolve) => setTimeout(resolve, OPENING_MS));
    if (!this.hasFlown || EXITS.includes(screen)) void this.opening.then(() => this.updates.check());
    this.hasFlown ||= screen === "flying";
    this.wakeLock.setEnabled(this.game?.isInFlight ?? false);
    this.backGesture.setIntercepting(!EXITS.includes(screen));
  }

  /** The one extra button of the title or the results, if there is any. `reopen` returns to that menu. */
  offer(reopen: () => void): Action | null {
    const { way } = this.install;
    if (this.updates.isReady) return ["Update", () => this.update()];
    if (!this.hasFlown || !way) return null;
    if (way === "prompt") return ["Install", () => this.install.prompt()];
    const hint = (): void =>
      this.game?.show("install", (layout) => installMenu(layout, ["Done", reopen]), reopen);
    return ["Install", hint];
  }

  private async update(): Promise<void> {
    await this.updates.activate();
    // The player may have taken off again in the meantime.
    if (this.game && BETWEEN_RUNS.includes(this.game.screen)) location.reload();
  }
}
