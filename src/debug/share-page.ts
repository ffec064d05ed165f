// The overlay's Share page: copy the settings as a link, export or import them as JSON, or reset them.

import type { ContainerApi } from "@tweakpane/core";
import { messageOf } from "../platform/error-message.ts";
import { download, readBytes } from "../platform/files.ts";
import { addButton, addElement, create } from "./panel.ts";
import {
  MAX_SETTINGS_BYTES,
  readSettingsFile,
  type Settings,
  writeLink,
  writeSettingsFile,
} from "./settings-format.ts";

const FILE_NAME = "skyfold-settings.json";

export interface ShareActions {
  seed(): string;
  settings(): Settings;
  apply(settings: Settings): void;
  reset(): void;
}

export function addSharePage(page: ContainerApi, actions: ShareActions): void {
  const status = create("p", { role: "status" });
  const alert = create("p", { role: "alert" });
  const link = create("p", { className: "overlay-link" });
  const picker = create("input", { type: "file", accept: ".json,application/json", hidden: true });
  const showMessage = (line: HTMLElement, message: string, address = ""): void => {
    status.textContent = alert.textContent = "";
    line.textContent = message;
    link.textContent = address;
    line.scrollIntoView({ block: "nearest" });
  };

  addButton(page, "Copy link", async () => {
    const address = writeLink(location.href, actions.seed(), actions.settings());
    try {
      await navigator.clipboard.writeText(address);
      showMessage(status, "Copied:", address);
    } catch {
      showMessage(status, "This page may not use the clipboard. Copy the link from here:", address);
    }
  });
  addButton(page, "Export JSON", () => {
    download(FILE_NAME, writeSettingsFile(actions.settings()));
    showMessage(status, `Exported ${FILE_NAME}.`);
  });
  addButton(page, "Import JSON", () => picker.click());
  addButton(page, "Reset", () => {
    actions.reset();
    showMessage(status, "Knobs, tuning, views and load are back to standard.");
  });

  picker.addEventListener("change", async () => {
    const file = picker.files?.[0];
    if (!file) return;
    try {
      actions.apply(readSettingsFile(await readBytes(file, MAX_SETTINGS_BYTES)));
      showMessage(status, `Imported ${file.name}.`);
    } catch (error) {
      showMessage(alert, `${file.name}: ${messageOf(error)}. Nothing was changed.`);
    }
    // Clear the input, or choosing the same file again after fixing it would fire no `change` event.
    picker.value = "";
  });
  const messages = create("div", {});
  messages.append(status, alert, link, picker);
  addElement(page, messages);
}
