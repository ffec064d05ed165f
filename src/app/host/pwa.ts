// What makes the game behave as an installed app: it keeps the display awake in flight, handles the
// system's back gesture, and between runs offers to update, or to install or export so that the save is kept.

import { BackGesture } from "../../platform/pwa/back-gesture.ts";
import { type Install, isInAppBrowser, isInstalled } from "../../platform/pwa/install.ts";
import { Updates } from "../../platform/pwa/updates.ts";
import { WakeLock } from "../../platform/pwa/wake-lock.ts";
import { persistenceRefused } from "../../platform/safe-storage.ts";
import type { Gui } from "../../ui/gui.ts";
import type { Action } from "../../ui/menus/buttons.ts";
import { takeEvictionWarning } from "../save/eviction-warning.ts";
import type { SaveStore } from "../save/save-store.ts";
import type { AppButtonActions, ScreenNeeds } from "../screens/screen.ts";
import type { ScreenMachine } from "../screens/screen-machine.ts";

/** The offline download starts this long after the first screen. Started at once, it slows loading by a tenth. */
const DOWNLOAD_DELAY_MS = 1500;

export class Pwa {
  readonly updates = new Updates();
  private readonly wakeLock = new WakeLock();
  private readonly backGesture = new BackGesture(() => this.screens?.back());
  private screens: ScreenMachine | null = null;
  private hasFlown = false;
  private isSaveAtRisk = false;
  private hasWarned = false;
  private downloadDelay: Promise<void> | undefined;

  constructor(private readonly install: Install) {}

  attach(screens: ScreenMachine, ui: Gui, saveStore: SaveStore): void {
    this.screens = screens;
    screens.onChange = (needs) => {
      this.onScreenChanged(needs);
      this.warnOfEviction(ui, saveStore);
    };
    this.updates.onChange = this.install.onChange = () => {
      if (screens.needs.betweenRuns) ui.refresh();
    };
    void persistenceRefused.then(() => {
      // WebKit exempts an installed app from its seven-day limit, whatever `persist()` answers.
      this.isSaveAtRisk = !isInstalled();
      this.warnOfEviction(ui, saveStore);
    });
  }

  /** Install is offered only after a first flight, when the player knows what it is for. */
  button({ showInstructions, exportSave }: AppButtonActions): Action | null {
    const { method } = this.install;
    if (this.updates.isReady) return ["Update", () => this.update()];
    if (isInAppBrowser()) return ["Open in your browser", showInstructions];
    if (method && (this.hasFlown || this.hasWarned))
      return ["Install", method === "prompt" ? () => this.install.prompt() : showInstructions];
    return this.hasWarned ? ["Export save", exportSave] : null;
  }

  private warnOfEviction(ui: Gui, saveStore: SaveStore): void {
    // While Update is offered, there is no room for the button that the warning refers to.
    if (!this.isSaveAtRisk || !this.screens?.needs.betweenRuns || this.updates.isReady) return;
    const remedy = isInAppBrowser() ? "browser" : this.install.method ? "install" : "export";
    const warning = takeEvictionWarning(saveStore, navigator.userAgent, remedy);
    if (!warning) return;
    this.hasWarned = true;
    ui.notices.add(warning, { waitsForMenu: true });
    ui.refresh();
  }

  private onScreenChanged({ inFlight, staysAwake, steering, backLeavesGame }: ScreenNeeds): void {
    this.downloadDelay ??= new Promise((resolve) => setTimeout(resolve, DOWNLOAD_DELAY_MS));
    // After the first flight, look for a new version only on the screens where a player may stop playing.
    if (!this.hasFlown || backLeavesGame) void this.downloadDelay.then(() => this.updates.check());
    this.hasFlown ||= steering;
    this.wakeLock.setEnabled(inFlight || staysAwake);
    this.backGesture.setDepth(this.screens?.backDepth ?? 0);
  }

  private async update(): Promise<void> {
    await this.updates.activate();
    // The player may have taken off again while the new service worker was activating.
    if (this.screens?.needs.betweenRuns) location.reload();
  }
}
