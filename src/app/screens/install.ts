// Explains how to add the game to the home screen, in browsers that have no install prompt, or how to leave
// an in-app browser, which cannot install at all.

import { isInAppBrowser } from "../../platform/pwa/install.ts";
import type { Action } from "../../ui/menus/buttons.ts";
import { IN_APP_STEPS, IOS_STEPS, installMenu } from "../../ui/menus/install.ts";
import type { Screen, ScreenContext } from "./screen.ts";
import { exportSave } from "./settings.ts";

export function installScreen(context: ScreenContext): Screen {
  const back = (): void => context.screens.pop();
  const isInApp = isInAppBrowser();
  const takeSave: Action = [isInApp ? "Copy or paste save" : "Export save", () => exportSave(context)];
  return {
    menu: (layout) => installMenu(layout, isInApp ? IN_APP_STEPS : IOS_STEPS, ["Done", back], takeSave),
    back,
  };
}

/** The yellow button on the title and the results, if one applies. */
export function offeredButton(context: ScreenContext): Action | null {
  return context.appButton({
    showInstructions: () => context.screens.push("install"),
    exportSave: () => exportSave(context),
  });
}
