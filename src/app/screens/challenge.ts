// Shows a challenge link to copy by hand, when the browser allows neither sharing nor the clipboard.

import { shareMenu } from "../../ui/menus/share.ts";
import type { Screen, ScreenContext } from "./screen.ts";

export function challengeScreen({ screens }: ScreenContext, url: string): Screen {
  const back = (): void => screens.pop();
  return { menu: (layout) => shareMenu(layout, url, ["Done", back]), back };
}
