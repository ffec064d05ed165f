// The settings screen, with the buttons that export the save, import one, and undo an import.

import { messageOf } from "../../platform/error-message.ts";
import { excerpt } from "../../platform/excerpt.ts";
import { download, pickFile, readBytes } from "../../platform/files.ts";
import { listChanges, writeSaveFile } from "../../progress/save-export.ts";
import type { Settings } from "../../progress/save-format.ts";
import type { Action } from "../../ui/menus/buttons.ts";
import { settingsMenu } from "../../ui/menus/settings.ts";
import { MAX_SAVE_FILE_BYTES, readSaveFile } from "../save/save-import.ts";
import type { Screen, ScreenContext } from "./screen.ts";

const EXPORT_FILE_NAME = "skyfold-save.json";

const UNDO_BUTTONS = {
  undo: { label: "Undo import", notice: "Your save is back as it was before the import." },
  redo: { label: "Redo import", notice: "The imported save is back." },
} as const;

export function settingsScreen(context: ScreenContext): Screen {
  const { screens, session, saveStore, ui, onSettingsChanged } = context;
  const back = (): void => screens.pop();
  const apply = (change: Partial<Settings>): void => {
    saveStore.change((save) => Object.assign(save.settings, change));
    onSettingsChanged();
    ui.refresh();
  };
  return {
    menu: (layout) =>
      settingsMenu(
        layout,
        { ...saveStore.save.settings, reducedMotion: session.reducedMotion },
        {
          apply,
          onExport: () => download(EXPORT_FILE_NAME, writeSaveFile(saveStore.save)),
          onImport: () => pickFile((file) => previewImport(context, file)),
          extras: extraButtons(context),
          done: ["Done", back],
        },
      ),
    back,
  };
}

function extraButtons({
  saveStore,
  saveImport,
  ui,
  recentreTilt,
  onSettingsChanged,
}: ScreenContext): Action[] {
  const buttons: Action[] = saveStore.save.settings.tilt ? [["Recentre tilt", recentreTilt]] : [];
  if (!saveImport.step) return buttons;
  const { label, notice } = UNDO_BUTTONS[saveImport.step];
  const undoOrRedo = (): void => {
    ui.notices.add(saveImport.stepBack() ? notice : "The other save could not be read. Nothing was changed.");
    onSettingsChanged();
    ui.refresh();
  };
  return [...buttons, [label, undoOrRedo]];
}

async function previewImport({ screens, saveStore, ui }: ScreenContext, file: File): Promise<void> {
  try {
    const incoming = readSaveFile(await readBytes(file, MAX_SAVE_FILE_BYTES));
    const { figures, others } = listChanges(saveStore.save, incoming);
    if (figures.length + others.length === 0) throw new Error("is the same as your save");
    // A file from a cloud drive can take so long to read that the player has left the settings.
    if (screens.name === "settings") screens.push("import", incoming);
  } catch (error) {
    ui.notices.add(`${excerpt(file.name)}: ${messageOf(error)}. Nothing was changed.`);
  }
}
