// Shows the player's rank and current missions.

import { activeMissions, rankOf } from "../../progress/missions.ts";
import { missionsMenu } from "../../ui/menus/missions.ts";
import type { Screen, ScreenContext } from "./screen.ts";

export function missionsScreen({ screens, saveStore }: ScreenContext): Screen {
  const back = (): void => screens.pop();
  return {
    menu: (layout) =>
      missionsMenu(layout, activeMissions(saveStore.save), rankOf(saveStore.save), ["Done", back]),
    back,
  };
}
