// The page that passes settings on: copy a link, export and import a file, reset.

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

export interface Shared {
  seed(): string;
  settings(): Settings;
  apply(settings: Settings): void;
  reset(): void;
}

export function addSharing(page: ContainerApi, shared: Shared): void {
  const status = create("p", { role: "status" });
  const alert = create("p", { role: "alert" });
  const link = create("p", { className: "overlay-link" });
  const picker = create("input", { type: "file", accept: ".json,application/json", hidden: true });
  const say = (line: HTMLElement, message: string, address = ""): void => {
    status.textContent = alert.textContent = "";
    line.textContent = message;
    link.textContent = address;
    line.scrollIntoView({ block: "nearest" });
  };

  addButton(page, "Copy link", async () => {
    const address = writeLink(location.href, shared.seed(), shared.settings());
    try {
      await navigator.clipboard.writeText(address);
      say(status, "Copied:", address);
    } catch {
      say(status, "This page may not use the clipboard. Copy the link from here:", address);
    }
  });
  addButton(page, "Export JSON", () => {
    download(FILE_NAME, writeSettingsFile(shared.settings()));
    say(status, `Exported ${FILE_NAME}.`);
  });
  addButton(page, "Import JSON", () => picker.click());
  addButton(page, "Reset", () => {
    shared.reset();
    say(status, "Knobs, tuning, views and load are back to standard.");
  });

  picker.addEventListener("change", async () => {
    const file = picker.files?.[0];
    if (!file) return;
    try {
      shared.apply(readSettingsFile(await readBytes(file, MAX_SETTINGS_BYTES)));
      say(status, `Imported ${file.name}.`);
    } catch (error) {
      say(alert, `${file.name}: ${messageOf(error)}. Nothing was changed.`);
    }
    // Or the same file, once mended, could not be picked again.
    picker.value = "";
  });
  const messages = create("div", {});
  messages.append(status, alert, link, picker);
  addElement(page, messages);
}
