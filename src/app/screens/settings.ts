// The settings screen, with the buttons that export the save, import one, and undo an import.

import { messageOf } from "../../platform/error-message.ts";
import { excerpt } from "../../platform/excerpt.ts";
import { download, pickFile, readBytes } from "../../platform/files.ts";
import { isInAppBrowser } from "../../platform/pwa/install.ts";
import { writeSaveFile } from "../../progress/save-export.ts";
import type { Settings } from "../../progress/save-format.ts";
import type { Action } from "../../ui/menus/buttons.ts";
import { settingsMenu } from "../../ui/menus/settings.ts";
import { deviceNote } from "../host/device-note.ts";
import { MAX_SAVE_FILE_BYTES, readSaveFile } from "../save/save-import.ts";
import { previewImport } from "./import.ts";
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
          onExport: () => exportSave(context),
          onImport: () => pickFile((file) => importFile(context, file)),
          extras: extraButtons(context),
          done: ["Done", back],
          note: deviceNote(saveStore.save.settings),
        },
      ),
    back,
  };
}

/** An in-app browser silently ignores the download, so there the save is offered as text. */
export function exportSave({ screens, saveStore }: ScreenContext): void {
  if (isInAppBrowser()) screens.push("saveText");
  else download(EXPORT_FILE_NAME, writeSaveFile(saveStore.save));
}

function extraButtons({
  screens,
  saveStore,
  saveImport,
  ui,
  recentreTilt,
  onSettingsChanged,
}: ScreenContext): Action[] {
  const buttons: Action[] = [["Copy or paste save", () => screens.push("saveText")]];
  if (saveStore.save.settings.tilt) buttons.push(["Recentre tilt", recentreTilt]);
  if (!saveImport.step) return buttons;
  const { label, notice } = UNDO_BUTTONS[saveImport.step];
  const undoOrRedo = (): void => {
    ui.notices.add(saveImport.stepBack() ? notice : "The other save could not be read. Nothing was changed.");
    onSettingsChanged();
    ui.refresh();
  };
  return [...buttons, [label, undoOrRedo]];
}

async function importFile(context: ScreenContext, file: File): Promise<void> {
  const { screens, ui } = context;
  try {
    const incoming = readSaveFile(await readBytes(file, MAX_SAVE_FILE_BYTES));
    // A file from a cloud drive can take so long to read that the player has left the settings.
    if (screens.name === "settings") previewImport(context, incoming);
  } catch (error) {
    ui.notices.add(`${excerpt(file.name)}: ${messageOf(error)}. Nothing was changed.`);
  }
}
