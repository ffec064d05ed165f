// Shows and hides the debug overlay, whose code is downloaded only when it is first shown.

import type { Overlay } from "../../debug/overlay.ts";
import { refetchGameFiles } from "../../platform/http-cache.ts";
import type { App } from "../app.ts";

export class OverlayLoader {
  private overlay: Promise<Overlay> | undefined;
  private isShown = false;

  constructor(private readonly app: App) {}

  toggle(): void {
    this.show(!this.isShown);
  }

  show(isShown: boolean): void {
    this.isShown = isShown;
    this.overlay ??= import("../../debug/overlay.ts").then(({ Overlay }) => new Overlay(this.app));
    this.overlay.then(
      (overlay) => overlay.show(this.isShown),
      () => {
        this.app.graphics.ui.notices.add("The debug overlay did not load. Reload the page to try again.");
        void refetchGameFiles();
      },
    );
  }
}
