// The settings, and the preview of a save file that opens from them: what their buttons do.

import { messageOf } from "../../platform/error-message.ts";
import { excerpt } from "../../platform/excerpt.ts";
import { download, pickFile, readBytes } from "../../platform/files.ts";
import { askToPersist } from "../../platform/safe-storage.ts";
import { listChanges, writeSaveFile } from "../../progress/save-export.ts";
import type { Save, Settings } from "../../progress/save-format.ts";
import type { Menu } from "../../ui/gui.ts";
import type { Action } from "../../ui/menus/buttons.ts";
import { importMenu } from "../../ui/menus/import.ts";
import { settingsMenu } from "../../ui/menus/settings.ts";
import type { GameSession } from "../run/game-session.ts";
import { MAX_SAVE_FILE_BYTES, readSaveFile, SaveImport } from "../save/save-import.ts";
import type { GameParts } from "./game-parts.ts";

const FILE_NAME = "skyfold-save.json";

const STEPS = {
  undo: { label: "Undo import", notice: "Your save is back as it was before the import." },
  redo: { label: "Redo import", notice: "The imported save is back." },
} as const;

export class SettingsMenu {
  private readonly saveImport: SaveImport;
  private close: () => void = () => {};

  constructor(
    private readonly game: GameSession,
    private readonly parts: GameParts,
  ) {
    this.saveImport = new SaveImport(parts.saveStore);
  }

  open(close = this.close): void {
    const { game } = this;
    const { saveStore } = this.parts;
    const menu: Menu = (layout) =>
      settingsMenu(
        layout,
        { ...saveStore.save.settings, reducedMotion: game.reducedMotion },
        {
          apply: (change) => this.apply(change),
          onExport: () => download(FILE_NAME, writeSaveFile(saveStore.save)),
          onImport: () => pickFile((file) => this.read(file)),
          extras: this.extras(),
          done: ["Done", close],
        },
      );
    this.close = close;
    game.show("settings", menu, close);
  }

  private extras(): Action[] {
    const { step } = this.saveImport;
    const extras: Action[] = [];
    if (this.parts.saveStore.save.settings.tilt) extras.push(["Recentre tilt", this.parts.onRecentre]);
    if (step) extras.push([STEPS[step].label, () => this.stepBack(STEPS[step].notice)]);
    return extras;
  }

  private apply(change: Partial<Settings>): void {
    const { saveStore, ui, onSettingsChanged } = this.parts;
    saveStore.change((save) => Object.assign(save.settings, change));
    onSettingsChanged();
    ui.refresh();
  }

  private async read(file: File): Promise<void> {
    const { saveStore, ui } = this.parts;
    try {
      const incoming = readSaveFile(await readBytes(file, MAX_SAVE_FILE_BYTES));
      const { figures, others } = listChanges(saveStore.save, incoming);
      if (figures.length + others.length === 0) throw new Error("is the same as your save");
      // A file from a cloud drive can take so long that the player has moved on.
      if (this.game.screen === "settings") this.preview(incoming);
    } catch (error) {
      ui.notices.add(`${excerpt(file.name)}: ${messageOf(error)}. Nothing was changed.`);
    }
  }

  private preview(incoming: Save): void {
    const { saveStore, ui, onSettingsChanged } = this.parts;
    const back = (): void => this.open();
    const accept = (): void => {
      const isUndoStored = this.saveImport.import(incoming);
      askToPersist();
      onSettingsChanged();
      ui.notices.add(
        `The save has been imported.${isUndoStored ? "" : " It can be undone only until this page is closed."}`,
      );
      back();
    };
    const menu: Menu = (layout) =>
      importMenu(layout, listChanges(saveStore.save, incoming), ["Import", accept], ["Cancel", back]);
    this.game.show("import", menu, back);
  }

  private stepBack(notice: string): void {
    const { ui, onSettingsChanged } = this.parts;
    ui.notices.add(
      this.saveImport.stepBack() ? notice : "The other save could not be read. Nothing was changed.",
    );
    onSettingsChanged();
    ui.refresh();
  }
}
