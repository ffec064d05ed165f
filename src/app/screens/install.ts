// Explains how to add the game to the home screen, in browsers that have no install prompt.

import { installMenu } from "../../ui/menus/install.ts";
import type { Screen, ScreenContext } from "./screen.ts";

export function installScreen({ screens }: ScreenContext): Screen {
  const back = (): void => screens.pop();
  return { menu: (layout) => installMenu(layout, ["Done", back]), back };
}
