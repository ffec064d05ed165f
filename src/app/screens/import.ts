// Shows what importing a save would change, and asks the player to confirm.

import { askToPersist } from "../../platform/safe-storage.ts";
import { listChanges } from "../../progress/save-export.ts";
import type { Save } from "../../progress/save-format.ts";
import { importMenu } from "../../ui/menus/import.ts";
import type { Screen, ScreenContext } from "./screen.ts";

/** Opens the import screen. Throws, in words that follow a file's name, if there is nothing to import. */
export function previewImport({ screens, saveStore }: ScreenContext, incoming: Save): void {
  const { figures, others } = listChanges(saveStore.save, incoming);
  if (figures.length + others.length === 0) throw new Error("is the same as your save");
  screens.push("import", incoming);
}

export function importScreen(context: ScreenContext, incoming: Save): Screen {
  const { screens, saveStore, saveImport, ui, onSettingsChanged } = context;
  const back = (): void => screens.pop();
  const accept = (): void => {
    const isUndoStored = saveImport.import(incoming);
    askToPersist();
    onSettingsChanged();
    ui.notices.add(
      `The save has been imported.${isUndoStored ? "" : " It can be undone only until this page is closed."}`,
    );
    back();
  };
  return {
    menu: (layout) =>
      importMenu(layout, listChanges(saveStore.save, incoming), ["Import", accept], ["Cancel", back]),
    back,
  };
}
