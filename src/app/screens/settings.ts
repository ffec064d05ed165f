// The settings, and the preview of a save file that opens from them: what their buttons do.

import { messageOf } from "../../platform/error-message.ts";
import { excerpt } from "../../platform/excerpt.ts";
import { download, pickFile, readBytes } from "../../platform/files.ts";
import { askToPersist } from "../../platform/safe-storage.ts";
import { listChanges, writeSaveFile } from "../../progress/save-export.ts";
import type { Save, Settings } from "../../progress/save-format.ts";
import type { Menu } from "../../ui/gui.ts";
import type { Action } from "../../ui/menus/buttons.ts";
import { importScreen } from "../../ui/menus/import.ts";
import { settingsScreen } from "../../ui/menus/settings.ts";
import type { Game } from "../run/game-session.ts";
import { Importing, MAX_SAVE_FILE_BYTES, readSaveFile } from "../save/save-import.ts";
import type { GameParts } from "./game-parts.ts";

const FILE_NAME = "skyfold-save.json";

const STEPS = {
  undo: { label: "Undo import", notice: "Your save is back as it was before the import." },
  redo: { label: "Redo import", notice: "The imported save is back." },
} as const;

export class SettingsMenu {
  private readonly importing: Importing;
  private close: () => void = () => {};

  constructor(
    private readonly game: Game,
    private readonly parts: GameParts,
  ) {
    this.importing = new Importing(parts.saving);
  }

  open(close = this.close): void {
    const { game } = this;
    const { saving } = this.parts;
    const menu: Menu = (layout) =>
      settingsScreen(
        layout,
        { ...saving.save.settings, reducedMotion: game.reducedMotion },
        {
          apply: (change) => this.apply(change),
          onExport: () => download(FILE_NAME, writeSaveFile(saving.save)),
          onImport: () => pickFile((file) => this.read(file)),
          extras: this.extras(),
          done: ["Done", close],
        },
      );
    this.close = close;
    game.show("settings", menu, close);
  }

  private extras(): Action[] {
    const { step } = this.importing;
    const extras: Action[] = [];
    if (this.parts.saving.save.settings.tilt) extras.push(["Recentre tilt", this.parts.onRecentre]);
    if (step) extras.push([STEPS[step].label, () => this.stepBack(STEPS[step].notice)]);
    return extras;
  }

  private apply(change: Partial<Settings>): void {
    const { saving, ui, onSettingsChanged } = this.parts;
    saving.change((save) => Object.assign(save.settings, change));
    onSettingsChanged();
    ui.refresh();
  }

  private async read(file: File): Promise<void> {
    const { saving, ui } = this.parts;
    try {
      const incoming = readSaveFile(await readBytes(file, MAX_SAVE_FILE_BYTES));
      const { figures, others } = listChanges(saving.save, incoming);
      if (figures.length + others.length === 0) throw new Error("is the same as your save");
      // A file from a cloud drive can take so long that the player has moved on.
      if (this.game.screen === "settings") this.preview(incoming);
    } catch (error) {
      ui.notices.add(`${excerpt(file.name)}: ${messageOf(error)}. Nothing was changed.`);
    }
  }

  private preview(incoming: Save): void {
    const { saving, ui, onSettingsChanged } = this.parts;
    const back = (): void => this.open();
    const accept = (): void => {
      const isUndoStored = this.importing.import(incoming);
      askToPersist();
      onSettingsChanged();
      ui.notices.add(
        `The save has been imported.${isUndoStored ? "" : " It can be undone only until this page is closed."}`,
      );
      back();
    };
    const menu: Menu = (layout) =>
      importScreen(layout, listChanges(saving.save, incoming), ["Import", accept], ["Cancel", back]);
    this.game.show("import", menu, back);
  }

  private stepBack(notice: string): void {
    const { ui, onSettingsChanged } = this.parts;
    ui.notices.add(
      this.importing.stepBack() ? notice : "The other save could not be read. Nothing was changed.",
    );
    onSettingsChanged();
    ui.refresh();
  }
}
