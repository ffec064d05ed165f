// Copies the save as text, and takes a pasted one. An in-app browser cannot download the save as a file.

import { messageOf } from "../../platform/error-message.ts";
import { copyText } from "../../platform/share.ts";
import { writeSaveText } from "../../progress/save-export.ts";
import { saveTextMenu } from "../../ui/menus/save-text.ts";
import { readSaveText } from "../save/save-import.ts";
import { previewImport } from "./import.ts";
import type { Screen, ScreenContext } from "./screen.ts";

export function saveTextScreen(context: ScreenContext): Screen {
  const { screens, saveStore, ui } = context;
  const back = (): void => screens.pop();
  const copy = async (): Promise<void> => {
    ui.notices.add(
      (await copyText(writeSaveText(saveStore.save)))
        ? "Save copied. Paste it in Settings in the other browser."
        : "This browser would not copy. Press and hold the first box, and choose Copy.",
    );
  };
  const onPaste = (text: string): void => {
    // The browser's permission prompt may have been open for so long that the player has left.
    if (screens.name !== "saveText") return;
    try {
      previewImport(context, readSaveText(text));
    } catch (error) {
      ui.notices.add(`The pasted text: ${messageOf(error)}. Nothing was changed.`);
    }
  };
  const paste = async (): Promise<void> => {
    try {
      onPaste(await navigator.clipboard.readText());
    } catch {
      ui.notices.add("This browser would not paste. Press and hold the second box, and choose Paste.");
    }
  };
  return {
    menu: (layout) =>
      saveTextMenu(
        layout,
        writeSaveText(saveStore.save),
        onPaste,
        ["Done", back],
        [
          ["Copy save", copy],
          ["Paste save", paste],
        ],
      ),
    back,
  };
}
